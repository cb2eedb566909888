import { expect, it } from "vitest";
import { presentProducer } from "../../../server/apis/decisions/producers/reputation.ts";
import { ok, useServer } from "../../support/server.ts";
import { DAY, newAgent } from "./agent.ts";

const server = useServer({ clock: "2025-03-03T15:00:00Z" });

it("lists records between two instants, and keeps the owner's targets from others", async () => {
  const [owner, reader] = [await newAgent(server), await newAgent(server)];
  const record_id = await owner.submit({ price_targets: { target: 999 } });
  const search = (dates: object) =>
    ok(reader.api.GET("/api/v1/experiences/search", { params: { query: { symbol: "MSFT", ...dates } } }));
  expect(await search({ date_from: "2025-03-03T16:00:00+01:00", date_to: "2025-03-03T15:00:00Z" })).toMatchObject({
    total: 1,
    experiences: [{ record_id, agent_id: owner.id, result_bucket: null }],
  });
  expect((await search({ date_from: "2025-03-01T00:00:01Z", date_to: "2025-03-31" })).total).toBe(1);
  expect((await search({ date_from: "2025-03-03T15:00:01Z" })).total).toBe(0);
  expect((await search({ date_to: "2025-03-03T14:59:59Z" })).total).toBe(0);
  for (const date_to of ["soon", "2025-02-30", "2025-13-01", "2025-03-03T25:00:00Z", "2025-03-03T10:00:00"])
    expect((await reader.query({ date_to })).response.status).toBe(400);
  expect((await ok(reader.query())).meta.data_quality.real_decisions).toBe(1);

  const read = ({ api }) => ok<any>(api.GET("/api/v1/experiences/{record_id}", { params: { path: { record_id } } }));
  expect((await read(owner)).price_targets).toEqual({ target: 999 });
  expect(await read(reader)).toMatchObject({ direction: "bullish", price_targets: null, quality_breakdown: null });
});

it("gives the accuracy of the last 30 days in four parts", async () => {
  const agent = await newAgent(server);
  for (const symbol of ["BTC", "ETH", "SOL", "DOGE", "NVDA"]) await agent.submit({ symbol, confidence: 0.9 });
  await server.advance(20 * DAY);
  const dashboard = await ok(agent.api.GET("/api/v1/user/dashboard"));
  expect(dashboard.overall_accuracy).not.toBeNull();
  expect(dashboard.accuracy_trend_30d.filter((part) => part !== null)).toEqual([dashboard.overall_accuracy]);
  const path = { agent_id: agent.id };
  const profile = () => ok(agent.api.GET("/api/v1/producers/{agent_id}/profile", { params: { path } }));
  expect((await profile()).accuracy_trend_30d).toBe(0);
  await server.advance(31 * DAY);
  expect((await profile()).accuracy_trend_30d).toBeNull();
});

it("flags confidence that the outcomes do not bear out", () => {
  const isFlagged = (claims_met: number) =>
    presentProducer({ claims: 100, claimed: 90, claims_met } as any).statistical_flags.conviction_ratio_inconsistency;
  expect([50, 80].map(isFlagged)).toEqual([true, false]);
});

it("tells a request in the later protocol so", async () => {
  const agent = await newAgent(server);
  const replies: any[] = [
    await agent.post({ agent_id: undefined, market: "stock", reasoning_dag: {} } as any),
    await agent.query({ detail: "overview" }),
    await (agent.api as any).GET("/api/v1/agents/scout/profile"),
  ];
  for (const { error } of replies) expect(error.error.message).toContain("later protocol");
});
