import type { Seed } from "../definition.ts";
import { overFiniteRuns, refreshBars } from "./series.ts";

function slideMean(values: Float64Array, out: Float64Array, window: number): void {
  const refresh = refreshBars(window);
  for (let first = window - 1; first < values.length; first += refresh) {
    let sum = 0;
    let changedAt = 0;
    for (let i = first - window + 1; i < first; i++) {
      sum += values[i];
      if (values[i + 1] !== values[i]) changedAt = i + 1;
    }
    let previous = values[first];
    for (let i = first, end = Math.min(first + refresh, values.length); i < end; i++) {
      const value = values[i];
      if (value !== previous) changedAt = i;
      previous = value;
      sum += value;
      // A flat window gives its value exactly, or rounding would make two flat averages cross.
      out[i] = i - changedAt >= window - 1 ? value : sum / window;
      sum -= values[i - window + 1];
    }
  }
}

export function sma(values: Float64Array, window: number): Float64Array {
  return overFiniteRuns(values, window, slideMean);
}

function slideWeightedMean(values: Float64Array, out: Float64Array, window: number): void {
  const refresh = refreshBars(window);
  const weights = (window * (window + 1)) / 2;
  for (let first = window - 1; first < values.length; first += refresh) {
    let sum = 0;
    let weighted = 0;
    let changedAt = 0;
    for (let i = first - window + 1; i < first; i++) {
      sum += values[i];
      weighted += values[i] * (i - first + window);
      if (values[i + 1] !== values[i]) changedAt = i + 1;
    }
    let previous = values[first];
    for (let i = first, end = Math.min(first + refresh, values.length); i < end; i++) {
      const value = values[i];
      if (value !== previous) changedAt = i;
      previous = value;
      sum += value;
      weighted += value * window;
      out[i] = i - changedAt >= window - 1 ? value : weighted / weights;
      weighted -= sum;
      sum -= values[i - window + 1];
    }
  }
}

export function wma(values: Float64Array, window: number): Float64Array {
  return overFiniteRuns(values, window, slideWeightedMean);
}

function smooth(input: Float64Array, window: number, alpha: number, seed: Seed): Float64Array {
  return overFiniteRuns(input, window, (values, out) => {
    const weight = alpha;
    let mean = values[0];
    for (let i = 1; i < window; i++) mean += (values[i] - mean) * (seed === "sma" ? 1 / (i + 1) : weight);
    out[window - 1] = mean;
    for (let i = window; i < values.length; i++) {
      mean += (values[i] - mean) * weight;
      out[i] = mean;
    }
  });
}

export function ema(values: Float64Array, window: number, seed: Seed = "sma"): Float64Array {
  return smooth(values, window, 2 / (window + 1), seed);
}

/** Wilder's smoothing. */
export function smma(values: Float64Array, window: number, seed: Seed = "sma"): Float64Array {
  return smooth(values, window, 1 / window, seed);
}

/** Kaufman's adaptive average, which moves between the speeds of a slow and a fast EMA. */
export function kama(input: Float64Array, window: number, fastBars: number, slowBars: number): Float64Array {
  const slowest = 2 / (slowBars + 1);
  const fastest = 2 / (fastBars + 1);
  const meanMove = sma(
    input.map((value, i) => Math.abs(value - input[i - 1])),
    window,
  );
  const out = new Float64Array(input.length);
  let mean = Number.NaN;
  for (let i = 0; i < input.length; i++) {
    if (Number.isNaN(mean)) mean = input[i - 1];
    const efficiency = meanMove[i] === 0 ? 1 : Math.abs(input[i] - input[i - window]) / (meanMove[i] * window);
    mean += (input[i] - mean) * (efficiency * (fastest - slowest) + slowest) ** 2;
    out[i] = mean;
  }
  return out;
}
