import type { Bars } from "../../bars.ts";
import { findPattern, patterns } from "../../indicators/patterns.ts";
import type { Operation } from "../expression.ts";
import { binaryLoops, crossAbove, eachBar, type Fill, unary } from "./arithmetic.ts";
import { calendar, schedule, type Timeline, timeWindow } from "./calendar.ts";
import { capture, latch, pivot, sequence } from "./memory.ts";
import { scan } from "./scan.ts";
import { cumulative, ewm, rolling } from "./windows.ts";

/** What the evaluator does not work out itself. */
type Operator = Exclude<Operation, { op: "indicator" | "on" | "state" }>;

/** `inputs` are in the order of `operandsOf`, and `out` starts as zeros. */
export function operate(node: Operator, inputs: Float64Array[], out: Float64Array, frame: Bars & Timeline): Fill {
  const [a, b, c] = inputs;
  switch (node.op) {
    case "if":
      return eachBar(out, (i) => (a[i] ? b[i] : c[i]));
    case "cross_above":
      return crossAbove(a, b, node.strict ?? false, out);
    case "cross_below":
      return crossAbove(b, a, node.strict ?? false, out);
    case "shift":
      return eachBar(out, (i) => (i < node.bars ? Number.NaN : a[i - node.bars]));
    case "bars_since":
      return eachBar(out, (i) => (a[i] ? 0 : (out[i - 1] ?? Number.NaN) + 1));
    case "streak":
      return eachBar(out, (i) => (a[i] ? (out[i - 1] ?? 0) + 1 : 0));
    case "rolling":
      return rolling(node, a, out);
    case "ewm":
      return ewm(node, a, out);
    case "cumulative":
      return cumulative(node.statistic, a, out);
    case "capture":
      return capture(inputs, out, node.maxBars);
    case "latch":
      return latch(node, inputs, out);
    case "sequence":
      return sequence(node, inputs, out);
    case "scan":
      return () => scan(node, inputs, out);
    case "pivot":
      return pivot(node, frame, out);
    case "pattern":
      return () => out.set(findPattern(patterns[node.name], frame));
    case "calendar":
      return calendar(node, frame, out);
    case "time_window":
      return timeWindow(node, frame, out);
    case "schedule":
      return schedule(node, frame, out);
    default: {
      if ("of" in node) return unary(node.op, a, out);
      const loop = binaryLoops[node.op];
      return (from, to) => loop(a, b, out, from, to);
    }
  }
}
