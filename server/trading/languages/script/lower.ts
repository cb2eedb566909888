// From an expression that may depend on its own past to the engine's `scan`.
import { BINARY_OPS, type Cell, type Expression, type Operation, UNARY_OPS } from "../../strategy/expression.ts";
import { FORM_LIMITS } from "../../strategy/form.ts";
import { operandsOf } from "../../strategy/operations.ts";
import { refuse } from "./syntax.ts";

/** What a placeholder stands for, once the loop's whole body is known: `line`, or its value `bars` ago. */
interface Deferred {
  line(): Expression;
  bars: number;
  first: number | null;
}

const placeholders = new WeakMap<Operation, Deferred>();
const ELEMENTWISE: readonly string[] = [...UNARY_OPS, ...BINARY_OPS, "all", "any", "if"];
const MAX_DEPTH = 1_200;

export function refuseTooLong(): never {
  return refuse("the signals take too many steps", "Shorten the loop's body, or its slices and windows.");
}

/** Only `lower` can read the result. `first` is the value before the first bar. */
export function defer(line: () => Expression, bars = 0, first: number | null = null): Expression {
  const placeholder: Operation = { op: "abs", of: null };
  placeholders.set(placeholder, { line, bars, first });
  return placeholder;
}

/** Makes a function that gives the highest mark in an expression, or -1. A marked node hides what is below it. */
export function highestMark(markOf: (node: Operation) => number | undefined): (expression: Expression) => number {
  const known = new WeakMap<Operation, number>();
  const search = (node: Expression, depth: number): number => {
    if (typeof node !== "object" || node === null) return -1;
    if (depth > MAX_DEPTH) refuseTooLong();
    const mark =
      markOf(node) ?? known.get(node) ?? Math.max(-1, ...operandsOf(node).map(([, of]) => search(of, depth + 1)));
    known.set(node, mark);
    return mark;
  };
  return (expression): number => search(expression, 0);
}

const placeholderMark = highestMark((node) => (placeholders.has(node) ? 0 : undefined));

/** Whether it comes from something that the loop in hand read on one bar. */
export const isOfOneBar = (expression: Expression): boolean => placeholderMark(expression) >= 0;

export function refuseOneBarAsSeries(): never {
  return refuse("one bar's value is used as a whole series", "Work the series out before the loop, and read it at i.");
}

/** Arithmetic and shifts become cells, and anything else an input. */
export function lower(root: Expression, spend?: (steps: number) => void): Expression {
  const cells: Cell[] = [];
  const inputs: Expression[] = [];
  const places = new Map<Expression, number>();
  /** By the cell as JSON, so that what is written twice is worked out once. */
  const distinct = new Map<string, number>();
  const waiting: [Cell & { op: "past" }, Deferred][] = [];
  const add = (cell: Cell, key = JSON.stringify(cell)): number => {
    if (!distinct.has(key)) distinct.set(key, cells.push(cell) - 1);
    if (cells.length > FORM_LIMITS.scanCells) refuseTooLong();
    return Number(distinct.get(key));
  };
  const convert = (node: Expression, depth: number): number => {
    const place = (inner: Expression): number => visit(inner, depth + 1);
    if (node === null || typeof node === "number") return add({ op: "constant", value: node });
    if (typeof node === "string") return add({ op: "input", index: inputs.push(node) - 1 });
    const deferred = placeholders.get(node);
    if (deferred?.bars === 0) return place(deferred.line());
    if (deferred) {
      const cell: Cell = { op: "past", of: [0], bars: deferred.bars, first: deferred.first };
      return add(cell, `waiting ${waiting.push([cell, deferred])}`);
    }
    if (ELEMENTWISE.includes(node.op)) {
      const of = operandsOf(node).map(([, operand]) => place(operand));
      if (node.op !== "all" && node.op !== "any") return add({ op: node.op, of } as Cell);
      const { op } = node;
      return (of.length > 1 ? of : [...of, ...of]).reduce((left, right) => add({ op, of: [left, right] }));
    }
    if (isOfOneBar(node)) refuseOneBarAsSeries();
    if (node.op === "shift" && node.bars > 0)
      return add({ op: "past", of: [place(node.of)], bars: node.bars, first: null });
    return add({ op: "input", index: inputs.push(node) - 1 });
  };
  const visit = (node: Expression, depth: number): number => {
    if (depth > MAX_DEPTH) refuseTooLong();
    spend?.(0.1);
    const place = places.get(node) ?? convert(node, depth);
    places.set(node, place);
    return place;
  };
  const result = visit(root, 0);
  for (const [cell, { line, first }] of waiting) {
    // One cell has one value before the first bar, so each first value gets a copy of the line.
    const source = visit(line(), 0);
    cell.of = [first === null ? source : add({ op: "coalesce", of: [source, source] }, `${source} from ${first}`)];
  }
  return { op: "scan", inputs, cells, result };
}

/** The line whose value on each bar is `step` of its value on the bar before. */
export function recurrence(step: (before: Expression) => Expression): Expression {
  const line: Expression = step(defer(() => line, 1));
  return lower(line);
}
