// Tokens are a flat spelling of the signal graph's syntax tree. Reading and writing them both follow this table.

import type { NodeKind } from "../graph/document.ts";
import { COMMON_FIELDS, kinds } from "../graph/kinds.ts";

export type Token = { type: string; params?: Record<string, unknown> };
/** A node of the syntax tree, or `{const}`. It is checked once it is part of a graph. */
export type Tree = Record<string, unknown>;

export const MAX_TOKENS = 1_000;
export const MAX_NESTING = 20;

export interface TokenType {
  /** An operand and a `whole` condition stand alone. `infix` stands between operands, and `postfix` after one. */
  form: "operand" | "whole" | "infix" | "postfix";
  kind: NodeKind;
  /** The node's field for each parameter that has another name. */
  fields: Record<string, string>;
}

const define = (form: TokenType["form"], kind: NodeKind, fields: TokenType["fields"] = {}): TokenType => ({
  form,
  kind,
  fields,
});
const market: TokenType = define("operand", "market", { marketField: "field" });
const indicator: TokenType = define("operand", "indicator", { name: "indicator" });

export const tokenTypes: ReadonlyMap<string, TokenType> = new Map(
  Object.entries({
    constant_operand: define("operand", "const"),
    market_data_operand: market,
    volume_operand: market,
    price_indicator_operand: indicator,
    oscillator_operand: indicator,
    volatility_operand: indicator,
    state_operand: define("operand", "state"),
    rolling_operand: define("operand", "rolling", { rollingOperator: "op" }),
    pivot_operand: define("operand", "pivot", { kind: "pivotKind" }),
    pivot_meta_operand: define("operand", "pivot_meta", { kind: "pivotKind" }),
    math_operand: define("operand", "math", { mathOperator: "op" }),
    capture_operand: define("operand", "capture", { whenTokens: "when" }),
    comparison_condition: define("infix", "compare", { compareOperator: "op" }),
    cross_condition: define("infix", "cross", { crossOperator: "op" }),
    proximity_condition: define("postfix", "near", { target: "right" }),
    between_condition: define("postfix", "between"),
    pattern_condition: define("whole", "pattern", { pattern: "name" }),
    time_condition: define("whole", "time_window"),
    pivot_event_condition: define("whole", "event", { kind: "pivotKind" }),
    sequence_condition: define("whole", "sequence", { stages: "steps" }),
    state_condition: define("whole", "state_machine", {
      triggerTokens: "set",
      resetTokens: "reset",
      maxBars: "ttlBars",
    }),
    window_condition: define("whole", "rolling_window", { ruleTokens: "expr" }),
  }),
);

/** From the loosest to the tightest, and then the brackets. */
export const JOINING_TOKENS = ["logic_or", "logic_and", "logic_not", "group_start", "group_end"] as const;

/** The field that takes the operand before an infix or postfix token. */
export const subjectOf = ({ kind }: TokenType): string => (kind === "between" ? "value" : "left");

export function parameterOf({ fields }: TokenType, field: string): string {
  return Object.keys(fields).find((name) => fields[name] === field) ?? field;
}

export function parametersOf(type: TokenType): string[] {
  if (type.kind === "near") return ["target", "tolerance", "type"];
  const { properties } = kinds[type.kind].shape;
  const taken = { infix: ["left", "right"], postfix: [subjectOf(type)], operand: [], whole: [] }[type.form];
  return Object.keys(type.kind === "event" ? properties.args.properties : properties)
    .filter((field) => !(field in COMMON_FIELDS) && !taken.some((each) => each === field))
    .map((field) => parameterOf(type, field));
}
