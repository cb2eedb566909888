// Lets a paper run stop loading old bars once they no longer change any value, so that a step's cost has a bound.
import { firstIndexFrom, sliceBars } from "../bars.ts";
import { refreshBars } from "../indicators/kernels/series.ts";
import { Evaluator, type MarketData } from "../strategy/evaluator.ts";
import type { Expression } from "../strategy/expression.ts";
import type { Strategy } from "../strategy/form.ts";
import { type Line, type Plan, planStrategy, type Step, seriesKey, TRADED } from "../strategy/plan.ts";

/** A run tries to shorten its history each time it has stepped this many bars. */
export const SHORTEN_EVERY_BARS = 1_024;
const COMPARED_BARS = 512;
/** After 50 lengths, the start of a Wilder average weighs e^-50, far below a double's last digit. */
const KEPT_LOOKBACKS = 50;

/** These remember more than their values show, so equal values so far would prove nothing. */
function hasHiddenMemory({ node }: Step): boolean {
  if (node.op === "rolling") return node.window === undefined;
  if (node.op === "scan") return node.cells.some((cell, at) => cell.op === "past" && cell.of[0] >= at);
  return node.op === "cumulative" || node.op === "sequence" || node.op === "schedule";
}

function linesOf(plan: Plan, lines: Line[], data: MarketData): Float64Array[] {
  const roots = new Map<Expression, Line>(lines.entries());
  return [...new Evaluator(data).evaluate({ ...plan, roots }).lines.values()];
}

/**
 * The open of the first bar to load from now on, by `seriesKey`. Undefined unless every expression has, bit for bit,
 * the same recent values without the older bars. Bars that open from `nextBarMs` on have not been stepped.
 */
export function shortenHistory(
  strategy: Strategy,
  data: MarketData,
  nextBarMs: number,
): Record<string, number> | undefined {
  const plan = planStrategy(strategy);
  if (plan.remembersState || plan.steps.some(hasHiddenMemory)) return undefined;
  const whole: NonNullable<MarketData["others"]> = { [TRADED]: data.bars, ...data.others };
  const kept: typeof whole = {};
  let keptFromMs = nextBarMs;
  for (const [key, bars] of Object.entries(whole)) {
    const lookback = plan.series.get(key)?.lookback ?? 0;
    // Another series must be warm where the traded one starts, since that one's indicators may read it.
    const spare = firstIndexFrom(bars, keptFromMs) - KEPT_LOOKBACKS * lookback - 2 * COMPARED_BARS;
    // Running sums restart every `block` bars. Dropping a multiple of that keeps each restart on the same bar, and so
    // keeps the same rounding.
    const block = refreshBars(lookback + 1);
    kept[key] = sliceBars(bars, Math.max(0, Math.floor(spare / block) * block));
    if (kept[key].time.length === 0) return undefined;
    if (key === TRADED) keptFromMs = kept[key].time[0];
  }
  const { [TRADED]: bars, ...others } = kept;
  if (bars.time.length === data.bars.time.length) return undefined;

  const read = [...plan.steps.flatMap((step) => step.inputs), ...plan.roots.values()];
  const lines = read.filter(({ step }) => !step.isLive);
  const [before, after] = [linesOf(plan, lines, data), linesOf(plan, lines, { ...data, bars, others })];
  const isSame = lines.every(({ step }, line) => {
    const { time } = kept[seriesKey(step.series)];
    const dropped = before[line].length - after[line].length;
    const from = Math.max(0, firstIndexFrom({ time }, nextBarMs) - COMPARED_BARS);
    return after[line].every((value, i) => i < from || Object.is(value, before[line][i + dropped]));
  });
  return isSame ? Object.fromEntries(Object.entries(kept).map(([key, { time }]) => [key, time[0]])) : undefined;
}
