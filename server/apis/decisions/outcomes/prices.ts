// The market's prices over a decision's life. Nothing that the submitter stated goes into them.
import type { Context } from "../../../runtime/context.ts";
import { type Bars, DAY_MS, firstIndexFrom, sliceBars, TIMEFRAME_MS } from "../../../trading/bars.ts";
import { openMsBetween, sessionFrom } from "../../../trading/instruments/calendars.ts";
import { calendarOf } from "../../../trading/instruments/instrument.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { latestQuote, loadBars, type Quote } from "../../../trading/market/load.ts";
import { nativeTimeframes } from "../../../trading/market/series.ts";
import { inEffect, ratioOf } from "../../../trading/market/splits.ts";
import { splitsOf } from "../../../trading/market/stored.ts";
import { readTape } from "../../../trading/market/tape.ts";
import type { Decision } from "../tables.ts";
import type { PricePath } from "./grading.ts";

const MAX_PATH_BARS = 10_000;
/** A weekend and two holidays. */
const LONGEST_CLOSURE_MS: number = 4 * DAY_MS;

export function horizonEndMs({ created_at, submission }: Decision): number {
  return created_at.getTime() + submission.time_frame.horizon_days * DAY_MS;
}

function at(context: Context, timeMs: number): Context {
  return { ...context, now: new Date(timeMs) };
}

/** The price at `timeMs`, if the data really reaches that far. */
async function priceAt(context: Context, listing: Listing, timeMs: number): Promise<Quote | undefined> {
  const quote = await latestQuote(at(context, timeMs), listing);
  if (!quote) return undefined;
  const [ageMs, barMs] = [timeMs - quote.closedAtMs, TIMEFRAME_MS[quote.timeframe]];
  if (ageMs > LONGEST_CLOSURE_MS + barMs || quote.price <= 0) return undefined;
  const calendar = calendarOf(listing);
  const session = sessionFrom(calendar, quote.closedAtMs);
  const missedSessions = openMsBetween(calendar, quote.closedAtMs, timeMs) / (session.closesMs - session.opensMs);
  if (missedSessions < Math.max(1, barMs / DAY_MS)) return quote;
  // A silent session is a closure that the calendar lacks if trading resumed, and missing data until then.
  const latest = await latestQuote(context, listing);
  return latest && latest.closedAtMs > quote.closedAtMs ? quote : undefined;
}

/** The bars of a decision's life: the finest of imported candles, and otherwise few enough to read quickly. */
async function barsSince(context: Context, listing: Listing, record: Decision, exit: Quote): Promise<Bars> {
  const fromMs = record.created_at.getTime();
  if (listing.source === "imported") return readTape(context, listing, fromMs);
  const shortestMs = Math.max(TIMEFRAME_MS[exit.timeframe], (horizonEndMs(record) - fromMs) / MAX_PATH_BARS);
  const held = await nativeTimeframes(context, listing);
  const timeframe = held.find((each) => TIMEFRAME_MS[each] >= shortestMs) ?? exit.timeframe;
  return loadBars(context, listing, timeframe, { fromMs: fromMs - TIMEFRAME_MS[timeframe] });
}

/**
 * From submission to `exit`, which is the latest price at `untilMs`. A bar that was already open at submission gives no
 * high or low. After a split, prices are those of the shares that the call was made on.
 */
export async function pathTo(
  context: Context,
  listing: Listing,
  record: Decision,
  exit: Quote,
  untilMs: number = context.now.getTime(),
): Promise<PricePath | undefined> {
  const fromMs = record.created_at.getTime();
  const entry = await priceAt(context, listing, fromMs);
  if (!entry) return undefined;
  const bars = await barsSince(at(context, untilMs), listing, record, exit);
  const { open, high, low } = sliceBars(bars, firstIndexFrom({ time: bars.hours?.opens ?? bars.time }, fromMs));
  const splits = inEffect(await splitsOf(context, listing), untilMs).filter(({ atMs }) => atMs > fromMs);
  const ratio = splits.reduce((product, split) => product * ratioOf(split), 1);
  const restated = (prices: Float64Array): Float64Array =>
    ratio === 1 ? prices : prices.map((price) => price * ratio);
  return {
    entry: entry.price,
    exit: exit.price * ratio,
    open: restated(open),
    high: restated(high),
    low: restated(low),
  };
}

/** Undefined while data is missing. A horizon in which the market never opened grows by whole days until it has. */
export async function finalPath(context: Context, listing: Listing, record: Decision): Promise<PricePath | undefined> {
  const dueMs = horizonEndMs(record);
  for (let endMs = dueMs; endMs <= Math.min(context.now.getTime(), dueMs + LONGEST_CLOSURE_MS); endMs += DAY_MS) {
    const exit = await priceAt(context, listing, endMs);
    if (!exit) return undefined;
    if (exit.closedAtMs > record.created_at.getTime()) return pathTo(context, listing, record, exit, endMs);
  }
  return undefined;
}
