import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileFile } from "../../../../server/cli/backtest/languages.ts";
import { barsFromRows, DAY_MS, HOUR_MS } from "../../../../server/trading/bars.ts";
import { compileGraph } from "../../../../server/trading/languages/graph/compile.ts";
import { resample } from "../../../../server/trading/market/resample.ts";
import { Evaluator } from "../../../../server/trading/strategy/evaluator.ts";
import { planStrategy } from "../../../../server/trading/strategy/plan.ts";
import { run } from "../../engine/market.ts";
import { action, applySuggestions, average, compare, crossNodes, price, ref, submission } from "./graphs.ts";

const monday = Date.UTC(2024, 0, 1);
const barsOf = (closes, barMs = DAY_MS) =>
  barsFromRows(
    closes.map((close, i) => ({ time: monday + i * barMs, open: close, high: close, low: close, close, volume: 1 })),
  );
const faults = (payload, options?) =>
  compileGraph(payload, options).issues.map(({ code, path }) => `${code} ${path.replace("signalGraph.", "")}`);

function compiled(payload) {
  const { compiled, issues } = compileGraph(payload);
  if (!compiled) throw new Error(JSON.stringify(issues));
  return compiled.strategy;
}

describe("each node kind", () => {
  const closes = [1, 3, 2, 5, 4, 4, 6, 1];
  const high = compare("high", "price", "gt", 3.5);
  const dip = compare("dip", "price", "eq", 2);
  const swing = { pivotKind: "high", left: 1, right: 1 };
  const line = (node, bars = barsOf(closes), timeframe: any = "1d", others = {}) => {
    const strategy = compiled(submission([price, high, dip, { id: "x", ...node }, compare("enter", "price", "gt", 0)]));
    const plan = planStrategy({ ...strategy, entries: [{ ...strategy.entries[0], when: "node:x" }] });
    return [...new Evaluator({ timeframe, bars, others }).evaluate(plan).lines.get("node:x")!]
      .join("")
      .replaceAll("NaN", "-");
  };

  it.each<[any, string]>([
    [{ kind: "const", value: 7 }, "77777777"],
    [{ kind: "market", field: "typical", offset: 2 }, "--132544"],
    [{ kind: "indicator", indicator: "sma", args: { length: 2, source: "volume" } }, "-1111111"],
    [{ kind: "rolling", op: "max", period: 2, source: ref("price"), offset: 1 }, "--335546"],
    [{ kind: "math", op: "add", args: [ref("price"), { const: 1 }] }, "24365572"],
    [{ kind: "math", op: "sqrt", args: [{ const: 9 }] }, "33333333"],
    [{ kind: "capture", value: ref("price"), when: ref("dip"), lookback: 2 }, "--222---"],
    [{ kind: "pivot", ...swing, select: "last" }, "--335556"],
    [{ kind: "pivot", ...swing, select: "prev" }, "----3335"],
    [{ kind: "pivot_meta", ...swing, metric: "bars_since_last_pivot" }, "--121231"],
    [{ kind: "event", name: "pivot_confirmed", args: swing }, "00101001"],
    [compare("x", "price", "neq", 4), "11110011"],
    [compare("x", "price", "cross_down", 3.5), "00000001"],
    [
      { kind: "between", value: ref("price"), lower: { const: 2 }, upper: { const: 4 }, inclusiveUpper: false },
      "01100000",
    ],
    [{ kind: "near", left: ref("price"), right: { const: 5 }, tolerance: { mode: "percent", value: 20 } }, "00011110"],
    [{ kind: "all", items: [ref("high"), ref("enter")] }, "00011110"],
    [{ kind: "any", items: [ref("high"), ref("dip")] }, "00111110"],
    [{ kind: "not", item: ref("high") }, "11100001"],
    [{ kind: "time_window", weekdays: ["Mon", "Wed"] }, "10100001"],
    [{ kind: "time_window", weekdays: ["Mon"], timezone: "America/New_York" }, "01000000"],
    [{ kind: "time_window", dates: { start: "2024-01-02", end: "2024-01-04" } }, "01110000"],
    [{ kind: "time_window", cadence: "daily", interval: 3 }, "10010010"],
    [{ kind: "sequence", steps: [{ expr: ref("dip") }, { expr: ref("high"), minBars: 2, maxBars: 3 }] }, "00001100"],
    [{ kind: "rolling_window", expr: ref("dip"), window: 2, mode: "any" }, "00110000"],
    [{ kind: "rolling_window", expr: ref("dip"), window: 2, mode: "none" }, "01001111"],
    [{ kind: "rolling_window", expr: ref("high"), window: 3, mode: "streak" }, "00000110"],
    [{ kind: "rolling_window", expr: ref("high"), window: 3, mode: "count_eq", value: 2 }, "00001001"],
    [{ kind: "state_machine", set: ref("dip"), ttlBars: 3 }, "00111000"],
    [{ kind: "state_machine", set: ref("dip"), reset: ref("enter") }, "00000000"],
    [{ kind: "state_machine", set: ref("dip"), reset: ref("enter"), conflictPolicy: "set_priority" }, "00110000"],
  ])("%j gives %s", (node, expected) => expect(line(node)).toBe(expected));

  it("reads hours of the day, and a larger timeframe only once its bar has closed", () => {
    const hours = barsOf([1, 1, 1, 1, 2, 2, 2, 5, 1, 1, 1, 3, 1, 1], HOUR_MS);
    const on = (node) => line(node, hours, "1h", { "@4h": resample(hours, "1h", "4h") });
    const between = { start: { hour: 2, minute: 0 }, end: { hour: 4, minute: 0 }, inclusive: true };
    expect(on({ kind: "time_window", between })).toBe("00111000000000");
    expect(on({ kind: "market", field: "close", timeframe: "4h" })).toBe("---11115555333");
    expect(on({ kind: "event", name: "pivot_confirmed", args: { ...swing, timeframe: "4h" } })).toBe("00000000000100");
  });

  it("state reads the account", () => {
    const held = { id: "held", kind: "state", field: "position_bars_since_entry" };
    const { trades } = run(
      compiled(submission([price, compare("enter", "price", "eq", 3), held, compare("leave", "held", "gte", 2)])),
      barsOf(closes),
    );
    expect(trades).toMatchObject([{ entryBar: 2, exitBar: 5 }]);
  });
});

