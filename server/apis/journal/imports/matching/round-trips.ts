import { Exact, ZERO } from "../../../../trading/exact.ts";
import type { KnownFill } from "./history.ts";

/** A fill, or the share of one that falls on one side of zero. Amounts stay text, a tenth the size of a decimal. */
export interface Part {
  fill: KnownFill;
  /** Unsigned. */
  quantity: string;
  fee: string;
}

export interface RoundTrip {
  long: boolean;
  entries: Part[];
  exits: Part[];
  /** Some of what it closes was opened before any file, so only the broker's P&L can value it. */
  predatesFiles: boolean;
}

export interface Matched {
  closed: RoundTrip[];
  open?: RoundTrip & { quantity: Exact };
  /** Closing fills with neither an opening fill nor a P&L from the broker. */
  unmatched: Part[];
  /** For each fill, when the position was next flat. It stops short of the fills that leave the position open. */
  flatAtMs: number[];
}

/** Cuts one position's fills, oldest first, into round trips from flat to flat. A fill through zero joins two. */
export function matchRoundTrips(fills: readonly KnownFill[]): Matched {
  const matched: Matched = { closed: [], unmatched: [], flatAtMs: [] };
  let trip: RoundTrip | undefined;
  let held = ZERO;
  // Fills that share a time stay together, since they may be parts of one order.
  const noteFlat = (before: number): void => {
    if (trip || fills[before]?.timeMs === fills[before - 1]?.timeMs) return;
    while (matched.flatAtMs.length < before) matched.flatAtMs.push(fills[before - 1].timeMs);
  };
  for (const [index, fill] of fills.entries()) {
    noteFlat(index);
    const buy = !fill.quantity.startsWith("-");
    let part: Part = { fill, quantity: buy ? fill.quantity : fill.quantity.slice(1), fee: fill.fee };

    if (trip && trip.long !== buy) {
      const excess = held.lt(part.quantity);
      trip.predatesFiles = excess && fill.closes === true && fill.realized !== undefined;
      const [closing, rest] = excess && !trip.predatesFiles ? split(part, held) : [part];
      trip.exits.push(closing);
      held = excess ? ZERO : held.minus(closing.quantity);
      if (held.isZero()) {
        matched.closed.push(trip);
        trip = undefined;
      }
      if (!rest) continue;
      part = rest;
      if (fill.closes) {
        matched.unmatched.push(rest);
        continue;
      }
    } else if (fill.closes || realizesProfit(fill)) {
      closeEarlierPosition(matched, part, !buy);
      continue;
    }

    trip ??= { long: buy, entries: [], exits: [], predatesFiles: false };
    trip.entries.push(part);
    held = held.plus(part.quantity);
  }
  noteFlat(fills.length);
  if (trip) matched.open = { ...trip, quantity: held };
  return matched;
}

/** Divides a fill and its fee. The two fees add up to the whole exactly. */
function split({ fill, quantity, fee }: Part, first: Exact): Part[] {
  const firstFee = first.times(fee).div(quantity).toDecimalPlaces(8);
  return [
    { fill, quantity: first.toString(), fee: firstFee.toString() },
    { fill, quantity: new Exact(quantity).minus(first).toString(), fee: new Exact(fee).minus(firstFee).toString() },
  ];
}

function realizesProfit({ realized }: KnownFill): boolean {
  return realized !== undefined && Number("net" in realized ? realized.net : realized.gross) !== 0;
}

function closeEarlierPosition(matched: Matched, part: Part, long: boolean): void {
  const last = matched.closed.at(-1);
  const sameOrder = last?.predatesFiles && last.long === long && last.exits.at(-1)?.fill.timeMs === part.fill.timeMs;
  if (!part.fill.realized) matched.unmatched.push(part);
  else if (sameOrder) last.exits.push(part);
  else matched.closed.push({ long, entries: [], exits: [part], predatesFiles: true });
}
