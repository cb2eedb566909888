// One condition, given as tokens or as a syntax tree, compiled to nodes of a signal graph.
import { isRecord } from "../../../runtime/json.ts";
import { type CompileOptions, compileGraph } from "../graph/compile.ts";
import { type Issue, Issues } from "../graph/issues.ts";
import { kindOf } from "../graph/kinds.ts";
import { slotsOf } from "../graph/read.ts";
import { PROTOCOL, PROTOCOL_VERSION } from "../graph/vocabulary.ts";
import { parameterOf, type Tree } from "./grammar.ts";
import { type Origin, TokenReader } from "./read.ts";

export interface CompiledCondition {
  issues: Issue[];
  /** Present when no issue is an error. The last node, `root`, is the condition. */
  compiled?: { tree: Tree; nodes: Tree[]; root: string; lookback: number };
}

const ANY_ACTION = { side: "long", sizing: { mode: "fixed", value: 1 } } as const;

/** Where an issue in a node lies in the request. `rest` is its path below the node. */
function pathIn({ path, type }: Origin, rest: string): string {
  if (!type) return path + rest;
  const [, field, deeper] = /^(?:\.args(?=\.(?:pivotKind|left|right)))?\.(\w+)(.*)/.exec(rest) ?? [];
  const isOperand = type.form === "infix" && (field === "left" || field === "right");
  if (!field || isOperand) return path;
  if (field === "output") return `${path}.params.args.output`;
  if (field === "tolerance") return `${path}.params.${deeper === ".mode" ? "type" : "tolerance"}`;
  return `${path}.params.${parameterOf(type, field)}${deeper}`;
}

/** `origins` is for a tree that was read from tokens. */
export function compileTree(
  tree: unknown,
  rootPath: string,
  options: CompileOptions,
  origins?: Map<Tree, Origin>,
): CompiledCondition {
  if (!isRecord(tree) || tree.kind === undefined) {
    const issues = new Issues();
    issues.add("MISSING_FIELD", rootPath, "There is no condition here.", 'Write it as a node, {"kind": …}.');
    return { issues: issues.list };
  }
  const nodes: Tree[] = [];
  const places: Origin[] = [];
  const lift = (value: unknown, path: string): unknown => {
    if (!isRecord(value) || value.kind === undefined) return value;
    const inputs = kindOf(value)?.inputs ?? {};
    const node = { ...value };
    for (const field of Object.keys(inputs).map((input) => input.split("[")[0])) {
      const held = node[field];
      // The tree itself must keep its operands.
      if (Array.isArray(held)) node[field] = held.map((item) => (field === "steps" ? { ...item } : item));
    }
    for (const slot of slotsOf(node, path, inputs)) slot.replace(lift(slot.value, slot.path));
    const id = `${kindOf(value) ? value.kind : "node"}_${nodes.length + 1}`;
    nodes.push({ ...node, id });
    places.push(origins ? (origins.get(value) ?? { path: rootPath }) : { path });
    return { ref: id };
  };
  const strategy = { entry: { trigger: lift(tree, rootPath), action: ANY_ACTION } };
  const signalGraph = { protocol: PROTOCOL, version: PROTOCOL_VERSION, nodes, strategy };
  const { issues: found, compiled } = compileGraph(JSON.parse(JSON.stringify({ signalGraph })), options);
  const issues = found.map((issue) => {
    const [, index, rest] = /^signalGraph\.nodes\[(\d+)\](.*)/.exec(issue.path) ?? [];
    const path = index ? pathIn(places[Number(index)], rest) : rootPath;
    const suggestion = issue.suggestion.replace('{"ref": "<node id>"}', 'a node, {"kind": …}');
    return { ...issue, path, field: rootPath.split(".")[0], suggestion };
  });
  if (!compiled) return { issues };
  return { issues, compiled: { tree, nodes, root: String(nodes.at(-1)?.id), lookback: compiled.lookback } };
}

/** With `allowsValue`, one operand will do, and is checked as if it were compared with 0. */
export function compileTokens(tokens: unknown[], options: CompileOptions, allowsValue = false): CompiledCondition {
  const issues = new Issues();
  const reader = new TokenReader(issues);
  const value = allowsValue ? new TokenReader(new Issues()).read(tokens, "tokens", "value") : undefined;
  const read = reader.read(tokens, "tokens", value ? "value" : "condition");
  if (!read || issues.errors > 0) return { issues: issues.list };
  const tree = value ? { kind: "compare", op: "gt", left: read, right: { const: 0 } } : read;
  return compileTree(tree, "tokens", options, reader.origins);
}
