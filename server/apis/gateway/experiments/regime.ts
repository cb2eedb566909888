import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { type Bars, sliceBars } from "../../../trading/bars.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { ewm } from "../../../trading/strategy/operators/windows.ts";
import { rounded } from "../backtests/figures.ts";

type Regime = Schemas["Regime"];
type Reading = Pick<Regime, "regime" | "label" | "confidence" | "features">;

export const REGIME_BARS = 30;
const MAX_SEGMENTS = 5;
/** Enough for a 30-bar average to forget where it started. */
export const AVERAGED_BARS: number = 10 * REGIME_BARS;

const KINDS: Record<Regime["regime"], [label: string, ...families: string[]]> = {
  bull_trend: ["Bull Trend", "trend_following", "breakout", "pullback"],
  bear_trend: ["Bear Trend", "trend_following", "breakdown", "short_pullback"],
  high_volatility: ["High Volatility", "volatility_breakout", "reduced_size"],
  range_compression: ["Range Compression", "mean_reversion", "range_breakout"],
  transition: ["Transition", "confirmation", "reduced_size"],
};

function mean(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

function lastAverage(close: Float64Array, span: number): number {
  const out = new Float64Array(close.length);
  ewm({ op: "ewm", of: null, alpha: 2 / (span + 1), adjust: false }, close, out)(0, close.length);
  return out[out.length - 1];
}

function featuresOf(bars: Bars): Regime["features"] {
  const { high, low, close, volume } = sliceBars(bars, -REGIME_BARS);
  const [first, last] = [close[0], close[close.length - 1]];
  const moves = close.subarray(1).map((price, i) => price - close[i]);
  const returns = moves.map((move, i) => move / close[i]);
  const meanReturn = mean(returns);
  const ranges = moves.map((_, i) => Math.max(high[i + 1], close[i]) - Math.min(low[i + 1], close[i]));
  const [fast, slow] = [10, 30].map((span) => lastAverage(bars.close.subarray(-AVERAGED_BARS), span));
  return {
    priceChangePct: rounded(100 * (last / first - 1), 4),
    emaGapPct: rounded((100 * Math.abs(fast - slow)) / last, 4),
    realizedVolPct: rounded(100 * Math.sqrt(REGIME_BARS * mean(returns.map((each) => (each - meanReturn) ** 2))), 4),
    atrPct: rounded((100 * mean(ranges.subarray(-14))) / last, 4),
    directionalEfficiency: rounded(Math.abs(mean(moves)) / mean(moves.map(Math.abs)), 4),
    volumeRatio: rounded(volume[volume.length - 1] / mean(volume), 4),
  };
}

/** `margin` is 0 on the regime's threshold and 1 far inside it. */
function classify(features: Regime["features"]): { regime: Regime["regime"]; margin: number } {
  const {
    emaGapPct: gap,
    directionalEfficiency: efficiency,
    priceChangePct: change,
    realizedVolPct,
    atrPct,
  } = features;
  if (gap >= 1 && efficiency >= 0.55 && Math.abs(change) > 1) {
    return { regime: change > 0 ? "bull_trend" : "bear_trend", margin: (efficiency - 0.55) / 0.45 };
  }
  const turbulence = Math.max(realizedVolPct / 4.5, atrPct / 3.5);
  if (turbulence >= 1) return { regime: "high_volatility", margin: Math.min(1, turbulence - 1) };
  const activity = Math.max(gap / 0.45, efficiency / 0.38, atrPct / 2);
  return activity <= 1 ? { regime: "range_compression", margin: 1 - activity } : { regime: "transition", margin: 0 };
}

function read(bars: Bars): Reading {
  const features = featuresOf(bars);
  const { regime, margin } = classify(features);
  return { regime, label: KINDS[regime][0], confidence: rounded(0.5 + margin / 2), features };
}

/** Splits a range of this many bars into segments, and gives the count of bars up to the end of each. */
export function segmentEnds(bars: number): number[] {
  const count = Math.min(MAX_SEGMENTS, Math.floor(bars / REGIME_BARS));
  return Array.from({ length: count }, (_, at) => Math.floor(((at + 1) * bars) / count));
}

/** `tails` has, for each segment, the range's bars up to its end, or the last `AVERAGED_BARS` of them. Null for none. */
export function regimeOfSegments(
  tails: Bars[],
  { market, symbol, source }: Listing,
  timeframe: Schemas["Timeframe"] = "1D",
): Regime | null {
  if (tails.length === 0) return null;
  const segments = tails.map((bars) => {
    const [startTime, endTime] = [-REGIME_BARS, -1].map((index) => new Date(Number(bars.time.at(index))).toISOString());
    return { startTime, endTime, ...read(bars) };
  });
  const reading = read(tails[tails.length - 1]);
  const strategyFamilies = KINDS[reading.regime].slice(1);
  return { version: "1", market, symbol, timeframe, source, ...reading, strategyFamilies, segments };
}

/** Null for fewer than `REGIME_BARS` bars. */
export function regimeOf(bars: Bars, listing: Listing, timeframe: Schemas["Timeframe"] | undefined): Regime | null {
  const tails = segmentEnds(bars.time.length).map((end) => sliceBars(bars, 0, end));
  return regimeOfSegments(tails, listing, timeframe);
}
