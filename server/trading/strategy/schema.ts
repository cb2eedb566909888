// The shape of `Strategy`, as JSON Schema.
import type { SchemaObject } from "ajv";
import { TIMEFRAMES } from "../bars.ts";
import { INDICATOR_INPUTS } from "../indicators/definition.ts";
import { BINARY_OPS, CALENDAR_FIELDS, PIVOT_OUTPUTS, STATE_FIELDS, STATISTICS, UNARY_OPS } from "./expression.ts";
import { AMBIGUITY_RULES, FORM_LIMITS, SIZE_KINDS } from "./form.ts";
import { between, choice, each, type Fields, integer, list, object, positive } from "./shapes.ts";

const of = { $ref: "#/$defs/expression" };
const flag = { type: "boolean" };
const number = { type: "number" };
const text = { type: "string", maxLength: 500 };
const window = integer(1, FORM_LIMITS.windowBars);
const bars = integer(0, FORM_LIMITS.windowBars);
const minute = integer(0, 1439);
const rate = between(-0.1, 0.5);
const side = choice("long", "short");
const timeframe = choice(...TIMEFRAMES);
const distance = object({ kind: choice("fraction", "price"), value: of });
const rule = { label: text, maxTimes: integer(1) };

function operation(ops: readonly string[], required: Fields, optional?: Fields): SchemaObject {
  return object({ op: choice(...ops), ...required }, optional);
}

const place = integer(0, FORM_LIMITS.scanCells);
const numberOrNull = { type: ["number", "null"] };
const cell: SchemaObject = {
  type: "object",
  required: ["op"],
  discriminator: { propertyName: "op" },
  oneOf: [
    operation(["constant"], { value: numberOrNull }),
    operation(["input"], { index: place }),
    operation(["past"], { of: list(place, 1, 1), bars: window, first: numberOrNull }),
    operation(UNARY_OPS, { of: list(place, 1, 1) }),
    operation([...BINARY_OPS, "all", "any"], { of: list(place, 2, 2) }),
    operation(["if"], { of: list(place, 3, 3) }),
  ],
};

const operations: SchemaObject[] = [
  operation(["scan"], {
    inputs: list(of, FORM_LIMITS.scanCells),
    cells: list({ $ref: "#/$defs/cell" }, FORM_LIMITS.scanCells, 1),
    result: place,
  }),
  operation([...UNARY_OPS, "bars_since", "streak"], { of }),
  operation(BINARY_OPS, { left: of, right: of }),
  operation(["all", "any"], { items: list(of, FORM_LIMITS.nodes, 1) }),
  operation(["if"], { when: of, yes: of, no: of }),
  operation(["cross_above", "cross_below"], { left: of, right: of }, { strict: flag }),
  operation(["shift"], { of, bars }),
  operation(["cumulative"], { of, statistic: choice("sum", "product", "min", "max") }),
  operation(["capture"], { of, when: of }, { maxBars: bars }),
  operation(["pattern"], { name: text }),
  operation(["calendar"], { field: choice(...CALENDAR_FIELDS) }, { timezone: text }),
  operation(["on"], { of }, { symbol: text, timeframe }),
  operation(["state"], { field: choice(...STATE_FIELDS) }),
  operation(
    ["rolling"],
    { of, statistic: choice(...STATISTICS) },
    { window, minPeriods: bars, ddof: bars, quantile: between(0, 1) },
  ),
  operation(
    ["ewm"],
    { of, alpha: positive(1) },
    { statistic: choice("mean", "std", "var"), adjust: flag, ignoreNa: flag, minPeriods: bars },
  ),
  operation(
    ["latch"],
    { set: of },
    { reset: of, ttlBars: window, priority: choice("set", "reset"), includesReset: flag },
  ),
  operation(["sequence"], {
    steps: list(object({ when: of }, { minBars: bars, maxBars: bars }), FORM_LIMITS.rules, 1),
  }),
  operation(
    ["pivot"],
    { kind: choice("high", "low"), left: window, right: window },
    { back: bars, output: choice(...PIVOT_OUTPUTS) },
  ),
  operation(
    ["time_window"],
    {},
    {
      timezone: text,
      weekdays: list(integer(1, 7), 7),
      fromMs: number,
      toMs: number,
      minutes: object({ from: minute, to: integer(0, 1440) }),
      atMinute: minute,
    },
  ),
  operation(
    ["schedule"],
    { cadence: choice("daily", "weekly", "monthly") },
    {
      interval: integer(1, 10_000),
      weekday: integer(1, 7),
      dayOfMonth: integer(1, 31),
      atMinute: minute,
      fromStart: flag,
      timezone: text,
    },
  ),
  operation(
    ["indicator"],
    { name: text },
    {
      params: { type: "object", additionalProperties: { type: ["number", "string"] }, maxProperties: 20 },
      output: text,
      inputs: object({}, each(INDICATOR_INPUTS, of)),
    },
  ),
];

