// The indicators of Wilder's "New Concepts in Technical Trading Systems", started as TA-Lib starts them.
import type { Bars } from "../../bars.ts";
import type { Seed } from "../definition.ts";
import { smma } from "./averages.ts";
import { blank, overFiniteRuns } from "./series.ts";

export function rsi(input: Float64Array, window: number, seed: Seed = "sma"): Float64Array {
  return overFiniteRuns(input, window + 1, (values, out) => {
    const kept = (window - 1) / window;
    const whenFlat = seed === "sma" ? 0 : 100;
    const plainUntil = seed === "sma" ? window : 0;
    // Both are `window` times the averages, which their ratio does not notice.
    let gains = 0;
    let moves = 0;
    for (let i = 1; i < values.length; i++) {
      const change = values[i] - values[i - 1];
      const move = Math.abs(change);
      const decay = i > plainUntil ? kept : 1;
      gains = gains * decay + (move + change) * 0.5;
      moves = moves * decay + move;
      out[i] = moves === 0 ? whenFlat : 100 * (gains / moves);
    }
  });
}

/** Half the sum of the distances between three points is the distance between the outer two; it needs no branch. */
function spanOf(high: number, low: number, previousClose: number): number {
  return (high - low + Math.abs(high - previousClose) + Math.abs(low - previousClose)) * 0.5;
}

/** The first bar has no previous close: it is NaN, or its own range with the seed `first`. */
export function trueRange({ high, low, close }: Bars, seed: Seed = "sma"): Float64Array {
  const out = new Float64Array(close.length);
  out[0] = seed === "first" ? high[0] - low[0] : Number.NaN;
  for (let i = 1; i < out.length; i++) out[i] = spanOf(high[i], low[i], close[i - 1]);
  return out;
}

export function atr(bars: Bars, window: number, seed: Seed = "sma"): Float64Array {
  return smma(trueRange(bars, seed), window);
}

/** ADX, +DI and -DI. */
export function directionalMovement({ high, low, close }: Bars, window: number): Float64Array[] {
  const [adx, plusDi, minusDi] = [0, 1, 2].map(() => new Float64Array(close.length).fill(Number.NaN, 0, window));
  const kept = (window - 1) / window;
  let plus = 0;
  let minus = 0;
  let range = 0;
  let strength = 0;
  for (let i = 1; i < close.length; i++) {
    const up = high[i] - high[i - 1];
    const down = low[i - 1] - low[i];
    const decay = i < window ? 1 : kept;
    plus = plus * decay + (up + Math.abs(up)) * 0.5 * Number(up > down);
    minus = minus * decay + (down + Math.abs(down)) * 0.5 * Number(down > up);
    range = range * decay + spanOf(high[i], low[i], close[i - 1]);
    if (i < window) continue;
    const perRange = range === 0 ? 0 : 100 / range;
    plusDi[i] = plus * perRange;
    minusDi[i] = minus * perRange;
    const index = plus + minus === 0 ? 0 : (100 * Math.abs(plus - minus)) / (plus + minus);
    strength = (i < 2 * window ? strength : strength * kept) + index / window;
    adx[i] = i < 2 * window - 1 ? Number.NaN : strength;
  }
  return [adx, plusDi, minusDi];
}

export function parabolicSar({ high, low }: Bars, step: number, maxStep: number): Float64Array {
  const out = blank(high.length);
  const firstDrop = low[0] - low[1];
  let sign = firstDrop > 0 && firstDrop > high[1] - high[0] ? -1 : 1;
  // Prices are multiplied by `sign`, so that one set of rules serves rising and falling trends.
  const ahead = (i: number): number => sign * (sign > 0 ? high[i] : low[i]);
  const behind = (i: number): number => sign * (sign > 0 ? low[i] : high[i]);
  let stop = behind(0);
  let extreme = ahead(1);
  let speed = Math.min(step, maxStep);
  for (let i = 1; i < out.length; i++) {
    const previous = Math.max(1, i - 1);
    if (behind(i) <= stop) {
      stop = -Math.max(extreme, ahead(previous), ahead(i));
      sign = -sign;
      extreme = ahead(i);
      speed = Math.min(step, maxStep);
    } else if (ahead(i) > extreme) {
      extreme = ahead(i);
      speed = Math.min(speed + step, maxStep);
    }
    out[i] = sign * stop;
    stop = Math.min(stop + speed * (extreme - stop), behind(previous), behind(i));
  }
  return out;
}
