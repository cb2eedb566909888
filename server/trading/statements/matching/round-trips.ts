import { DAY_MS } from "../../bars.ts";
import { Exact, sum, ZERO } from "../../exact.ts";
import type { Instrument } from "../statement.ts";
import { type Cancellations, feesKept, findCancellations } from "./cancellations.ts";
import { type KnownFill, positionKey } from "./history.ts";

/** A fill, or the share of one that falls on one side of zero. Amounts stay text, a tenth the size of a decimal. */
export interface Part {
  fill: KnownFill;
  /** Unsigned, in shares as they were then. */
  quantity: string;
  fee: string;
  /** The trip's `scale` at the time. */
  scale?: Exact;
}

export interface RoundTrip {
  /** What it is held in now, after any change of ticker. */
  instrument: Instrument;
  long: boolean;
  entries: Part[];
  exits: Part[];
  /** Some of what it closes was opened before any file, so only the broker's P&L can value it. */
  predatesFiles: boolean;
  /** Today's shares for one at its start. Absent until a split or a change of ticker. */
  scale?: Exact;
  /** Fills that were cancelled during it or just before. */
  cancelled?: KnownFill[];
}

export type OpenTrip = RoundTrip & { held: Exact };

export interface Matched {
  closed: RoundTrip[];
  open: OpenTrip[];
  /** Closing fills with neither an opening fill nor a P&L from the broker. */
  unmatched: Part[];
  /** What else the user should hear of, by the fill that it concerns. */
  remarks: { fill: KnownFill; kind: "reordered" | "cancels nothing" | "split by holding"; ratio?: Exact }[];
  /** For each fill, when the position was next flat. It stops short of the fills that leave the position open. */
  flatAtMs: number[];
}

/** Cuts one position's fills, oldest first, into round trips from flat to flat. A fill through zero joins two. */
export function matchRoundTrips(fills: readonly KnownFill[]): Matched {
  const matcher = new Matcher(fills);
  const { matched } = matcher;
  for (let start = 0, end = 0; start < fills.length; start = end) {
    // Fills that share a time stay together, since they may be parts of one order.
    while (fills[end]?.timeMs === fills[start].timeMs) end += 1;
    matcher.takeMoment(fills.slice(start, end));
    if (matcher.isFlat) while (matched.flatAtMs.length < end) matched.flatAtMs.push(fills[start].timeMs);
  }
  return matcher.finish();
}

class Matcher {
  readonly matched: Matched = { closed: [], open: [], unmatched: [], remarks: [], flatAtMs: [] };
  /** By `positionKey`. There is more than one key only around a change of ticker. */
  readonly #trips = new Map<string, OpenTrip>();
  readonly #keyOf: (fill: KnownFill, instrument?: Instrument) => string;
  readonly #cancellations: Cancellations;
  readonly #awaitingCancellation = new Set<KnownFill>();
  #cancelled: KnownFill[] = [];

  constructor(fills: readonly KnownFill[]) {
    this.#keyOf = fills.some((fill) => fill.converts?.into) ? positionKey : (): string => "";
    this.#cancellations = findCancellations(fills);
  }

  get isFlat(): boolean {
    return this.#trips.size === 0 && this.#awaitingCancellation.size === 0;
  }

