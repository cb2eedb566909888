import { createRequire } from "node:module";
import { beforeAll, expect, it } from "vitest";
import { signals } from "../../../server/trading/languages/rules/registry.ts";
import { conditionOf } from "../../../server/trading/languages/rules/signal.ts";
import { simulateBars } from "../../../server/trading/market/simulated/bars.ts";
import { catalogue } from "../../../server/trading/market/simulated/catalogue.ts";
import { Evaluator } from "../../../server/trading/strategy/evaluator.ts";
import { planStrategy } from "../../../server/trading/strategy/plan.ts";
import { checkStrategy } from "../../../server/trading/strategy/validate.ts";
import { ok, useServer } from "../../support/server.ts";
import { randomWalk } from "../../trading/engine/market.ts";
import outside from "./fixtures/outside.json";
import { createTrader } from "./trader.ts";

const server = useServer();
let api: Awaited<ReturnType<typeof createTrader>>["api"];
beforeAll(async () => {
  ({ api } = await createTrader(server));
});

const evaluate = (name: string, closes: number[], parameters = {}) =>
  api.POST("/api/v1/signals/{name}/evaluate", {
    params: { path: { name } },
    body: { market_data: closes.map((Close) => ({ Close })), parameters },
  });

it("lists, searches and describes the signals", async () => {
  expect(await ok(api.GET("/api/v1/signals", { params: { query: { category: "volume", limit: 2 } } }))).toMatchObject({
    total: 23,
    signals: [{}, {}],
  });
  const found = await ok(api.POST("/api/v1/signals/search", { body: { query: "window_sign", search_type: "params" } }));
  expect(found.signals.map(({ name }) => name)).toEqual([
    "macd_bullish_cross",
    "macd_bearish_cross",
    "macd_positive",
    "ppo_bullish_cross",
    "ppo_bearish_cross",
    "pvo_bullish_cross",
    "pvo_bearish_cross",
  ]);
  expect(await ok(api.GET("/api/v1/signals/{name}", { params: { path: { name: "rsi_oversold" } } }))).toMatchObject({
    signal_type: "FILTER",
    metadata: {
      requires: ["Close"],
      params: { window: { type: "int", min: 2, max: 100, default: 14, optional: true } },
    },
  });
});

it.each<[string, number[], object, boolean]>([
  ["is_above_sma", [1, 3], { window: 3 }, false],
  ["sma_cross_up", [5, 5, 6], { window_fast: 1, window_slow: 2 }, true],
  ["sma_crossover", [5, 5, 6], { window_fast: 1, window_slow: 2, direction: "bearish" }, false],
  // From the first value, EMA(3) of 8, 4, 5.6 is 5.8. Seeded with their mean it would be 5.87.
  ["price_above_ema", [8, 4, 5.6, 5.82], { window: 3 }, true],
  // Gains 0, 2, 0 and losses 0, 0, 1, each smoothed by a half, give an RSI of 50.
  ["rsi_overbought", [10, 12, 11], { window: 2, threshold: 50.1 }, false],
  ["rsi_oversold", [10, 12, 11], { window: 2, threshold: 49.9 }, false],
  ["rsi_overbought", [10, 10, 10], { window: 2 }, true],
])("%s on %j with %j is %s", async (name, closes, parameters, result) => {
  expect((await ok(evaluate(name, closes, parameters))).result).toBe(result);
});

it("names a column that a signal needs", async () => {
  expect((await evaluate("mfi_oversold", [1])).error?.message).toContain("market_data.0.High");
});

