// Python's operators, on scalars and on series, with pandas' rules for missing values.
import type { BinaryOp, Expression, UnaryOp } from "../../strategy/expression.ts";
import { binaryLoops, unary } from "../../strategy/operators/arithmetic.ts";
import { asCross } from "./crosses.ts";
import { checkKnownFrom, knownFrom, usedFrom } from "./fixed-bars.ts";
import { isOfOneBar } from "./lower.ts";
import { raise, refuse, refuseLookAhead, SCRIPT_LIMITS } from "./syntax.ts";
import {
  type Argument,
  BAR_INDEX,
  checkSize,
  is,
  isScalar,
  itemsOf,
  lineOf,
  list,
  mismatch,
  numberOf,
  oneValueOf,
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

export const varies = (value: Argument): boolean => is(value, "series") || is(value, "position");
export const isSeveral = (value: Argument): boolean => is(value, "vector") || is(value, "part");

/** Arrays give an array, and a pandas series among them gives a pandas series. */
function like(operands: Argument[], result: Series): Series {
  return operands.every((operand) => !is(operand, "series") || operand.isArray) ? { ...result, isArray: true } : result;
}

/** Applies a function across vectors, or across parts of series that are equally long. */
export function eachItem(operands: Argument[], apply: (...items: Argument[]) => Value): Value {
  const part = operands.find((operand) => is(operand, "part"));
  if (part) {
    const lines = operands.map((operand) => {
      if (!is(operand, "part")) return varies(operand) ? mismatch(part, "series of one length") : operand;
      return operand.skipped === part.skipped && operand.of.isArray
        ? operand.of
        : mismatch(operand, "arrays of one length");
    });
    return { ...part, of: { ...seriesOf(apply(...lines)), isArray: true } };
  }
  const vectors = operands.filter((operand) => is(operand, "vector"));
  const lists = operands.map((operand) =>
    is(operand, "vector") ? operand.items() : is(operand, "list") && operand.items,
  );
  const { length } = vectors[0].items();
  if (lists.some((items) => items && items.length !== length))
    refuse("the lengths differ", "Give slices of one length.");
  if (vectors.filter(({ isArray }) => !isArray).some(({ labels }, _, [first]) => labels !== first.labels)) {
    refuse("pandas would match these slices by their labels", "Take .values of each first.");
  }
  const items = Array.from({ length }, (_, at) =>
    apply(...operands.map((operand, k) => (lists[k] ? lists[k][at] : operand))),
  );
  const shaped = vectors.find(({ isRagged }) => isRagged) ?? vectors.find(({ present }) => present) ?? vectors[0];
  const labelled = vectors.find(({ isArray }) => !isArray);
  return { ...shaped, isArray: !labelled, labels: labelled?.labels, shortcut: undefined, items: () => items };
}

/** Scalars go through the engine's own kernels, so that the two cannot disagree. */
export function mapOne(op: UnaryOp, value: Argument): Value {
  const isTest = op === "is_nan" || op === "is_finite" || op === "not";
  if (is(value, "vector")) return eachItem([value], (item) => mapOne(op, item));
  if (is(value, "part")) return { ...value, of: seriesOf(mapOne(op, value.of)) };
  if (varies(value)) return like([value], series({ op, of: lineOf(value) }, isTest ? "bool" : "number"));
  const cell = Float64Array.of(value === null && isTest ? Number.NaN : numberOf(value));
  unary(op, cell, cell)(0, 1);
  return isTest ? cell[0] === 1 : cell[0];
}

export function mapTwo(op: BinaryOp, left: Argument, right: Argument): Value {
  const isTest = op === "xor" || Object.values(COMPARISONS).includes(op);
  if (isSeveral(left) || isSeveral(right)) return eachItem([left, right], (a, b) => mapTwo(op, a, b));
  if (varies(left) || varies(right)) {
    return like([left, right], series({ op, left: lineOf(left), right: lineOf(right) }, isTest ? "bool" : "number"));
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
  const sides = [oneValueOf(yes), oneValueOf(no)];
  const present = sides.filter(({ expression }) => expression !== null);
  const isFlags = present.length > 0 && present.every(({ dtype }) => dtype !== "number");
  const dtype = sides.every((side) => side.dtype === "bool") ? "bool" : isFlags ? "gappy" : "number";
  return series({ op: "if", when, yes: sides[0].expression, no: sides[1].expression }, dtype);
}

/** As `choose`, but a condition that is already known costs nothing. */
export function pick(when: Value, yes: Value, no: Value): Value {
  if (varies(when)) return choose(asBool(when).expression, yes, no);
  return truthOf(when) ? yes : no;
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
  if (isSeveral(value)) return eachItem([value], (item = null) => applyUnary(operator, item));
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

/** `len(df)` counts as more than any number that it is compared with, and so does not read the bars to come. */
function applyToLength(operator: string, left: Value, right: Value): Argument {
  if (is(left, "length") && typeof right === "number" && (operator === "-" || operator === "+")) {
    return { kind: "length", less: left.less + (operator === "-" ? right : -right) };
  }
  if (!(operator in COMPARISONS)) return undefined;
  const [length, other] = is(left, "length") ? [left, right] : [right, left];
  if (!is(length, "length")) return undefined;
  const compare = (own: number, others: number): Value =>
    length === left ? mapTwo(COMPARISONS[operator], own, others) : mapTwo(COMPARISONS[operator], others, own);
  if (is(other, "length")) return compare(-length.less, -other.less);
  if (is(other, "position") && other.back >= length.less) return compare(1, 0);
  return typeof other === "number" ? compare(Infinity, other) : undefined;
}

function applyToPosition(operator: string, left: Value, right: Value): Argument {
  const [position, other] = is(right, "position") && operator === "+" ? [right, left] : [left, right];
  if (!is(position, "position") || position.isClipped || (operator !== "-" && operator !== "+")) return undefined;
  if (is(other, "position") && operator === "-" && !other.isClipped) return other.back - position.back;
  if (typeof other !== "number" || !Number.isInteger(other)) return undefined;
  return { kind: "position", back: position.back + (operator === "-" ? other : -other) };
}

/** Python's `==` where a side is text or `None`, and the other may change from bar to bar. */
function isSame(left: Value, right: Value): Value {
  if (!is(left, "series") && !is(right, "series")) return left === right;
  if (left !== null && right !== null) return mapTwo("eq", oneValueOf(left), oneValueOf(right));
  const other = left ?? right;
  return is(other, "series") && other.isNone !== undefined
    ? series({ op: "gt", left: other.isNone, right: 0 }, "bool")
    : false;
}

function isIn(value: Value, container: Value): Value {
  if (isScalar(value))
    return typeof container === "string" ? container.includes(String(value)) : itemsOf(container).includes(value);
  if (!is(value, "series") || !isOfOneBar(value.expression)) {
    refuse("`in` needs one value on its left", "For a series, use .isin([...]).");
  }
  return itemsOf(container).reduce<Value>((found, item) => applyLogic("|", found, isSame(value, item)), false);
}

/** `items` on the first bars, and then `rest`. */
export function prepend(items: Value[], rest: Series): Series {
  const joined = items.reduceRight<Series>((later, item, bar) => {
    checkKnownFrom(bar, oneValueOf(item).expression);
    return either({ op: "eq", left: BAR_INDEX, right: bar }, item, later);
  }, rest);
  const expression =
    items.length > 0 && knownFrom(rest.expression) < 0 ? usedFrom(items.length, joined.expression) : joined.expression;
  return { ...joined, expression, isArray: true };
}

/** As `choose`, and it keeps track of `None`. */
export function either(when: Expression, yes: Value, no: Value): Series {
  const [a, b] = [yes, no].map((side) => oneValueOf(side).isNone ?? 0);
  const chosen = choose(when, yes, no);
  return a === 0 && b === 0 ? chosen : { ...chosen, isNone: { op: "if", when, yes: a, no: b } };
}

function repeat(items: Value[], times: Value): Argument {
  if (is(times, "length") && items.length === 1) {
    const of = { ...oneValueOf(items[0]), isArray: true };
    return times.less === 0 ? of : { kind: "part", of, skipped: times.less };
  }
  if (typeof times !== "number") return undefined;
  checkSize(items.length * wholeOf(times, "the count", -1e9, 1e9));
  return list(items.length > 0 ? Array.from({ length: times }, () => items).flat() : []);
}

function applyToContainers(operator: string, left: Value, right: Value): Argument {
  const holdsIf = (result: Value, isWanted: boolean): Value => (isWanted ? result : mapOne("not", result));
  if (operator === "in" || operator === "not in") return holdsIf(isIn(left, right), operator === "in");
  const isTextual = [left, right].some((side) => side === null || typeof side === "string");
  const isIdentity = operator === "is" || operator === "is not";
  if (isIdentity || (isTextual && ["==", "!="].includes(operator))) {
    for (const side of [left, right]) if (is(side, "chart")) throw side.refusal;
    if (!isTextual && [left, right].some(varies) && [left, right].some(isScalar)) {
      refuse("`is` does not compare numbers or conditions", "Use == instead.");
    }
    return holdsIf(isTextual ? isSame(left, right) : left === right, operator === "is" || operator === "==");
  }
  if (operator === "+" && typeof left === "string" && typeof right === "string") {
    return (left + right).slice(0, SCRIPT_LIMITS.items);
  }
  if (operator === "+" && is(left, "list") && is(right, "list")) return list([...left.items, ...right.items]);
  if (operator === "+" && is(left, "list") && is(right, "part") && left.items.length === right.skipped) {
    return prepend(left.items, right.of);
  }
  if (operator === "*" && is(left, "list") && !isSeveral(right)) return repeat(left.items, right);
  return applyToPosition(operator, left, right) ?? applyToLength(operator, left, right);
}

export function applyBinary(operator: string, left: Argument, right: Argument): Value {
  if (left === undefined || right === undefined) return mismatch(undefined, "two values");
  const contained = applyToContainers(operator, left, right);
  if (contained !== undefined) return contained;
  if (isSeveral(left) || isSeveral(right)) {
    // An array of numbers divides by zero without complaint.
    return eachItem([left, right], (a, b) => (operator === "/" ? mapTwo("div", a, b) : applyBinary(operator, a, b)));
  }
  if (["&", "|", "^"].includes(operator)) {
    const result = applyLogic(operator, left, right);
    return is(result, "series") ? like([left, right], result) : result;
  }
  if (operator in COMPARISONS) return mapTwo(COMPARISONS[operator], left, right);
  const hasSeries = varies(left) || varies(right);
  if (!hasSeries && ["/", "//", "%"].includes(operator) && !truthOf(numberOf(right))) {
    raise("ZeroDivisionError", "this divides by zero", "Give a divisor that is not 0.");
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
