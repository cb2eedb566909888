// How nodes refer to each other: operands, types and cycles.
import { isRecord } from "../../../runtime/json.ts";
import { type Issues, quote } from "./issues.ts";
import { type InputKind, kindOf } from "./kinds.ts";
import { type RawGraph, type RawNode, type Slot, slotsOf } from "./read.ts";
import { BINDINGS } from "./schema.ts";

export interface References {
  /** Nodes with a faulty operand, or that close a cycle. */
  broken: Set<RawNode>;
  /** The nodes that each rule depends on. */
  entry: Set<RawNode>;
  exit: Set<RawNode>;
}

interface Edge {
  path: string;
  target: RawNode;
}

const WANTED: Record<InputKind, string> = {
  bool_ref: "a condition",
  series_ref: "a value that moves, such as a market or indicator node",
  value_input: "a value",
};

function fits({ fields }: RawNode, input: InputKind): boolean {
  const output = kindOf(fields)?.output;
  // A node of an unknown kind has an issue of its own.
  if (!output) return true;
  return input === "bool_ref"
    ? output === "bool"
    : output === "value" && !(input === "series_ref" && fields.kind === "const");
}

function resolve(slot: Slot, graph: RawGraph, byId: Map<string, RawNode>, issues: Issues): Edge[] {
  const { path, kind, value } = slot;
  const isTree = graph.format === "strategyAst";
  const operand = isRecord(value) && Object.keys(value).length === 1 ? value : {};
  const isConstant = typeof operand.const === "number" && Number.isFinite(operand.const);
  if (isConstant && kind === "value_input") return [];
  const target = typeof operand.ref === "string" ? byId.get(operand.ref) : undefined;
  if (target && fits(target, kind)) return [{ path, target }];
  const needs = `This input needs ${WANTED[kind]}`;
  if (target || isConstant) {
    const given = target ? `${isTree ? "it" : quote(target.id)} is a ${target.fields.kind} node` : "it is a constant";
    const suggestion =
      kind === "bool_ref"
        ? "Put the value in a compare or cross node, and use that node here."
        : "Use a market, indicator or math node here.";
    issues.add("TYPE_MISMATCH", path, `${needs}, and ${given}.`, suggestion);
    return target ? [{ path, target }] : [];
  }
  if (typeof operand.ref === "string" && !isTree) {
    const candidates = (issues.isFull ? [] : graph.nodes).filter(
      (node) => node.id.length <= 100 && fits(node, kind) && !path.startsWith(`${node.path}.`),
    );
    const ids = candidates.map((node) => node.id);
    issues.unknownName("DANGLING_REF", `${path}.ref`, "node", operand.ref, ids);
  } else {
    const forms = `${isTree ? 'a node, {"kind": …}' : '{"ref": "<node id>"}'}${kind === "value_input" ? ' or {"const": <number>}' : ""}`;
    issues.add("INVALID_VALUE", path, `${needs}.`, `Write it as ${forms}.`);
  }
  return [];
}

function reportCycles(edges: Map<RawNode, Edge[]>, broken: Set<RawNode>, issues: Issues): void {
  const finished = new Set<RawNode>();
  const trail = new Set<RawNode>();
  const visit = (node: RawNode): void => {
    if (finished.has(node)) return;
    trail.add(node);
    for (const { path, target } of edges.get(node) ?? []) {
      if (!trail.has(target)) visit(target);
      else if (!broken.has(node)) {
        const loop = [...trail].slice([...trail].indexOf(target)).map(({ id }) => quote(id));
        const shown = [...(loop.length > 6 ? [...loop.slice(0, 5), "…"] : loop), quote(target.id)].join(" → ");
        const suggestion = `Point this input at a node that does not depend on ${quote(node.id)}.`;
        issues.add("CYCLE", path, `The references form a cycle: ${shown}.`, suggestion);
        broken.add(node);
      }
    }
    trail.delete(node);
    finished.add(node);
  };
  for (const node of edges.keys()) visit(node);
}

export function checkReferences(graph: RawGraph, issues: Issues): References {
  const byId = new Map(graph.nodes.map((node) => [node.id, node]));
  const follow = (slots: Slot[]): Edge[] => slots.flatMap((slot) => resolve(slot, graph, byId, issues));
  const broken = new Set<RawNode>();
  const edges = new Map<RawNode, Edge[]>();
  for (const node of graph.nodes) {
    const before = issues.errors;
    edges.set(node, follow(slotsOf(node.fields, node.path, kindOf(node.fields)?.inputs ?? {})));
    if (issues.errors > before) broken.add(node);
  }
  reportCycles(edges, broken, issues);
  const roots = follow(slotsOf(graph.rules, graph.rulesPath, BINDINGS));
  const reach = (rule: string): Set<RawNode> => {
    const own = roots.filter(({ path }) => path.startsWith(`${graph.rulesPath}.${rule}`));
    const reached = new Set(own.map(({ target }) => target));
    for (const node of reached) for (const { target } of edges.get(node) ?? []) reached.add(target);
    return reached;
  };
  return { broken, entry: reach("entry"), exit: reach("exits") };
}
