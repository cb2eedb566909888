// Which of a strategy's values the report draws, and where.
import { indicators, withDefaults } from "../../../trading/indicators/registry.ts";
import type { Evaluator } from "../../../trading/strategy/evaluator.ts";
import { type Line, type Plan, seriesKey, TRADED } from "../../../trading/strategy/plan.ts";

export interface DrawnIndicator {
  label: string;
  /** The title of a chart of its own, or null to lie over the candles. */
  chart: string | null;
  /** One for each bar, warm-up included. */
  values: Float64Array;
}

const MAX_OVER_CANDLES = 5;
const MAX_APART = 5;

// biome-ignore format: a table of names
const IN_INPUT_UNITS: ReadonlySet<string> = new Set([
  "sma", "ema", "wma", "smma", "hma", "kama", "mama", "dema", "tema", "supertrend", "psar", "psar_trailing_stop",
  "ichimoku", "zigzag", "bbands", "keltner_channel", "donchian", "price_channel", "highest", "lowest",
  "chandelier_exit", "atr_trailing_stop", "vwma", "vwap", "avwap",
]);
/** Outputs of those that are no price. */
const RATIOS: ReadonlySet<string> = new Set(["trend_direction", "width", "percent_b"]);
const LEVELS: ReadonlySet<string> = new Set(["mean", "median", "quantile", "min", "max"]);

function outputOf({ step: { node }, output }: Line): string {
  return node.op === "indicator" ? (indicators.get(node.name)?.outputs[output] ?? "") : "";
}

function isPrice(line: Line): boolean {
  const { node, inputs } = line.step;
  if (node.op === "field") return node.field !== "volume" && node.field !== "time";
  const keepsUnits =
    node.op === "indicator"
      ? IN_INPUT_UNITS.has(node.name) && !RATIOS.has(outputOf(line))
      : node.op === "shift" || ((node.op === "rolling" || node.op === "ewm") && LEVELS.has(node.statistic ?? "mean"));
  return keepsUnits && inputs.every(isPrice);
}

/** Undefined for a step that is no indicator. A script's own averages count as ones. */
function nameOf(line: Line): string | undefined {
  const { node } = line.step;
  if (node.op === "indicator") {
    const indicator = indicators.get(node.name);
    const values = Object.values(indicator ? withDefaults(indicator, node.params) : {});
    const numbers = values.filter((value) => typeof value === "number");
    return numbers.length > 0 ? `${node.name}(${numbers.join(", ")})` : node.name;
  }
  if (node.op === "rolling" && isPrice(line)) return `${node.statistic}(${node.window ?? "all"})`;
  return node.op === "ewm" && isPrice(line) ? `ewm(${Number((2 / node.alpha - 1).toFixed(1))})` : undefined;
}

/** The first few outputs that the strategy reads on its own symbol and timeframe. */
export function drawnIndicators(plan: Plan, evaluator: Evaluator): DrawnIndicator[] {
  const read = [...plan.steps.flatMap((step) => step.inputs), ...plan.roots.values()];
  const named = [...new Map(read.map((line) => [`${line.step.index}.${line.output}`, line])).values()]
    .filter(({ step }) => !step.isLive && seriesKey(step.series) === TRADED)
    .flatMap((line) => {
      const name = nameOf(line);
      const output = ["", "value"].includes(outputOf(line)) ? "" : ` ${outputOf(line)}`;
      return name ? { line, label: `${name}${output}`, chart: isPrice(line) ? null : name } : [];
    });
  const drawn = [
    ...named.filter(({ chart }) => chart === null).slice(0, MAX_OVER_CANDLES),
    ...named.filter(({ chart }) => chart !== null).slice(0, MAX_APART),
  ];
  const { lines } = evaluator.evaluate({ ...plan, roots: new Map(drawn.map(({ line }, index) => [index, line])) });
  return drawn.map(({ label, chart }, index) => ({ label, chart, values: lines.get(index) ?? new Float64Array() }));
}