describe("position styles", () => {
  const always = [price, compare("enter", "price", "gt", 0)];
  const entries = (settings) =>
    run(
      compiled(submission(always, { settings, entry: { action: action(100, "fixed_cash") } })),
      barsOf(Array(30).fill(10)),
    ).trades.map((trade) => trade.entryBar);
  const accumulate = (accumulation) => entries({ positionStyle: "accumulate", accumulation });

  it("hold one position, several, or add until a limit", () => {
    expect(entries({})).toEqual([1]);
    expect(entries({ maxConcurrentPositions: 3 })).toEqual([1, 2, 3]);
    expect(accumulate({ triggerMode: "signal", budgetCap: 400 })).toEqual([1, 2, 3, 4]);
    expect(accumulate({ triggerMode: "signal", targetAllocationPct: 2 })).toEqual([1, 2]);
    expect(accumulate({ triggerMode: "scheduled", schedule: { cadence: "weekly", weekday: 3 }, maxAdds: 3 })).toEqual([
      3, 10, 17,
    ]);
  });

  it("refuse settings that contradict each other", () => {
    const of = (settings) => faults(submission(always, { settings }));
    expect(of({ positionStyle: "pyramid" })).toEqual(["MISSING_FIELD settings.maxConcurrentPositions"]);
    expect(of({ positionStyle: "single", maxConcurrentPositions: 2 })).toEqual([
      "SETTINGS_CONFLICT settings.maxConcurrentPositions",
    ]);
    expect(of({ positionStyle: "accumulate", accumulation: { triggerMode: "scheduled" } })).toHaveLength(2);
  });
});

