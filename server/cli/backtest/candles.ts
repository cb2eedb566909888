// A candle file as the server would serve it, had it been imported.
import { basename } from "node:path";
import { Failure } from "../../runtime/failure.ts";
import { type Bars, barsBetween, closesMs, DAY_MS, HOUR_MS, TIMEFRAME_MS, type Timeframe } from "../../trading/bars.ts";
import { FOREX_WEEK, NYSE, openMsBetween } from "../../trading/instruments/calendars.ts";
import { calendarOf } from "../../trading/instruments/instrument.ts";
import { isWeekend } from "../../trading/instruments/nyse.ts";
import { mayHaveHours, withHours } from "../../trading/market/hours.ts";
import { type CandleFile, readCandleFile } from "../../trading/market/import/read.ts";
import { splitWarnings } from "../../trading/market/import/warnings.ts";
import { type Market, spellingsOf } from "../../trading/market/listing.ts";
import { ownValuation, valuationWarnings } from "../../trading/market/rates.ts";
import { firstUnfinishedMs, resample } from "../../trading/market/resample.ts";
import { readInput } from "../input.ts";
import type { PriceFlags, Prices } from "./prices.ts";

const SPLIT_ADVICE = "If it is one, use adjusted candles, or it counts as a gain or a loss.";

/** Only its hours matter: they say whether the file's last day or week is whole. */
function guessMarket({ bars: { time }, timeframe }: CandleFile): Market {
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
function barsOfFile(file: CandleFile, market: Market, wanted: Timeframe, timezone?: string): Bars {
  const { timeframe } = file;
  if (TIMEFRAME_MS[wanted] < TIMEFRAME_MS[timeframe])
    throw new Failure("invalid", `${wanted} bars cannot be made from the file's ${timeframe} bars.`);
  const calendar = calendarOf({ market, source: "imported" });
  const bars = mayHaveHours(calendar, timeframe) ? withHours(file.bars, timeframe, calendar, timezone) : file.bars;
  if (wanted === timeframe) return bars;
  const endMs = firstUnfinishedMs(calendar, wanted, closesMs(bars, bars.time.length - 1, timeframe));
  return barsBetween(resample(bars, timeframe, wanted, calendar), -Infinity, endMs);
}

export async function pricesOfFile(path: string, flags: PriceFlags): Promise<Prices> {
  if (flags.seed !== undefined) throw new Failure("invalid", "--seed is for simulated prices. Leave out --candles.");
  if (flags.symbol && !flags.market) throw new Failure("invalid", "With --candles, --symbol also needs --market.");
  const file = await readCandleFile(await readInput(path), { ...flags, timeframe: undefined });
  const market = flags.market ?? guessMarket(file);
  const listing = flags.symbol && { market, symbol: spellingsOf(market, flags.symbol)[0] };
  const valuation = listing ? ownValuation(listing) : undefined;
  const traded = flags.timeframe ?? file.timeframe;
  return {
    source: "file",
    name: basename(path),
    timeframe: traded,
    startMs: flags.from?.getTime(),
    valuation,
    warnings: [
      ...file.warnings,
      ...(listing && valuation ? valuationWarnings(listing, valuation) : []),
      ...((flags.market ?? "USStock") === "USStock" ? splitWarnings(file.bars, SPLIT_ADVICE) : []),
    ],
    async read({ symbol, timeframe = traded }): Promise<Bars> {
      if (symbol)
        throw new Failure("invalid", `The strategy also reads ${symbol}, and a candle file holds one symbol.`);
      return barsBetween(
        barsOfFile(file, market, timeframe, flags.timezone),
        -Infinity,
        flags.to?.getTime() ?? Infinity,
      );
    },
  };
}