  finish(): Matched {
    return { ...this.matched, open: [...this.#trips.values()] };
  }

  /** A file with dates alone may list a day's closing fill before the one that opened it. Such a fill waits. */
  takeMoment(fills: KnownFill[]): void {
    for (const fill of fills) if (fill.converts) this.#convert(fill);
    const waiting: KnownFill[] = [];
    let next = 0;
    for (const fill of fills) {
      if (fill.converts || this.#setAsideIfCancelled(fill)) continue;
      // What version 0.1 stored keeps its pairing until its file is imported again.
      const isUntimed = fill.removes || (fill.wallMs % DAY_MS === 0 && fill.reader !== undefined);
      const mayWait = fill.closes && !fill.realized && isUntimed;
      if (mayWait && !this.#canClose(fill)) {
        waiting.push(fill);
        continue;
      }
      this.#take(fill);
      for (; next < waiting.length && this.#canClose(waiting[next]); next += 1) {
        if (!waiting[next].removes) this.matched.remarks.push({ fill: waiting[next], kind: "reordered" });
        this.#take(waiting[next]);
      }
    }
    for (const fill of waiting.slice(next)) this.#take(fill);
  }

  #canClose(fill: KnownFill): boolean {
    const trip = this.#trips.get(this.#keyOf(fill));
    const isOpposite = fill.removes || trip?.long === fill.quantity.startsWith("-");
    return trip !== undefined && isOpposite && trip.held.gte(fill.quantity.replace(/^-/, ""));
  }

  #setAsideIfCancelled(fill: KnownFill): boolean {
    const other = this.#cancellations.pairs.get(fill);
    if (!other) {
      if (fill.cancels) this.matched.remarks.push({ fill, kind: "cancels nothing" });
      return fill.cancels === true;
    }
    if (this.#awaitingCancellation.delete(other)) this.#cancelled.push(other, fill);
    else this.#awaitingCancellation.add(fill);
    return true;
  }

  #take(fill: KnownFill): void {
    const key = this.#keyOf(fill);
    let trip = this.#trips.get(key);
    const buy = fill.removes && trip ? !trip.long : !fill.quantity.startsWith("-");
    let part: Part = { fill, quantity: fill.quantity.replace(/^-/, ""), fee: fill.fee, scale: trip?.scale };
    const cancelled = this.#cancelled.splice(0);
    // The fill that takes a cancelled one's place bears its fee.
    if (cancelled.length > 0) part.fee = sum([part.fee, feesKept(cancelled)]).toString();

    if (trip && trip.long !== buy) {
      const excess = trip.held.lt(part.quantity);
      trip.predatesFiles = excess && fill.closes === true && fill.realized !== undefined;
      const [closing, rest] = excess && !trip.predatesFiles ? split(part, trip.held) : [part];
      trip.exits.push(closing);
      noteCancelled(trip, cancelled);
      trip.held = excess ? ZERO : trip.held.minus(closing.quantity);
      if (trip.held.isZero()) {
        this.matched.closed.push(trip);
        this.#trips.delete(key);
      }
      if (!rest) return;
      [part, trip] = [{ ...rest, scale: undefined }, undefined];
      if (fill.closes) {
        this.matched.unmatched.push(part);
        return;
      }
    } else if (fill.closes || realizesProfit(fill)) {
      this.#closeEarlierPosition(part, !buy);
      return;
    }

    trip ??= { instrument: fill.instrument, long: buy, entries: [], exits: [], predatesFiles: false, held: ZERO };
    trip.entries.push(part);
    noteCancelled(trip, cancelled);
    trip.held = trip.held.plus(part.quantity);
    this.#trips.set(key, trip);
  }

  #closeEarlierPosition(part: Part, long: boolean): void {
    const { closed, unmatched } = this.matched;
    const { instrument, timeMs, realized } = part.fill;
    const last = closed.at(-1);
    const isSameOrder = last?.predatesFiles && last.long === long && last.exits.at(-1)?.fill.timeMs === timeMs;
    if (!realized) unmatched.push(part);
    else if (isSameOrder) last.exits.push({ ...part, scale: last.scale });
    else closed.push({ instrument, long, entries: [], exits: [{ ...part, scale: undefined }], predatesFiles: true });
  }

  #convert(fill: KnownFill): void {
    const key = this.#keyOf(fill);
    const trip = this.#trips.get(key);
    const { from, to, into } = fill.converts ?? {};
    if (!trip) return;
    const change = new Exact(fill.quantity).times(trip.long ? 1 : -1);
    const held = from && to ? trip.held.times(to).div(from) : trip.held.plus(change);
    if (held.toDecimalPlaces(8).lte(0)) {
      this.matched.remarks.push({ fill, kind: "split by holding" });
      return;
    }
    const ratio = held.div(trip.held);
    if (!from) this.matched.remarks.push({ fill, kind: "split by holding", ratio });
    trip.scale = ratio.times(trip.scale ?? 1);
    trip.held = held.toDecimalPlaces(10);
    if (!into) return;
    trip.instrument = into;
    this.#trips.delete(key);
    const newKey = this.#keyOf(fill, into);
    const other = this.#trips.get(newKey);
    // A holding on the other side of the new shares stays a trade of its own.
    if (other && other.long !== trip.long) this.#trips.set(key, trip);
    else this.#trips.set(newKey, other ? joined(other, trip) : trip);
  }
}

function noteCancelled(trip: RoundTrip, fills: KnownFill[]): void {
  for (const fill of fills) {
    trip.cancelled ??= [];
    trip.cancelled.push(fill);
  }
}

/** A merger can turn one holding into more of another. */
function joined(kept: OpenTrip, merging: OpenTrip): OpenTrip {
  const rescale = new Exact(kept.scale ?? 1).div(merging.scale ?? 1);
  const merge = (side: "entries" | "exits"): Part[] =>
    [...kept[side], ...merging[side].map((part) => ({ ...part, scale: rescale.times(part.scale ?? 1) }))].sort(
      (a, b) => a.fill.timeMs - b.fill.timeMs,
    );
  const scale = kept.scale ?? new Exact(1);
  return { ...kept, entries: merge("entries"), exits: merge("exits"), held: kept.held.plus(merging.held), scale };
}

/** Divides a fill and its fee. The two fees add up to the whole exactly. */
function split(part: Part, first: Exact): Part[] {
  const { quantity, fee } = part;
  const firstFee = first.times(fee).div(quantity).toDecimalPlaces(8);
  return [
    { ...part, quantity: first.toString(), fee: firstFee.toString() },
    { ...part, quantity: new Exact(quantity).minus(first).toString(), fee: new Exact(fee).minus(firstFee).toString() },
  ];
}

function realizesProfit({ realized }: KnownFill): boolean {
  return realized?.isClosing || Number(realized?.net ?? realized?.gross ?? 0) !== 0;
}
