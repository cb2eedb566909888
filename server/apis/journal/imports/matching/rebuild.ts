import { createHash } from "node:crypto";
import { utcDay } from "../../../../runtime/time/timestamp.ts";
import { FILL_KEY, type JournalTrade, type OpenPosition, type WholeTrade } from "../statement.ts";
import type { KnownFill, Merged } from "./history.ts";
import { matchRoundTrips, type Part, type RoundTrip } from "./round-trips.ts";
import { closedTrade, expire, firstFill, openPosition } from "./valuation.ts";

/** A trade that the account's imports add up to. */
export interface Candidate {
  /** `fill:` and its first fill's number, or `row:` and a hash of its identity. */
  key: string;
  brokerAccount: string;
  /** Whether the file being imported holds any of it. */
  inFile: boolean;
  /** The keys that it may have had while some of its fills were missing. */
  formerKeys(): string[];
  /** Built on demand, so that a large file's trades are never all in memory. */
  build(): JournalTrade;
  openedAtMs: number;
}

export interface Rebuilt {
  candidates: Candidate[];
  openPositions: OpenPosition[];
  /** The fills whose `flatAtMs` was changed. */
  restamped: KnownFill[];
}

export function keyOf(fill: KnownFill): string {
  return `${FILL_KEY}${fill.number}`;
}

export function digest(text: string): string {
  return createHash("sha256").update(text).digest("base64url").slice(0, 22);
}

/** Matches the fills afresh, which makes the result the same in whichever order files arrive. */
export function rebuildFromFills({ positions, inFile }: Merged, warnings: Set<string>): Rebuilt {
  const rebuilt: Rebuilt = { candidates: [], openPositions: [], restamped: [] };
  const latestMs = positions.reduce((latest, fills) => Math.max(latest, fills[fills.length - 1].timeMs), 0);
  const mentioned = (part: Part): boolean => inFile.has(part.fill);
  const add = (trip: RoundTrip): Candidate => {
    const first = firstFill(trip);
    const candidate = {
      key: keyOf(first),
      brokerAccount: first.brokerAccount,
      inFile: trip.entries.some(mentioned) || trip.exits.some(mentioned),
      formerKeys: (): string[] => [...trip.entries, ...trip.exits].map((part) => keyOf(part.fill)),
      build: (): JournalTrade => closedTrade(trip),
      openedAtMs: first.timeMs,
    };
    rebuilt.candidates.push(candidate);
    return candidate;
  };

  for (const fills of positions) {
    const { closed, open, unmatched, flatAtMs } = matchRoundTrips(fills);
    for (const [index, fill] of fills.entries()) {
      if (fill.flatAtMs !== flatAtMs[index]) rebuilt.restamped.push(fill);
      fill.flatAtMs = flatAtMs[index];
    }
    for (const trip of closed) {
      if (add(trip).inFile && trip.predatesFiles) {
        warnings.add(
          `${describe(trip.exits[0])} closes a position opened before the file. Its P&L is the broker's figure.`,
        );
      }
    }
    for (const part of unmatched.filter(mentioned)) {
      warnings.add(
        `${describe(part)} closes a position opened before the file. Import the earlier file to get its trade.`,
      );
    }
    const expired = open && expire(open, latestMs);
    if (open && !expired) rebuilt.openPositions.push(openPosition(open));
    if (expired && add(expired).inFile) {
      warnings.add(
        `${firstFill(expired).instrument.symbol} has no closing fill and is past its expiry, so it was closed at 0.`,
      );
    }
  }
  warnOfDoubles(positions, warnings);
  return rebuilt;
}

/** Two kinds of export can hold the same trades, as Tradovate's do, and one that names no account cannot be paired. */
function warnOfDoubles(positions: KnownFill[][], warnings: Set<string>): void {
  const nameOf = ([{ instrument }]: KnownFill[]): string => instrument.contract ?? instrument.symbol;
  const unnamed = new Map(
    positions.filter(([fill]) => fill.brokerAccount === "").map((fills) => [nameOf(fills), fills]),
  );
  for (const fills of positions) {
    const others = fills[0].brokerAccount === "" ? undefined : unnamed.get(nameOf(fills));
    const times = new Set(others?.map((fill) => fill.wallMs));
    if (!others || !fills.some((fill) => times.has(fill.wallMs))) continue;
    warnings.add(
      `${nameOf(fills)} has fills at the same times with and without a broker account. They may be counted twice.`,
    );
  }
}

export function candidatesFromRows(trades: readonly WholeTrade[]): Candidate[] {
  const keys = rowKeys(trades.map(({ identity }) => identity));
  return trades.map(({ brokerAccount, trade }, index) => {
    return {
      key: keys[index],
      brokerAccount,
      inFile: true,
      formerKeys: (): string[] => [],
      build: (): JournalTrade => trade,
      openedAtMs: trade.trade_date.getTime(),
    };
  });
}

/** Equal identities get different keys, by their order. */
export function rowKeys(identities: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return identities.map((identity) => {
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    return `row:${digest(`${identity}#${occurrence}`)}`;
  });
}

function describe({ fill, quantity }: Part): string {
  const { contract, symbol } = fill.instrument;
  const day = utcDay(fill.wallMs);
  return `The ${fill.quantity.startsWith("-") ? "sale" : "purchase"} of ${quantity} ${contract ?? symbol} on ${day}`;
}