export const OPERATION_NAMES: string[] = operations.flatMap((schema) => schema.properties.op.enum);

const target: SchemaObject = object(
  { distance: object({ kind: choice("fraction", "price", "risk"), value: of }) },
  { closeFraction: positive(1), basis: choice("initial", "remaining"), moveStopToEntry: flag },
);

const protection: Fields = {
  stop: distance,
  targets: list(target, FORM_LIMITS.targets),
  trailing: object({ distance }, { activation: distance }),
  timeExits: list(object({ afterBars: integer(1) }, { returnAtLeast: number, returnBelow: number }), FORM_LIMITS.rules),
};

const limits: Fields = {
  maxOpenPositions: integer(1, FORM_LIMITS.openPositions),
  lossBlocks: list(object({ losses: window, windowBars: window }), FORM_LIMITS.rules),
  ...each(["maxEntriesPerDay", "cooldownBars"], integer(0)),
  ...each(["minEquityFraction", "minNotional"], between(0)),
  ...each(["maxNotional", "maxQuantity", "maxOpenCost", "maxExposure", "maxMarginUse"], positive()),
  ...each(["maxDrawdown", "maxDailyLoss"], positive(1)),
};

const execution: Fields = {
  fillAt: choice("next_open", "close"),
  opposite: choice("ignore", "reverse"),
  shortfall: choice("reduce", "skip", "halt"),
  quantityStep: between(1e-12),
  lotMatching: choice("fifo", "lifo", "pro_rata"),
  fees: {
    ...list(object({ fromNotional: between(0), maker: rate, taker: rate }), 50),
    ...rate,
    type: ["number", "array"],
  },
  roles: object({}, each(["entry", "exit", "protection"], choice("maker", "taker"))),
  slippage: distance,
  slipTargets: flag,
  ambiguity: choice(...AMBIGUITY_RULES),
  ambiguityTimeframe: timeframe,
};

const entry: SchemaObject = object({ side, when: of, size: object({ kind: choice(...SIZE_KINDS), value: of }) }, rule);
const exitSize: SchemaObject = object({ kind: choice("fraction", "quantity"), value: positive() });

export const strategySchema: SchemaObject = {
  ...object(
    { entries: list(entry, FORM_LIMITS.rules, 1) },
    {
      name: text,
      series: { type: "object", additionalProperties: of, maxProperties: 4 * FORM_LIMITS.nodes },
      exits: list(object({ when: of }, { ...rule, side, size: exitSize }), FORM_LIMITS.rules),
      protection: object({}, protection),
      limits: object({}, limits),
      account: object({}, { cash: positive(1e15), leverage: between(1, FORM_LIMITS.leverage) }),
      execution: object({}, execution),
      warmupBars: integer(0, 3 * FORM_LIMITS.windowBars),
    },
  ),
  $defs: {
    cell,
    expression: {
      type: ["number", "null", "string", "object"],
      if: { type: "object" },
      // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
      then: { type: "object", required: ["op"], discriminator: { propertyName: "op" }, oneOf: operations },
    },
  },
};
