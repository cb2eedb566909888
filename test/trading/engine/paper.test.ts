import { expect, it } from "vitest";
import { runBacktest } from "../../../server/trading/backtests.ts";
import { DAY_MS, HOUR_MS } from "../../../server/trading/bars.ts";
import { compileScript } from "../../../server/trading/languages/script/compile.ts";
import { parseScript } from "../../../server/trading/languages/script/parse.ts";
import { requireSymbol } from "../../../server/trading/market/symbols.ts";
import { readPaperRun, startPaperRun, stopPaperRun } from "../../../server/trading/paper/runs.ts";
import { useServer } from "../../support/server.ts";
import { closedTrades } from "./closed-trades.ts";
import { cross, indicator } from "./market.ts";

const [jumping, stepping, aging] = [0, 1, 2].map(() => useServer({ clock: "2024-03-01T00:00:00Z" }));
const strategy: any = {
  entries: [{ side: "long", when: cross("above", 10, 40), size: { kind: "equity", value: 0.5 } }],
  exits: [{ when: { op: "on", timeframe: "1h", of: cross("below", 2, 5) } }],
  protection: { stop: { kind: "fraction", value: 0.01 } },
  execution: { fees: 0.001 },
};

/** A stopped run dates its last exit to the stop, and a backtest to its last bar. */
const undated = (trade) =>
  trade.reason === "end" ? { ...trade, exitMs: 0, exits: trade.exits.map((exit) => ({ ...exit, timeMs: 0 })) } : trade;

async function start(server, traded = strategy, symbol = "BTC") {
  const { id: userId } = await server.createUser();
  const request = {
    strategy: traded,
    timeframe: "5m" as const,
    listing: await server.transact((context) => requireSymbol(context, symbol)),
  };
  const { id, first_bar_ms } = await server.transact((context) =>
    startPaperRun(context, { ...request, userId, api: "signals" }),
  );
  return {
    id,
    read: () => server.transact((context) => readPaperRun(context, userId, id)),
    stop: () => server.transact((context) => stopPaperRun(context, userId, id)),
    trades: async () => (await closedTrades(server, id)).map(undated),
    backtest: () => server.transact((context) => runBacktest(context, { ...request, fromMs: first_bar_ms })),
  };
}

it("a paper run ends the same after one jump or many, and equals the backtest", { timeout: 60_000 }, async () => {
  const [once, hourly] = [await start(jumping), await start(stepping)];
  await jumping.advance(DAY_MS);
  for (let hour = 0; hour < 24; hour++) await stepping.advance(HOUR_MS);
  expect((await hourly.read()).state).toEqual((await once.read()).state);
  expect(await hourly.trades()).toEqual(await once.trades());

  await jumping.advance(7 * DAY_MS);
  const stopped = await once.stop();
  const backtest = await once.backtest();
  expect(backtest.source).toBe("simulated");
  expect(backtest.trades.length).toBeGreaterThan(20);
  expect(await once.trades()).toEqual(backtest.trades.map(undated));
  expect(stopped.state.equity).toBe(backtest.metrics.finalEquity);
  await jumping.advance(DAY_MS);
  expect((await once.read()).state).toEqual(stopped.state);

  const stranger = await jumping.createUser();
  await expect(jumping.transact((context) => readPaperRun(context, stranger.id, once.id))).rejects.toThrow(
    "no such paper run",
  );
});

const crossing = (left, right): any => ({
  entries: [{ ...strategy.entries[0], when: { op: "cross_above", left, right } }],
  exits: [{ when: { op: "cross_below", left, right } }],
});

it("an old run drops the bars that no longer matter, and still equals the backtest", { timeout: 60_000 }, async () => {
  const forgetting = await start(aging, crossing(indicator("ema", 30), indicator("sma", 60)));
  const obv = { op: "indicator", name: "obv" };
  const remembering = await start(aging, crossing(obv, { op: "shift", of: obv, bars: 300 }));
  await aging.advance(20 * DAY_MS);
  const [short, long] = [await forgetting.stop(), await remembering.stop()];
  expect(short.kept_from_ms["@"]).toBeGreaterThan(short.first_bar_ms);
  expect(long.kept_from_ms).toEqual({});
  for (const run of [forgetting, remembering])
    expect(await run.trades()).toEqual((await run.backtest()).trades.map(undated));
});

it("a run of a script that carries state through a loop equals its backtest", { timeout: 60_000 }, async () => {
  const script = await parseScript(`
held, peak, side = False, None, []
for i in range(len(df)):
    if not held and close.iloc[i] > close.iloc[max(0, i - 12):i].max():
        held, peak = True, close.iloc[i]
    elif held:
        peak = max(peak, close.iloc[i])
        held = close.iloc[i] > peak * 0.995
    side.append(1 if held else 0)
output = {"signal": pd.Series(side, index=df.index) > 0}`);
  const run = await start(aging, compileScript(script).strategy);
  for (const hours of [1, 7, 40]) await aging.advance(hours * HOUR_MS);
  await run.stop();
  expect((await run.trades()).length).toBeGreaterThan(2);
  expect(await run.trades()).toEqual((await run.backtest()).trades.map(undated));
});

it("a run whose symbol has changed source closes, when stopped, at the last price that it saw", async () => {
  const holding = { ...strategy, entries: [{ ...strategy.entries[0], when: 1 }], protection: undefined };
  const [stranded, usual] = [await start(stepping, holding, "ETH"), await start(stepping, holding, "ETH")];
  await stepping.advance(HOUR_MS / 4);
  expect((await stranded.read()).state.positions).toHaveLength(1);
  const { state } = await usual.stop();
  const candle = (day) => `2024-02-${day},1,1,1,1,1`;
  await stepping.importCandles("Crypto", "ETH", `time,open,high,low,close,volume\n${candle(27)}\n${candle(28)}`, "1d");
  await stepping.advance(HOUR_MS / 4);
  expect((await stranded.read()).error).toContain("is now imported data");
  expect((await stranded.stop()).state).toEqual(state);
  expect(await stranded.trades()).toEqual(await usual.trades());
});

it.runIf(process.env.SOAK)("one jump of 30 days equals 720 jumps of an hour", { timeout: 600_000 }, async () => {
  const toMs = Date.parse("2024-04-02T00:00:00Z");
  for (const server of [jumping, stepping])
    await server.advance(toMs - (await server.transact(async ({ now }) => +now)));
  const [once, hourly] = [await start(jumping), await start(stepping)];
  await jumping.advance(30 * DAY_MS);
  for (let hour = 0; hour < 720; hour++) await stepping.advance(HOUR_MS);
  expect((await once.trades()).length).toBeGreaterThan(20);
  expect(await hourly.trades()).toEqual(await once.trades());
  expect((await hourly.read()).state).toEqual((await once.read()).state);
});
