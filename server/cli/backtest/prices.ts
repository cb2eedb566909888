import type { Bars, Timeframe } from "../../trading/bars.ts";
import type { CandleOptions } from "../../trading/market/import/read.ts";
import type { Market } from "../../trading/market/listing.ts";
import type { Valuation } from "../../trading/strategy/evaluator.ts";
import type { SeriesRef } from "../../trading/strategy/plan.ts";

export interface PriceFlags extends CandleOptions {
  candles?: string;
  market?: Market;
  symbol?: string;
  seed?: number;
  from?: Date;
  to?: Date;
}

/** Where a backtest's bars come from: a candle file, or the simulated market. */
export interface Prices {
  source: "file" | "simulated";
  name: string;
  timeframe: Timeframe;
  /** Earlier bars only warm indicators up. */
  startMs?: number;
  valuation?: Valuation;
  warnings: string[];
  /** Up to the end of the run, with at least `warmupBars` before its start where there are as many. */
  read(series: SeriesRef, warmupBars: number): Promise<Bars>;
}
