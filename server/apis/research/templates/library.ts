// Starting points that show the language. None is advice.
import type { Schemas } from "../../../../generated/research/handlers.ts";
import { PROTOCOL, PROTOCOL_VERSION } from "../../../trading/languages/graph/vocabulary.ts";

type Node = Schemas["GraphNode"];

const close: Node = { id: "price", kind: "market", field: "close" };

function indicator(id: string, name: string, length: number, output?: string): Node {
  return { id, kind: "indicator", indicator: name, args: { length }, output };
}

function test(id: string, left: string, op: string, right: string | number): Node {
  const kind = op.startsWith("cross") ? "cross" : "compare";
  return { id, kind, op, left: { ref: left }, right: typeof right === "number" ? { const: right } : { ref: right } };
}

/** Buys on the node `enter`, and sells everything on the node `leave` if there is one. */
function graph(
  nodes: Node[],
  risk?: Schemas["Risk"],
  sizing: Schemas["EntryAction"]["sizing"] = { mode: "percent_equity", value: 100 },
): Schemas["SignalGraph"] {
  const exit = { kind: "exit", when: { ref: "leave" }, action: { mode: "percent_position", value: 100 } } as const;
  const entry = { kind: "entry", trigger: { ref: "enter" }, action: { side: "long", sizing } } as const;
  const exits = nodes.some(({ id }) => id === "leave") ? [exit] : undefined;
  return { protocol: PROTOCOL, version: PROTOCOL_VERSION, nodes, strategy: { kind: "strategy", entry, exits, risk } };
}

const single: Schemas["Settings"] = { positionStyle: "single", warmupPeriod: 200 };

export const templates: readonly Schemas["Template"][] = [
  {
    key: "sma-cross",
    name: "Moving average cross",
    description: "Buys when the 10-bar average crosses above the 20-bar average, and sells when it crosses back.",
    category: "trend",
    tags: ["sma", "cross"],
    signalGraph: graph([
      indicator("fast", "sma", 10),
      indicator("slow", "sma", 20),
      test("enter", "fast", "cross_up", "slow"),
      test("leave", "fast", "cross_down", "slow"),
    ]),
    settings: single,
  },
  {
    key: "rsi-reversion",
    name: "RSI reversion",
    description: "Buys when the RSI climbs back above 30, and sells above 60 or at a 5% stop.",
    category: "mean_reversion",
    tags: ["rsi", "stop"],
    signalGraph: graph(
      [
        indicator("strength", "rsi", 14),
        test("enter", "strength", "cross_up", 30),
        test("leave", "strength", "gt", 60),
      ],
      { stopLoss: { mode: "percent", value: 5 } },
    ),
    settings: single,
  },
  {
    key: "channel-breakout",
    name: "Channel breakout",
    description: "Buys a close above the high of the last 55 bars, and follows it with an 8% trailing stop.",
    category: "breakout",
    tags: ["channel", "stop"],
    signalGraph: graph(
      [close, indicator("ceiling", "price_channel", 55, "upper"), test("enter", "price", "gt", "ceiling")],
      {
        trailingStop: { distancePercent: 8 },
      },
    ),
    settings: single,
  },
  {
    key: "weekly-accumulation",
    name: "Weekly accumulation",
    description: "Buys for 100 on each Monday that closes below the 100-bar average, up to 5,000 in all.",
    category: "accumulation",
    tags: ["sma", "schedule"],
    signalGraph: graph([close, indicator("average", "sma", 100), test("enter", "price", "lt", "average")], undefined, {
      mode: "fixed_cash",
      value: 100,
    }),
    settings: {
      positionStyle: "accumulate",
      accumulation: {
        triggerMode: "scheduled_and_signal",
        schedule: { cadence: "weekly", weekday: 1 },
        budgetCap: 5000,
      },
    },
  },
];
