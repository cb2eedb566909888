import type { Bars } from "../bars.ts";
import { defineIndicator, factor, type Indicator, length, type Seed, seed } from "./definition.ts";
import { ema, kama, sma, smma, wma } from "./kernels/averages.ts";
import { aroon, highest, lowest } from "./kernels/extremes.ts";
import { MESA_LOOKBACK, mesaAverages } from "./kernels/mesa.ts";
import { lag, midpoint, offset, subtract } from "./kernels/series.ts";
import { supertrend, zigzag } from "./kernels/trend-followers.ts";
import { atr, directionalMovement, parabolicSar } from "./kernels/wilder.ts";

type Average = (values: Float64Array, window: number, seed?: Seed) => Float64Array;

function average(title: string, kernel: Average, lookback = (window: number): number => window - 1): Indicator {
  return defineIndicator({
    title,
    takesSource: true,
    params: { length: length(20) },
    lookback: (p) => lookback(p.length),
    compute: ({ close }, p) => [kernel(close, p.length)],
  });
}

function seededAverage(title: string, kernel: Average, passes = 1): Indicator {
  return defineIndicator({
    title,
    takesSource: true,
    params: { length: length(20), seed },
    lookback: (p) => passes * (p.length - 1),
    compute: ({ close }, p) => [kernel(close, p.length, p.seed)],
  });
}

function hull(values: Float64Array, window: number): Float64Array {
  const half = wma(values, Math.max(1, Math.floor(window / 2)));
  return wma(offset(half, subtract(half, wma(values, window)), 1), Math.floor(Math.sqrt(window)));
}

function doubleEma(values: Float64Array, window: number, start?: Seed): Float64Array {
  const once = ema(values, window, start);
  return offset(once, subtract(once, ema(once, window, start)), 1);
}

function tripleEma(values: Float64Array, window: number, start?: Seed): Float64Array {
  const once = ema(values, window, start);
  const twice = ema(once, window, start);
  return offset(ema(twice, window, start), subtract(once, twice), 3);
}

function macd(close: Float64Array, fast: number, slow: number, signalLength: number, start: Seed): Float64Array[] {
  // TA-Lib seeds both averages on the same bar, and shows no line until the signal has a value.
  const skipped = start === "sma" ? Math.min(Math.max(0, slow - fast), close.length) : 0;
  const line = ema(close, slow, start);
  const fastLine = ema(close.subarray(skipped), fast, start);
  for (let i = skipped; i < line.length; i++) line[i] = fastLine[i - skipped] - line[i];
  const signal = ema(line, signalLength, start);
  if (start === "sma") for (let i = 0; i < line.length && Number.isNaN(signal[i]); i++) line[i] = Number.NaN;
  return [line, signal, subtract(line, signal)];
}

function rangeMiddle({ high, low }: Bars, window: number): Float64Array {
  return midpoint(highest(high, window), lowest(low, window));
}

const psar: Indicator = defineIndicator({
  title: "Parabolic stop and reverse",
  params: { step: factor(0.02, 1), max: factor(0.2, 1) },
  lookback: () => 1,
  compute: (bars, p) => [parabolicSar(bars, p.step, p.max)],
});

export const trendIndicators: Record<string, Indicator> = {
  sma: average("Simple moving average", sma),
  ema: seededAverage("Exponential moving average", ema),
  wma: average("Weighted moving average", wma),
  smma: seededAverage("Wilder's smoothed moving average", smma),
  hma: average("Hull moving average", hull, (window) => window + Math.floor(Math.sqrt(window)) - 2),
  kama: defineIndicator({
    title: "Kaufman's adaptive moving average",
    takesSource: true,
    params: { length: length(20), fast_length: length(2), slow_length: length(30) },
    lookback: (p) => p.length,
    compute: ({ close }, p) => [kama(close, p.length, p.fast_length, p.slow_length)],
  }),
  mama: defineIndicator({
    title: "MESA adaptive moving average",
    takesSource: true,
    params: { fast_limit: factor(0.5, 1), slow_limit: factor(0.05, 1) },
    outputs: ["mama", "fama"],
    // The averages start from 0, and need far longer than their first value to forget it.
    lookback: () => 4 * MESA_LOOKBACK,
    compute: ({ close }, p) => mesaAverages(close, p.fast_limit, p.slow_limit),
  }),
  dema: seededAverage("Double exponential moving average", doubleEma, 2),
  tema: seededAverage("Triple exponential moving average", tripleEma, 3),
  macd: defineIndicator({
    title: "Moving average convergence and divergence",
    takesSource: true,
    params: { fast_length: length(12), slow_length: length(26), signal_length: length(9), seed },
    outputs: ["macd", "signal", "hist"],
    lookback: (p) => Math.max(p.fast_length, p.slow_length) + p.signal_length - 2,
    compute: ({ close }, p) => macd(close, p.fast_length, p.slow_length, p.signal_length, p.seed),
  }),
  adx: defineIndicator({
    title: "Average directional index",
    params: { length: length(14) },
    outputs: ["adx", "plus_di", "minus_di"],
    lookback: (p) => 2 * p.length - 1,
    compute: (bars, p) => directionalMovement(bars, p.length),
  }),
  aroon: defineIndicator({
    title: "Aroon",
    params: { length: length(25) },
    outputs: ["up", "down"],
    lookback: (p) => p.length,
    compute: ({ high, low }, p) => [aroon(high, p.length, 1), aroon(low, p.length, -1)],
  }),
  supertrend: defineIndicator({
    title: "Supertrend",
    params: { atr_length: length(10), multiplier: factor(3) },
    outputs: ["supertrend", "trend_direction"],
    lookback: (p) => p.atr_length,
    compute: (bars, p) => supertrend(bars, atr(bars, p.atr_length), p.multiplier),
  }),
  psar,
  psar_trailing_stop: { ...psar, title: "Parabolic stop and reverse, as a trailing stop" },
  ichimoku: defineIndicator({
    title: "Ichimoku cloud, with the spans as drawn at the present bar",
    params: {
      conversion_length: length(9),
      base_length: length(26),
      lagging_span_length: length(52),
      displacement: length(26, 0),
    },
    outputs: ["conversion", "base", "span_a", "span_b"],
    lookback: (p) => Math.max(p.conversion_length, p.base_length, p.lagging_span_length) - 1 + p.displacement,
    compute(bars, p): Float64Array[] {
      const conversion = rangeMiddle(bars, p.conversion_length);
      const base = rangeMiddle(bars, p.base_length);
      const spans = [midpoint(conversion, base), rangeMiddle(bars, p.lagging_span_length)];
      return [conversion, base, ...spans.map((span) => lag(span, p.displacement))];
    },
  }),
  zigzag: defineIndicator({
    title: "Latest turning point confirmed by a reversal of `deviation` percent",
    takesSource: true,
    params: { deviation: factor(5, 100) },
    lookback: () => 1,
    compute: ({ close }, p) => [zigzag(close, p.deviation / 100)],
  }),
};
