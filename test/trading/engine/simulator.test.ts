import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { barsFromRows, concatBars, HOUR_MS, mapColumns, sliceBars } from "../../../server/trading/bars.ts";
import { Simulation } from "../../../server/trading/simulator/simulation.ts";
import { Evaluator } from "../../../server/trading/strategy/evaluator.ts";
import { planStrategy } from "../../../server/trading/strategy/plan.ts";
import { checkStrategy } from "../../../server/trading/strategy/validate.ts";
import { candles, cross, indicator, randomWalk, run } from "./market.ts";

const fraction = (value) => ({ kind: "fraction", value });
const buy = (when, value = 10, kind = "quantity") => [{ side: "long", when, size: { kind, value } }];
const first = { op: "eq", left: "time", right: 0 };
const bracket = { stop: fraction(0.05), targets: [{ distance: fraction(0.1) }] };

describe("fill rules, for 10 units bought at 100", () => {
  const wide = [100, 112, 94, 96];
  it.each([
    ["the stop wins a bar that holds both", { protection: bracket }, [wide], [["stop", 95, 10]]],
    [
      "a falling bar may visit its high first",
      { protection: bracket, execution: { ambiguity: "bar_direction" } },
      [wide],
      [["target", 110, 10]],
    ],
    [
      "finer bars settle it",
      { protection: bracket, execution: { ambiguityTimeframe: "30m" } },
      [wide],
      [["target", 110, 10]],
    ],
    ["a gap through the stop fills at the open", { protection: bracket }, [90], [["stop", 90, 10]]],
    [
      "a target takes no slippage",
      { protection: bracket, execution: { slippage: { kind: "price", value: 1 } } },
      [120],
      [["target", 120, 10]],
    ],
    [
      "a trailing stop follows the high",
      { protection: { trailing: { distance: fraction(0.1) } } },
      [
        [100, 120, 99, 115],
        [115, 115, 90, 90],
      ],
      [["trailing_stop", 108, 10]],
    ],
    [
      "a partial target moves the stop",
      { protection: { targets: [{ distance: fraction(0.1), closeFraction: 0.4, moveStopToEntry: true }] } },
      [110, [105, 105, 98, 98]],
      [
        ["target", 110, 4],
        ["stop", 100, 6],
      ],
    ],
    ["leverage liquidates", { account: { leverage: 5 } }, [[100, 100, 70, 90]], [["liquidation", 80, 10]]],
    [
      "the maximum hold ends it",
      { protection: { timeExits: [{ afterBars: 2 }] } },
      [101, 102, 103],
      [["time", 102, 10]],
    ],
    ["the drawdown limit ends it", { limits: { maxDrawdown: 0.01 } }, [85, 84, 83], [["risk_limit", 84, 10]]],
    ["cash cuts the entry down", { account: { cash: 500 } }, [101], [["end", 101, 5]]],
    ["risk sets the size", { entries: buy(first, 0.01, "risk"), protection: bracket }, [101], [["end", 101, 20]]],
  ])("%s", (_, terms, later, expected) => {
    const finer = barsFromRows([{ time: 2 * HOUR_MS, open: 100, high: 112, low: 100, close: 111, volume: 1 }]);
    const { trades } = run({ entries: buy(first), ...terms }, candles(100, 100, ...later), { "@30m": finer });
    expect(trades[0].exits.map((exit) => [exit.reason, +exit.price.toFixed(6), exit.quantity])).toEqual(expected);
  });

  it("cooldown and the daily limit space entries, and fees fall by tier", () => {
    const fees = [0.01, 0.001].map((taker, tier) => ({ fromNotional: 1500 * tier, maker: 0, taker }));
    const limits = { cooldownBars: 2, maxEntriesPerDay: 2 };
    const { trades } = run(
      { entries: buy(1), exits: [{ when: 1 }], limits, execution: { fees } },
      candles(...Array(27).fill(100)),
    );
    expect(trades.map((trade) => [trade.entryBar, trade.fees])).toEqual([
      [1, 20],
      [5, 2],
      [24, 2],
    ]);
  });
});

