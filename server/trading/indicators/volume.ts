import { type Bars, DAY_MS } from "../bars.ts";
import { defineIndicator, factor, type Indicator, length } from "./definition.ts";
import { ema, sma } from "./kernels/averages.ts";
import { standardDeviation } from "./kernels/deviations.ts";
import { midpoint, ratio, runningTotal, subtract, tabulate } from "./kernels/series.ts";
import * as flows from "./kernels/volume.ts";
import { rateOfChange } from "./momentum.ts";

/** An indicator with a length and nothing else, whose first value is on bar `length + extraBars`. */
function windowed(
  title: string,
  defaultBars: number,
  extraBars: number,
  kernel: (bars: Bars, window: number) => Float64Array,
): Indicator {
  return defineIndicator({
    title,
    params: { length: length(defaultBars) },
    lookback: (p) => p.length + extraBars,
    compute: (bars, p) => [kernel(bars, p.length)],
  });
}

function cumulative(title: string, kernel: (bars: Bars) => Float64Array): Indicator {
  return defineIndicator({ title, params: {}, lookback: () => 0, compute: (bars) => [kernel(bars)] });
}

/** The usual scale: volume is counted in hundreds of millions. */
const EASE_SCALE = 100_000_000;

function easeOfMovement({ high, low, volume }: Bars, window: number): Float64Array {
  const middles = midpoint(high, low);
  const moves = tabulate(high.length, (i) => (middles[i] - middles[i - 1]) * (high[i] - low[i]));
  return sma(ratio(moves, volume, EASE_SCALE), window);
}

export const volumeIndicators: Record<string, Indicator> = {
  obv: cumulative("On-balance volume", flows.onBalanceVolume),
  ad_line: cumulative("Accumulation and distribution line", (bars) => runningTotal(flows.moneyFlowVolume(bars))),
  pvt: cumulative("Price and volume trend", ({ close, volume }) =>
    runningTotal(volume.map((traded, i) => traded * (close[i] / close[i - 1] - 1))),
  ),
  mfi: windowed("Money flow index", 14, 0, flows.moneyFlowIndex),
  cmf: windowed("Chaikin money flow", 20, -1, (bars, window) =>
    ratio(sma(flows.moneyFlowVolume(bars), window), sma(bars.volume, window)),
  ),
  vma: windowed("Moving average of volume", 20, -1, ({ volume }, window) => sma(volume, window)),
  vroc: windowed("Rate of change of volume, in percent", 14, 0, ({ volume }, window) => rateOfChange(volume, window)),
  eom: windowed("Ease of movement", 14, 0, easeOfMovement),
  force_index: windowed("Force index", 13, 0, ({ close, volume }, window) =>
    ema(
      volume.map((traded, i) => traded * (close[i] - close[i - 1])),
      window,
    ),
  ),
  volume_zscore: windowed("Volume, in deviations from its mean", 20, -1, ({ volume }, window) =>
    ratio(subtract(volume, sma(volume, window)), standardDeviation(volume, window)),
  ),
  vwma: defineIndicator({
    title: "Volume-weighted moving average",
    takesSource: true,
    params: { length: length(20) },
    lookback: (p) => p.length - 1,
    compute: ({ close, volume }, p) => [flows.volumeWeighted(close, volume, p.length)],
  }),
  vwap: defineIndicator({
    title: "Volume-weighted average price of the UTC day, or of `length` bars",
    params: { length: length(0, 0) },
    lookback: (p) => Math.max(0, p.length - 1),
    compute: (bars, p) => [
      p.length === 0
        ? flows.anchoredVwap(bars, Math.floor(bars.time[0] / DAY_MS) * DAY_MS, DAY_MS)
        : flows.volumeWeighted(flows.typicalPrice(bars), bars.volume, p.length),
    ],
  }),
  avwap: defineIndicator({
    title: "Volume-weighted average price since `anchor_ms`, or since the first bar loaded",
    params: { anchor_ms: factor(0, 8.64e15) },
    lookback: () => 0,
    compute: (bars, p) => [flows.anchoredVwap(bars, p.anchor_ms, Number.POSITIVE_INFINITY)],
  }),
  vfi: defineIndicator({
    title: "Volume flow indicator",
    params: { length: length(130) },
    lookback: (p) => Math.max(p.length, 30) + p.length + 1,
    compute: (bars, p) => [flows.volumeFlow(bars, p.length)],
  }),
  vol_osc: defineIndicator({
    title: "Fast average of volume over the slow one, in percent",
    params: { fast_length: length(5), slow_length: length(10) },
    lookback: (p) => Math.max(p.fast_length, p.slow_length) - 1,
    compute({ volume }, p): Float64Array[] {
      const slow = sma(volume, p.slow_length);
      return [ratio(subtract(sma(volume, p.fast_length), slow), slow, 100)];
    },
  }),
  volume_spike: defineIndicator({
    title: "1 when volume is above `threshold` times its mean over the bars before, else 0",
    params: { length: length(20), threshold: factor(2) },
    lookback: (p) => p.length,
    compute({ volume }, p): Float64Array[] {
      const usual = sma(volume, p.length);
      return [volume.map((traded, i) => (i < p.length ? Number.NaN : Number(traded > p.threshold * usual[i - 1])))];
    },
  }),
};
