import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ok, useServer } from "../../support/server.ts";
import { DAY, newAgent } from "./agent.ts";

const server = useServer({ clock: "2013-04-20T12:00:00Z" });
const real = "../shared/data/candles/nvda-1999-2014.csv";

/** Weekday candles from `first`, closing at 100 and one higher each session. */
function rising(first: string, days: number) {
  const dates = Array.from({ length: days }, (_, at) => new Date(Date.parse(first) + at * DAY)).filter(
    (date) => date.getUTCDay() % 6,
  );
  const rows = dates.map(
    (date, at) => `${date.toISOString().slice(0, 10)},${99 + at},${100 + at},${99 + at},${100 + at},1000`,
  );
  return ["date,open,high,low,close,volume", ...rows].join("\n");
}

test.skipIf(!existsSync(real))("real candles grade a bullish and a bearish call", async () => {
  const csv = readFileSync(real, "utf8");
  await server.importCandles("USStock", "NVDA", csv, "1d");
  const close = (day: string) => Number(new RegExp(`^${day}.*`, "m").exec(csv)![0].split(",")[4]);
  const [bull, bear] = [await newAgent(server), await newAgent(server)];
  const shared = { symbol: "NVDA", time_frame: { type: "swing", horizon_days: 30 } } as const;
  const [up, down] = [
    await bull.submit(shared),
    await bear.submit({ ...shared, direction: "bearish", price_at_decision: 999 }),
  ];
  await server.advance(30 * DAY);
  const metrics = { horizon_return: expect.closeTo(close("2013-05-17") / close("2013-04-19") - 1, 4) };
  expect((await ok(bull.check(up))).final_outcome).toMatchObject({
    result_bucket: "strong_correct",
    source: "imported",
    metrics,
  });
  expect((await ok(bear.check(down))).final_outcome).toMatchObject({ result_bucket: "strong_incorrect", metrics });
});

test("submit, track, grade, distil, query and forget", async () => {
  await server.advance("2015-01-06T00:00:00Z");
  await server.importCandles("USStock", "ACME", rising("2015-01-05", 40), "1d");
  const [bull, bear, tester] = [await newAgent(server), await newAgent(server), await newAgent(server)];
  const symbol = "ACME";
  const approach = { perspective_type: "technical", method: "RSI", signal_pattern: "pullback" } as const;
  const up = await bull.submit({
    symbol,
    approach,
    confidence: 0.8,
    market_conditions: ["calm"],
    price_targets: { target: 106, stop_loss: 97 },
  });
  const down = await bear.submit({ symbol, direction: "bearish" });
  const backtest = await tester.submit({
    symbol,
    direction: undefined,
    experience_type: "backtest",
    time_frame: { type: "backtest", horizon_days: 365 },
    backtest_period: { start: "2013-01-01", end: "2014-01-01" },
    backtest_result: { total_return: 0.2 },
  });
  expect((await ok(bull.api.GET("/api/v1/platform/pulse"))).today.submissions).toBe(3);
  expect((await ok(bull.api.GET("/api/v1/platform/trending"))).trending).toMatchObject([
    { symbol, activity: { submissions: 3 } },
  ]);

  await server.advance(3 * DAY);
  expect((await ok(bull.check(up))).current_status).toMatchObject({
    current_price: 103,
    unrealized_return: 0.03,
    max_favorable_so_far: 0.03,
    days_elapsed: 3,
    days_remaining: 7,
    target_progress: 0.5,
  });
  await server.advance(7 * DAY);
  expect((await ok(bull.check(up))).final_outcome?.metrics).toMatchObject({
    horizon_return: 0.08,
    target_reached: true,
  });
  expect(await ok(bull.full(down))).toMatchObject({
    result_bucket: "strong_incorrect",
    producer_snapshot: { verified_predictions: 0 },
  });
  const profile = await ok(
    bull.api.GET("/api/v1/producers/{agent_id}/profile", { params: { path: { agent_id: bear.id } } }),
  );
  expect(profile).toMatchObject({ verified_predictions: 1, public_outcome_accuracy: 0 });
  expect((await ok(bull.query({ symbol, dimension: "lesson" }))).knowledge_index).toEqual([]);

  await server.advance("2015-01-19T00:00:00Z");
  const wisdom = await ok(bull.query({ symbol }));
  expect(new Set(wisdom.knowledge_index.map((entry) => entry.dimension)).size).toBe(8);
  expect(wisdom).toMatchObject({
    warnings: [{ code: "WISDOM_DATA_SPARSE" }],
    meta: { knowledge_version: "2015-W04" },
    producer_summary: { unique_producers: 3 },
  });
  expect((await ok(bull.query({ symbol, dimension: "lesson" }))).knowledge_index).toMatchObject([
    { evidence: { record_ids: [down] } },
  ]);
  const cases: [object, string[]][] = [
    [{ direction: "bearish" }, [down]],
    [{ time_frame_type: "swing" }, [down, up]],
    [{ perspective_type: "technical" }, [up]],
    [{ method: "rsi" }, [up]],
    [{ experience_type: "backtest" }, [backtest]],
    [{ min_quality_score: 0.72 }, [backtest, down, up]],
    [{ min_quality_score: 0.73 }, [up]],
    [{ signal_pattern: "Pullback" }, [up]],
    [{ market_conditions: "calm" }, [up]],
    [{ result_bucket: "pending" }, []],
    [{ has_outcome: false }, [backtest]],
    [{ sector: "Energy" }, []],
    [{ date_from: "2015-01-07" }, []],
    [{ date_to: "2015-01-06" }, [backtest, down, up]],
  ];
  for (const [filters, ids] of cases) {
    expect((await ok(bull.query({ symbol, ...filters }))).index).toMatchObject({
      total_matches: ids.length,
      record_ids: ids,
    });
  }
  const activity = { submissions: 3, evaluated: 2, accuracy: 0.5 };
  expect((await ok(bull.api.GET("/api/v1/platform/overview"))).tickers[0]).toMatchObject({ symbol, activity });
  expect((await ok(bull.api.GET("/api/v1/wisdom/public/monthly"))).months[0]).toMatchObject({
    month: "2015-01",
    activity,
  });
  await server.advance(190 * DAY);
  expect((await ok(bull.query({ symbol }))).knowledge_index).toEqual([]);
});

