import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import { json } from "node:stream/consumers";
import { expect, it, onTestFinished } from "vitest";
import { regimeOf } from "../../../server/apis/gateway/experiments/regime.ts";
import { loadBars } from "../../../server/trading/market/load.ts";
import { requireSymbol } from "../../../server/trading/market/symbols.ts";
import { Walker } from "../../contract/walker.ts";
import { useServer } from "../../support/server.ts";
import { btc, cross, daily, holding, tenant } from "./agent.ts";

const server = useServer({ clock: "2026-03-02T12:00:00Z" });
const base = { ...btc, indicatorCode: cross, startDate: "2023-01-01", endDate: "2025-12-31" };
const parameterSpace = {
  "indicator_params.fast": { min: 0, max: 15, step: 5 },
  "strategyConfig.risk.stopLossPct": [0, 0.05],
};

it("ranks a grid on the training bars, and reports what a backtest of the rest gives", async () => {
  const me = await tenant(server);
  const tuned = await me.run("/experiments/structured-tune", { base, parameterSpace });
  expect(tuned.experiment).toMatchObject({ variantCount: 9, rankedCount: 7, refusedCount: 2, holdout: { bars: 329 } });
  expect(tuned.refused[0].error).toContain("window is 0");
  const scores = tuned.rankedStrategies.map(({ score }) => score.overallScore);
  expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  const { snapshot, summary } = tuned.bestStrategyOutput;
  expect(await me.run("/backtests", { ...base, ...snapshot, startDate: tuned.experiment.holdout.from })).toMatchObject(
    summary,
  );
});

it("gives the same ranking whatever the held-out bars hold", async () => {
  const me = await tenant(server);
  const rankings = [];
  for (const [symbol, period] of [
    ["WAVEA", 3],
    ["WAVEB", 11],
  ] as const) {
    await server.importCandles(
      "Crypto",
      symbol,
      daily(...Array.from({ length: 200 }, (_, i) => 100 + 20 * Math.sin(i / (i < 140 ? 6 : period)))),
    );
    const { rankedStrategies } = await me.run("/experiments/ai-optimize", { ...base, symbol, earlyStopScore: 100 });
    rankings.push(rankedStrategies);
  }
  const [a, b] = rankings.map((ranking) => ranking.map(({ overrides, score }) => [overrides, score]));
  expect([a.length, a]).toEqual([16, b]);
  expect(rankings[0][0].oosResult).not.toEqual(rankings[1][0].oosResult);
});

it("searches at random, compares variants, and refuses a space that cannot work", async () => {
  const me = await tenant(server);
  const random = await me.run("/experiments/structured-tune", {
    base,
    parameterSpace,
    randomTrials: 3,
    includeBaseline: false,
  });
  expect(random).toMatchObject({ method: "random", experiment: { variantCount: 3 } });
  const variants = [{ name: "geared", overrides: { leverage: 2, indicatorParams: { fast: 7 } } }];
  const { rankedStrategies } = await me.run("/experiments/pipeline", { base, variants });
  expect(rankedStrategies).toHaveLength(14);
  expect(rankedStrategies.find(({ name }) => name === "geared").snapshot).toMatchObject({
    leverage: 2,
    indicatorParams: { fast: 7 },
  });
  for (const space of [
    {},
    { symbol: ["ETH"] },
    { leverage: [0] },
    { "params.typo": [1] },
    { leverage: { min: 1, max: 9, step: 1e-9 } },
  ]) {
    expect(await me.status("POST", "/experiments/structured-tune", { base, parameterSpace: space })).toBe(400);
  }
});

it("names the regime, from 30 bars up", async () => {
  const me = await tenant(server);
  const shapes = {
    bull_trend: (i) => 100 + i,
    bear_trend: (i) => 100 - i,
    high_volatility: (i) => 100 + 9 * (i % 2),
    range_compression: (i) => 100 + 0.3 * (i % 2),
  };
  for (const [at, [regime, price]] of Object.entries(shapes).entries()) {
    const body = { market: "USStock", symbol: `SHAPE${at}`, startDate: "2025-01-01", endDate: "2025-12-31" };
    await server.importCandles("USStock", body.symbol, daily(...Array.from({ length: 40 }, (_, i) => price(i))));
    expect((await me.post("/experiments/regime/detect", body)).regime).toBe(regime);
    expect(await me.status("POST", "/experiments/regime/detect", { ...body, endDate: "2025-01-29" })).toBe(400);
  }
});

