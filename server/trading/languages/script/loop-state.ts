// Finds, before a loop's body is followed, what it can carry from one bar to the next.
import { grow } from "./growing-list.ts";
import type { BarLoop } from "./loops.ts";
import { type Expr, nodesIn, type Statement } from "./syntax.ts";
import { type Argument, is, type Value } from "./values.ts";

/** The lists and dicts that these values hold, at any depth. */
export function containersIn(values: Iterable<Value>): Set<Value> {
  const isContainer = (value: Value): boolean => is(value, "list") || is(value, "dict");
  const found = new Set([...values].filter(isContainer));
  for (const container of found) {
    const inner = is(container, "dict") ? container.entries.values() : is(container, "list") ? container.items : [];
    for (const value of inner) if (isContainer(value)) found.add(value);
  }
  return found;
}

function targetsOf(node: Expr | Statement): Expr[] {
  const flat = (target: Expr): Expr[] => (target.type === "list" ? target.items.flatMap(flat) : [target]);
  if (node.type === "assign") return node.targets.flatMap(flat);
  return node.type === "update" || node.type === "for" ? flat(node.target) : [];
}

/** `lookUp` gives what a name holds before the loop. */
export function prepareState(
  statement: Statement,
  names: Map<string, Value>,
  lookUp: (name: string) => Argument,
  loop: BarLoop,
): void {
  const nodes = [...nodesIn(statement)];
  const targets = nodes.flatMap(targetsOf);
  const assigned = new Set(targets.flatMap((target) => (target.type === "name" ? [target.name] : [])));
  const outerValue = (node: Expr): Argument =>
    node.type === "name" && !assigned.has(node.name) ? lookUp(node.name) : undefined;
  for (const node of nodes) {
    const list = node.type === "attribute" && node.name === "append" ? outerValue(node.of) : undefined;
    if (is(list, "list")) grow(list, loop);
  }
  for (const target of targets) {
    if (target.type !== "index" || target.key.type !== "literal") continue;
    const dict = outerValue(target.of);
    if (!is(dict, "dict") || loop.dicts.includes(dict.entries)) continue;
    loop.dicts.push(dict.entries);
    const keys = targets.flatMap((other) =>
      other.type === "index" && other.key.type === "literal" && outerValue(other.of) === dict ? [other.key.value] : [],
    );
    for (const key of new Set(keys)) loop.carry(dict.entries, key);
  }
  for (const name of assigned) loop.carry(names, name);
}
