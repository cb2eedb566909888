import { groupBy } from "../../../runtime/group-by.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import { noteAgreement, noteDifference, type Report } from "../report.ts";
import type { ClosedTrade, OpenPosition } from "../statement.ts";
import type { KnownFill, Merged } from "./history.ts";
import { type Matched, matchRoundTrips, type Part, type RoundTrip } from "./round-trips.ts";
import { type Comparison, closedTrade, expire, firstFill, openPosition } from "./valuation.ts";

/** A trade that an account's fills add up to. */
export interface MatchedTrade {
  first: KnownFill;
  /** Whether the file being imported holds any of it. */
  inFile: boolean;
  /** Whether the file shows it to be in another instrument than was stored. */
  isRenamed: boolean;
  /** With those that were cancelled. */
  fills(): KnownFill[];
  /** Valued on demand, so that a large file's trades are never all in memory. It adds to the report, so call it once. */
  value(): ClosedTrade;
}

export interface Rebuilt {
  trades: MatchedTrade[];
  openPositions: OpenPosition[];
  /** The fills whose `flatAtMs` was changed. */
  restamped: KnownFill[];
}

const REALIZED = "the broker's net P&L";

/** Matches the fills afresh, which makes the result the same in whichever order files arrive. */
export function rebuildFromFills(merged: Merged, report: Report, hasUnmarkedSales: boolean): Rebuilt {
  const { positions, inFile, renamed } = merged;
  const { warnings } = report;
  const rebuilt: Rebuilt = { trades: [], openPositions: [], restamped: [] };
  const latestMs = positions.reduce((latest, fills) => Math.max(latest, fills[fills.length - 1].timeMs), 0);
  const mentioned = (part: Part): boolean => inFile.has(part.fill);
  const isInFile = (trip: RoundTrip): boolean => trip.entries.some(mentioned) || trip.exits.some(mentioned);
  const note = (trip: RoundTrip, { ours, theirs, isAgreed }: Comparison): void => {
    const exit = trip.exits.findLast(mentioned);
    if (exit && isAgreed) noteAgreement(report, "realized_pnl", REALIZED);
    else if (exit) {
      const basis = `the fills of ${trip.instrument.symbol} give`;
      const difference = { line: inFile.get(exit.fill), basis, ours, theirs: theirs.toDecimalPlaces(8) };
      noteDifference(report, "realized_pnl", REALIZED, "adjusted", difference);
    }
  };
  const add = (trip: RoundTrip): void => {
    rebuilt.trades.push({
      first: firstFill(trip),
      inFile: isInFile(trip),
      isRenamed: renamed.has(firstFill(trip)),
      fills: () => [...trip.entries, ...trip.exits].map((part) => part.fill).concat(trip.cancelled ?? []),
      value: () => closedTrade(trip, (comparison) => note(trip, comparison)),
    });
  };

  for (const fills of positions) {
    const { closed, open, unmatched, remarks, flatAtMs } = matchRoundTrips(fills);
    for (const [index, fill] of fills.entries()) {
      if (fill.flatAtMs !== flatAtMs[index]) rebuilt.restamped.push(fill);
      fill.flatAtMs = flatAtMs[index];
    }
    for (const trip of closed) {
      add(trip);
      if (!trip.predatesFiles || !isInFile(trip)) continue;
      warnings.add(
        `${describe(trip.exits[0])} closes a position opened before the file. Its P&L is the broker's figure.`,
      );
      report.unchecked.add(
        "The P&L of a position opened before the file is the broker's, with no entry to check it by.",
      );
    }
    for (const part of unmatched.filter(mentioned)) {
      warnings.add(
        `${describe(part)} closes a position opened before the file. Import the earlier file to get its trade.`,
      );
    }
    for (const remark of remarks) {
      if (inFile.has(remark.fill)) warnings.add(`Line ${inFile.get(remark.fill)}: ${explain(remark)}`);
    }
    for (const trip of open) {
      const expired = expire(trip, latestMs);
      if (expired) add(expired);
      else rebuilt.openPositions.push(openPosition(trip, isInFile(trip)));
      const { symbol, assetType } = trip.instrument;
      if (expired && isInFile(trip)) {
        warnings.add(`${symbol} has no closing fill and is past its expiry, so it was closed at 0.`);
      } else if (hasUnmarkedSales && !trip.long && assetType === "stocks" && mentioned(trip.entries[0])) {
        warnings.add(`${describe(trip.entries[0])} was read as a short sale. If you held it, import the earlier file.`);
      }
    }
  }
  warnOfDoubles(merged, warnings);
  return rebuilt;
}

/** Two kinds of export can hold the same trades, as Tradovate's do, and one that names no account cannot be paired. */
function warnOfDoubles({ positions, perhapsDoubled }: Merged, warnings: Set<string>): void {
  const nameOf = ([{ instrument }]: KnownFill[]): string => instrument.contract ?? instrument.symbol;
  for (const [name, lists] of groupBy(positions, nameOf)) {
    const times = new Set(lists.find(([fill]) => fill.brokerAccount === "")?.map((fill) => fill.wallMs));
    const named = times.size > 0 ? lists.filter(([fill]) => fill.brokerAccount !== "") : [];
    if (!named.some((fills) => fills.some((fill) => times.has(fill.wallMs)))) continue;
    warnings.add(`${name} has fills at the same times with and without a broker account. They may be counted twice.`);
  }
  for (const symbol of perhapsDoubled) {
    warnings.add(
      `${symbol} has new fills at the same times as others from an earlier file. They may be counted twice.`,
    );
  }
}

function describe({ fill, quantity }: Pick<Part, "fill" | "quantity">): string {
  const { contract, symbol } = fill.instrument;
  const kind = fill.removes ? "removal" : fill.quantity.startsWith("-") ? "sale" : "purchase";
  return `The ${kind} of ${quantity} ${contract ?? symbol} on ${utcDay(fill.wallMs)}`;
}

function explain({ fill, kind, ratio }: Matched["remarks"][number]): string {
  const { symbol } = fill.instrument;
  if (kind === "cancels nothing") return `no imported fill of ${symbol} matches this cancellation, so it was left out.`;
  if (kind === "reordered")
    return `this closes ${symbol} with nothing open, so it was put after that day's opening fill.`;
  if (!ratio) return `this split takes more ${symbol} than the imported fills hold, so it was not followed.`;
  const split = `${symbol} was split ${ratio.toSignificantDigits(6)} for 1, going by the shares that were imported.`;
  return `${split} If you held more, import the earlier file.`;
}
