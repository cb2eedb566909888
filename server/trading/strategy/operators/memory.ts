// Operators that remember when something happened.
import type { Bars } from "../../bars.ts";
import { highest, lowest } from "../../indicators/kernels/extremes.ts";
import type { Latch, Pivot, Sequence } from "../expression.ts";
import { eachBar, type Fill } from "./arithmetic.ts";

const FOREVER = Number.POSITIVE_INFINITY;

export function capture([values, when]: Float64Array[], out: Float64Array, maxBars = FOREVER): Fill {
  let at = -1;
  return eachBar(out, (i) => {
    if (when[i]) at = i;
    return at >= 0 && i - at <= maxBars ? values[at] : Number.NaN;
  });
}

export function latch(node: Latch, [set, reset]: Float64Array[], out: Float64Array): Fill {
  const { ttlBars = FOREVER, priority, includesReset = false } = node;
  let endsAt = 0;
  return eachBar(out, (i) => {
    const isCarried = includesReset && i < endsAt;
    if (set[i]) endsAt = i + ttlBars;
    if (reset[i] && !(set[i] && priority === "set")) endsAt = 0;
    return Number(isCarried || i < endsAt);
  });
}

/** Follows every partial match, so an early first step that runs out does not hide a later one. */
export function sequence({ steps }: Sequence, conditions: Float64Array[], out: Float64Array): Fill {
  const reachedAt = steps.map((): number[] => []);
  const ripe = steps.map(() => 0);
  return eachBar(out, (i) => {
    let isReached = false;
    for (let step = 0; step < steps.length; step++) {
      isReached = Boolean(conditions[step][i]);
      if (isReached && step > 0) {
        const { minBars = 1, maxBars = FOREVER } = steps[step];
        const before = reachedAt[step - 1];
        while (ripe[step] < before.length && i - before[ripe[step]] >= minBars) ripe[step]++;
        isReached = ripe[step] > 0 && i - before[ripe[step] - 1] <= maxBars;
      }
      if (isReached) reachedAt[step].push(i);
    }
    return Number(isReached);
  });
}

export function pivot({ kind, left, right, back = 0, output = "price" }: Pivot, bars: Bars, out: Float64Array): Fill {
  const prices = bars[kind];
  const sign = kind === "high" ? 1 : -1;
  const [before, after] = [left, right].map((window) => (sign > 0 ? highest : lowest)(prices, window));
  const found: number[] = [];
  return eachBar(out, (i) => {
    const centre = i - right;
    const isPivot = sign * (prices[centre] - before[centre - 1]) > 0 && sign * (prices[centre] - after[i]) > 0;
    if (isPivot) found.push(centre);
    if (output === "confirmed") return Number(isPivot);
    const at = found.at(-1 - back);
    if (at === undefined) return Number.NaN;
    if (output === "bars_between") return at - (found.at(-2 - back) ?? Number.NaN);
    return output === "price" ? prices[at] : output === "bars_since" ? i - at : at;
  });
}
