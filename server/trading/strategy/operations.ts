// What the planner needs to know about each kind of operation.
import { IANAZone } from "luxon";
import { patterns } from "../indicators/patterns.ts";
import { checkParameters, indicators, unknownName, withDefaults } from "../indicators/registry.ts";
import { type Expression, type Operation, type Scan, SORTED_STATISTICS } from "./expression.ts";
import { FORM_LIMITS } from "./form.ts";
import { depthsOf } from "./operators/scan.ts";

/** Each operand, with its path from the operation. */
export function operandsOf(node: Operation): [string, Expression][] {
  if (node.op === "indicator") return Object.entries(node.inputs ?? {}).map(([name, of]) => [`inputs.${name}`, of]);
  if (node.op === "sequence") return node.steps.map((step, index) => [`steps.${index}.when`, step.when]);
  if (node.op === "scan") return node.inputs.map((input, index) => [`inputs.${index}`, input]);
  if (node.op === "pivot") return [];
  if (node.op === "latch") return Object.entries({ set: node.set, reset: node.reset ?? 0 });
  if (node.op === "if") return Object.entries({ when: node.when, yes: node.yes, no: node.no });
  if (node.op === "capture") return Object.entries({ of: node.of, when: node.when });
  if ("items" in node) return node.items.map((item, index) => [`items.${index}`, item]);
  if ("left" in node) return Object.entries({ left: node.left, right: node.right });
  return "of" in node ? [["of", node.of]] : [];
}

const OPERAND_FIELDS = new Set(["of", "left", "right", "items", "when", "yes", "no", "set", "reset"]);

/** Equal for operations that do the same to their operands. An indicator's outputs share one. */
export function signatureOf(node: Operation): string {
  const indicator = node.op === "indicator" && indicators.get(node.name);
  if (indicator)
    return JSON.stringify([node.name, withDefaults(indicator, node.params), Object.keys(node.inputs ?? {})]);
  if (node.op === "sequence") return JSON.stringify(node.steps.map((step) => [step.minBars, step.maxBars]));
  if (node.op === "scan") return JSON.stringify([node.cells, node.result]);
  const settings = Object.entries(node).filter(([field]) => node.op === "pivot" || !OPERAND_FIELDS.has(field));
  return JSON.stringify(settings.sort());
}

/** The bars that an operation needs before its first value, beyond what its operands need. */
export function lookbackOf(node: Operation): number {
  const indicator = node.op === "indicator" && indicators.get(node.name);
  if (indicator) return indicator.lookback(withDefaults(indicator, node.params));
  if (node.op === "pattern") return patterns[node.name].lookback;
  if (node.op === "shift") return node.bars;
  if (node.op === "rolling") return (node.window ?? 1) - 1;
  if (node.op === "ewm") return Math.min(Math.round(2 / node.alpha) - 2, FORM_LIMITS.windowBars);
  if (node.op === "scan") return Math.max(0, ...depthsOf(node).values());
  if (node.op === "pivot") return node.left + node.right;
  return node.op === "cross_above" || node.op === "cross_below" ? 1 : 0;
}

const REMEMBERING = ["shift", "rolling", "ewm", "cumulative", "capture", "latch", "sequence", "bars_since", "streak"];

export function readsEarlierBars({ op }: Operation): boolean {
  return REMEMBERING.includes(op) || op.startsWith("cross_");
}

function faultsOfScan(node: Scan): [string, string][] {
  const { cells, inputs, result } = node;
  const faulty = cells.findIndex((cell, at) => {
    if (cell.op === "input") return cell.index >= inputs.length;
    return "of" in cell && cell.of.some((place) => place >= (cell.op === "past" ? cells.length : at));
  });
  if (faulty >= 0)
    return [[`cells.${faulty}`, "must name an input or an earlier cell; only `past` may name a later one"]];
  if (result >= cells.length) return [["result", "must name a cell"]];
  const kept = [...depthsOf(node).values()].reduce((total, bars) => total + bars, 0);
  return kept > FORM_LIMITS.scanHistory ? [["cells", `must keep at most ${FORM_LIMITS.scanHistory} past values`]] : [];
}

/** What the schema cannot see: pairs of a field and its problem. */
export function faultsOf(node: Operation): [string, string][] {
  if ("timezone" in node && node.timezone !== undefined && !IANAZone.isValidZone(node.timezone)) {
    return [["timezone", "must be an IANA time zone, such as America/New_York"]];
  }
  if (node.op === "pattern" && !Object.hasOwn(patterns, node.name)) {
    return [["name", unknownName("pattern", node.name, Object.keys(patterns))]];
  }
  if (node.op === "rolling" && SORTED_STATISTICS.some((statistic) => statistic === node.statistic)) {
    const limit = FORM_LIMITS.sortedWindowBars;
    return (node.window ?? Infinity) > limit ? [["window", `must be from 1 to ${limit} for a ${node.statistic}`]] : [];
  }
  if (node.op === "scan") return faultsOfScan(node);
  if (node.op !== "indicator") return [];
  const indicator = indicators.get(node.name);
  if (!indicator) return [["name", unknownName("indicator", node.name, indicators.keys())]];
  if (node.output !== undefined && !indicator.outputs.includes(node.output)) {
    return [["output", `must be one of ${indicator.outputs.join(", ")}`]];
  }
  return checkParameters(indicator, node.params ?? {}).map(({ name, problem }) => [`params.${name}`, problem]);
}
