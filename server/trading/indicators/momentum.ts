import type { Bars } from "../bars.ts";
import { defineIndicator, type Indicator, length, seed } from "./definition.ts";
import { ema, sma } from "./kernels/averages.ts";
import { meanDeviation } from "./kernels/deviations.ts";
import { placeInRange } from "./kernels/extremes.ts";
import { lag, midpoint, ratio, subtract, tabulate } from "./kernels/series.ts";
import { fisherTransform } from "./kernels/trend-followers.ts";
import { typicalPrice } from "./kernels/volume.ts";
import { rsi, trueRange } from "./kernels/wilder.ts";

/** In percent. */
export function rateOfChange(values: Float64Array, window: number): Float64Array {
  const out = new Float64Array(values.length).fill(Number.NaN, 0, window);
  for (let i = window; i < out.length; i++) {
    const before = values[i - window];
    out[i] = before === 0 ? 0 : (values[i] / before - 1) * 100;
  }
  return out;
}

/** While the price stands still the RSI does too, but for its last digit. A range made of that would be noise. */
function steadyRsi(close: Float64Array, window: number): Float64Array {
  const values = rsi(close, window);
  for (let i = 1; i < values.length; i++)
    if (close[i] === close[i - 1] && !Number.isNaN(values[i - 1] + values[i])) values[i] = values[i - 1];
  return values;
}

function placeInOwnRange(values: Float64Array, window: number): Float64Array {
  return placeInRange({ high: values, low: values, close: values }, window);
}

/** %K and %D. As in TA-Lib, %K shows only once %D does. */
function stochasticLines(places: Float64Array, smoothK: number, dLength: number): Float64Array[] {
  const k = smoothK === 1 ? places : sma(places, smoothK);
  const d = sma(k, dLength);
  for (let i = 0; i < k.length && Number.isNaN(d[i]); i++) k[i] = Number.NaN;
  return [k, d];
}

function commodityChannel(bars: Bars, window: number): Float64Array {
  const prices = typicalPrice(bars);
  const means = sma(prices, window);
  const out = meanDeviation(prices, means, window);
  for (let i = 0; i < out.length; i++) out[i] = prices[i] === means[i] ? 0 : (prices[i] - means[i]) / (0.015 * out[i]);
  return out;
}

function ultimateOscillator(bars: Bars, windows: number[]): Float64Array {
  const { low, close } = bars;
  const pressure = tabulate(close.length, (i) => close[i] - Math.min(low[i], close[i - 1]));
  const ranges = trueRange(bars);
  const [fast, medium, slow] = windows.map((window) => ratio(sma(pressure, window), sma(ranges, window)));
  return tabulate(close.length, (i) => (100 * (4 * fast[i] + 2 * medium[i] + slow[i])) / 7);
}

export const momentumIndicators: Record<string, Indicator> = {
  rsi: defineIndicator({
    title: "Relative strength index",
    takesSource: true,
    params: { length: length(14), seed },
    lookback: (p) => p.length,
    compute: ({ close }, p) => [rsi(close, p.length, p.seed)],
  }),
  stoch: defineIndicator({
    title: "Stochastic oscillator",
    params: { k_length: length(14), d_length: length(3), smooth_k: length(3) },
    outputs: ["k", "d"],
    lookback: (p) => p.k_length + p.smooth_k + p.d_length - 3,
    compute: (bars, p) => stochasticLines(placeInRange(bars, p.k_length), p.smooth_k, p.d_length),
  }),
  stoch_rsi: defineIndicator({
    title: "Stochastic of the relative strength index",
    takesSource: true,
    params: { length: length(14), rsi_length: length(14), k_length: length(3), d_length: length(3) },
    outputs: ["k", "d"],
    lookback: (p) => p.rsi_length + p.length + p.k_length + p.d_length - 3,
    compute: ({ close }, p) =>
      stochasticLines(placeInOwnRange(steadyRsi(close, p.rsi_length), p.length), p.k_length, p.d_length),
  }),
  williams_r: defineIndicator({
    title: "Williams %R",
    params: { length: length(14) },
    lookback: (p) => p.length - 1,
    compute: (bars, p) => [placeInRange(bars, p.length, -100)],
  }),
  cci: defineIndicator({
    title: "Commodity channel index",
    params: { length: length(20) },
    lookback: (p) => p.length - 1,
    compute: (bars, p) => [commodityChannel(bars, p.length)],
  }),
  roc: defineIndicator({
    title: "Rate of change, in percent",
    takesSource: true,
    params: { length: length(10) },
    lookback: (p) => p.length,
    compute: ({ close }, p) => [rateOfChange(close, p.length)],
  }),
  momentum: defineIndicator({
    title: "Change in price",
    takesSource: true,
    params: { length: length(10) },
    lookback: (p) => p.length,
    compute: ({ close }, p) => [subtract(close, lag(close, p.length))],
  }),
  fisher: defineIndicator({
    title: "Fisher transform",
    params: { length: length(9) },
    lookback: (p) => p.length - 1,
    compute: ({ high, low }, p) => [fisherTransform(placeInOwnRange(midpoint(high, low), p.length))],
  }),
  ultimate_osc: defineIndicator({
    title: "Ultimate oscillator",
    params: { fast: length(7), medium: length(14), slow: length(28) },
    lookback: (p) => Math.max(p.fast, p.medium, p.slow),
    compute: (bars, p) => [ultimateOscillator(bars, [p.fast, p.medium, p.slow])],
  }),
  tsi: defineIndicator({
    title: "True strength index",
    takesSource: true,
    params: { long_length: length(25), short_length: length(13), seed },
    lookback: (p) => p.long_length + p.short_length - 1,
    compute({ close }, p): Float64Array[] {
      const twice = (values: Float64Array): Float64Array =>
        ema(ema(values, p.long_length, p.seed), p.short_length, p.seed);
      const changes = subtract(close, lag(close, 1));
      return [ratio(twice(changes), twice(changes.map(Math.abs)), 100)];
    },
  }),
  awesome_osc: defineIndicator({
    title: "Awesome oscillator",
    params: { fast_length: length(5), slow_length: length(34) },
    lookback: (p) => Math.max(p.fast_length, p.slow_length) - 1,
    compute({ high, low }, p): Float64Array[] {
      const middles = midpoint(high, low);
      return [subtract(sma(middles, p.fast_length), sma(middles, p.slow_length))];
    },
  }),
};
