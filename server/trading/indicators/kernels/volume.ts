import type { Bars } from "../../bars.ts";
import { ema, sma } from "./averages.ts";
import { standardDeviation } from "./deviations.ts";
import { ratio, tabulate } from "./series.ts";

export function typicalPrice({ high, low, close }: Bars): Float64Array {
  const out = new Float64Array(close.length);
  for (let i = 0; i < out.length; i++) out[i] = (high[i] + low[i] + close[i]) / 3;
  return out;
}

export function onBalanceVolume({ close, volume }: Bars): Float64Array {
  const out = new Float64Array(close.length);
  let total = volume[0];
  out[0] = total;
  for (let i = 1; i < out.length; i++) {
    total += volume[i] * (Number(close[i] > close[i - 1]) - Number(close[i] < close[i - 1]));
    out[i] = total;
  }
  return out;
}

export function moneyFlowIndex({ high, low, close, volume }: Bars, window: number): Float64Array {
  const rising = new Float64Array(close.length).fill(Number.NaN, 0, 1);
  const moving = new Float64Array(close.length);
  let previous = (high[0] + low[0] + close[0]) / 3;
  for (let i = 1; i < close.length; i++) {
    const price = (high[i] + low[i] + close[i]) / 3;
    rising[i] = price * volume[i] * Number(price > previous);
    moving[i] = price * volume[i] * Number(price !== previous);
    previous = price;
  }
  return ratio(sma(rising, window), sma(moving, window), 100);
}

/** Volume, signed by where the bar closes within its range. */
export function moneyFlowVolume({ high, low, close, volume }: Bars): Float64Array {
  return tabulate(close.length, (i) =>
    high[i] === low[i] ? 0 : (volume[i] * (close[i] - low[i] - (high[i] - close[i]))) / (high[i] - low[i]),
  );
}

/** A window with no volume gives the price itself. */
export function volumeWeighted(prices: Float64Array, volume: Float64Array, window: number): Float64Array {
  const turnover = new Float64Array(prices.length);
  for (let i = 0; i < prices.length; i++) turnover[i] = prices[i] * volume[i];
  const out = sma(turnover, window);
  const volumes = sma(volume, window);
  for (let i = 0; i < out.length; i++) out[i] = volumes[i] === 0 ? prices[i] : out[i] / volumes[i];
  return out;
}

/** The volume-weighted typical price since `anchorMs`, starting again every `periodMs`. */
export function anchoredVwap(bars: Bars, anchorMs: number, periodMs: number): Float64Array {
  const { time, volume } = bars;
  const out = typicalPrice(bars);
  let restartMs = anchorMs;
  let turnover = Number.NaN;
  let traded = Number.NaN;
  for (let i = 0; i < out.length; i++) {
    if (time[i] >= restartMs) {
      restartMs = anchorMs + (Math.floor((time[i] - anchorMs) / periodMs) + 1) * periodMs;
      turnover = 0;
      traded = 0;
    }
    turnover += out[i] * volume[i];
    traded += volume[i];
    if (traded !== 0) out[i] = turnover / traded;
  }
  return out;
}

/** Katsanos's volume flow indicator, with his constants: a 0.2 cut-off, volume capped at 2.5 times its mean. */
export function volumeFlow(bars: Bars, window: number): Float64Array {
  const { close, volume } = bars;
  const prices = typicalPrice(bars);
  const noise = standardDeviation(
    prices.map((price, i) => Math.log(price / prices[i - 1])),
    30,
  );
  const usual = sma(volume, window);
  const flow = tabulate(close.length, (i) => {
    const move = prices[i] - prices[i - 1];
    const isSignal = Math.abs(move) > 0.2 * noise[i] * close[i];
    return Math.min(volume[i], 2.5 * usual[i - 1]) * (isSignal ? Math.sign(move) : 0 * noise[i]);
  });
  const before = tabulate(close.length, (i) => usual[i - 1]);
  return ema(ratio(sma(flow, window), before, window), 3);
}
