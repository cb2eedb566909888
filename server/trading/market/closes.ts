// What a symbol's price was at past times, in today's shares.
import type { Context } from "../../runtime/context.ts";
import { closesMs, countClosed, HOUR_MS, MINUTE_MS, TIMEFRAME_MS, type Timeframe } from "../bars.ts";
import { sessionFrom } from "../instruments/calendars.ts";
import { calendarOf } from "../instruments/instrument.ts";
import { LATEST_CLOSE_MS } from "./hours.ts";
import type { Listing } from "./listing.ts";
import { loadBars } from "./load.ts";
import { nativeTimeframes } from "./series.ts";

/** The largest bars of which one closes at each of the times. */
function timeframeFor(listing: Listing, timesMs: readonly number[]): Timeframe {
  const calendar = calendarOf(listing);
  if (timesMs.every((timeMs) => sessionFrom(calendar, timeMs - 1).closesMs === timeMs)) return "1d";
  if (!calendar.hasBell && timesMs.every((timeMs) => timeMs % HOUR_MS === 0)) return "1h";
  return timesMs.every((timeMs) => timeMs % (5 * MINUTE_MS) === 0) ? "5m" : "1m";
}

/** The latest close by each of the times, which rise. Undefined where there was none yet. */
export async function closesAt(
  context: Context,
  listing: Listing,
  timesMs: readonly number[],
): Promise<(number | undefined)[]> {
  const held = await nativeTimeframes(context, listing);
  if (timesMs.length === 0 || held.length === 0) return timesMs.map(() => undefined);
  const wanted = timeframeFor(listing, timesMs);
  const fitting = TIMEFRAME_MS[held[0]] > TIMEFRAME_MS[wanted] ? held[0] : wanted;
  const latest = timesMs.map(() => ({ closedAtMs: -Infinity, price: undefined as number | undefined }));
  // Imported candles of one timeframe may cover times that those of another do not.
  for (const timeframe of listing.source === "imported" ? held : [fitting]) {
    const fromMs = timesMs[0] - TIMEFRAME_MS[timeframe] - LATEST_CLOSE_MS;
    const bars = await loadBars(context, listing, timeframe, { fromMs, toMs: timesMs.at(-1), warmupBars: 1 });
    for (const [at, timeMs] of timesMs.entries()) {
      const index = countClosed(bars, timeframe, timeMs) - 1;
      const closedAtMs = closesMs(bars, index, timeframe);
      if (closedAtMs > latest[at].closedAtMs) latest[at] = { closedAtMs, price: bars.close[index] };
    }
  }
  return latest.map(({ price }) => price);
}
