import type { Bars } from "../../bars.ts";
import { blank } from "./series.ts";

/** The line and its direction (1 or -1): bands around the bar's middle that only tighten until a close breaks one. */
export function supertrend({ high, low, close }: Bars, ranges: Float64Array, multiplier: number): Float64Array[] {
  const line = blank(close.length);
  const directions = blank(close.length);
  let upper = Number.NaN;
  let lower = Number.NaN;
  let direction = -1;
  for (let i = 0; i < close.length; i++) {
    if (Number.isNaN(ranges[i])) continue;
    const middle = (high[i] + low[i]) / 2;
    const reach = multiplier * ranges[i];
    upper = close[i - 1] <= upper ? Math.min(upper, middle + reach) : middle + reach;
    lower = close[i - 1] >= lower ? Math.max(lower, middle - reach) : middle - reach;
    if (direction < 0 ? close[i] > upper : close[i] < lower) direction = -direction;
    line[i] = direction > 0 ? lower : upper;
    directions[i] = direction;
  }
  return [line, directions];
}

/** Vervoort's stop: it trails the close, and changes side when a close passes it. */
export function trailingStop(close: Float64Array, ranges: Float64Array, multiplier: number): Float64Array {
  const out = new Float64Array(close.length);
  let stop = Number.NaN;
  for (let i = 0; i < close.length; i++) {
    const reach = multiplier * ranges[i];
    if (close[i] < stop) stop = close[i - 1] < stop ? Math.min(stop, close[i] + reach) : close[i] + reach;
    else stop = close[i - 1] >= stop ? Math.max(stop, close[i] - reach) : close[i] - reach;
    out[i] = stop;
  }
  return out;
}

/** The latest turning point that a reversal of `fraction` has confirmed. Unlike a chart's zigzag, it never repaints. */
export function zigzag(close: Float64Array, fraction: number): Float64Array {
  const out = new Float64Array(close.length);
  let top = Number.NEGATIVE_INFINITY;
  let bottom = Number.POSITIVE_INFINITY;
  let direction = 0;
  let turn = Number.NaN;
  for (let i = 0; i < close.length; i++) {
    if (close[i] > top) top = close[i];
    if (close[i] < bottom) bottom = close[i];
    if (direction >= 0 && close[i] <= top * (1 - fraction)) [turn, direction, bottom] = [top, -1, close[i]];
    else if (direction <= 0 && close[i] >= bottom * (1 + fraction)) [turn, direction, top] = [bottom, 1, close[i]];
    out[i] = turn;
  }
  return out;
}

/** Ehlers's Fisher transform of `places`, each from 0 at the window's low to 100 at its high. */
export function fisherTransform(places: Float64Array): Float64Array {
  let smoothed = 0;
  let fisher = 0;
  return places.map((place) => {
    if (Number.isNaN(place)) return place;
    smoothed = 0.66 * (place / 100 - 0.5) + 0.67 * smoothed;
    if (Math.abs(smoothed) > 0.99) smoothed = Math.sign(smoothed) * 0.999;
    fisher = Math.atanh(smoothed) + 0.5 * fisher;
    return fisher;
  });
}
