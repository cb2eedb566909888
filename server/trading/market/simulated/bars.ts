// Every timeframe is built from the same simulated minutes, so timeframes and ranges always agree.
import { setImmediate as breathe } from "node:timers/promises";
import type { ThreadTask } from "../../../runtime/threads.ts";
import {
  allocateBars,
  type Bars,
  barOpenMs,
  barsBetween,
  DAY_MS,
  MINUTE_MS,
  sliceBars,
  TIMEFRAME_MS,
  type Timeframe,
} from "../../bars.ts";
import type { Market } from "../listing.ts";
import type { CatalogueEntry } from "./catalogue.ts";
import { dailyVolatility, hash, normal, priceAtMidnight, seedOf } from "./path.ts";

const DAY_MINUTES = 1440;
/** About 2 ms of work. */
const DAYS_PER_TURN = 64;

/** In minutes of the UTC day, with no holidays and no summer time. */
const SESSIONS: Record<Market, { open: number; close: number; weekends: boolean }> = {
  Crypto: { open: 0, close: DAY_MINUTES, weekends: true },
  USStock: { open: 870, close: 1260, weekends: false },
  Forex: { open: 0, close: DAY_MINUTES, weekends: false },
  Futures: { open: 0, close: DAY_MINUTES, weekends: false },
};

/** Both are Mondays, so that the first week is whole. */
export function firstSimulatedMs({ market }: CatalogueEntry): number {
  return market === "Crypto" ? Date.UTC(2015, 0, 5) : Date.UTC(2000, 0, 3);
}

const walk: Float64Array = new Float64Array(DAY_MINUTES + 1);

/** Adds one day's minutes to `bars`, which holds `count` bars so far, and returns the new count. */
function addDay(
  entry: CatalogueEntry,
  seed: number,
  day: number,
  timeframe: Timeframe,
  bars: Bars,
  count: number,
): number {
  const { time, open, high, low, close, volume } = bars;
  const session = SESSIONS[entry.market];
  const [start, end] = [priceAtMidnight(entry, seed, day), priceAtMidnight(entry, seed, day + 1)];
  const daySeed = hash(~seed, day);
  const step = (start * dailyVolatility(entry)) / Math.sqrt(DAY_MINUTES);
  for (let minute = 0; minute < DAY_MINUTES; minute++)
    walk[minute + 1] = walk[minute] + step * normal(hash(daySeed, minute));
  const drift = (end - start - walk[DAY_MINUTES]) / DAY_MINUTES;
  // About half a million dollars a minute, more on a day with a large move.
  const move = Math.abs(end / start - 1) / dailyVolatility(entry);
  const units = 1 + (500_000 / start) * (0.6 + 0.5 * move);

  let last = count - 1;
  let closesAtMinute = count === 0 ? 0 : (time[last] + TIMEFRAME_MS[timeframe] - day * DAY_MS) / MINUTE_MS;
  for (let minute = session.open; minute < session.close; minute++) {
    const from = start + walk[minute] + drift * minute;
    const to = minute === DAY_MINUTES - 1 ? end : start + walk[minute + 1] + drift * (minute + 1);
    const bits = hash(daySeed, -1 - minute);
    const top = Math.max(from, to) + (step * (bits & 255)) / 400;
    const bottom = Math.min(from, to) - (step * ((bits >>> 8) & 255)) / 400;
    if (minute >= closesAtMinute) {
      last += 1;
      time[last] = barOpenMs(day * DAY_MS + minute * MINUTE_MS, timeframe);
      closesAtMinute = (time[last] + TIMEFRAME_MS[timeframe] - day * DAY_MS) / MINUTE_MS;
      open[last] = from;
      high[last] = top;
      low[last] = bottom;
    }
    if (top > high[last]) high[last] = top;
    if (bottom < low[last]) low[last] = bottom;
    close[last] = to;
    volume[last] += Math.ceil(units * (0.3 + (bits >>> 24) / 180));
  }
  return last + 1;
}

/** Rounding keeps order, so rounding a bar equals building it from rounded minutes. */
function roundPrices(entry: CatalogueEntry, bars: Bars): void {
  const digits = entry.market === "USStock" ? 3 : 5;
  const scale = 10 ** Math.max(2, digits - Math.floor(Math.log10(Math.min(...entry.anchors))));
  for (const column of [bars.open, bars.high, bars.low, bars.close]) {
    for (let at = 0; at < column.length; at++) column[at] = Math.round(column[at] * scale) / scale;
  }
}

/** The bars that open in [fromMs, toMs). */
export async function simulateBars(
  entry: CatalogueEntry,
  timeframe: Timeframe,
  fromMs: number,
  toMs: number,
): Promise<Bars> {
  const durationMs = TIMEFRAME_MS[timeframe];
  const firstDay = Math.floor(Math.max(barOpenMs(fromMs, timeframe), firstSimulatedMs(entry)) / DAY_MS);
  const endDay = Math.ceil((barOpenMs(toMs - 1, timeframe) + durationMs) / DAY_MS);
  const bars = allocateBars(Math.max(0, Math.ceil(((endDay - firstDay) * DAY_MS) / durationMs)));
  const seed = seedOf(entry);
  let count = 0;
  for (let day = firstDay; day < endDay; day++) {
    // Day 0 was a Thursday.
    const isWeekend = day % 7 === 2 || day % 7 === 3;
    if (!isWeekend || SESSIONS[entry.market].weekends) count = addDay(entry, seed, day, timeframe, bars, count);
    if (day % DAYS_PER_TURN === 0) await breathe();
  }
  const wanted = barsBetween(sliceBars(bars, 0, count), fromMs, toMs);
  roundPrices(entry, wanted);
  return wanted;
}

export const simulateBarsTask: ThreadTask<Parameters<typeof simulateBars>, Bars> = {
  name: "market.simulateBars",
  run: (range): Promise<Bars> => simulateBars(...range),
};
