// The shape of everything around the nodes.
import type { SchemaObject } from "ajv";
import { FORM_LIMITS } from "../../strategy/form.ts";
import { between, choice, type Fields, integer, list, object, positive } from "../../strategy/shapes.ts";
import { cadence, flag, type InputKind, instrument, operand, scheduleFields, text, timeframe } from "./kinds.ts";
import { MAX_NODES, POSITION_STYLES, PROTOCOL, PROTOCOL_VERSION } from "./vocabulary.ts";

export const MAX_EXITS = 1;

/** Where the rules take conditions. */
export const BINDINGS: Record<string, InputKind> = {
  "entry.trigger": "bool_ref",
  "entry.setup": "bool_ref",
  "entry.filters[]": "bool_ref",
  "exits[].when": "bool_ref",
};

const warmup: SchemaObject = integer(0, 3 * FORM_LIMITS.windowBars);
const maxConcurrentPositions: SchemaObject = integer(1, 100);
const sizing: SchemaObject = object({
  mode: choice("fixed", "fixed_cash", "percent_equity", "percent_balance"),
  value: positive(1e15),
});

const entry: SchemaObject = object(
  { trigger: operand, action: object({ side: choice("long", "short"), sizing }) },
  { kind: choice("entry"), setup: operand, filters: list(operand, MAX_NODES), instrument },
);

const exit: SchemaObject = object(
  { when: operand, action: object({ mode: choice("fixed", "percent_position"), value: positive(1e15) }) },
  { kind: choice("exit"), reason: text(200), priority: integer(-1e9) },
);

const takeProfit: SchemaObject = object(
  { triggerPercent: positive(1e6), closePercent: positive(100) },
  { closeBasis: choice("initial", "remaining"), moveStopToBreakeven: flag },
);

const risk: Fields = {
  stopLoss: object({ mode: choice("percent"), value: positive(100) }),
  takeProfits: list(takeProfit, FORM_LIMITS.targets),
  trailingStop: object({ distancePercent: positive(100) }, { activateAfterPercent: between(0, 1e6) }),
};

const otherRules: Fields = {
  kind: choice("strategy"),
  defaults: object({}, { instrument, timeframe, timezone: text(64), warmupBars: warmup, maxConcurrentPositions }),
  exits: list(exit, MAX_EXITS),
  risk: object({}, risk),
};

export const graphShape: SchemaObject = object(
  {
    protocol: choice(PROTOCOL),
    version: { enum: [PROTOCOL_VERSION] },
    nodes: list({ type: "object" }, MAX_NODES, 1),
    strategy: object({ entry }, otherRules),
  },
  { meta: { type: "object" } },
);

export const treeShape: SchemaObject = object({ Strategy: object({ entry }, { ...otherRules, warmupPeriod: warmup }) });

const accumulation: SchemaObject = object(
  { triggerMode: choice("scheduled", "signal", "scheduled_and_signal") },
  {
    schedule: object({ cadence }, scheduleFields),
    maxAdds: integer(1, FORM_LIMITS.openPositions),
    budgetCap: positive(1e15),
    targetAllocationPct: positive(100),
    stopWhenNoCash: flag,
    exitLotMatching: choice("fifo", "lifo", "weighted_average"),
  },
);

export const settingsShape: SchemaObject = object(
  {},
  { positionStyle: choice(...POSITION_STYLES), warmupPeriod: warmup, maxConcurrentPositions, accumulation },
);
