import { existsSync, readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { beforeAll, expect, it } from "vitest";
import { BacktestError, waitForBacktest } from "../../../client/research.ts";
import { DAY_MS, HOUR_MS } from "../../../server/trading/bars.ts";
import { ok, useServer } from "../../support/server.ts";
import { action, compare, crossNodes, price, submission } from "../../trading/languages/graph/graphs.ts";
import { at, candles, refusal, researcher } from "./researcher.ts";

const server = useServer({ clock: "2026-03-02T00:00:00Z" });
const one = "/public/v1/backtests/{backtestId}";
const stepNodes = [price, compare("enter", "price", "eq", 100), compare("leave", "price", "eq", 120)];
const tiered = (...tiers) => ({
  kind: "tiered_maker_taker",
  tiers: tiers.map(([minCumulativeNotional, makerRate, takerRate]) => ({
    minCumulativeNotional,
    makerRate,
    takerRate,
  })),
});
const bracket = (stop, target) => ({
  stopLoss: { mode: "percent", value: stop },
  takeProfits: [{ triggerPercent: target, closePercent: 100 }],
});
let user: Awaited<ReturnType<typeof researcher>>;
let step: string;

beforeAll(async () => {
  user = await researcher(server);
  await server.importCandles(
    "USStock",
    "STEP",
    candles("2024-01-01", DAY_MS, [[100, 101, 99, 100], 110, 80, 120, 130, 131]),
  );
  step = (await user.ready(submission(stepNodes), "Step")).id;
});

const data = "../shared/data";
it.skipIf(!existsSync(data))("the SMA cross as a signal graph gives the reference trades", async () => {
  await server.importCandles("USStock", "GOOG", readFileSync(`${data}/candles/GOOG.csv`, "utf8"));
  const { cases } = JSON.parse(readFileSync(`${data}/backtests/cases.json`, "utf8"));
  for (const { id, sizing, params, tradeList } of cases.filter((each) => each.id.includes("sma"))) {
    const entry = {
      action: sizing === "allin" ? action(100, "percent_equity", params.side) : action(10, "fixed", params.side),
    };
    const nodes = params.side === "short" ? crossNodes("leave", "enter") : crossNodes();
    const version = await user.ready(
      submission(nodes, { entry, risk: params.stop && bracket(100 * params.stop, 100 * params.target) }),
    );
    const execution = {
      quantityStep: sizing === "allin" ? 1 : undefined,
      feeModel: id[0] === "b" ? tiered([0, 0, 0.001]) : undefined,
      insufficientCash: params.side === "short" ? "skip" : undefined,
    };
    const { trades, source } = await user.backtest(version.id, "GOOG", { execution });
    const expected: any[] = parse(readFileSync(`${data}/backtests/${tradeList}`), { columns: true });
    expect(source).toBe("imported");
    expect(
      trades.map((t) => [t.entryTime.slice(0, 10), t.exitTime.slice(0, 10), t.quantity]),
      id,
    ).toEqual(expected.map((t) => [t.entry_time, t.exit_time, Math.abs(t.size)]));
    for (const [i, trade] of trades.entries())
      if (trade.exitReason !== "end") expect(trade.pnl, id).toBeCloseTo(+expected[i].pnl, 2);
  }
});

it.each<[any, any]>([
  [{}, { entryPrice: 110, exitPrice: 130, pnl: 200 }],
  [{ execution: { feeModel: tiered([1000, 0, 0.02], [0, 0.001, 0.01]), entryOrderRole: "maker" } }, { fees: 1.1 + 26 }],
  [{ execution: { feeModel: tiered([0, 0, 0.01]), exitOrderRole: "maker" } }, { fees: 11 }],
  [{ execution: { slippage: { kind: "fixed", unit: "bps", value: 100 } } }, { entryPrice: 111.1, exitPrice: 128.7 }],
  [{ execution: { slippage: { kind: "fixed", unit: "ticks", value: 5 } } }, { entryPrice: 110.05 }],
  [
    { execution: { slippage: { kind: "volatility_scaled", reference: "bar_range_pct", multiplier: 0.5, minBps: 10 } } },
    { entryPrice: 111.1, exitPrice: 129.87 },
  ],
  [
    {
      execution: {
        slippage: { kind: "volatility_scaled", reference: "atr_pct", atrPeriod: 2, multiplier: 1, maxBps: 100 },
      },
    },
    { exitPrice: 128.7 },
  ],
  [{ initialBalance: 550 }, { quantity: 5 }],
  [{ portfolioRisk: { maxGrossExposure: 0.022 } }, { quantity: 2 }],
  [{ portfolioRisk: { maxMarginUtilization: 0.033 } }, { quantity: 3 }],
  [{ portfolioRisk: { maxDrawdown: 0.02 } }, { exitPrice: 120 }],
  [{ portfolioRisk: { maxDailyLoss: 0.02 } }, { exitPrice: 120 }],
  [{ range: { start: 1704067200, end: "2024-01-03" } }, { exitPrice: 80 }],
])("%j takes effect", async (config, expected) => {
  const [trade] = (await user.backtest(step, "STEP", config)).trades;
  for (const [name, value] of Object.entries<number>(expected)) expect(trade[name], name).toBeCloseTo(value, 8);
});

it("refuses by name what cannot take effect", async () => {
  const bracketed = (await user.ready(submission(stepNodes, { risk: bracket(5, 5) }))).id;
  for (const [config, name] of [
    [{ execution: { slippage: { kind: "none", value: 5 } } }, "slippage.value"],
    [{ execution: { feeModel: tiered([5, 0, 0]) } }, "feeModel.tiers"],
    [{ execution: { latencyMs: 5 } }, "latencyMs"],
    [{ ambiguityResolution: "multi_resolution" }, "ambiguityResolution"],
    [{ range: { start: "2025-01-01" } }, "config.range"],
    [{ range: { start: "soon" } }, "config.range.start"],
    [{ timeframe: "1h" }, "1h bars cannot be made"],
    [{ signalInstrument: { symbol: "NOSUCH" } }, "NOSUCH"],
  ] as const) {
    expect(await refusal(user.queue(bracketed, "STEP", config), "message")).toMatch(new RegExp(`^400 .*${name}`));
  }
});

it("finer bars tell whether the stop or the target came first", async () => {
  await server.importCandles(
    "USStock",
    "WIDE",
    candles("2024-01-01", HOUR_MS, [100, 100, 100, 100, 100, [100, 110, 100, 100], [100, 100, 90, 101], 101]),
  );
  const { id } = await user.ready(submission(stepNodes, { risk: bracket(5, 5) }));
  const reason = async (ambiguityResolution) =>
    (await user.backtest(id, "WIDE", { timeframe: "4h", ambiguityResolution })).trades[0].exitReason;
  expect([await reason("pessimistic"), await reason("multi_resolution")]).toEqual(["stop", "target"]);
});

it("reads one instrument and trades another, but never mixes sources", async () => {
  await server.importCandles("USStock", "LEAD", candles("2024-01-01", DAY_MS, [90, 100, 120, 90, 90, 90]));
  const traded = await user.ready(submission(stepNodes, { entry: { instrument: { symbol: "STEP" } } }));
  const read = await user.ready(submission([{ ...price, instrument: { symbol: "LEAD" } }, ...stepNodes.slice(1)]));
  for (const [id, symbol] of [
    [traded.id, "LEAD"],
    [read.id, "STEP"],
  ]) {
    expect((await user.backtest(id, symbol)).trades).toMatchObject([{ entryPrice: 80, exitPrice: 120 }]);
  }
  expect(await refusal(user.queue(read.id, "AAPL"), "message")).toContain("cannot mix sources");
});

it("pages results, lists, marks, cancels and deletes backtests", async () => {
  const own = await researcher(server, "free");
  const { api } = own;
  const { id: versionId } = await own.ready(submission(crossNodes()), "Cross");
  const done = await own.backtest(versionId, "BTC", {
    timeframe: "1h",
    range: { start: "2025-01-01", end: "2025-04-10" },
  });
  const path = at({ backtestId: done.id });
  const curve = [];
  for await (const point of api.list(`${one}/equity`, { params: { ...path.params, query: { limit: 700 } } }))
    curve.push(point);
  expect(curve.map(({ time }) => Date.parse(time))).toEqual(
    Array.from({ length: 2400 }, (_, i) => done.runContext.resolvedRange.start + i * HOUR_MS),
  );
  expect(curve.at(-1)?.equity).toBeCloseTo(10_000 + done.trades.reduce((sum, { pnl }) => sum + pnl, 0), 6);
  expect((await ok(api.GET(`${one}/progress`, path))).progress).toBe(1);
  expect((await ok(api.GET(`${one}/price-preview`, path))).points).toHaveLength(500);
  expect((await ok(api.PATCH(`${one}/set-primary`, path))).isPrimary).toBe(true);
  const estimate = await ok(
    api.POST("/public/v1/usage/estimate", { body: { timeframe: "1m", startTs: 0, endTs: 1_200_000_000 } }),
  );
  expect(estimate).toMatchObject({ estimatedCostUsd: 200, wouldCauseOverage: true, overageAmountUsd: 100.1 });

  const long = await ok(own.queue(versionId, "BTC", { timeframe: "5m" }));
  await ok(own.platform.POST("/v1/users/{userId}/jobs/{jobId}/cancel", at({ userId: own.id, jobId: long.id })));
  await expect(waitForBacktest(api, long.id)).rejects.toBeInstanceOf(BacktestError);
  const ids = async (query) =>
    (await ok(api.GET("/public/v1/backtests", { params: { query } }))).data.map(({ id }) => id);
  expect(await ids({ search: "cross" })).toEqual([long.id, done.id]);
  expect(await ids({ sortBy: "returnPct" })).toEqual([done.id, long.id]);
  await ok(api.DELETE(one, at({ backtestId: long.id })));
  expect(await ids({ status: "succeeded", strategyVersionId: versionId })).toEqual([done.id]);

  expect(await refusal(user.api.GET(one, path))).toBe("404 not_found");
  expect(await refusal(user.queue(versionId, "BTC"))).toBe("404 not_found");
  await server.runtime.pool.query("update research_credits set used = 100 where workspace_id = $1", [own.workspace_id]);
  expect(await refusal(own.queue(versionId, "BTC"))).toBe("403 research_credits_insufficient");
  await server.advance("2026-04-01T00:00:00Z");
  await own.backtest(versionId, "BTC", { range: { start: "ytd" } });
});
