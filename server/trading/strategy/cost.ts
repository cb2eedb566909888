// How long a plan takes to evaluate, reckoned without running it, so that every machine gives the same verdict.
// The rates are about what one core of a small server needs at worst.
import { DAY_MS, TIMEFRAME_MS, type Timeframe } from "../bars.ts";
import type { MarketData } from "./evaluator.ts";
import { SORTED_STATISTICS } from "./expression.ts";
import { CALLED_OPS } from "./operators/scan-code.ts";
import { type Plan, type Step, seriesKey, TRADED } from "./plan.ts";

const PLANNING_NS = 30_000;
const ZONE_LOOKUP_NS = 20_000;

function nsPerBar({ node, series }: Step, traded: Timeframe): number {
  if (node.op === "indicator") return node.name === "cci" ? 1_500 : 150;
  if (node.op === "rolling" && SORTED_STATISTICS.some((statistic) => statistic === node.statistic))
    return 200 + (node.window ?? 0) / 4;
  if (node.op === "scan") return node.cells.reduce((ns, { op }) => ns + (CALLED_OPS.includes(op) ? 100 : 3), 20);
  if (node.op === "sequence") return 30 * node.steps.length;
  if ("timezone" in node && node.timezone)
    return 100 + ZONE_LOOKUP_NS * Math.min(1, TIMEFRAME_MS[series.timeframe ?? traded] / DAY_MS);
  return ["rolling", "ewm", "pattern", "pivot", "calendar", "time_window", "schedule"].includes(node.op) ? 100 : 20;
}

/** `bars` is how many each series holds, by `seriesKey`. */
export function evaluationMs({ steps }: Plan, timeframe: Timeframe, bars: ReadonlyMap<string, number>): number {
  const barsOf = (step: Step): number => bars.get(seriesKey(step.series)) ?? bars.get(TRADED) ?? 0;
  return steps.reduce((ns, step) => ns + PLANNING_NS + barsOf(step) * nsPerBar(step, timeframe), 0) / 1e6;
}

export function barCounts({ bars, others }: MarketData): Map<string, number> {
  return new Map(Object.entries({ [TRADED]: bars, ...others }).map(([key, { time }]) => [key, time.length]));
}