describe("expressions", () => {
  const values = (when, bars = candles(1, 2, Number.NaN, 4, 8), others?) => {
    const plan = planStrategy(checkStrategy({ entries: buy(when) }));
    return [...new Evaluator({ timeframe: "1h", bars, others }).evaluate(plan).lines.get(when)!].map(
      (value) => +value.toFixed(4),
    );
  };
  const is = (right) => ({ op: "eq", left: "close", right });
  it.each([
    [{ op: "rolling", statistic: "mean", of: "close", window: 3, minPeriods: 2 }, [NaN, 1.5, 1.5, 3, 6]],
    [{ op: "rolling", statistic: "median", of: "close", window: 4, minPeriods: 1 }, [1, 1.5, 1.5, 2, 4]],
    [{ op: "rolling", statistic: "min", of: "close", window: 2, minPeriods: 1 }, [1, 1, 2, 4, 4]],
    [{ op: "rolling", statistic: "var", of: "close" }, [NaN, 0.5, 0.5, 2.3333, 9.5833]],
    [{ op: "ewm", of: "close", alpha: 0.5 }, [1, 1.6667, 1.6667, 3.3636, 6.1111]],
    [{ op: "cumulative", statistic: "sum", of: "close" }, [1, 3, NaN, 7, 15]],
    [{ op: "latch", set: is(2), reset: is(8) }, [0, 1, 1, 1, 0]],
    [{ op: "capture", of: "close", when: is(2), maxBars: 1 }, [NaN, 2, 2, NaN, NaN]],
    [{ op: "sequence", steps: [{ when: is(1) }, { when: 1, minBars: 2, maxBars: 3 }] }, [0, 0, 1, 1, 0]],
    [{ op: "time_window", timezone: "Asia/Tokyo", minutes: { from: 600, to: 720 } }, [0, 1, 1, 0, 0]],
    [{ op: "schedule", cadence: "daily", atMinute: 150 }, [0, 0, 1, 0, 0]],
  ])("%j", (expression, expected) => expect(values(expression)).toEqual(expected));

  it("shows a pivot, and a larger timeframe's bar, only once it is known", () => {
    expect(values({ op: "pivot", kind: "high", left: 1, right: 2 }, candles(1, 5, 2, 3, 1))).toEqual([
      NaN,
      NaN,
      NaN,
      5,
      5,
    ]);
    expect(values({ op: "on", timeframe: "4h", of: "close" }, undefined, { "@4h": candles(7) })).toEqual([
      NaN,
      NaN,
      NaN,
      7,
      7,
    ]);
  });

  it("merges equal sub-expressions, and names each fault", () => {
    const strategy = checkStrategy({ entries: buy(cross("above", 5, 9)), exits: [{ when: cross("below", 5, 9) }] });
    expect(planStrategy(strategy).steps).toHaveLength(4);
    const faulty = { series: { a: { op: "add", left: "a", right: indicator("rssi", 3) } }, entries: buy("a") };
    expect(() => checkStrategy(faulty)).toThrow(/series.a.left makes "a" depend on itself.*nearest is "rsi"/);
    expect(() => checkStrategy({ entries: buy({ op: "shift", of: "close", bars: -1 }) })).toThrow(
      "entries.0.when.bars must be >= 0",
    );
  });
});

it("refuses a strategy that is too deep or too large", () => {
  const nested = (depth) => Array.from({ length: depth }).reduce((of) => ({ op: "abs", of }), "close");
  const chain = (depth) =>
    Object.fromEntries(Array.from({ length: depth }, (_, i) => [`s${i}`, { op: "abs", of: i ? `s${i - 1}` : 1 }]));
  expect(run({ entries: buy(nested(120)) }, candles(1, 2)).trades).toHaveLength(1);
  expect(run({ series: chain(240), entries: buy("s239") }, candles(1, 2)).trades).toHaveLength(1);
  expect(() => checkStrategy({ series: chain(9_000), entries: buy("s8999") })).toThrow("at most 500 deep");
  for (const depth of [990, 50_000])
    expect(() => checkStrategy({ entries: buy(nested(depth)) })).toThrow("at most 128 deep");
  const items = Array.from({ length: 4_000 }, (_, right) => ({ op: "gt", left: "close", right }));
  expect(() => checkStrategy({ entries: buy({ op: "any", items }) })).toThrow("at most 5000 expressions");
});

