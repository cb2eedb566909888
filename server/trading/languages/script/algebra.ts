// Python's operators, on scalars and on series, with pandas' rules for missing values.
import type { BinaryOp, Expression, UnaryOp } from "../../strategy/expression.ts";
import { binaryLoops, unary } from "../../strategy/operators/arithmetic.ts";
import { asCross } from "./crosses.ts";
import { refuse, refuseLookAhead, SCRIPT_LIMITS } from "./syntax.ts";
import {
  type Argument,
  is,
  isScalar,
  itemsOf,
  lineOf,
  list,
  mismatch,
  numberOf,
  type Series,
  series,
  seriesOf,
  truthOf,
  type Value,
  wholeOf,
} from "./values.ts";

const COMPARISONS: Record<string, BinaryOp> = {
  "<": "lt",
  "<=": "lte",
  ">": "gt",
  ">=": "gte",
  "==": "eq",
  "!=": "neq",
};
const ARITHMETIC: Record<string, BinaryOp> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "%": "mod",
  "**": "pow",
};

/** Scalars go through the engine's own kernels, so that the two cannot disagree. */
export function mapOne(op: UnaryOp, value: Argument): Value {
  const isTest = op === "is_nan" || op === "is_finite" || op === "not";
  if (is(value, "series")) return series({ op, of: lineOf(value) }, isTest ? "bool" : "number");
  const cell = Float64Array.of(value === null && isTest ? Number.NaN : numberOf(value));
  unary(op, cell, cell)(0, 1);
  return isTest ? cell[0] === 1 : cell[0];
}

export function mapTwo(op: BinaryOp, left: Argument, right: Argument): Value {
  const isTest = op === "xor" || Object.values(COMPARISONS).includes(op);
  if (is(left, "series") || is(right, "series")) {
    return series({ op, left: lineOf(left), right: lineOf(right) }, isTest ? "bool" : "number");
  }
  const cell = Float64Array.of(numberOf(left));
  binaryLoops[op](cell, Float64Array.of(numberOf(right)), cell, 0, 1);
  return isTest ? cell[0] === 1 : cell[0];
}

/** As `astype(bool)`, for which NaN is true. */
export function asBool(value: Argument): Series {
  const { expression, dtype } = seriesOf(value ?? false);
  return series(dtype === "bool" ? expression : { op: "neq", left: expression, right: 0 }, "bool");
}

export function conditionOf(value: Argument): Expression {
  const { expression, dtype } = seriesOf(value);
  return dtype === "number"
    ? refuse("this needs conditions, not numbers", "Compare first, in brackets: (a > 0) & (b > 0).")
    : expression;
}

export function choose(when: Expression, yes: Argument, no: Argument): Series {
  const sides = [seriesOf(yes), seriesOf(no)];
  const present = sides.filter(({ expression }) => expression !== null);
  const isFlags = present.length > 0 && present.every(({ dtype }) => dtype !== "number");
  const dtype = sides.every((side) => side.dtype === "bool") ? "bool" : isFlags ? "gappy" : "number";
  return series({ op: "if", when, yes: sides[0].expression, no: sides[1].expression }, dtype);
}

export function fillMissing(of: Series, value: Argument): Series {
  const filler = seriesOf(value);
  if (of.dtype === "bool") return { ...of };
  const dtype = of.dtype === "gappy" && filler.dtype !== "number" ? filler.dtype : "number";
  return series({ op: "coalesce", left: lineOf(of), right: filler.expression }, dtype);
}

export function shift(of: Series, periods: Argument): Series {
  if (numberOf(periods, "periods") < 0) refuseLookAhead("a negative shift", "Shift by 0 or more bars.");
  const bars = wholeOf(periods, "periods", 0);
  return bars === 0
    ? { ...of }
    : series({ op: "shift", of: lineOf(of), bars }, of.dtype === "number" ? "number" : "gappy");
}

export function roundTo(value: Argument, decimals: Argument = 0): Value {
  const scale = 10 ** wholeOf(decimals, "decimals", -15, 15);
  return mapTwo("div", mapOne("round", mapTwo("mul", value, scale)), scale);
}

