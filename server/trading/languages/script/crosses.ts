import type { Expression } from "../../strategy/expression.ts";

/** A comparison of this kind, turned so that the greater side is first. */
function sidesOf(node: Expression, greater: "gt" | "gte", less: "lt" | "lte"): Expression[] {
  if (typeof node !== "object" || node === null || !("left" in node)) return [];
  return node.op === greater ? [node.left, node.right] : node.op === less ? [node.right, node.left] : [];
}

function isPrevious(node: Expression, of: Expression): boolean {
  return typeof node === "object" && node?.op === "shift" && node.bars === 1 && node.of === of;
}

/** `(a > b) & (a.shift(1) <= b.shift(1))` as the engine's cross, which takes one pass over the bars for five. */
export function asCross(now: Expression, before: Expression): Expression | undefined {
  const [above, below] = sidesOf(now, "gt", "lt");
  const [wasAbove, wasBelow] = sidesOf(before, "gte", "lte");
  const isCross = above !== undefined && isPrevious(wasAbove, below) && isPrevious(wasBelow, above);
  return isCross ? { op: "cross_above", left: above, right: below } : undefined;
}