it("streams a model's rounds across a restart, and falls back to search when the model fails", async () => {
  const prompts: string[] = [];
  const answers = ['Try [{"indicator_params.fast": 5}]', "I cannot say."];
  let isHeld = true;
  const model = createServer(async (request, response: ServerResponse) => {
    prompts.push(JSON.stringify(await json(request)));
    if (isHeld) return;
    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify({ choices: [{ index: 0, message: { role: "assistant", content: answers.shift() } }] }));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void model.close());
  await once(model, "listening");
  const url = `http://127.0.0.1:${(model.address() as any).port}/v1`;
  await server.restart({
    settings: { TRADEFLOOR_MODEL_URL: url, TRADEFLOOR_MODEL: "mock", TRADEFLOOR_GATEWAY_PING_SECONDS: "0.05" },
  });

  const me = holding(server, (await server.createUser()).keys.gateway, 6);
  const asked = once(model, "request");
  const { job_id } = await me.post("/experiments/ai-optimize", {
    base,
    parameterSpace,
    maxRounds: 2,
    earlyStopScore: 100,
  });
  await asked;
  // The restart below ends this stream.
  const resumed = me.stream(job_id, { since: 2 })[Symbol.asyncIterator]();
  expect([(await resumed.next()).value, (await resumed.next()).value]).toMatchObject([
    { event: "snapshot" },
    { event: "progress", id: 3 },
  ]);
  const frames: any[] = [];
  for await (const frame of me.stream(job_id)) {
    frames.push(frame);
    if (frame.event !== "ping" || !isHeld) continue;
    await server.stop();
    isHeld = false;
    await server.start();
  }
  const progress = frames.filter(({ event }) => event === "progress");
  expect(progress.map(({ id }) => id)).toEqual(progress.map((_, at) => at + 1));
  expect(progress.at(-1).data).toMatchObject({ terminal: true, data: { phase: "succeeded" } });
  expect(frames.filter(({ event }) => event === "snapshot")).toHaveLength(2);
  const rounds = [
    { method: "model", candidateCount: 2 },
    { method: "search", error: "The model's answer holds no JSON array." },
  ];
  expect(frames.at(-1).data.result).toMatchObject({ method: "model", rounds });
  expect(prompts.join()).not.toContain("oos");
});

it("finds the same regime in parts as from the whole range", async () => {
  const range = { fromMs: Date.UTC(2025, 0, 1), toMs: Date.UTC(2025, 3, 1) };
  const whole = await server.transact(async (context) => {
    const listing = await requireSymbol(context, "EURUSD");
    return regimeOf(await loadBars(context, listing, "1m", range), listing, "1m");
  });
  const request = {
    market: "Forex",
    symbol: "EURUSD",
    timeframe: "1m",
    startDate: "2025-01-01",
    endDate: "2025-03-31",
  };
  expect(await (await tenant(server)).post("/experiments/regime/detect", request)).toEqual(whole);
});

it("runs others' backtests and imports while one user's sweep has the threads", async () => {
  const [me, other] = [await tenant(server), await tenant(server)];
  const indicatorCode = "df['buy'] = close > close.rolling(params.get('n', 5)).median()\ndf['sell'] = close < open";
  const { job_id } = await me.post("/experiments/structured-tune", {
    base: { ...btc, timeframe: "5m", startDate: "2025-01-01", endDate: "2025-11-30", indicatorCode },
    parameterSpace: { "indicator_params.n": { min: 1, max: 4000, step: 1 } },
    evolution: { maxVariants: 4000 },
  });
  await expect
    .poll(async () => (await me.get(`/jobs/${job_id}`)).progress?.completed, { timeout: 60_000 })
    .toBeGreaterThan(0);
  expect((await other.run("/backtests", base)).trades).not.toEqual([]);
  const journal = new Walker("journal", server.url, other.user);
  const [{ account_id }] = (await journal.call("listAccounts")).data.accounts;
  await journal.call("createImport", { body: { account_id } });
  expect((await me.get(`/jobs/${job_id}`)).status).toBe("running");
  await server.admin.PATCH("/v1/users/{userId}", {
    params: { path: { userId: me.user.id } },
    body: { disabled: true },
  });
});
