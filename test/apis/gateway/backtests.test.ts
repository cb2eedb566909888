import { existsSync, readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { expect, it } from "vitest";
import { scoreOf } from "../../../server/apis/gateway/experiments/score.ts";
import { runBacktest } from "../../../server/trading/backtests.ts";
import { requireSymbol } from "../../../server/trading/market/symbols.ts";
import { useServer } from "../../support/server.ts";
import { btc, cross, daily, tenant } from "./agent.ts";

const server = useServer({ clock: "2026-03-02T12:00:00Z" });
const year = { start_date: "2025-01-01", end_date: "2025-12-31" };
const fills = ({ trades }) => trades.map(({ type, price }) => `${type} ${price}`);

it.skipIf(!existsSync("../shared/data"))("enters and exits on the reference bars", async () => {
  const read = (path) => readFileSync(`../shared/data/${path}`, "utf8");
  await server.importCandles("USStock", "GOOG", read("candles/GOOG.csv"));
  const me = await tenant(server);
  const cases = {
    "a-sma10-20": {},
    "c-sma10-20-stop-target": { strategy_config: { risk: { stopLossPct: 0.05, takeProfitPct: 0.1 } } },
    "e-sma10-20-short": { trade_direction: "short" },
  };
  for (const [id, terms] of Object.entries(cases)) {
    const range = { market: "USStock", symbol: "GOOG", start_date: "2000-01-01", end_date: "2020-01-01" };
    const { trades } = await me.run("/backtests", { code: cross, ...range, commission: 0, ...terms });
    const expected = parse<any>(read(`backtests/${id}-allin.csv`), { columns: true });
    expect(trades.map(({ time }) => time.slice(0, 10))).toEqual(
      expected.flatMap((row) => [row.entry_time, row.exit_time]),
    );
  }
});

it("holds while the signal is true, and applies costs, direction, stops and scaling", async () => {
  await server.importCandles("USStock", "STEP", daily(90, 100, 100, 110, 125, 80, 80, 100));
  const me = await tenant(server);
  const run = (terms) =>
    me.run("/backtests", {
      code: 'output = {"signal": close > 95}',
      market: "USStock",
      symbol: "STEP",
      ...year,
      commission: 0,
      ...terms,
    });
  const free = await run({});
  expect(fills(free)).toEqual(["open_long 100", "close_long 80"]);
  expect(free).toMatchObject({
    totalReturn: -20,
    maxDrawdown: -36,
    totalTrades: 1,
    winRate: 0,
    totalCommission: 0,
    annualReturn: -912.5,
    source: "imported",
  });
  const paid = await run({ commission: undefined, strategyConfig: { position: { entryPct: 0.5 } } });
  expect([paid.totalCommission, ...paid.trades.map((row) => row.balance)]).toEqual([9, 9995, 8991]);
  expect(fills(await run({ tradeDirection: "both" })).slice(2)).toEqual([
    "open_long 100",
    "close_long 80",
    "open_short 80",
    "close_short 100",
  ]);
  expect(fills(await run({ leverage: 2, strategy_config: { risk: { takeProfitPct: 0.2 } } }))[1]).toBe(
    "close_long_profit 110",
  );
  expect(fills(await run({ leverage: 10 }))[1]).toBe("liquidation 80");
  const rule = { enabled: true, stepPct: 0.05, sizePct: 0.25, maxTimes: 1 };
  const scaled = (scale) => run({ strategy_config: { position: { entryPct: 0.5 }, scale } });
  expect(fills(await scaled({ trendAdd: rule }))).toEqual([
    "open_long 100",
    "add_long 125",
    "close_long 80",
    "close_long 80",
  ]);
  expect(fills(await scaled({ trendReduce: rule }))).toEqual(["open_long 100", "reduce_long 125", "close_long 80"]);
});

it("refuses a bad script or range at submission, and queues nothing", async () => {
  const me = await tenant(server);
  const { error } = await me.send("POST", "/backtests", {
    ...btc,
    ...year,
    code: "x = 1\ndf['buy'] = close.shift(-1) > close",
  });
  expect(error).toMatchObject({ code: 400, retriable: false, details: { cause: "look_ahead", line: 2, column: 19 } });
  for (const bad of [{ end_date: "2024-01-01" }, { start_date: "2025-02-30" }, { symbol: "NOPE" }]) {
    expect(await me.status("POST", "/backtests", { ...btc, ...year, code: cross, ...bad })).toBe(400);
  }
  expect(await me.get("/jobs")).toEqual([]);
});

it("replays a key to its own token only, and closes a finished job's stream at once", async () => {
  const me = await tenant(server);
  const submit = (agent) =>
    agent.send("POST", "/backtests", { ...btc, ...year, code: cross }, { "Idempotency-Key": "k" });
  const { data: first, response } = await submit(me);
  expect([response.status, first.status, first.job_id]).toEqual([202, "queued", first.data.job_id]);
  await server.settle();
  expect((await submit(me)).data.data).toMatchObject({ job_id: first.job_id, status: "succeeded", duplicate: true });
  expect((await submit(await me.issue({ scopes: "B" }))).data.job_id).not.toBe(first.job_id);
  expect(await me.get("/jobs?kind=backtest")).toHaveLength(2);
  expect(await me.get(`/jobs/${first.job_id}`)).toMatchObject({ progress: { phase: "succeeded", terminal: true } });
  const events = [];
  for await (const { event } of me.stream(first.job_id)) events.push(event);
  expect(events).toEqual(["snapshot", "result"]);
  const stranger = await tenant(server);
  for (const tail of ["", "/stream"]) expect(await stranger.status("GET", `/jobs/${first.job_id}${tail}`)).toBe(404);
  await server.settle();
});

it("reports a long backtest's progress, and can abort one", async () => {
  const context = { db: server.runtime.db, now: await server.runtime.clock.now(), runtime: server.runtime };
  const strategy = { entries: [{ side: "long", when: 1, size: { kind: "equity", value: 1 } }] } as any;
  const request = {
    strategy,
    listing: await requireSymbol(context, "BTC"),
    timeframe: "1m",
    fromMs: Date.UTC(2026, 0, 1),
  } as const;
  const fractions: number[] = [];
  await runBacktest(context, request, { onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual([expect.closeTo(0.57, 1), 1]);
  await expect(runBacktest(context, request, { signal: AbortSignal.abort() })).rejects.toThrow(/abort/i);
});

it("gives a true Sharpe ratio that is the same on every timeframe of a stock, beside the vendor's", async () => {
  const me = await tenant(server);
  const held = {
    code: 'output = {"signal": close > 0}',
    market: "USStock",
    symbol: "NVDA",
    start_date: "2016-01-01",
    end_date: "2019-12-31",
  };
  const [days, hours] = [
    await me.run("/backtests", { ...held, timeframe: "1D" }),
    await me.run("/backtests", { ...held, timeframe: "1H" }),
  ];
  expect(hours.sharpeRatio / days.sharpeRatio).toBeGreaterThan(1.8);
  expect(hours.trueSharpeRatio / days.trueSharpeRatio).toBeCloseTo(1, 1);
  expect(scoreOf(hours).components.sharpeScore).toBeCloseTo(25 * (hours.trueSharpeRatio + 1), 1);
});