it("agrees with another library on each bar, for the best known signals", async () => {
  const bars = await simulateBars(
    catalogue.find(({ symbol }) => symbol === "SOL/USDT")!,
    "1d",
    Date.UTC(2018, 0),
    Date.UTC(2023, 0),
  );
  const [high, low, close, volume] = [bars.high, bars.low, bars.close, bars.volume].map((column) => [...column]);
  const peer = new (createRequire(import.meta.url)("@ixjb94/indicators").IndicatorsSync)();
  type Line = number[] | number;
  // The peer leaves out the warm-up, so its lines are read from the end.
  const back = (line: Line, ago: number) => (typeof line === "number" ? line : line[line.length - 1 - ago]);
  const above = (a: Line, b: Line) => (ago: number) => back(a, ago) > back(b, ago);
  const up = (a: Line, b: Line) => (ago: number) => above(a, b)(ago) && !above(a, b)(ago + 1);
  const total = (line: number[], window: number) => peer.sma(line, window).map((mean: number) => mean * window);
  const ratio = (a: number[], b: Line, scale = 1) => a.map((value, at) => (scale * value) / back(b, a.length - 1 - at));
  const ema = (window: number, line = close) => peer.ema(line, window);
  const [rsi, williams, mfi, obv] = [
    peer.rsi(close, 14),
    peer.willr(high, low, close, 14),
    peer.mfi(high, low, close, volume, 14),
    peer.obv(close, volume),
  ];
  const [[fast, slow], atr] = [[ema(12), ema(26)], peer.atr(high, low, close, 10)];
  const macd = fast.map((value: number, at: number) => value - slow[at]);
  const [lower, middle, upper] = peer.bbands(close, 20, 2);
  const [plus, minus] = peer.di(high, low, close, 14);
  const keltner = (sign: number, mean = ema(20)) =>
    atr.map((range: number, at: number) => back(mean, atr.length - 1 - at) + 2 * sign * range);
  const flow = close.map((price, at) => (volume[at] * (2 * price - high[at] - low[at])) / (high[at] - low[at]));
  const cmf = ratio(total(flow, 20), total(volume, 20));
  const vwap = ratio(
    total(
      close.map((price, at) => (volume[at] * (price + high[at] + low[at])) / 3),
      14,
    ),
    total(volume, 14),
  );
  const width = ratio(
    upper.map((top: number, at: number) => top - lower[at]),
    middle,
    100,
  );
  const pair = { window_fast: 9, window_slow: 21 };
  const [sma9, sma21, wma9, wma21] = [peer.sma(close, 9), peer.sma(close, 21), peer.wma(close, 9), peer.wma(close, 21)];
  const expected: Record<string, [(ago: number) => boolean, object?]> = {
    rsi_oversold: [above(30, rsi)],
    rsi_overbought: [above(rsi, 70)],
    rsi_cross_up: [up(rsi, 50)],
    rsi_cross_down: [up(50, rsi)],
    stoch_oversold: [above(-80, williams)],
    stoch_overbought: [above(williams, -20)],
    williams_r_oversold: [above(-80, williams)],
    williams_r_overbought: [above(williams, -20)],
    is_above_sma: [above(close, sma21), { window: 21 }],
    price_above_ema: [above(close, ema(20))],
    sma_cross_up: [up(sma9, sma21), pair],
    sma_cross_down: [up(sma21, sma9), pair],
    sma_crossover: [up(sma9, sma21), pair],
    ema_cross_up: [up(ema(9), ema(21))],
    ema_cross_down: [up(ema(21), ema(9))],
    ema_crossover: [up(ema(21), ema(9)), { ...pair, direction: "bearish" }],
    wma_cross_up: [up(wma9, wma21)],
    wma_cross_down: [up(wma21, wma9)],
    macd_bullish_cross: [up(macd, ema(9, macd))],
    macd_bearish_cross: [up(ema(9, macd), macd)],
    macd_positive: [above(macd, ema(9, macd))],
    adx_strong_trend: [above(peer.adx(high, low, 14), 25)],
    adx_bullish_di: [above(plus, minus)],
    bb_upper_breakout: [up(close, upper)],
    bb_lower_breakout: [up(lower, close)],
    bb_squeeze: [up(20, width), { threshold: 20 }],
    kc_upper_breakout: [up(close, keltner(1))],
    kc_lower_breakout: [up(keltner(-1), close)],
    dc_upper_breakout: [up(close, peer.max(high, 20).slice(0, -1))],
    dc_lower_breakout: [up(peer.min(low, 20).slice(0, -1), close)],
    atr_high_volatility: [above(ratio(atr, close, 100), 7), { window: 10, threshold_pct: 7 }],
    obv_bullish: [above(obv, obv.slice(0, -19))],
    obv_bearish: [above(obv.slice(0, -19), obv)],
    cmf_bullish: [above(cmf, 0)],
    cmf_bearish: [above(0, cmf)],
    mfi_oversold: [above(20, mfi)],
    mfi_overbought: [above(mfi, 80)],
    vwap_above: [above(close, vwap)],
    vwap_below: [above(vwap, close)],
  };
  expect([...signals.keys()].sort()).toEqual(Object.keys({ ...expected, ...outside.signals }).sort());
  const evaluator = new Evaluator({ timeframe: "1d", bars });
  for (const [name, [holds, params = {}]] of Object.entries(expected)) {
    const when = conditionOf(signals.get(name)!, params as never, "params");
    const strategy = checkStrategy({ entries: [{ side: "long", when, size: { kind: "quantity", value: 1 } }] });
    const ours = [...evaluator.evaluate(planStrategy(strategy)).lines.get(when)!].reverse().slice(0, 1400).map(Boolean);
    expect(ours, name).toEqual(ours.map((_, ago) => holds(ago)));
    expect(new Set(ours).size, name).toBe(2);
  }
});

const walk = new Evaluator({ timeframe: "1h", bars: randomWalk(outside.bars) });

it.each(Object.entries(outside.signals))("%s holds on the bars where an outside source has it", (name, expected) => {
  const when = conditionOf(signals.get(name)!, expected.params, "params");
  const strategy = checkStrategy({ entries: [{ side: "long", when, size: { kind: "quantity", value: 1 } }] });
  const holds = walk.evaluate(planStrategy(strategy)).lines.get(when)!.subarray(expected.first);
  const found = [...holds].flatMap((isTrue, at) => (isTrue ? [at] : []));
  expect([found.length, found.reduce((a, b) => a + b)]).toEqual([expected.count, expected.sumOfIndexes]);
});

it.each([
  ["Buy when RSI is oversold", "rsi_oversold"],
  ["MACD bullish crossover", "macd_bullish_cross"],
  ["price breaks above the upper Bollinger band", "bb_upper_breakout"],
  ["a recipe for soup", undefined],
])("matches %j to %s", async (description, name) => {
  const { matches } = await ok(api.POST("/api/v1/signals/match", { body: { description, top_k: 1 } }));
  expect(matches[0]?.signal_name).toBe(name);
});
