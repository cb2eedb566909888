import { overFiniteRuns } from "./series.ts";

function slideDeviation(values: Float64Array, out: Float64Array, window: number, ddof: number): void {
  // Sums are of distances from a recent value, which keeps squares small beside high prices.
  const refresh = Math.max(32, 4 * window);
  const perValue = 1 / window;
  const perDegree = window > ddof ? 1 / (window - ddof) : Number.NaN;
  for (let first = window - 1; first < values.length; first += refresh) {
    const origin = values[first];
    let sum = 0;
    let squares = 0;
    let changedAt = 0;
    for (let i = first - window + 1; i < first; i++) {
      const distance = values[i] - origin;
      sum += distance;
      squares += distance * distance;
      if (values[i + 1] !== values[i]) changedAt = i + 1;
    }
    for (let i = first, end = Math.min(first + refresh, values.length); i < end; i++) {
      if (i > first && values[i] !== values[i - 1]) changedAt = i;
      const entering = values[i] - origin;
      sum += entering;
      squares += entering * entering;
      const spread = squares - sum * sum * perValue;
      out[i] = Math.sqrt((spread < 0 || i - changedAt >= window - 1 ? 0 : spread) * perDegree);
      const leaving = values[i - window + 1] - origin;
      sum -= leaving;
      squares -= leaving * leaving;
    }
  }
}

/** `ddof` 0 is the population's deviation, 1 a sample's. */
export function standardDeviation(input: Float64Array, window: number, ddof = 0): Float64Array {
  return overFiniteRuns(input, window, (values, out) => slideDeviation(values, out, window, ddof));
}

/** Up to here, adding up the window is quicker than keeping a tree. */
const DIRECT_WINDOW_BARS = 128;

export function countBelow(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Distances above and below a mean are equal in total, so Fenwick trees of the values below it give the answer. */
function deviationsByTree(values: Float64Array, means: Float64Array, out: Float64Array, window: number): void {
  const sorted = values.slice().sort();
  const origin = values[window - 1];
  const counts = new Float64Array(sorted.length + 1);
  const sums = new Float64Array(sorted.length + 1);
  const change = (value: number, by: number): void => {
    for (let node = countBelow(sorted, value) + 1; node < counts.length; node += node & -node) {
      counts[node] += by;
      sums[node] += by * (value - origin);
    }
  };
  for (let i = 0; i < values.length; i++) {
    change(values[i], 1);
    if (i < window - 1) continue;
    let below = 0;
    for (let node = countBelow(sorted, means[i]); node > 0; node -= node & -node) {
      below += counts[node] * (means[i] - origin) - sums[node];
    }
    out[i] = Number.isNaN(means[i]) ? Number.NaN : (2 * below) / window;
    change(values[i - window + 1], -1);
  }
}

/** The mean distance of each window's values from its mean, given in `means`. */
export function meanDeviation(values: Float64Array, means: Float64Array, window: number): Float64Array {
  const out = new Float64Array(values.length).fill(Number.NaN, 0, window - 1);
  if (window > DIRECT_WINDOW_BARS) {
    const finite = values.map((value) => (Number.isFinite(value) ? value : 0));
    for (let start = 0; start + window <= values.length; start += window) {
      const block = (series: Float64Array): Float64Array => series.subarray(start, start + 2 * window - 1);
      deviationsByTree(block(finite), block(means), block(out), window);
    }
    return out;
  }
  for (let i = window - 1; i < values.length; i++) {
    const mean = means[i];
    let total = 0;
    let k = i - window + 1;
    // Four at a time, so that the additions need not wait for each other.
    for (; k + 3 <= i; k += 4) {
      const pair = Math.abs(values[k] - mean) + Math.abs(values[k + 1] - mean);
      total += pair + (Math.abs(values[k + 2] - mean) + Math.abs(values[k + 3] - mean));
    }
    for (; k <= i; k++) total += Math.abs(values[k] - mean);
    out[i] = total / window;
  }
  return out;
}
