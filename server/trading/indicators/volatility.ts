import { defineIndicator, factor, type Indicator, length, type NumberParameter, seed } from "./definition.ts";
import { ema, sma } from "./kernels/averages.ts";
import { standardDeviation } from "./kernels/deviations.ts";
import { highest, lowest } from "./kernels/extremes.ts";
import { lag, midpoint, offset, ratio, subtract } from "./kernels/series.ts";
import { trailingStop } from "./kernels/trend-followers.ts";
import { atr } from "./kernels/wilder.ts";

const ddof: NumberParameter = { type: "integer", default: 0, minimum: 0, maximum: 1 };

function bollinger(close: Float64Array, window: number, multiplier: number, degrees: number): Float64Array[] {
  const middle = sma(close, window);
  const width = standardDeviation(close, window, degrees);
  const [upper, lower, percentB] = [0, 1, 2].map(() => new Float64Array(close.length));
  for (let i = 0; i < close.length; i++) {
    const reach = multiplier * width[i];
    upper[i] = middle[i] + reach;
    lower[i] = middle[i] - reach;
    width[i] = reach === 0 ? 0 : (2 * reach) / middle[i];
    percentB[i] = reach === 0 ? 0.5 : (close[i] - lower[i]) / (2 * reach);
  }
  return [upper, middle, lower, width, percentB];
}

function channel(title: string, lagBars: number): Indicator {
  return defineIndicator({
    title,
    params: { length: length(20) },
    outputs: ["upper", "middle", "lower"],
    lookback: (p) => p.length - 1 + lagBars,
    compute({ high, low }, p): Float64Array[] {
      const upper = lag(highest(high, p.length), lagBars);
      const lower = lag(lowest(low, p.length), lagBars);
      return [upper, midpoint(upper, lower), lower];
    },
  });
}

function extreme(title: string, kernel: typeof highest): Indicator {
  return defineIndicator({
    title,
    takesSource: true,
    params: { length: length(20) },
    lookback: (p) => p.length - 1,
    compute: ({ close }, p) => [kernel(close, p.length)],
  });
}

export const volatilityIndicators: Record<string, Indicator> = {
  atr: defineIndicator({
    title: "Average true range",
    params: { length: length(14), seed },
    lookback: (p) => p.length,
    compute: (bars, p) => [atr(bars, p.length, p.seed)],
  }),
  atr_pct: defineIndicator({
    title: "Average true range, in percent of the close",
    params: { length: length(14), seed },
    lookback: (p) => p.length,
    compute: (bars, p) => [ratio(atr(bars, p.length, p.seed), bars.close, 100)],
  }),
  sd: defineIndicator({
    title: "Standard deviation",
    takesSource: true,
    params: { length: length(20), ddof },
    lookback: (p) => p.length - 1,
    compute: ({ close }, p) => [standardDeviation(close, p.length, p.ddof)],
  }),
  hist_vol: defineIndicator({
    title: "Sample deviation of log returns, in percent a year",
    takesSource: true,
    params: { length: length(20, 2), bars_per_year: factor(252, 1_000_000) },
    lookback: (p) => p.length,
    compute({ close }, p): Float64Array[] {
      const returns = close.map((price, i) => Math.log(price / close[i - 1]));
      return [standardDeviation(returns, p.length, 1).map((deviation) => 100 * deviation * Math.sqrt(p.bars_per_year))];
    },
  }),
  bbands: defineIndicator({
    title: "Bollinger bands; width is a fraction of the middle",
    takesSource: true,
    params: { length: length(20), multiplier: factor(2), ddof },
    outputs: ["upper", "middle", "lower", "width", "percent_b"],
    lookback: (p) => p.length - 1,
    compute: ({ close }, p) => bollinger(close, p.length, p.multiplier, p.ddof),
  }),
  keltner_channel: defineIndicator({
    title: "Keltner channel",
    params: { ema_length: length(20), atr_length: length(10), multiplier: factor(2), seed },
    outputs: ["upper", "middle", "lower"],
    lookback: (p) => Math.max(p.ema_length - 1, p.atr_length),
    compute(bars, p): Float64Array[] {
      const middle = ema(bars.close, p.ema_length, p.seed);
      const ranges = atr(bars, p.atr_length, p.seed);
      return [offset(middle, ranges, p.multiplier), middle, offset(middle, ranges, -p.multiplier)];
    },
  }),
  donchian: channel("Donchian channel, the present bar included", 0),
  price_channel: channel("Highest high and lowest low of the bars before the present one", 1),
  highest: extreme("Highest value", highest),
  lowest: extreme("Lowest value", lowest),
  chandelier_exit: defineIndicator({
    title: "Chandelier exit",
    params: { length: length(22), atr_length: length(22), multiplier: factor(3) },
    outputs: ["long", "short"],
    lookback: (p) => Math.max(p.length - 1, p.atr_length),
    compute(bars, p): Float64Array[] {
      const ranges = atr(bars, p.atr_length);
      return [
        offset(highest(bars.high, p.length), ranges, -p.multiplier),
        offset(lowest(bars.low, p.length), ranges, p.multiplier),
      ];
    },
  }),
  atr_trailing_stop: defineIndicator({
    title: "Average true range trailing stop",
    params: { length: length(14), multiplier: factor(3) },
    lookback: (p) => p.length,
    compute: (bars, p) => [trailingStop(bars.close, atr(bars, p.length), p.multiplier)],
  }),
  range_pct: defineIndicator({
    title: "High minus low, in percent of the close",
    params: {},
    lookback: () => 0,
    compute: ({ high, low, close }) => [ratio(subtract(high, low), close, 100)],
  }),
  body_range_pct: defineIndicator({
    title: "The candle's body, in percent of its range",
    params: {},
    lookback: () => 0,
    compute: ({ open, high, low, close }) => [ratio(subtract(close, open).map(Math.abs), subtract(high, low), 100)],
  }),
};
