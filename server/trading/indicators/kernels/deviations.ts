import { overFiniteRuns, refreshAfter } from "./series.ts";

function slideDeviation(values: Float64Array, out: Float64Array, window: number, ddof: number): void {
  // Sums are of distances from a recent value, which keeps squares small beside high prices.
  const refresh = refreshAfter(Math.max(32, 4 * window));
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

/** The four windows that end from `i` on: each value is read once, and the additions need not wait for each other. */
function deviationsOfFour(
  values: Float64Array,
  means: Float64Array,
  out: Float64Array,
  window: number,
  i: number,
): void {
  const first = i - window + 1;
  const mean0 = means[i];
  const mean1 = means[i + 1];
  const mean2 = means[i + 2];
  const mean3 = means[i + 3];
  let value0 = values[first];
  let value1 = values[first + 1];
  let value2 = values[first + 2];
  let total0 = 0;
  let total1 = 0;
  let total2 = 0;
  let total3 = 0;
  for (let k = first + 3; k <= i + 3; k++) {
    const value3 = values[k];
    total0 += Math.abs(value0 - mean0);
    total1 += Math.abs(value1 - mean1);
    total2 += Math.abs(value2 - mean2);
    total3 += Math.abs(value3 - mean3);
    value0 = value1;
    value1 = value2;
    value2 = value3;
  }
  out[i] = total0 / window;
  out[i + 1] = total1 / window;
  out[i + 2] = total2 / window;
  out[i + 3] = total3 / window;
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
  let i = window - 1;
  for (; i + 3 < values.length; i += 4) deviationsOfFour(values, means, out, window, i);
  for (; i < values.length; i++) {
    let total = 0;
    for (let k = i - window + 1; k <= i; k++) total += Math.abs(values[k] - means[i]);
    out[i] = total / window;
  }
  return out;
}
