// Rolling and exponentially weighted statistics, with pandas' rules for missing values.
import { countBelow } from "../../indicators/kernels/deviations.ts";
import { refreshBars } from "../../indicators/kernels/series.ts";
import type { Ewm, Rolling } from "../expression.ts";
import { eachBar, type Fill } from "./arithmetic.ts";

/** A statistic of a queue of finite values. `count` is the queue's length after the change. */
interface Tally {
  add(value: number, count: number): void;
  remove(value: number, count: number): void;
  read(count: number, newest: number): number;
}

function moments({ statistic, ddof = 1 }: Rolling): Tally {
  let [sum, mean, squares, last, repeats] = [0, 0, 0, Number.NaN, 0];
  const move = (value: number, count: number, sign: number): void => {
    const distance = value - mean;
    sum = count === 0 ? 0 : sum + sign * value;
    mean = count === 0 ? 0 : mean + (sign * distance) / count;
    squares = count === 0 ? 0 : squares + sign * distance * (value - mean);
  };
  return {
    add(value, count): void {
      repeats = value === last ? repeats + 1 : 1;
      last = value;
      move(value, count, 1);
    },
    remove: (value, count) => move(value, count, -1),
    read(count): number {
      const isFlat = count > 0 && repeats >= count;
      if (statistic === "count") return count;
      if (statistic === "sum") return isFlat ? last * count : sum;
      if (statistic === "mean") return isFlat ? last : sum / count;
      const variance = count <= ddof ? Number.NaN : isFlat ? 0 : Math.max(0, squares) / (count - ddof);
      return statistic === "var" ? variance : Math.sqrt(variance);
    },
  };
}

/** Keeps only the values that could still become the extreme. `sign` is -1 for the minimum. */
function extreme(sign: number): Tally {
  const queue: number[] = [];
  let head = 0;
  return {
    add(value): void {
      while (queue.length > head && queue[queue.length - 1] < sign * value) queue.pop();
      queue.push(sign * value);
    },
    remove(value): void {
      if (queue[head] === sign * value) head++;
    },
    read: (count) => (count > 0 ? sign * queue[head] : Number.NaN),
  };
}

function countUpTo(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function ordered({ statistic, window = 0, quantile = 0.5 }: Rolling): Tally {
  const sorted = new Float64Array(window + 1).fill(Number.POSITIVE_INFINITY);
  return {
    add(value, count): void {
      const place = countBelow(sorted, value);
      sorted.copyWithin(place + 1, place, count - 1)[place] = value;
    },
    remove(value, count): void {
      const place = countBelow(sorted, value);
      sorted.copyWithin(place, place + 1, count + 2);
    },
    read(count, newest): number {
      if (count === 0) return Number.NaN;
      if (statistic === "rank") {
        const last = countUpTo(sorted, newest) - 1;
        return Number.isFinite(newest) ? (countBelow(sorted, newest) + last) / 2 + 1 : Number.NaN;
      }
      const place = (count - 1) * (statistic === "median" ? 0.5 : quantile);
      const below = sorted[Math.floor(place)];
      return below + (sorted[Math.ceil(place)] - below) * (place % 1);
    },
  };
}

function tallyFor(node: Rolling): Tally {
  const { statistic } = node;
  if (statistic === "min" || statistic === "max") return extreme(statistic === "max" ? 1 : -1);
  return statistic === "median" || statistic === "quantile" || statistic === "rank" ? ordered(node) : moments(node);
}

export function rolling(node: Rolling, values: Float64Array, out: Float64Array): Fill {
  const window = node.window ?? values.length + 1;
  const minPeriods = node.minPeriods ?? node.window ?? 1;
  const refresh = refreshBars(window);
  const countsGaps = node.statistic === "count";
  let tally = tallyFor(node);
  let count = 0;
  return (from, to) => {
    for (let i = from; i < to; i++) {
      if (i > 0 && i % refresh === 0) {
        [tally, count] = [tallyFor(node), 0];
        for (let k = i - window; k < i; k++) if (Number.isFinite(values[k])) tally.add(values[k], ++count);
      }
      if (i >= window && Number.isFinite(values[i - window])) tally.remove(values[i - window], --count);
      if (Number.isFinite(values[i])) tally.add(values[i], ++count);
      out[i] = (countsGaps ? i + 1 : count) >= minPeriods ? tally.read(count, values[i]) : Number.NaN;
    }
  };
}

export function ewm(node: Ewm, values: Float64Array, out: Float64Array): Fill {
  const { alpha, statistic = "mean", adjust = true, ignoreNa = false, minPeriods = 0 } = node;
  const fresh = adjust ? 1 : alpha;
  let [mean, spread, weight, squaredWeights, seen] = [Number.NaN, 0, 1, 1, 0];
  return eachBar(out, (i) => {
    const value = values[i];
    const isPresent = Number.isFinite(value);
    if (seen > 0 && (isPresent || !ignoreNa)) {
      weight *= 1 - alpha;
      squaredWeights *= (1 - alpha) ** 2;
    }
    if (isPresent && seen++ === 0) mean = value;
    else if (isPresent) {
      const total = weight + fresh;
      const before = mean;
      if (mean !== value) mean = (weight * mean + fresh * value) / total;
      spread = (weight * (spread + (before - mean) ** 2) + fresh * (value - mean) ** 2) / total;
      squaredWeights = (squaredWeights + fresh * fresh) / (adjust ? 1 : total * total);
      weight = adjust ? total : 1;
    }
    if (seen < minPeriods) return Number.NaN;
    if (statistic === "mean") return mean;
    const degrees = weight * weight - squaredWeights;
    const variance = seen > 1 && degrees > 0 ? (spread * weight * weight) / degrees : Number.NaN;
    return statistic === "var" ? variance : Math.sqrt(variance);
  });
}

const accumulators = {
  sum: (total: number, value: number): number => total + value,
  product: (total: number, value: number): number => total * value,
  min: Math.min,
  max: Math.max,
};

export function cumulative(statistic: keyof typeof accumulators, values: Float64Array, out: Float64Array): Fill {
  let total: number | undefined;
  return eachBar(out, (i) => {
    if (Number.isNaN(values[i])) return Number.NaN;
    total = total === undefined ? values[i] : accumulators[statistic](total, values[i]);
    return total;
  });
}
