export function blank(count: number): Float64Array {
  return new Float64Array(count).fill(Number.NaN);
}

export function tabulate(count: number, valueAt: (index: number) => number): Float64Array {
  const out = new Float64Array(count);
  for (let i = 0; i < count; i++) out[i] = valueAt(i);
  return out;
}

export function lag(values: Float64Array, bars: number): Float64Array {
  const out = new Float64Array(values.length).fill(Number.NaN, 0, bars);
  if (bars < values.length) out.set(values.subarray(0, values.length - bars), bars);
  return out;
}

export function subtract(left: Float64Array, right: Float64Array): Float64Array {
  const out = new Float64Array(left.length);
  for (let i = 0; i < out.length; i++) out[i] = left[i] - right[i];
  return out;
}

/** `base + multiple × step`. */
export function offset(base: Float64Array, step: Float64Array, multiple: number): Float64Array {
  const out = new Float64Array(base.length);
  for (let i = 0; i < out.length; i++) out[i] = base[i] + multiple * step[i];
  return out;
}

export function midpoint(left: Float64Array, right: Float64Array): Float64Array {
  const out = new Float64Array(left.length);
  for (let i = 0; i < out.length; i++) out[i] = (left[i] + right[i]) / 2;
  return out;
}

/** `scale × top ÷ bottom`. Dividing by 0, as flat prices do, gives 0, as in TA-Lib. */
export function ratio(top: Float64Array, bottom: Float64Array, scale = 1): Float64Array {
  const out = new Float64Array(top.length);
  for (let i = 0; i < out.length; i++) out[i] = bottom[i] === 0 ? 0 * top[i] : (scale * top[i]) / bottom[i];
  return out;
}

export function runningTotal(values: Float64Array): Float64Array {
  const out = new Float64Array(values.length);
  let total = 0;
  for (let i = 0; i < out.length; i++) {
    if (Number.isFinite(values[i])) total += values[i];
    out[i] = total;
  }
  return out;
}

/** Writes `out` from index `window - 1` on. It is given at least `window` values, all finite. */
export type WindowKernel = (values: Float64Array, out: Float64Array, window: number) => void;

function endOfRun(values: Float64Array, start: number): number {
  let end = start;
  while (end < values.length && Number.isFinite(values[end])) end++;
  return end;
}

/** Runs a kernel on each stretch of finite values, so that it warms up again after a missing one. */
export function overFiniteRuns(values: Float64Array, window: number, kernel: WindowKernel): Float64Array {
  const out = new Float64Array(values.length);
  let written = 0;
  for (let start = 0; start < values.length; start++) {
    const end = endOfRun(values, start);
    if (end - start >= window) {
      kernel(values.subarray(start, end), out.subarray(start, end), window);
      out.fill(Number.NaN, written, start + window - 1);
      written = end;
    }
    start = end;
  }
  return out.fill(Number.NaN, written);
}

/** A power of two, so that a long window's interval is a multiple of every shorter one's. */
export function refreshAfter(leastBars: number): number {
  return 1 << Math.ceil(Math.log2(leastBars));
}

/** Running sums start afresh this often, so rounding cannot build up and the cost per bar stays constant. */
export function refreshBars(window: number): number {
  return refreshAfter(Math.max(256, 8 * window));
}
