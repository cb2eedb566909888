import { overFiniteRuns } from "./series.ts";

/**
 * Van Herk's method: a window is the tail of one block and the head of the next, and each block is scanned once in
 * each direction. `sign` is -1 for the lowest.
 */
function slideExtreme(values: Float64Array, out: Float64Array, window: number, sign: number): void {
  const tails = new Float64Array(window);
  for (let first = window - 1; first < values.length; first += window) {
    let best = Number.NEGATIVE_INFINITY;
    for (let k = window - 1; k >= 0; k--) {
      const value = sign * values[first - window + 1 + k];
      if (value > best) best = value;
      tails[k] = best;
    }
    best = Number.NEGATIVE_INFINITY;
    for (let i = first, end = Math.min(first + window, values.length); i < end; i++) {
      const value = sign * values[i];
      if (value > best) best = value;
      let extreme = tails[i - first];
      if (best > extreme) extreme = best;
      out[i] = sign * extreme;
    }
  }
}

export function highest(input: Float64Array, window: number): Float64Array {
  return overFiniteRuns(input, window, (values, out) => slideExtreme(values, out, window, 1));
}

export function lowest(input: Float64Array, window: number): Float64Array {
  return overFiniteRuns(input, window, (values, out) => slideExtreme(values, out, window, -1));
}

/** Where `close` stands in the window's range: `base` at its low, `base + 100` at its high, 0 when it is flat. */
export function placeInRange(
  bars: Record<"high" | "low" | "close", Float64Array>,
  window: number,
  base = 0,
): Float64Array {
  const { close } = bars;
  const out = highest(bars.high, window);
  const bottom = lowest(bars.low, window);
  for (let i = 0; i < out.length; i++) {
    const range = out[i] - bottom[i];
    out[i] = range === 0 ? 0 : base + (100 * (close[i] - bottom[i])) / range;
  }
  return out;
}

/** 100 when the extreme of this bar and the `window` before is on this one, and 0 when on the first. `sign` is -1 for lows. */
export function aroon(input: Float64Array, window: number, sign: number): Float64Array {
  return overFiniteRuns(input, window + 1, (values, out) => {
    // The bars that could yet be the extreme, from `head` to `tail`, each beyond all that follow it.
    const candidates = new Int32Array(values.length);
    let [head, tail] = [0, 0];
    for (let i = 0; i < values.length; i++) {
      while (tail > head && sign * values[candidates[tail - 1]] <= sign * values[i]) tail--;
      candidates[tail++] = i;
      if (candidates[head] < i - window) head++;
      out[i] = (100 * (window - (i - candidates[head]))) / window;
    }
  });
}