describe("issues", () => {
  it("come all at once, and their suggested values mend them", () => {
    const nodes = [
      average("fast", 10, { indicator: "smaa" }),
      average("slow", 0),
      { id: "bands", kind: "indicator", indicator: "bbands", args: { length: 200 } },
      compare("enter", "fats", "cross_upp", "slow"),
      compare("leave", "bands", "gt", "slow"),
    ];
    const payload = submission(nodes, { settings: { warmupPeriod: 5 } });
    expect(faults(payload)).toEqual([
      "UNKNOWN_INDICATOR nodes[0].indicator",
      "INVALID_ARGUMENT nodes[1].args.length",
      "INVALID_OUTPUT nodes[2].output",
      "INVALID_VALUE nodes[3].op",
      "DANGLING_REF nodes[3].left.ref",
    ]);
    const mended = applySuggestions(payload, compileGraph(payload).issues);
    const { issues } = compileGraph(mended);
    expect(issues).toMatchObject([{ code: "WARMUP_TOO_SHORT", severity: "warning", suggestedValue: 200 }]);
    expect(faults(applySuggestions(mended, issues))).toEqual([]);
  });

  it("name a type mismatch, a duplicate, a cycle, a tier limit and a short warm-up together", () => {
    const loop = (id, other) => ({ id, kind: "not", item: ref(other) });
    const nodes = [
      price,
      price,
      loop("a", "b"),
      loop("b", "a"),
      loop("c", "price"),
      ...crossNodes("up", "down"),
      { id: "enter", kind: "any", items: [ref("up"), ref("down")] },
    ];
    expect(faults(submission(nodes, { settings: { warmupPeriod: 1 } }), { maxConditions: 1 })).toEqual([
      "DUPLICATE_NODE_ID nodes[1].id",
      "TYPE_MISMATCH nodes[4].item",
      "CYCLE nodes[3].item",
      "TIER_LIMIT_EXCEEDED strategy.entry",
      "WARMUP_TOO_SHORT settings.warmupPeriod",
    ]);
  });

  it("cover a chain that is too deep, and a ring of the largest size", () => {
    const chain = (count, last) =>
      Array.from({ length: count }, (_, i) => ({
        id: i ? `n${i}` : "enter",
        kind: "not",
        item: ref(i + 1 < count ? `n${i + 1}` : last),
      }));
    expect(faults(submission([...chain(900, "end"), { id: "end", kind: "pattern", name: "doji" }]))).toEqual([
      "GRAPH_TOO_LARGE signalGraph",
    ]);
    expect(faults(submission(chain(1000, "enter")))[0]).toBe("CYCLE nodes[999].item");
  });

  it("stop at a limit, and refuse a mesh of references outright", () => {
    const mesh = (count) =>
      Array.from({ length: count }, (_, i) => ({ id: `n${i}`, kind: "any", items: Array(100).fill(ref("gone")) }));
    expect(faults(submission(mesh(50))).slice(200)).toEqual(["TOO_MANY_ISSUES signalGraph"]);
    expect(faults(submission(mesh(51)))).toEqual(["GRAPH_TOO_LARGE nodes"]);
  });

  it("are all that any damage to a strategy can cause", () => {
    const nodes = [
      ...crossNodes(),
      { id: "t", kind: "time_window", timezone: "UTC", dates: { start: "2024-01-01", end: "2024-02-01" } },
      { id: "s", kind: "sequence", steps: [{ expr: ref("t") }] },
      { id: "m", kind: "math", op: "abs", args: [ref("fast")] },
    ];
    const sound = submission(nodes, {
      entry: { filters: [ref("s")] },
      defaults: { timezone: "UTC" },
      risk: { stopLoss: { mode: "percent", value: 2 } },
      settings: { warmupPeriod: 50 },
    });
    const pathsOf = (value, path) => [
      path,
      ...Object.entries(typeof value === "object" ? value : {}).flatMap(([key, inner]) =>
        pathsOf(inner, `${path}.${key}`),
      ),
    ];
    const paths = ["signalGraph", "settings"].flatMap((key) => pathsOf(sound[key], key));
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom<any>("constructor", { toString: 1 }, ref("enter"), 1e300, -1),
    );
    const property = fc.property(fc.constantFrom(...paths), junk, (path, suggestedValue) => {
      const { issues, compiled } = compileGraph(applySuggestions(sound, [{ path, suggestedValue }]));
      expect(issues.some(({ severity }) => severity === "error")).toBe(!compiled);
      for (const issue of issues) expect(issue.suggestion).not.toMatch(/^$|undefined/);
    });
    fc.assert(property, { seed: 5, numRuns: 1500 });
  });
});

describe("the syntax tree", () => {
  const sma = (length) => ({ kind: "indicator", indicator: "sma", args: { length } });
  const tree = (right, warmupPeriod = 200) => ({
    strategyAst: {
      Strategy: {
        warmupPeriod,
        entry: { trigger: { kind: "cross", op: "cross_up", left: sma(10), right }, action: action() },
      },
    },
  });

  it("plans the same steps as the graph, and names issues by its own paths", () => {
    const steps = (payload) => planStrategy(compiled(payload)).steps.map((step) => step.signature);
    expect(steps(tree(sma(20)))).toEqual(steps(submission(crossNodes().slice(0, 3))));
    expect(faults(tree(sma(0)))).toEqual(["INVALID_ARGUMENT strategyAst.Strategy.entry.trigger.right.args.length"]);
    expect(faults(tree(sma(200), 20))).toEqual(["WARMUP_TOO_SHORT strategyAst.Strategy.warmupPeriod"]);
  });
});

it("the backtest command reads a graph file, and lists its errors", async () => {
  const text = readFileSync("examples/signal-graph.json", "utf8");
  expect((await compileFile("a.json", text, "1d")).entries).toHaveLength(1);
  await expect(compileFile("a.json", text.replace('"ema"', '"emma"'), "1d")).rejects.toThrow('Use "ema"');
});
