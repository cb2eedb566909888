import { describe, expect, it } from "vitest";
import { ok, useServer } from "../../support/server.ts";
import { average, compare, crossNodes, price, ref, submission } from "../../trading/languages/graph/graphs.ts";
import { at, candles, refusal, researcher } from "./researcher.ts";

const server = useServer({ clock: "2026-12-01T00:00:00Z" });
const DAY_MS = 86_400_000;
const range = { start: "2024-01-01", end: "2025-12-30" };
const entry = { action: { side: "long", sizing: { mode: "percent_equity", value: 50 } } };

describe("a robustness run", () => {
  it("gives, for each scenario, what a backtest with that change gives", async () => {
    const { api, ready, backtest } = await researcher(server);
    const { id } = await ready(submission(crossNodes(), { entry }));
    const source = await backtest(id, "ETHUSDT", { range });
    const body = { sourceBacktestId: source.id };
    const used = async () => (await ok(api.GET("/public/v1/usage"))).budget.usedUsd;
    const preview = await ok(api.POST("/public/v1/analysis-runs/robustness/preview", { body }));
    expect([preview.scenarioCount, preview.estimatedCostUsd, await used()]).toEqual([8, 0.8, 0.1]);
    const one = at({ analysisRunId: (await ok(api.POST("/public/v1/analysis-runs/robustness", { body }))).id });
    expect(await used()).toBe(0.9);
    await server.settle();
    const run = await ok(api.GET("/public/v1/analysis-runs/{analysisRunId}", one));
    const returns = Object.fromEntries(run.scenarios.map(({ key, figures }) => [key, figures!.returnPct]));
    const returnOf = async (config, version = id) =>
      (await backtest(version, "ETHUSDT", { range, ...config })).summaryJson!.returnPct;
    const variant = async (fast, slow, more = {}) => {
      const nodes = [average("fast", fast, more), average("slow", slow, more), ...crossNodes().slice(2)];
      return returnOf({}, (await ready(submission(nodes, { entry }))).id);
    };
    const tiers = [{ minCumulativeNotional: 0, makerRate: 0.001, takerRate: 0.001 }];
    expect(returns).toEqual({
      baseline: source.summaryJson!.returnPct,
      higher_fees: await returnOf({ execution: { feeModel: { kind: "tiered_maker_taker", tiers } } }),
      higher_slippage: await returnOf({ execution: { slippage: { kind: "fixed", unit: "bps", value: 10 } } }),
      late_signals: await variant(10, 20, { offset: 1 }),
      first_half: await returnOf({ range: { ...range, end: "2024-12-30" } }),
      second_half: await returnOf({ range: { ...range, start: "2024-12-31" } }),
      shorter_lengths: await variant(8, 16),
      longer_lengths: await variant(12, 24),
    });
    expect(new Set(Object.values(returns)).size).toBe(8);
    expect(run).toMatchObject({
      status: "succeeded",
      summary: { worstReturnPct: Math.min(...Object.values(returns)) },
    });

    const stranger = await researcher(server);
    expect(await refusal(stranger.api.POST("/public/v1/analysis-runs/robustness", { body }))).toBe("404 not_found");
    await ok(api.PATCH("/public/v1/analysis-runs/{analysisRunId}", { ...one, body: { title: "First" } }));
    const listed = (status) => ok(api.GET("/public/v1/analysis-runs", { params: { query: { status } } }));
    expect([(await listed("succeeded")).data[0].title, (await listed("failed")).data]).toEqual(["First", []]);
    await ok(api.DELETE("/public/v1/analysis-runs/{analysisRunId}", one));
    expect((await listed("all")).data).toEqual([]);
  });
});

describe("a comparison set", () => {
  it("shows its backtests side by side, loses one that is deleted, and keeps to the tier", async () => {
    const [{ api, ready, backtest }, stranger] = [await researcher(server, "free"), await researcher(server)];
    const { id } = await ready(submission(crossNodes(), { entry }));
    const [eth, sui] = [await backtest(id, "ETHUSDT", { range }), await backtest(id, "SUIUSDT", { range })];
    const create = (name, backtestIds, client = api) =>
      client.POST("/public/v1/comparison-sets", { body: { name, backtestIds } });
    const set = await ok(create("Coins", [sui.id, eth.id]));
    expect(set.backtests!.map(({ symbol, figures }) => [symbol, figures!.returnPct])).toEqual([
      ["SUIUSDT", sui.summaryJson!.returnPct],
      ["ETHUSDT", eth.summaryJson!.returnPct],
    ]);
    expect(await refusal(create("Theirs", [eth.id], stranger.api))).toBe("404 not_found");
    for (const name of "abcd") await ok(create(name, []));
    expect(await refusal(create("e", []))).toBe("403 plan_limit_reached");
    const query = { sortBy: "backtestCount", limit: 1 } as const;
    expect(await ok(api.GET("/public/v1/comparison-sets", { params: { query } }))).toMatchObject({
      data: [{ name: "Coins" }],
      pagination: { total: 5 },
    });
    await ok(api.DELETE("/public/v1/backtests/{backtestId}", at({ backtestId: sui.id })));
    const one = at({ comparisonSetId: set.id });
    const changed = await ok(
      api.PATCH("/public/v1/comparison-sets/{comparisonSetId}", { ...one, body: { notes: "Left" } }),
    );
    expect(changed).toMatchObject({ name: "Coins", notes: "Left", backtestIds: [eth.id] });
    await ok(api.DELETE("/public/v1/comparison-sets/{comparisonSetId}", one));
    expect(await refusal(api.GET("/public/v1/comparison-sets/{comparisonSetId}", one))).toBe("404 not_found");
  });
});

