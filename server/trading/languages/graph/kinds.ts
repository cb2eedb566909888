// Every node kind, with its inputs and fields. The validator and the capabilities both read this table.
import type { SchemaObject } from "ajv";
import { TIMEFRAMES } from "../../bars.ts";
import { patterns } from "../../indicators/patterns.ts";
import { FORM_LIMITS } from "../../strategy/form.ts";
import { between, choice, type Fields, integer, list, object } from "../../strategy/shapes.ts";
import type { NodeKind } from "./document.ts";
import * as words from "./vocabulary.ts";

/** `bool_ref` takes a condition, `series_ref` a value that moves, and `value_input` any value or a constant. */
export type InputKind = "bool_ref" | "series_ref" | "value_input";

export interface Kind {
  output: "bool" | "value";
  /** By path from the node, where `[]` stands for each item of a list. */
  inputs: Record<string, InputKind>;
  shape: SchemaObject;
}

/** What an operand holds is checked with the references, where the message can say more. */
export const operand: SchemaObject = {};
export const flag: SchemaObject = { type: "boolean" };
export const text = (maxLength: number): SchemaObject => ({ type: "string", minLength: 1, maxLength });
export const timeframe: SchemaObject = choice(...TIMEFRAMES);
export const instrument: SchemaObject = object({ symbol: text(30) });
export const cadence: SchemaObject = choice("daily", "weekly", "monthly");
export const scheduleFields: Fields = {
  interval: integer(1, 10_000),
  weekday: integer(1, 7),
  dayOfMonth: integer(1, 31),
  anchorMode: choice("backtest_start"),
};

const bars: SchemaObject = integer(1, FORM_LIMITS.windowBars);
const offset: SchemaObject = integer(0, FORM_LIMITS.windowBars);
const placement: Fields = { timeframe, offset, instrument };
const timeOfDay: SchemaObject = object({ hour: integer(0, 23), minute: integer(0, 59) });
const swing: Fields = { pivotKind: choice("high", "low"), left: bars, right: bars };
const selection: Fields = { select: choice("last", "prev"), n: bars, timeframe, offset };
const keysOf = (table: object): SchemaObject => choice(...Object.keys(table));
const pair = { left: "value_input", right: "value_input" } as const;

export const COMMON_FIELDS: Fields = { id: text(100), kind: text(100), label: text(200), description: text(1_000) };

function define(output: Kind["output"], inputs: Kind["inputs"], required: Fields, optional: Fields = {}): Kind {
  const operands = Object.keys(inputs).filter((path) => !path.includes("[]") && !(path in optional));
  const shape = object(
    { ...Object.fromEntries(operands.map((name) => [name, operand])), ...required },
    { ...optional, ...COMMON_FIELDS },
  );
  return { output, inputs, shape };
}

const junction: Kind = define("bool", { "items[]": "bool_ref" }, { items: list(operand, words.MAX_NODES, 1) });

export const kinds: Readonly<Record<NodeKind, Kind>> = {
  const: define("value", {}, { value: between(-1e18) }),
  market: define("value", {}, { field: keysOf(words.MARKET_FIELDS) }, placement),
  indicator: define(
    "value",
    {},
    { indicator: text(100) },
    { args: { type: "object" }, output: text(100), ...placement },
  ),
  state: define("value", {}, { field: keysOf(words.STATE_FIELDS) }, { offset, instrument }),
  rolling: define("value", { source: "value_input" }, { op: choice(...words.ROLLING_OPS), period: bars }, { offset }),
  math: define("value", { "args[]": "value_input" }, { op: choice(...words.MATH_OPS), args: list(operand, 2, 1) }),
  capture: define("value", { value: "value_input", when: "bool_ref" }, {}, { lookback: bars, offset }),
  pivot: define("value", {}, swing, selection),
  pivot_meta: define("value", {}, { ...swing, metric: keysOf(words.PIVOT_METRICS) }, selection),
  compare: define("bool", pair, { op: choice(...words.COMPARE_OPS) }),
  cross: define("bool", { ...pair, left: "series_ref" }, { op: choice(...words.CROSS_OPS) }),
  between: define(
    "bool",
    { value: "value_input", lower: "value_input", upper: "value_input" },
    {},
    { inclusiveLower: flag, inclusiveUpper: flag },
  ),
  near: define("bool", pair, { tolerance: object({ mode: choice("absolute", "percent"), value: between(0) }) }),
  all: junction,
  any: junction,
  not: define("bool", { item: "bool_ref" }, {}),
  pattern: define("bool", {}, { name: keysOf(patterns) }),
  time_window: define(
    "bool",
    {},
    {},
    {
      timezone: text(64),
      weekdays: list(choice(...words.WEEKDAYS), 7, 1),
      dates: object({ start: text(40), end: text(40) }),
      between: object({ start: timeOfDay, end: timeOfDay }, { inclusive: flag }),
      at: timeOfDay,
      cadence,
      ...scheduleFields,
    },
  ),
  sequence: define(
    "bool",
    { "steps[].expr": "bool_ref" },
    { steps: list(object({ expr: operand }, { minBars: offset, maxBars: bars }), FORM_LIMITS.rules, 1) },
  ),
  rolling_window: define(
    "bool",
    { expr: "bool_ref" },
    { window: bars, mode: choice(...words.WINDOW_MODES) },
    { value: offset },
  ),
  state_machine: define(
    "bool",
    { set: "bool_ref", reset: "bool_ref" },
    {},
    { reset: operand, ttlBars: bars, conflictPolicy: choice("set_priority", "reset_priority") },
  ),
  event: define("bool", {}, { name: choice("pivot_confirmed"), args: object(swing, { timeframe }) }),
};

export function kindOf(node: Record<string, unknown>): Kind | undefined {
  return typeof node.kind === "string" && Object.hasOwn(kinds, node.kind) ? kinds[node.kind as NodeKind] : undefined;
}
