// Brings both formats to one list of nodes and one set of rules.
import { isRecord } from "../../../runtime/json.ts";
import type { Submission } from "./document.ts";
import type { Issues } from "./issues.ts";
import { type InputKind, kindOf } from "./kinds.ts";
import { BINDINGS, graphShape, treeShape } from "./schema.ts";
import { MAX_NODES, MAX_OPERANDS } from "./vocabulary.ts";

export interface RawNode {
  id: string;
  path: string;
  fields: Record<string, unknown>;
}

export interface RawGraph {
  format: "signalGraph" | "strategyAst";
  nodes: RawNode[];
  rules: Record<string, unknown>;
  rulesPath: string;
  hasSoundRules: boolean;
}

/** One operand's place in a node or in the rules. */
export interface Slot {
  path: string;
  kind: InputKind;
  value: unknown;
  replace(value: unknown): void;
}

/** Follows paths such as `steps[].expr`. What is absent or misshapen is left to the shape check. */
export function slotsOf(owner: Record<string, unknown>, ownerPath: string, inputs: Record<string, InputKind>): Slot[] {
  const follow = (parent: unknown, [step, ...rest]: string[], path: string, kind: InputKind): Slot[] => {
    const enter = (holder: object, key: string | number, inner: string): Slot[] => {
      const value: unknown = Reflect.get(holder, key);
      if (value === undefined) return [];
      if (rest.length > 0) return follow(value, rest, inner, kind);
      return [{ path: inner, kind, value, replace: (other) => void Reflect.set(holder, key, other) }];
    };
    if (step !== "[]") return isRecord(parent) ? enter(parent, step, `${path}.${step}`) : [];
    if (!Array.isArray(parent)) return [];
    return parent.slice(0, MAX_NODES + 1).flatMap((_, index) => enter(parent, index, `${path}[${index}]`));
  };
  return Object.entries(inputs).flatMap(([path, kind]) =>
    follow(owner, path.replaceAll("[]", ".[]").split("."), ownerPath, kind),
  );
}

function refuseSize(issues: Issues, path: string): undefined {
  const suggestion = "Remove what no rule uses, and share what repeats.";
  issues.add(
    "GRAPH_TOO_LARGE",
    path,
    `The strategy has more than ${MAX_NODES} nodes or ${MAX_OPERANDS} operands.`,
    suggestion,
  );
}

function hasTooManyOperands(nodes: unknown[]): boolean {
  let operands = 0;
  for (const node of nodes.filter(isRecord)) {
    operands += slotsOf(node, "", kindOf(node)?.inputs ?? {}).length;
    if (operands > MAX_OPERANDS) return true;
  }
  return false;
}

function readGraph(graph: unknown, issues: Issues): RawGraph | undefined {
  const given: unknown[] = isRecord(graph) && Array.isArray(graph.nodes) ? graph.nodes : [];
  if (given.length > MAX_NODES || hasTooManyOperands(given)) return refuseSize(issues, "signalGraph.nodes");
  const hasSoundRules = issues.check(graphShape, graph, "signalGraph");
  const nodes: RawNode[] = [];
  const ids = new Set<unknown>();
  for (const [index, fields] of given.entries()) {
    if (!isRecord(fields)) continue;
    const path = `signalGraph.nodes[${index}]`;
    const spare = `node_${index}`;
    const suggestion = `Give the node an id of its own, such as "${spare}".`;
    if (fields.id === undefined) issues.add("MISSING_FIELD", `${path}.id`, "id is required.", suggestion, spare);
    else if (ids.has(fields.id)) {
      issues.add("DUPLICATE_NODE_ID", `${path}.id`, "An earlier node has the same id.", suggestion, spare);
    }
    nodes.push({ id: typeof fields.id === "string" && !ids.has(fields.id) ? fields.id : path, path, fields });
    ids.add(fields.id);
  }
  const rules = isRecord(graph) && isRecord(graph.strategy) ? graph.strategy : {};
  return { format: "signalGraph", nodes, rules, rulesPath: "signalGraph.strategy", hasSoundRules };
}

/** Lifts each nested node out of the tree, and leaves a reference to its path in its place. */
function readTree(tree: unknown, issues: Issues): RawGraph | undefined {
  const hasSoundRules = issues.check(treeShape, tree, "strategyAst");
  const rules = isRecord(tree) && isRecord(tree.Strategy) ? structuredClone(tree.Strategy) : {};
  const rulesPath = "strategyAst.Strategy";
  const nodes: RawNode[] = [];
  const slots = slotsOf(rules, rulesPath, BINDINGS);
  for (const { path, value, replace } of slots) {
    if (!isRecord(value) || value.kind === undefined) continue;
    nodes.push({ id: path, path, fields: value });
    replace({ ref: path });
    slots.push(...slotsOf(value, path, kindOf(value)?.inputs ?? {}));
    if (nodes.length > MAX_NODES || slots.length > MAX_OPERANDS) return refuseSize(issues, "strategyAst");
  }
  return { format: "strategyAst", nodes, rules, rulesPath, hasSoundRules };
}

export function readSubmission({ signalGraph, strategyAst }: Submission, issues: Issues): RawGraph | undefined {
  if (signalGraph === undefined && strategyAst === undefined) {
    issues.add("MISSING_FIELD", "signalGraph", "signalGraph or strategyAst is required.", "Add signalGraph.");
    return undefined;
  }
  if (signalGraph === undefined) return readTree(strategyAst, issues);
  if (strategyAst !== undefined) {
    issues.add("SETTINGS_CONFLICT", "strategyAst", "The strategy is given in both formats.", "Remove strategyAst.");
  }
  return readGraph(signalGraph, issues);
}