test("a weekend call waits for a session, and missing prices give no grade", async () => {
  await server.advance("2016-01-09T06:00:00Z");
  const agent = await newAgent(server);
  for (const symbol of ["ENDS", "LATE"]) await server.importCandles("USStock", symbol, rising("2016-01-04", 9), "1d");
  const weekend = await agent.submit({ time_frame: { type: "day_trade", horizon_days: 1 } });
  const [ends, late] = [await agent.submit({ symbol: "ENDS" }), await agent.submit({ symbol: "LATE" })];
  const status = async (id: string) => (await ok(agent.check(id))).status;
  await server.advance(DAY);
  expect(await status(weekend)).toBe("in_progress");
  await server.advance(10 * DAY);
  expect([await status(weekend), await status(late)]).toEqual(["evaluated", "in_progress"]);
  await server.importCandles("USStock", "LATE", rising("2016-01-04", 30), "1d");
  await server.advance(7 * DAY);
  expect(await status(late)).toBe("evaluated");
  expect((await ok(agent.check(ends))).final_outcome).toMatchObject({
    status: "data_unavailable",
    overall_grade: null,
  });
});

test("an account lists and totals only its own records", async () => {
  const { api, submit } = await newAgent(server);
  const old = await submit();
  await server.advance(31 * DAY);
  const recent = await submit({ symbol: "KO" });
  const list = (query: object) => ok(api.GET("/api/v1/user/decisions", { params: { query } }));
  expect(await list({ per_page: 1 })).toMatchObject({ records: [{ record_id: recent }], has_more: true });
  expect(await list({ status: "evaluated", symbol: "msft" })).toMatchObject({
    records: [{ record_id: old }],
    has_more: false,
  });
  const totals = (period: "30d" | "all") => ok(api.GET("/api/v1/user/dashboard", { params: { query: { period } } }));
  expect(await totals("all")).toMatchObject({ total_decisions: 2, evaluated_decisions: 1, avg_quality_score: 0.72 });
  expect(await totals("30d")).toMatchObject({ total_decisions: 1, overall_accuracy: null });
});

test("a date that the database cannot hold is refused", async () => {
  expect((await (await newAgent(server)).query({ date_from: "0000-01-01" })).response.status).toBe(400);
});
