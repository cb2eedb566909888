import { DateTime } from "luxon";
import type { BinaryOp, Expression, Pivot as Swing } from "../../strategy/expression.ts";
import type { GraphNode, MarketField, Operand, Pivot, Placement, Schedule, TimeOfDay, TimeWindow } from "./document.ts";
import { DEFAULT_OUTPUTS, isUnary, MARKET_FIELDS, PIVOT_METRICS, STATE_FIELDS, WEEKDAYS } from "./vocabulary.ts";

/** What a node that does not say otherwise reads. */
export interface Surroundings {
  /** Given when signals come from another instrument than the traded one. */
  signalSymbol?: string;
  timezone?: string;
}

/** The prefix keeps a node named `close` apart from the bar field. */
export const seriesName = (id: string): string => `node:${id}`;
export const read = (operand: Operand): Expression => ("ref" in operand ? seriesName(operand.ref) : operand.const);

const apply = (op: BinaryOp, left: Expression, right: Expression): Expression => ({ op, left, right });
const shift = (of: Expression, bars = 0): Expression => (bars > 0 ? { op: "shift", of, bars } : of);
const minuteOf = ({ hour, minute }: TimeOfDay): number => 60 * hour + minute;

function place(of: Expression, { offset, timeframe, instrument }: Placement, around: Surroundings): Expression {
  const symbol = instrument?.symbol ?? around.signalSymbol;
  return symbol || timeframe ? { op: "on", symbol, timeframe, of: shift(of, offset) } : shift(of, offset);
}

function swing({ pivotKind: kind, left, right, select, n = 1 }: Pivot, output: Swing["output"]): Expression {
  return { op: "pivot", kind, left, right, back: select === "prev" ? n : n - 1, output };
}

export function compileSchedule(schedule: Schedule, timezone?: string, atMinute?: number): Expression {
  const { cadence, interval, weekday, dayOfMonth, anchorMode } = schedule;
  return { op: "schedule", cadence, interval, weekday, dayOfMonth, timezone, atMinute, fromStart: Boolean(anchorMode) };
}

function timeWindow(node: TimeWindow, around: Surroundings): Expression {
  const { timezone = around.timezone, dates, between, cadence } = node;
  const moment = (text: string): DateTime => DateTime.fromISO(text, { zone: timezone ?? "UTC" });
  const atMinute = node.at && minuteOf(node.at);
  const window: Expression = {
    op: "time_window",
    timezone,
    weekdays: node.weekdays?.map((day) => WEEKDAYS.indexOf(day) + 1),
    fromMs: dates && moment(dates.start).toMillis(),
    toMs: dates && (dates.end.includes("T") ? moment(dates.end) : moment(dates.end).endOf("day")).toMillis() + 1,
    minutes: between && { from: minuteOf(between.start), to: minuteOf(between.end) + (between.inclusive ? 1 : 0) },
    atMinute: cadence ? undefined : atMinute,
  };
  return cadence ? { op: "all", items: [window, compileSchedule({ ...node, cadence }, timezone, atMinute)] } : window;
}

function rollingWindow({ expr, window, mode, value = 0 }: GraphNode<"rolling_window">): Expression {
  if (mode === "all" || mode === "streak") return apply("gte", { op: "streak", of: read(expr) }, window);
  // That a count is above something can be known before the window is full.
  const minPeriods = mode === "any" || mode === "count_gt" ? 1 : window;
  const count: Expression = { op: "rolling", statistic: "sum", of: read(expr), window, minPeriods };
  if (mode === "any" || mode === "none") return apply(mode === "any" ? "gt" : "eq", count, 0);
  return apply(({ count_gt: "gt", count_lt: "lt", count_eq: "eq" } as const)[mode], count, value);
}

function indicator(node: GraphNode<"indicator">): Expression {
  const { source, ...params } = node.args ?? {};
  const inputs = source ? { close: MARKET_FIELDS[source as MarketField] } : undefined;
  return {
    op: "indicator",
    name: node.indicator,
    params,
    output: node.output ?? DEFAULT_OUTPUTS[node.indicator],
    inputs,
  };
}