describe("what the vendor's client expects", () => {
  const entriesOn = async (symbol, closes, payload) => {
    await server.importCandles("USStock", symbol, candles("2026-01-01", DAY_MS, closes));
    const { ready, backtest } = await researcher(server);
    const done = await backtest((await ready(payload, "<b>Breakout</b>")).id, symbol);
    return { ...done, days: done.trades.map(({ entryTime }) => Number(entryTime.slice(8, 10))) };
  };
  const band = (more = {}) => ({
    id: "band",
    kind: "indicator",
    indicator: "donchian",
    args: { length: 3 },
    output: "upper",
    ...more,
  });
  const steps = [10, 10, 10, 10, 12, 13, 14, 15];

  it("lets a close break the Donchian band, and scores and links a run that never lost", async () => {
    const done = await entriesOn("DON", steps, submission([price, band(), compare("enter", "price", "gt", "band")]));
    expect([done.days, done.summaryJson!.profitFactor]).toEqual([[6], 999]);
    expect(done.runContext.range).toEqual({ start: Date.parse("2026-01-01"), end: Date.parse("2026-01-09") });
    for (const link of Object.values(done.appLinks)) {
      const page = await fetch(link);
      expect([page.status, await page.text()]).toEqual([
        200,
        expect.stringMatching(/&#60;b&#62;Breakout.*<polyline.*2026-01-06/s),
      ]);
    }
    const withKey = await fetch(done.appLinks.backtestTrades, { headers: { "x-api-key": "another" } });
    expect([withKey.status, withKey.url]).toEqual([401, done.result!.artifactUrls.trades]);
    expect((await fetch(`${server.url}/research/view/${done.id}`)).status).toBe(404);
  });

  it("counts from the present bar where the author gives the band an offset", async () => {
    const nodes = [band(), band({ id: "before", offset: 1 }), compare("enter", "band", "gt", "before")];
    expect((await entriesOn("OFF", steps, submission(nodes))).days).toEqual([6]);
  });

  it("keeps a state machine true on the bar that resets it", async () => {
    const armed = { id: "armed", kind: "state_machine", set: ref("low"), reset: ref("high") };
    const enter = { id: "enter", kind: "all", items: [ref("armed"), ref("high")] };
    const nodes = [price, compare("low", "price", "lt", 11), compare("high", "price", "gt", 12), armed, enter];
    const settings = { maxConcurrentPositions: 5 };
    expect((await entriesOn("ARM", steps, submission(nodes, { settings }))).days).toEqual([7]);
  });

  it("gives each accumulation cycle its own buys", async () => {
    const settings = {
      positionStyle: "accumulate",
      maxConcurrentPositions: 2,
      accumulation: { triggerMode: "signal", maxAdds: 2 },
    };
    const always = submission([price, compare("enter", "price", "gt", 0)], { settings });
    expect((await entriesOn("ACC", steps, always)).days).toEqual([2, 3, 4, 5]);
  });

  it("changes half of a draft, and warns of options that have no effect", async () => {
    const { api, queue, ready } = await researcher(server);
    const draft = submission(crossNodes());
    const { id: strategyId, versions } = await ok(
      api.POST("/public/v1/strategies", { body: { name: "Half", ...draft } }),
    );
    const body = { settings: { warmupPeriod: 90 } };
    const changed = await ok(
      api.PATCH("/public/v1/strategies/{strategyId}/versions/{version}", { ...at({ strategyId, version: 1 }), body }),
    );
    expect(changed).toMatchObject({ signalGraph: draft.signalGraph, ...body });
    expect(await refusal(queue(versions![0].id, "BTCUSDT"), "message")).toMatch(/^409 .*not finalized/);
    const { id } = await ready(draft);
    const slippage = { kind: "volatility_scaled", reference: "bar_range_pct", multiplier: 0.1, atrPeriod: 9 };
    const idle = { ambiguityResolution: "pessimistic", ambiguityFallback: "distance", execution: { slippage } };
    expect((await ok(queue(id, "TRXUSDT", idle))).warnings).toEqual([
      expect.stringContaining("ambiguityFallback"),
      expect.stringContaining("atrPeriod"),
    ]);
    await ok(queue(id, "XRPUSDT", { execution: { slippage: { kind: "fixed", unit: "ticks", value: 2 } } }));
  });
});
