// The signal graph and its nested form, `strategyAst`: checked, then compiled to the intermediate form.
import { Failure } from "../../../runtime/failure.ts";
import type { Expression } from "../../strategy/expression.ts";
import type { Strategy } from "../../strategy/form.ts";
import { planStrategy, seriesKey, TRADED } from "../../strategy/plan.ts";
import { checkStrategy } from "../../strategy/validate.ts";
import { checkNode } from "./check-node.ts";
import { checkReferences, type References } from "./check-references.ts";
import { checkRules, checkSettings } from "./check-rules.ts";
import { compileNode, seriesName, withDefaultOffsets } from "./compile-node.ts";
import { compileRules } from "./compile-rules.ts";
import type { Rules, Settings, Submission } from "./document.ts";
import { type Issue, Issues, quote } from "./issues.ts";
import { kindOf } from "./kinds.ts";
import { type RawGraph, type RawNode, readSubmission } from "./read.ts";
import { settingsShape } from "./schema.ts";

export interface CompileOptions {
  /** The most conditions that the entry, and the exit, may each depend on. */
  maxConditions?: number;
  /** The instrument that nodes read, when it is not the traded one. */
  signalSymbol?: string;
}

export interface Compilation {
  issues: Issue[];
  /** Present when no issue is an error. */
  compiled?: { strategy: Strategy; rules: Rules; lookback: number };
}

const JOINING_KINDS: readonly unknown[] = ["all", "any", "not"];

function checkConditions(graph: RawGraph, { entry, exit }: References, limit: number, issues: Issues): void {
  const isCondition = ({ fields }: RawNode): boolean =>
    kindOf(fields)?.output === "bool" && !JOINING_KINDS.includes(fields.kind);
  for (const [rule, nodes] of Object.entries({ entry, exits: exit })) {
    const count = [...nodes].filter(isCondition).length;
    if (count <= limit) continue;
    const message = `The rule depends on ${count} conditions, and this tier allows ${limit}.`;
    const suggestion = `Remove ${count - limit} of them, or move to a higher tier.`;
    issues.add("TIER_LIMIT_EXCEEDED", `${graph.rulesPath}.${rule}`, message, suggestion);
  }
}

/** The bars of the traded series that the nodes need. An average of 200 bars counts as 200. */
function lookbackOf(series: Record<string, Expression>, used: Set<RawNode>): number {
  const when: Expression = { op: "any", items: [0, ...[...used].map(({ id }) => seriesName(id))] };
  const { steps } = planStrategy({ series, entries: [{ side: "long", when, size: { kind: "quantity", value: 1 } }] });
  const traded = steps.filter((step) => seriesKey(step.series) === TRADED);
  return Math.max(...traded.map(({ node, lookback }) => lookback + Number(node.op === "indicator" && lookback > 0)));
}

function checkWarmup(
  graph: RawGraph,
  settings: Settings,
  rules: Partial<Rules>,
  lookback: number,
  issues: Issues,
): void {
  const isTree = graph.format === "strategyAst";
  const inTree = `${graph.rulesPath}.warmupPeriod`;
  const places: [number | undefined, string][] = [
    [rules.warmupPeriod, inTree],
    [settings.warmupPeriod, isTree ? inTree : "settings.warmupPeriod"],
    [rules.defaults?.warmupBars, `${graph.rulesPath}.defaults.warmupBars`],
  ];
  const [bars, path] = places.find(([value]) => value !== undefined) ?? [];
  if (bars === undefined || path === undefined || bars >= lookback) return;
  const message = `The warm-up of ${bars} bars is shorter than the strategy's look-back of ${lookback}.`;
  issues.add("WARMUP_TOO_SHORT", path, message, `Set ${path.split(".").at(-1)} to at least ${lookback}.`, lookback);
}

/** Never throws for what an author wrote: every fault is an issue. */
export function compileGraph(submission: Submission, options: CompileOptions = {}): Compilation {
  const issues = new Issues();
  const graph = readSubmission(submission, issues);
  const given = submission.settings ?? {};
  const settings: Settings = issues.check(settingsShape, given, "settings") ? given : {};
  checkSettings(settings, issues);
  if (!graph) return { issues: issues.list };

  // `unknown`: the rules have passed their shape, and their operands are used only if the references pass too.
  const rules = graph.hasSoundRules ? (graph.rules as unknown as Rules) : undefined;
  if (rules) checkRules(rules, graph.rulesPath, issues);
  const timezone = issues.errors === 0 ? rules?.defaults?.timezone : undefined;
  const nodes = withDefaultOffsets(graph.nodes.map((node) => checkNode(node, issues)));
  const references = checkReferences(graph, issues);
  checkConditions(graph, references, options.maxConditions ?? Infinity, issues);

  // A faulty node has no value, so that the look-back of the others can still be found.
  const series: Record<string, Expression> = {};
  for (const [index, raw] of graph.nodes.entries()) {
    const node = references.broken.has(raw) ? undefined : nodes[index];
    series[seriesName(raw.id)] = node ? compileNode(node, { ...options, timezone }) : null;
  }
  const used = new Set([...references.entry, ...references.exit]);
  try {
    const lookback = lookbackOf(series, issues.errors > 0 ? new Set(graph.nodes) : used);
    checkWarmup(graph, settings, rules ?? {}, lookback, issues);
    if (!rules || issues.errors > 0) return { issues: issues.list };
    for (const { id, path } of graph.nodes.filter((node) => !used.has(node))) {
      issues.add("UNUSED_NODE", path, `No rule depends on ${quote(id)}.`, "Remove the node, or refer to it.");
    }
    // Through JSON, to drop the fields that are undefined.
    const strategy = checkStrategy(JSON.parse(JSON.stringify({ series, ...compileRules(rules, settings) })));
    return { issues: issues.list, compiled: { strategy, rules, lookback } };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const suggestion = "Use fewer nodes, shorter chains of references, or fewer instruments and timeframes.";
    issues.add("GRAPH_TOO_LARGE", graph.format, `The engine cannot run this: ${error.message}`, suggestion);
    return { issues: issues.list };
  }
}

/** For a file: a whole submission, a bare graph or a bare tree. Throws a `Failure` that lists each error. */
export function compileGraphFile(json: Record<string, unknown>): Strategy {
  const submission = json.nodes ? { signalGraph: json } : json.Strategy ? { strategyAst: json } : json;
  const { issues, compiled } = compileGraph(submission);
  if (compiled) return { name: typeof json.name === "string" ? json.name : undefined, ...compiled.strategy };
  const errors = issues.filter(({ severity }) => severity === "error");
  throw new Failure("invalid", errors.map((issue) => `${issue.path}: ${issue.message} ${issue.suggestion}`).join("\n"));
}

/** Loads the checks that every graph needs. A server calls it as it starts, or its first graph would hold up others. */
export function warmUpGraphCompiler(): void {
  const nodes = [
    { id: "average", kind: "indicator", indicator: "sma", args: { length: 2 } },
    { id: "up", kind: "compare", op: "gt", left: { ref: "average" }, right: { const: 0 } },
  ];
  const action = { side: "long", sizing: { mode: "fixed", value: 1 } };
  const strategy = { kind: "strategy", entry: { kind: "entry", trigger: { ref: "up" }, action } };
  compileGraphFile({ protocol: "traseq.signal-graph", version: 2, nodes, strategy });
}
