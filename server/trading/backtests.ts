// Backtests on the shared market.
import type { Context } from "../runtime/context.ts";
import { Failure } from "../runtime/failure.ts";
import { threadOf } from "../runtime/jobs/job.ts";
import { runInThread } from "../runtime/threads.ts";
import { type Bars, firstIndexFrom, sliceBars, type Timeframe } from "./bars.ts";
import { coverageWarnings } from "./market/feeds/coverage.ts";
import type { Listing, Source } from "./market/listing.ts";
import { type BarRange, loadBars, measureBars } from "./market/load.ts";
import { valuationFor, valuationWarnings } from "./market/rates.ts";
import { openSeries } from "./market/series.ts";
import { requireSymbol } from "./market/symbols.ts";
import { backtestTask, type SimulationResult } from "./simulator/simulate.ts";
import { MAX_CELLS, type MarketData, weightOf } from "./strategy/evaluator.ts";
import type { Strategy } from "./strategy/form.ts";
import { type Plan, planStrategy, type SeriesRef, TRADED } from "./strategy/plan.ts";
import { checkStrategy } from "./strategy/validate.ts";

export interface BacktestRequest extends BarRange {
  strategy: Strategy;
  listing: Listing;
  timeframe: Timeframe;
  /** The start that the user gave, where `fromMs` is already cut to the data; null if they gave none. */
  askedFromMs?: number | null;
}

export interface Backtest extends SimulationResult {
  source: Source;
  /** The traded ones, without the warm-up. */
  bars: Bars;
  /** Where a feed gave fewer bars than were asked for, or the money is not dollars. */
  warnings: string[];
}

/** Over all the series that one backtest reads. */
export const MAX_BACKTEST_BARS = 2_000_000;

/** Recursive averages need a few lengths to forget how they started. */
const WARMUP_LOOKBACKS = 3;

/** How many bars to load before the start, for the plan's series of this key. */
export function warmupBarsOf(strategy: Strategy, key: string, lookback: number): number {
  const usual = WARMUP_LOOKBACKS * lookback;
  // Another timeframe's bar may straddle the start, and the one before it is then the latest closed.
  return key === TRADED ? (strategy.warmupBars ?? usual) : usual + 2;
}

async function seriesOf(
  context: Context,
  { strategy, listing, timeframe }: BacktestRequest,
  plan: Plan,
): Promise<{ key: string; listing: Listing; timeframe: Timeframe; warmupBars: number }[]> {
  const listingOf = async ({ symbol }: SeriesRef): Promise<Listing> => {
    const other = symbol === undefined ? listing : await requireSymbol(context, symbol);
    if (other.source === listing.source) return other;
    throw new Failure(
      "invalid",
      `${listing.symbol} is ${listing.source} data and ${other.symbol} is ${other.source}; one result cannot mix sources.`,
    );
  };
  const needs = [];
  for (const [key, series] of plan.series) {
    const warmupBars = warmupBarsOf(strategy, key, series.lookback);
    needs.push({ key, listing: await listingOf(series), timeframe: series.timeframe ?? timeframe, warmupBars });
  }
  return needs;
}

/** For submission: throws the `Failure` that the run would for its strategy, series or size. Returns at most how many bars it reads. */
export async function checkBacktest(context: Context, request: BacktestRequest): Promise<number> {
  const plan = planStrategy(checkStrategy(request.strategy));
  let bars = 0;
  for (const { listing, timeframe } of await seriesOf(context, request, plan)) {
    const { fromMs, toMs, maxBars } = await measureBars(context, listing, timeframe, request);
    if (listing.source === "feed") await (await openSeries(context, listing, timeframe)).checkReadable?.(fromMs, toMs);
    bars += maxBars;
  }
  const limit = Math.min(
    MAX_BACKTEST_BARS,
    Math.floor(MAX_CELLS / plan.steps.reduce((total, step) => total + weightOf(step), 0)),
  );
  if (bars <= limit) return bars;
  throw new Failure(
    "invalid",
    `The range holds up to ${bars} bars, and this strategy can run on ${limit}. Shorten it, or use a larger timeframe.`,
  );
}

/** At most how many bars `loadMarketData` gives for each series, warm-up included, by `seriesKey`. */
export async function countLoadedBars(
  context: Context,
  request: BacktestRequest,
  plan: Plan,
): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for (const { key, listing, timeframe, warmupBars } of await seriesOf(context, request, plan)) {
    const { fromMs, maxBars } = await measureBars(context, listing, timeframe, request);
    const earlier = await measureBars(context, listing, timeframe, { toMs: fromMs });
    counts.set(key, maxBars + Math.min(warmupBars, earlier.maxBars));
  }
  return counts;
}

/**
 * Every series that the strategy reads, with its warm-up, and nothing that closes after `context.now`. A series named
 * in `firstBarsMs` starts there instead.
 */
export async function loadMarketData(
  context: Context,
  request: BacktestRequest,
  firstBarsMs: Record<string, number> = {},
): Promise<MarketData> {
  const { fromMs, toMs, timeframe } = request;
  const loaded: NonNullable<MarketData["others"]> = {};
  for (const need of await seriesOf(context, request, planStrategy(request.strategy))) {
    const firstMs = firstBarsMs[need.key];
    const start = firstMs === undefined ? { fromMs, warmupBars: need.warmupBars } : { fromMs: firstMs };
    loaded[need.key] = await loadBars(context, need.listing, need.timeframe, { ...start, toMs });
  }
  const { [TRADED]: bars, ...others } = loaded;
  const valuation = await valuationFor(
    context,
    request.listing,
    timeframe,
    bars,
    firstIndexFrom(bars, fromMs ?? -Infinity),
  );
  return { timeframe, bars, others, valuation, startMs: fromMs };
}

/** Runs on a worker thread. `onProgress` gets the fraction done. */
export async function runBacktest(
  context: Context,
  request: BacktestRequest,
  options: { signal?: AbortSignal; onProgress?: (fraction: number) => void } = {},
): Promise<Backtest> {
  const { strategy, listing, timeframe, fromMs = -Infinity } = request;
  await checkBacktest(context, request);
  const data = await loadMarketData(context, request);
  if (!(data.bars.time[data.bars.time.length - 1] >= fromMs)) {
    throw new Failure("invalid", `${listing.symbol} has no closed ${timeframe} bar in that range.`);
  }
  const result = await runInThread(backtestTask, { strategy, data }, { ...threadOf(context), ...options });
  const bars = sliceBars(data.bars, firstIndexFrom(data.bars, result.time[0]));
  return { ...result, bars, source: listing.source, warnings: await warningsOf(context, request, data) };
}

async function warningsOf(context: Context, request: BacktestRequest, data: MarketData): Promise<string[]> {
  const warnings = data.valuation ? valuationWarnings(request.listing, data.valuation) : [];
  if (request.listing.source !== "feed") return warnings;
  const { askedFromMs = request.fromMs, toMs } = request;
  for (const { key, listing, timeframe } of await seriesOf(context, request, planStrategy(request.strategy))) {
    const bars = data.others?.[key] ?? data.bars;
    warnings.push(
      ...(await coverageWarnings(context, listing, timeframe, { fromMs: askedFromMs ?? undefined, toMs }, bars)),
    );
  }
  return [...new Set(warnings)];
}