/**
 * A close can never pass a Donchian band that holds its own bar, so the band is one bar back by default. An author who
 * gives another node of the same line an offset is counting from the present bar, and gets that.
 */
export function withDefaultOffsets(nodes: (GraphNode | undefined)[]): (GraphNode | undefined)[] {
  const isChannel = (node?: GraphNode): node is GraphNode<"indicator"> =>
    node?.kind === "indicator" && node.indicator === "donchian";
  const lineOf = ({ args, output, timeframe }: GraphNode<"indicator">): string =>
    `${args?.length} ${output} ${timeframe}`;
  const counted = new Set(nodes.filter(isChannel).flatMap((node) => (node.offset === undefined ? [] : [lineOf(node)])));
  return nodes.map((node) => (isChannel(node) && !counted.has(lineOf(node)) ? { ...node, offset: 1 } : node));
}

export function compileNode(node: GraphNode, around: Surroundings): Expression {
  switch (node.kind) {
    case "const":
      return node.value;
    case "market":
      return place(MARKET_FIELDS[node.field], node, around);
    case "indicator":
      return place(indicator(node), node, around);
    case "state": {
      const state: Expression = { op: "state", field: STATE_FIELDS[node.field] };
      return shift(node.field === "position_exists" ? apply("gt", state, 0) : state, node.offset);
    }
    case "rolling": {
      const statistic = node.op === "avg" ? "mean" : node.op;
      return shift({ op: "rolling", statistic, of: read(node.source), window: node.period }, node.offset);
    }
    case "math": {
      const [left, right] = node.args.map(read);
      return isUnary(node.op) ? { op: node.op, of: left } : apply(node.op, left, right);
    }
    case "capture":
      return shift({ op: "capture", of: read(node.value), when: read(node.when), maxBars: node.lookback }, node.offset);
    case "pivot":
      return place(swing(node, "price"), node, around);
    case "pivot_meta":
      return place(swing(node, PIVOT_METRICS[node.metric]), node, around);
    case "compare": {
      const [left, right] = [read(node.left), read(node.right)];
      // The engine's `neq` holds for a value that is still warming up.
      if (node.op === "neq") return { op: "any", items: [apply("lt", left, right), apply("gt", left, right)] };
      return apply(node.op, left, right);
    }
    case "cross":
      return {
        op: node.op === "cross_up" ? "cross_above" : "cross_below",
        left: read(node.left),
        right: read(node.right),
      };
    case "between": {
      const above = apply(node.inclusiveLower === false ? "gt" : "gte", read(node.value), read(node.lower));
      const below = apply(node.inclusiveUpper === false ? "lt" : "lte", read(node.value), read(node.upper));
      return { op: "all", items: [above, below] };
    }
    case "near": {
      const { mode, value } = node.tolerance;
      const allowed = mode === "absolute" ? value : apply("mul", { op: "abs", of: read(node.right) }, value / 100);
      return apply("lte", { op: "abs", of: apply("sub", read(node.left), read(node.right)) }, allowed);
    }
    case "all":
    case "any":
      return { op: node.kind, items: node.items.map(read) };
    case "not":
      return { op: "not", of: read(node.item) };
    case "pattern":
      return place({ op: "pattern", name: node.name }, {}, around);
    case "time_window":
      return timeWindow(node, around);
    case "sequence":
      return { op: "sequence", steps: node.steps.map(({ expr, ...spacing }) => ({ when: read(expr), ...spacing })) };
    case "rolling_window":
      return rollingWindow(node);
    case "state_machine": {
      const priority = node.conflictPolicy === "set_priority" ? "set" : "reset";
      return {
        op: "latch",
        set: read(node.set),
        reset: node.reset && read(node.reset),
        ttlBars: node.ttlBars,
        priority,
        includesReset: true,
      };
    }
    case "event": {
      // A larger timeframe's bar stays the latest for several bars, and the event belongs to the first of them.
      const time = place("time", node.args, around);
      const isNewBar = apply("gt", time, shift(time, 1));
      return { op: "all", items: [place(swing(node.args, "confirmed"), node.args, around), isNewBar] };
    }
  }
}