/** A missing bound is no bound. */
export function clip(of: Argument, lower: Argument = null, upper: Argument = null): Series {
  const bounded = (value: Series, op: BinaryOp, bound: Value): Series =>
    bound === null ? value : choose({ op, left: value.expression, right: lineOf(bound) }, bound, value);
  return bounded(bounded(series(lineOf(of)), "lt", lower), "gt", upper);
}

export function applyUnary(operator: string, value: Value): Value {
  if (operator === "+") return mapTwo("mul", value, 1);
  if (is(value, "series") && value.dtype === "bool") return mapOne("not", value);
  if (operator === "-") return mapOne("neg", value);
  if (!is(value, "series")) return -numberOf(value) - 1;
  return refuse(
    "~ needs a series of True and False with no gaps",
    "Compare first, or after a shift add .fillna(False).",
  );
}

function applyLogic(operator: string, left: Value, right: Value): Series | boolean {
  if (typeof left === "boolean" && typeof right === "boolean") {
    return operator === "&" ? left && right : operator === "|" ? left || right : left !== right;
  }
  const [a, b] = [conditionOf(left), conditionOf(right)];
  if (operator === "&") return series(asCross(a, b) ?? asCross(b, a) ?? { op: "all", items: [a, b] }, "bool");
  const either: Expression = operator === "|" ? { op: "any", items: [a, b] } : { op: "xor", left: a, right: b };
  // pandas takes a gap on the right for False, but lets a gap on the left make the whole result False.
  const hasGaps = seriesOf(left).dtype === "gappy";
  return series(hasGaps ? { op: "all", items: [{ op: "eq", left: a, right: a }, either] } : either, "bool");
}

function applyToContainers(operator: string, left: Value, right: Value): Argument {
  if (operator === "in" || operator === "not in") {
    if (!isScalar(left)) return refuse("`in` needs one value on its left", "For a series, use .isin([...]).");
    const isIn = typeof right === "string" ? right.includes(String(left)) : itemsOf(right).includes(left);
    return isIn === (operator === "in");
  }
  if (operator === "is" || operator === "is not") return (left === right) === (operator === "is");
  const isTextual = [left, right].some((side) => side === null || typeof side === "string");
  if (isTextual && isScalar(left) && isScalar(right) && ["==", "!="].includes(operator)) {
    return (left === right) === (operator === "==");
  }
  if (operator === "+" && typeof left === "string" && typeof right === "string") {
    return (left + right).slice(0, SCRIPT_LIMITS.items);
  }
  if (operator === "+" && is(left, "list") && is(right, "list")) return list([...left.items, ...right.items]);
  if (operator === "*" && is(left, "list") && left.items.length === 1 && is(right, "length")) {
    return { ...seriesOf(left.items[0]) };
  }
  if (is(left, "position") && (operator === "-" || operator === "+")) {
    return { kind: "position", back: left.back + numberOf(right) * (operator === "-" ? 1 : -1) };
  }
  return undefined;
}

export function applyBinary(operator: string, left: Argument, right: Argument): Value {
  if (left === undefined || right === undefined) return mismatch(undefined, "two values");
  const contained = applyToContainers(operator, left, right);
  if (contained !== undefined) return contained;
  if (["&", "|", "^"].includes(operator)) return applyLogic(operator, left, right);
  if (operator in COMPARISONS) return mapTwo(COMPARISONS[operator], left, right);
  const hasSeries = is(left, "series") || is(right, "series");
  if (!hasSeries && ["/", "//", "%"].includes(operator) && !truthOf(numberOf(right))) {
    refuse("this divides by zero", "Give a divisor that is not 0.");
  }
  if (operator === "//") {
    const whole = mapOne("round", mapTwo("div", mapTwo("sub", left, mapTwo("mod", left, right)), right));
    return mapTwo("coalesce", whole, mapTwo("div", left, right));
  }
  if (hasSeries && [left, right].every((side) => seriesOf(side).dtype === "bool")) {
    // numpy adds and multiplies booleans as `or` and `and`.
    if (operator === "+" || operator === "*") return applyLogic(operator === "+" ? "|" : "&", left, right);
    refuse(`${operator} does not work between conditions`, "Convert them with .astype(int).");
  }
  if (!(operator in ARITHMETIC)) refuse(`${operator} is not supported`, "Use + - * / // % ** & | ^ or a comparison.");
  return mapTwo(ARITHMETIC[operator], left, right);
}
