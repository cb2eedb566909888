// The market's prices over a decision's life. Nothing that the submitter stated goes into them.
import type { Context } from "../../../runtime/context.ts";
import { DAY_MS, TIMEFRAME_MS } from "../../../trading/bars.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { latestQuote, loadBars, type Quote } from "../../../trading/market/load.ts";
import { nativeTimeframes } from "../../../trading/market/series.ts";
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

function weekdayMsBetween(fromMs: number, toMs: number): number {
  let totalMs = 0;
  for (let dayMs = Math.floor(fromMs / DAY_MS) * DAY_MS; dayMs < toMs; dayMs += DAY_MS) {
    if (new Date(dayMs).getUTCDay() % 6 !== 0) totalMs += Math.min(toMs, dayMs + DAY_MS) - Math.max(fromMs, dayMs);
  }
  return totalMs;
}

/** The price at `timeMs`, if the data really reaches that far. */
async function priceAt(context: Context, listing: Listing, timeMs: number): Promise<Quote | undefined> {
  const quote = await latestQuote(at(context, timeMs), listing);
  if (!quote) return undefined;
  const [ageMs, barMs] = [timeMs - quote.closedAtMs, TIMEFRAME_MS[quote.timeframe]];
  if (ageMs > LONGEST_CLOSURE_MS + barMs || quote.price <= 0) return undefined;
  const missedMs = listing.market === "Crypto" ? ageMs : weekdayMsBetween(quote.closedAtMs, timeMs);
  if (missedMs < Math.max(DAY_MS, barMs)) return quote;
  // A silent weekday is a holiday if trading resumed, and missing data until then.
  const latest = await latestQuote(context, listing);
  return latest && latest.closedAtMs > quote.closedAtMs ? quote : undefined;
}

/** From submission to `exit`. A bar that was already open at submission gives no high or low. */
export async function pathTo(
  context: Context,
  listing: Listing,
  record: Decision,
  exit: Quote,
): Promise<PricePath | undefined> {
  const fromMs = record.created_at.getTime();
  const entry = await priceAt(context, listing, fromMs);
  if (!entry) return undefined;
  const shortestMs = Math.max(TIMEFRAME_MS[exit.timeframe], (horizonEndMs(record) - fromMs) / MAX_PATH_BARS);
  const coarser = listing.source === "imported" ? [] : await nativeTimeframes(context, listing);
  const timeframe = coarser.find((held) => TIMEFRAME_MS[held] >= shortestMs) ?? exit.timeframe;
  const { high, low } = await loadBars(at(context, exit.closedAtMs), listing, timeframe, { fromMs });
  return { entry: entry.price, exit: exit.price, high, low };
}

/** Undefined while data is missing. A horizon in which the market never opened grows by whole days until it has. */
export async function finalPath(context: Context, listing: Listing, record: Decision): Promise<PricePath | undefined> {
  const dueMs = horizonEndMs(record);
  for (let endMs = dueMs; endMs <= Math.min(context.now.getTime(), dueMs + LONGEST_CLOSURE_MS); endMs += DAY_MS) {
    const exit = await priceAt(context, listing, endMs);
    if (!exit) return undefined;
    if (exit.closedAtMs > record.created_at.getTime()) return pathTo(context, listing, record, exit);
  }
  return undefined;
}
