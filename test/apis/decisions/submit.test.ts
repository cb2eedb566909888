import { expect, test } from "vitest";
import { ok, useServer } from "../../support/server.ts";
import { type Changes, DAY, newAgent } from "./agent.ts";

const server = useServer({ clock: "2025-03-04T16:00:00Z" });

/** Rate windows run on wall time, so a test of the daily quotas empties them. */
const rest = () => server.runtime.pool.query("delete from rate_slots");

test("each mistake has its code", async () => {
  const agent = await newAgent(server);
  const cases: [object, string][] = [
    [{ symbol: "NOSUCH" }, "INVALID_SYMBOL"],
    [{ time_frame: { type: "swing", horizon_days: 61 } }, "INVALID_TIME_FRAME"],
    [{ time_frame: { type: "day_trade", horizon_days: 0 } }, "INVALID_TIME_FRAME"],
    [{ key_factors: [] }, "EMPTY_KEY_FACTORS"],
    [{ direction: "up" }, "INVALID_DIRECTION"],
    [{ action: "short" }, "INVALID_ACTION"],
    [{ confidence: 2 }, "INVALID_CONFIDENCE"],
    [{ direction: undefined }, "VALIDATION_ERROR"],
    [{ data_cutoff: "2030-01-01T00:00:00Z" }, "VALIDATION_ERROR"],
    [{ data_cutoff: "2030-01-01T00:00:00+01" }, "VALIDATION_ERROR"],
    [{ decision_time: "2030-06-30T23:59:60Z" }, "VALIDATION_ERROR"],
    [{ experience_type: "backtest" }, "VALIDATION_ERROR"],
    [{ experience_type: "risk_signal" }, "VALIDATION_ERROR"],
    [{ experience_type: "post_mortem" }, "VALIDATION_ERROR"],
    [{ backtest_result: { total_return: 1 } }, "VALIDATION_ERROR"],
  ];
  for (const [changes, code] of cases) {
    expect((await agent.post(changes as Changes)).error?.error).toMatchObject({ code, category: "input_invalid" });
  }
  expect((await agent.full("dec_nope")).error?.error).toMatchObject({
    code: "RECORD_NOT_FOUND",
    category: "not_found",
  });
});

test("a symbol cools down for 15 minutes, even under a race", async () => {
  const agent = await newAgent(server);
  const replies = await Promise.all([agent.post(), agent.post({ symbol: "msft" })]);
  expect(replies.flatMap(({ error }) => error?.error ?? [])).toMatchObject([
    { code: "DUPLICATE_SUBMISSION", retry_after_seconds: 900 },
  ]);
  await server.advance(900_000);
  await agent.submit();
});

test("others read a record, but cannot check it, take its agent id or learn who sent it", async () => {
  const [owner, other] = [await newAgent(server), await newAgent(server)];
  const id = await owner.submit();
  const risk = await owner.submit({
    symbol: "KO",
    experience_type: "risk_signal",
    risk_signal: { signal_type: "liquidity", severity: "high", description: "Volume halved" },
  });
  const review = await owner.submit({
    symbol: "BA",
    experience_type: "post_mortem",
    post_mortem: {
      ref_experience_id: id,
      original_direction: "bullish",
      actual_outcome: "loss",
      error_analysis: "Too early",
      lesson: "Wait",
    },
  });
  const batch = await ok(
    other.api.POST("/api/v1/decisions/batch", { body: { record_ids: [review, "gone", risk, id] } }),
  );
  expect(batch.records.map((record) => [record.status, record.producer_snapshot.total_submissions])).toEqual([
    ["not_graded", 2],
    ["not_graded", 1],
    ["in_progress", 0],
  ]);
  expect(batch.not_found).toEqual(["gone"]);
  expect(JSON.stringify([batch, await ok(other.query())])).not.toMatch(/@|ata_sk/);
  expect((await other.check(id)).response.status).toBe(403);
  expect((await other.post({ agent_id: owner.id })).error?.error.code).toBe("AGENT_ID_BOUND");
});

test("queries run out, repeat for free, are earned back up to a cap, and reset at midnight", async () => {
  const agent = await newAgent(server, "free");
  const query = (filters: object) => rest().then(() => agent.query(filters));
  for (const method of "abcde") await ok(query({ method }));
  expect((await query({})).error?.error).toMatchObject({ code: "DAILY_QUOTA_EXCEEDED", category: "quota_exceeded" });
  expect((await ok(query({ method: "A", symbol: "msft" }))).meta.cache_hit).toBe(true);
  const bonuses = [];
  for (const symbol of ["AAPL", "AMD", "KO", "V", "BA", "HD"]) {
    await rest();
    bonuses.push(
      (
        await ok(
          agent.post({
            symbol,
            ...(symbol === "HD" && { key_factors: [{ factor: "Dividend up 9%" }, { factor: "Weekly breakout" }] }),
          }),
        )
      ).bonus_credits,
    );
  }
  expect(bonuses).toEqual([10, 10, 10, 10, 10, 0]);
  await ok(query({}));
  const quota = async () => (await ok(agent.api.GET("/api/v1/auth/status"))).quota.query;
  expect(await quota()).toEqual({ used: 6, base_limit: 5, earned_bonus: 50, available: 49 });
  await server.advance(DAY);
  expect(await quota()).toMatchObject({ used: 0, available: 5 });
});

test("the free tier has 20 interim checks a day", async () => {
  const agent = await newAgent(server, "free");
  const id = await agent.submit();
  for (let used = 0; used < 20; used++) await rest().then(() => ok(agent.check(id)));
  expect((await agent.check(id)).error?.error.code).toBe("DAILY_QUOTA_EXCEEDED");
});

test.each([
  ["near_duplicate_flood", (at: number) => [`RSI is at ${at}`, `Revenue grew ${at}%`]],
  ["empty_flood", (at: number) => [["good", "nice", "fine", "great", "sure", "yes"][at]]],
])("the sixth of a kind is a %s", async (flag, factors) => {
  const agent = await newAgent(server);
  for (const [at, symbol] of ["AAPL", "AMD", "KO", "V", "BA", "HD"].entries()) {
    const receipt = await ok(agent.post({ symbol, key_factors: factors(at).map((factor) => ({ factor })) }));
    expect(receipt).toMatchObject(at < 5 ? { abuse_flags: [] } : { abuse_flags: [flag], bonus_credits: 0 });
  }
});

test("the hundredth match ends the sparse warning", async () => {
  const agents = [await newAgent(server), await newAgent(server), await newAgent(server)];
  const [agent, symbol] = [agents[0], "XOM"];
  for (let round = 0; round < 33; round++) {
    await Promise.all(agents.map(({ submit }) => submit({ symbol })));
    await server.advance(900_000);
  }
  expect((await ok(agent.query({ symbol }))).warnings).toMatchObject([{ code: "WISDOM_DATA_SPARSE" }]);
  await agent.submit({ symbol });
  const { warnings, index, consensus } = await ok(agent.query({ symbol, limit: 3 }));
  expect([warnings, index.total_matches, index.record_ids.length]).toEqual([[], 100, 3]);
  expect(consensus.deduplicated_distribution).toEqual({ bullish: { count: 3 } });
});
