import { setImmediate as breathe } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import type { ThreadTask } from "../../../runtime/threads.ts";
import {
  allocateBars,
  BAR_COLUMNS,
  type Bars,
  barOpenMs,
  barsBetween,
  concatBars,
  DAY_MS,
  sliceBars,
  TIMEFRAME_MS,
  type Timeframe,
} from "../../bars.ts";
import { instrumentOf } from "../../instruments/instrument.ts";
import { resample } from "../resample.ts";
import type { CatalogueEntry } from "./catalogue.ts";
import { minutesIn, PLAIN, type World } from "./world.ts";

/** 1 to 3 ms of work. */
const DAYS_PER_TURN = 32;
/** A longer range is made afresh, or it would push out the days that every price and order reads. */
const MAX_CACHED_BARS = 6_000;
const BAR_BYTES: number = BAR_COLUMNS.length * Float64Array.BYTES_PER_ELEMENT;
/** What the six arrays of one day take beside their numbers. */
const DAY_BYTES = 1_200;

/** A day is a pure function of its key, so nothing here is ever stale. */
const recentDays = new LRUCache<string, Bars>({
  maxSize: 16 * 2 ** 20,
  sizeCalculation: (bars): number => DAY_BYTES + bars.time.length * BAR_BYTES,
});

/** Both are Mondays, so that the first week is whole. */
export function firstSimulatedMs({ market }: CatalogueEntry): number {
  return market === "Crypto" ? Date.UTC(2015, 0, 5) : Date.UTC(2000, 0, 3);
}

/** How many steps of the price make 1. Under a seed, a step is the instrument's tick. */
function stepsOf(entry: CatalogueEntry, { seed }: World): number {
  const { tickSize } = instrumentOf(entry);
  if (seed !== null && tickSize) return Math.round(1 / Number(tickSize));
  const digits = entry.market === "USStock" ? 3 : 5;
  return 10 ** Math.max(2, digits - Math.floor(Math.log10(Math.min(...entry.anchors))));
}

/** Rounding keeps order, so rounding a bar equals building it from rounded minutes. No price rounds to 0. */
function roundPrices(bars: Bars, steps: number): Bars {
  for (const column of [bars.open, bars.high, bars.low, bars.close]) {
    for (let at = 0; at < column.length; at++) column[at] = Math.max(1, Math.round(column[at] * steps)) / steps;
  }
  return bars;
}

/** Writes one day's minutes, as bars of a day or less, after the `count` that `bars` holds. Returns the new count. */
function addDay(minutes: Bars, timeframe: Timeframe, bars: Bars, count: number): number {
  const barMs = TIMEFRAME_MS[timeframe];
  const { time, high, low, volume } = minutes;
  let next = count;
  for (let first = 0, end = 0; first < time.length; first = end, next++) {
    const stampMs = Math.floor(time[first] / barMs) * barMs;
    let [top, bottom, units] = [-Infinity, Infinity, 0];
    for (; end < time.length && time[end] < stampMs + barMs; end++) {
      if (high[end] > top) top = high[end];
      if (low[end] < bottom) bottom = low[end];
      units += volume[end];
    }
    bars.time[next] = stampMs;
    bars.open[next] = minutes.open[first];
    bars.high[next] = top;
    bars.low[next] = bottom;
    bars.close[next] = minutes.close[end - 1];
    bars.volume[next] = units;
  }
  return next;
}

async function makeDays(
  entry: CatalogueEntry,
  timeframe: Timeframe,
  firstDay: number,
  endDay: number,
  world: World,
): Promise<Bars> {
  const bars = allocateBars(((endDay - firstDay) * DAY_MS) / TIMEFRAME_MS[timeframe]);
  let count = 0;
  for (let day = firstDay; day < endDay; day++) {
    count = addDay(minutesIn(world, entry, day), timeframe, bars, count);
    if (day % DAYS_PER_TURN === 0) await breathe();
  }
  return roundPrices(sliceBars(bars, 0, count), stepsOf(entry, world));
}

async function recentDay(entry: CatalogueEntry, timeframe: Timeframe, day: number, world: World): Promise<Bars> {
  const isTouched = world.overlays[0]?.atMs < (day + 1) * DAY_MS;
  const key = `${entry.market} ${entry.symbol} ${timeframe} ${day} ${isTouched ? world.digest : world.seed}`;
  const bars = recentDays.get(key) ?? (await makeDays(entry, timeframe, day, day + 1, world));
  recentDays.set(key, bars);
  return bars;
}

/** The bars that open in [fromMs, toMs). */
export async function simulateBars(
  entry: CatalogueEntry,
  timeframe: Timeframe,
  fromMs: number,
  toMs: number,
  world: World = PLAIN,
): Promise<Bars> {
  if (timeframe === "1w") {
    const endMs = barOpenMs(toMs - 1, "1w") + TIMEFRAME_MS["1w"];
    const days = await simulateBars(entry, "1d", barOpenMs(fromMs, "1w"), endMs, world);
    return barsBetween(resample(days, "1d", "1w"), fromMs, toMs);
  }
  const firstDay = Math.floor(Math.max(fromMs, firstSimulatedMs(entry)) / DAY_MS);
  const endDay = Math.max(firstDay, Math.ceil(toMs / DAY_MS));
  if ((toMs - fromMs) / Math.min(TIMEFRAME_MS[timeframe], DAY_MS / 16) > MAX_CACHED_BARS)
    return barsBetween(await makeDays(entry, timeframe, firstDay, endDay, world), fromMs, toMs);
  const parts: Bars[] = [];
  for (let day = firstDay; day < endDay; day++)
    parts.push(barsBetween(await recentDay(entry, timeframe, day, world), fromMs, toMs));
  // This copies, so no caller can change or hand away a cached day.
  return concatBars(parts);
}

export const simulateBarsTask: ThreadTask<Parameters<typeof simulateBars>, Bars> = {
  name: "market.simulateBars",
  run: (range): Promise<Bars> => simulateBars(...range),
};
