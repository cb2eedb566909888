// A candle file as the server would serve it, had it been imported.
import { Failure } from "../../runtime/failure.ts";
import { type Bars, barsBetween, closesMs, DAY_MS, HOUR_MS, TIMEFRAME_MS, type Timeframe } from "../../trading/bars.ts";
import { FOREX_WEEK, NYSE, openMsBetween } from "../../trading/instruments/calendars.ts";
import { calendarOf } from "../../trading/instruments/instrument.ts";
import { isWeekend } from "../../trading/instruments/nyse.ts";
import { mayHaveHours, withHours } from "../../trading/market/hours.ts";
import type { CandleFile } from "../../trading/market/import/read.ts";
import type { Market } from "../../trading/market/listing.ts";
import { firstUnfinishedMs, resample } from "../../trading/market/resample.ts";

/** Only its hours matter: they say whether the file's last day or week is whole. */
export function guessMarket({ bars: { time }, timeframe }: CandleFile): Market {
  const barMs = TIMEFRAME_MS[timeframe];
  const hasGap = time.some((timeMs, at) => timeMs - time[at - 1] > barMs + HOUR_MS);
  if (!hasGap) return "Crypto";
  if (barMs >= DAY_MS) return time.some((timeMs) => isWeekend(Math.round(timeMs / DAY_MS - 0.25))) ? "Crypto" : "Forex";
  const shareWithin = (calendar: typeof NYSE): number =>
    time.filter((timeMs) => openMsBetween(calendar, timeMs, timeMs + barMs) > 0).length / time.length;
  if (shareWithin(NYSE) > 0.8) return "USStock";
  return shareWithin(FOREX_WEEK) > 0.95 ? "Forex" : "Crypto";
}

/** A larger bar that the file stops in the middle of is left out. */
export function barsOfFile(file: CandleFile, market: Market, wanted: Timeframe, timezone?: string): Bars {
  const { timeframe } = file;
  if (TIMEFRAME_MS[wanted] < TIMEFRAME_MS[timeframe])
    throw new Failure("invalid", `${wanted} bars cannot be made from the file's ${timeframe} bars.`);
  const calendar = calendarOf({ market, source: "imported" });
  const bars = mayHaveHours(calendar, timeframe) ? withHours(file.bars, timeframe, calendar, timezone) : file.bars;
  if (wanted === timeframe) return bars;
  const endMs = firstUnfinishedMs(calendar, wanted, closesMs(bars, bars.time.length - 1, timeframe));
  return barsBetween(resample(bars, timeframe, wanted, calendar), -Infinity, endMs);
}
