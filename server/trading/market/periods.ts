// Bars of lengths that the market does not keep, such as 7 minutes or a quarter, joined from those that it does.
import type { Context } from "../../runtime/context.ts";
import {
  allocateBars,
  type Bars,
  barOpenMs,
  barsBetween,
  closedBars,
  DAY_MS,
  TIMEFRAME_MS,
  TIMEFRAMES,
  type Timeframe,
} from "../bars.ts";
import { sessionFrom } from "../instruments/calendars.ts";
import { calendarOf } from "../instruments/instrument.ts";
import { SETTLE_MS } from "./feeds/chunks.ts";
import { LATEST_CLOSE_MS } from "./hours.ts";
import type { Listing } from "./listing.ts";
import { loadBars, measureBars } from "./load.ts";
import { type Grid, joinBars } from "./resample.ts";
import { openSeries } from "./series.ts";

export interface Period {
  /** The timeframe that it is, or is joined from. */
  base: Timeframe;
  /** For months, the longest. */
  lengthMs: number;
  /** Only for one that is joined. `endOf` is the stamp after the one that holds a time. */
  grid?: Grid & { endOf(timeMs: number): number };
}

/** One symbol's closed bars of a period. Their stamps lie in [fromMs, toMs). */
export interface PeriodSeries {
  fromMs: number;
  toMs: number;
  read(fromMs: number, toMs: number): Promise<Bars>;
}

export function plainPeriod(base: Timeframe): Period {
  return { base, lengthMs: TIMEFRAME_MS[base] };
}

/** Whole minutes, up to a day. They count from midnight UTC, so a day's last bar may be short. */
export function intradayPeriod(lengthMs: number): Period {
  const base = TIMEFRAMES.findLast((timeframe) => lengthMs % TIMEFRAME_MS[timeframe] === 0) ?? "1m";
  if (TIMEFRAME_MS[base] === lengthMs) return plainPeriod(base);
  const stampOf = (timeMs: number): number => timeMs - ((timeMs - barOpenMs(timeMs, "1d")) % lengthMs);
  const endOf = (timeMs: number): number => Math.min(stampOf(timeMs) + lengthMs, barOpenMs(timeMs, "1d") + DAY_MS);
  return { base, lengthMs, grid: { stampOf, endOf, shortestMs: DAY_MS % lengthMs || lengthMs } };
}

/** `months` divides a year, and they count from January. */
export function monthlyPeriod(months: number): Period {
  const firstOf = (timeMs: number, later: number): number => {
    const time = new Date(timeMs);
    return Date.UTC(time.getUTCFullYear(), (Math.floor(time.getUTCMonth() / months) + later) * months);
  };
  const stampOf = (timeMs: number): number => firstOf(timeMs, 0);
  const endOf = (timeMs: number): number => firstOf(timeMs, 1);
  // A month closes with its last day.
  const grid = { stampOf, endOf, shortestMs: 28 * DAY_MS, closeOf: stampOf };
  return { base: "1d", lengthMs: months * 31 * DAY_MS, grid };
}

/** How long after its close a feed may give a bar. A stock's last half hour is given as late as a whole one. */
function heldBackMs({ source, market }: Listing, base: Timeframe): number {
  if (source !== "feed") return 0;
  return SETTLE_MS + (market === "USStock" && base === "1h" ? TIMEFRAME_MS["30m"] : 0);
}

/** As with resampled timeframes, a bar is left out while its market is still to trade in it. */
export async function openPeriods(context: Context, listing: Listing, { base, grid }: Period): Promise<PeriodSeries> {
  const held = await measureBars(context, listing, base);
  if (!grid) return { ...held, read: (fromMs, toMs) => loadBars(context, listing, base, { fromMs, toMs }) };

  const [nowMs, baseMs] = [context.now.getTime(), TIMEFRAME_MS[base]];
  const series = await openSeries(context, listing, base);
  const heldToMs = Math.min(held.toMs, series.endMs - heldBackMs(listing, base));
  const missingMs = barOpenMs(heldToMs - 1, base) + baseMs;
  const endMs = grid.endOf(missingMs);
  // A month is over at its last bell. A shorter bar may still get trades from after the bell.
  const isWhole = (base === "1d" || endMs <= nowMs) && sessionFrom(calendarOf(listing), missingMs).opensMs >= endMs;
  const wholeToMs = isWhole ? endMs : grid.stampOf(missingMs);
  return {
    fromMs: grid.stampOf(held.fromMs),
    toMs: wholeToMs,
    async read(fromMs, toMs): Promise<Bars> {
      const [firstMs, afterMs] = [grid.endOf(fromMs - 1), Math.min(grid.endOf(toMs - 1), wholeToMs)];
      const partsFromMs = Math.max(firstMs - baseMs - LATEST_CLOSE_MS, series.firstMs);
      if (firstMs >= afterMs || partsFromMs >= afterMs) return allocateBars(0);
      const parts = closedBars(await series.read(partsFromMs, afterMs), base, nowMs);
      return barsBetween(joinBars(parts, base, grid), firstMs, afterMs);
    },
  };
}