describe("for any strategy", () => {
  const maybe = (value) => fc.constantFrom(undefined, value);
  const sinking = {
    op: "lt",
    left: { op: "state", field: "equity" },
    right: { op: "rolling", statistic: "mean", window: 9, of: { op: "state", field: "equity" } },
  };
  const size = { kind: "equity", value: 0.3 };
  const strategies = fc.record({
    entries: fc.subarray(
      [
        { side: "long", when: cross("above", 2, 5), size },
        { side: "short", when: cross("below", 3, 8), size },
      ],
      { minLength: 1 },
    ),
    exits: fc.subarray([{ when: cross("below", 5, 20) }, { when: sinking, size: fraction(0.5), maxTimes: 2 }]),
    protection: fc.option(
      fc.record({
        stop: maybe({ kind: "price", value: indicator("atr", 5) }),
        targets: maybe([{ distance: fraction(0.02), closeFraction: 0.5, moveStopToEntry: true }]),
        trailing: maybe({ distance: fraction(0.03) }),
        timeExits: maybe([{ afterBars: 7 }]),
      }),
      { nil: undefined, freq: 2 },
    ),
    limits: fc.record({
      maxOpenPositions: maybe(3),
      cooldownBars: maybe(2),
      maxEntriesPerDay: maybe(2),
      maxDailyLoss: maybe(0.02),
      lossBlocks: maybe([{ losses: 2, windowBars: 9 }]),
    }),
    account: fc.record({ leverage: maybe(20) }),
    execution: fc.record({
      fees: maybe(0.001),
      fillAt: maybe("close"),
      opposite: maybe("reverse"),
      lotMatching: maybe("pro_rata"),
      ambiguity: maybe("distance"),
    }),
  });
  const holds = (check) =>
    fc.assert(
      fc.property(strategies, fc.nat(), (strategy, seed) => check(strategy, randomWalk(150, seed))),
      { seed: 4, numRuns: 50 },
    );

  it("later bars never change an earlier trade", () =>
    holds((strategy, bars) => {
      const changed = concatBars([sliceBars(bars, 0, 100), sliceBars(randomWalk(150, 7), 100)]);
      const early = (series) => run(strategy, series).trades.filter((trade) => trade.exitBar < 100);
      expect(early(changed)).toEqual(early(bars));
    }));

  it("every fill lies in its bar, and equity is cash plus positions", () =>
    holds((strategy, bars) => {
      const { trades, equity } = run(strategy, bars);
      const fills = trades.flatMap(({ side, entryMs, entryPrice, quantity, entryFee, exits }) => {
        const sign = side === "long" ? 1 : -1;
        return [
          { timeMs: entryMs, price: entryPrice, fee: entryFee, units: sign * quantity },
          ...exits.map((exit) => ({ ...exit, units: -sign * exit.quantity })),
        ];
      });
      let [cash, held] = [10_000, 0];
      for (const [i, timeMs] of bars.time.entries()) {
        for (const { price, fee, units } of fills.filter((fill) => fill.timeMs === timeMs)) {
          expect(price >= bars.low[i] && price <= bars.high[i]).toBe(true);
          [cash, held] = [cash - units * price - fee, held + units];
        }
        expect(equity[i]).toBeCloseTo(cash + held * bars.close[i], 5);
      }
    }));

  it("stepping from stored state equals the backtest", () =>
    holds((strategy, bars) => {
      const trades: unknown[] = [];
      let resume: any;
      for (let count = 3; count <= 150; count += 3) {
        const seen = mapColumns((name) => bars[name].slice(0, count));
        const simulation = new Simulation(strategy, new Evaluator({ timeframe: "1h", bars: seen }), resume);
        simulation.advance(count);
        if (count === 150) simulation.finish();
        trades.push(...simulation.account.closed);
        resume = { state: JSON.parse(JSON.stringify(simulation.state)), fromMs: count * HOUR_MS };
      }
      expect(trades).toEqual(run(strategy, bars).trades);
    }));
});

it("an exact touch of a level fills, whatever noise its float has", () => {
  const entries = fc.integer({ min: 1000, max: 19_999 });
  const property = fc.property(entries, fc.constantFrom(10, 25, 30, 50), fc.boolean(), (cents, away, isStop) => {
    const [entry, level] = [cents / 100, (cents + (isStop ? -away : away)) / 100];
    const distance = { kind: "price", value: away / 100 };
    const protection = isStop ? { stop: distance } : { targets: [{ distance }] };
    const bar = [entry, Math.max(entry, level), Math.min(entry, level), entry];
    const { trades } = run({ entries: buy(first), protection }, candles(entry, entry, bar));
    expect(trades).toMatchObject([{ reason: isStop ? "stop" : "target", exitPrice: level }]);
  });
  fc.assert(property, { seed: 13, numRuns: 300 });
});
