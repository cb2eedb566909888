import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createJournalClient, type JournalClient } from "../../generated/journal/client.ts";
import { type Mock, startMock } from "../../mock/start.ts";
import { ok, useServer } from "../support/server.ts";

/** One story that asserts only shapes, so that a client built on the mock is seen to work on the server. */
function story(connect: () => Promise<{ baseUrl: string; key: string }>) {
  let api: JournalClient;
  let baseUrl: string;
  beforeAll(async () => {
    const options = await connect();
    baseUrl = options.baseUrl;
    api = createJournalClient(options);
  });

  test("a trade is logged, filled, edited, listed, summarised and archived", async () => {
    const { accounts } = (await ok(api.GET("/api/v1/accounts"))).data;
    expect(accounts[0]).toMatchObject({ account_id: expect.any(Number), name: "Main", currency: "USD" });

    const body = {
      account_id: accounts[0].account_id,
      trade_date: "2024-03-18",
      symbol: "MES",
      direction: "short",
      net_pnl: 116.28,
    } as const;
    const created = await api.POST("/api/v1/trades", { body });
    expect(created.response.status).toBe(201);
    const params = { path: { trade_number: created.data!.data.trade.trade_number } };

    const fills = await ok(
      api.PUT("/api/v1/trades/{trade_number}/executions", {
        params,
        body: { entries: [{ price: 5704.5, quantity: 3 }] },
      }),
    );
    expect(fills.data.executions[0]).toMatchObject({ execution_id: expect.any(Number), type: "entry" });
    const edited = await ok(api.PATCH("/api/v1/trades/{trade_number}", { params, body: { trade_quality_grade: "B" } }));
    expect(edited.data).toMatchObject({
      propagated: expect.any(Boolean),
      trade: { grade: "B", tags: expect.any(Array) },
    });

    const page = await ok(api.GET("/api/v1/trades", { params: { query: { symbol: "MES", limit: 10 } } }));
    expect(page).toMatchObject({
      ok: true,
      meta: { request_id: expect.stringMatching(/^req_/), has_more: false, rate_limit: { limit: 300 } },
    });
    expect(page.data.trades[0]).toMatchObject({
      trade_date: expect.stringMatching(/:\d\dZ$/),
      net_pnl: expect.any(Number),
      account: { name: "Main" },
    });
    const summary = await ok(api.GET("/api/v1/stats/summary", { params: { query: { range: "all" } } }));
    expect(summary.data).toMatchObject({
      totals: { total_net_pnl: expect.any(Number) },
      decisions: { wins: expect.any(Number) },
    });
    expect((await api.DELETE("/api/v1/trades/{trade_number}", { params })).response.status).toBe(204);
  });

  test("a bad body and a missing key are refused in the envelope", async () => {
    const invalid = await api.POST("/api/v1/trades", { body: { symbol: "MES" } as never });
    expect([invalid.response.status, invalid.error]).toMatchObject([
      400,
      { ok: false, error: { code: "validation_error", details: { fields: {} } } },
    ]);
    const keyless = await createJournalClient({ baseUrl }).GET("/api/v1/trades");
    expect([keyless.response.status, keyless.error]).toMatchObject([
      401,
      { ok: false, error: { code: "unauthorized" } },
    ]);
  });
}

describe("the server", () => {
  const server = useServer();
  story(async () => (await server.createUser({ plan: "pro" })).on("journal"));
});

describe("Prism", () => {
  let mock: Mock;
  afterAll(() => mock.stop());
  story(async () => {
    mock = await startMock({ port: 0 });
    return { baseUrl: `${mock.url}/journal`, key: "tvty_any" };
  });
});
