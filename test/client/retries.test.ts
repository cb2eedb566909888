// The client's retries, against the server's fault drills.
import { afterEach, expect, it, vi } from "vitest";
import { ApiError, createJournalClient, unwrap } from "../../generated/journal/client.ts";
import { createPlatformClient, type Schemas } from "../../generated/platform/client.ts";
import { ok, useServer } from "../support/server.ts";

const server = useServer();
const me = { params: { path: { userId: "me" } } };
afterEach(() => vi.restoreAllMocks());

async function bot(options = {}) {
  const user = await server.createUser();
  const journal = createJournalClient({ ...user.on("journal"), retries: 3, baseDelayMs: 1, ...options });
  const [{ account_id }] = (await ok(journal.GET("/api/v1/accounts"))).data.accounts;
  const trade = {
    account_id,
    trade_date: "2024-05-01T14:00:00Z",
    symbol: "ES",
    direction: "long" as const,
    net_pnl: 1,
  };
  return {
    user,
    journal,
    create: () => journal.POST("/api/v1/trades", { body: trade }),
    drill: (drill: Omit<Schemas["NewDrill"], "api">) =>
      user.platform.POST("/v1/users/{userId}/drills", { ...me, body: { api: "journal", ...drill } }),
    statuses: async (operation: string) =>
      (await ok(user.platform.GET("/v1/users/{userId}/requests", me))).requests
        .filter((request) => request.operation_id === operation)
        .map((request) => request.status)
        .reverse(),
  };
}

it("survives lost replies with one idempotency key, and writes once", async () => {
  const { journal, create, drill, statuses } = await bot();
  await ok(drill({ operation_id: "createTrade", fault: "drop_reply", calls: 2 }));
  expect((await create()).response.headers.get("x-idempotent-replay")).toBe("true");
  expect(await statuses("createTrade")).toEqual([201, 201, 201]);
  expect((await ok(journal.GET("/api/v1/trades"))).data.trades).toHaveLength(1);
});

it("waits out Retry-After, and gives up on a 500 after its retries", async () => {
  const { journal, drill, statuses } = await bot();
  await ok(drill({ operation_id: "listTrades", fault: "rate_limited" }));
  await ok(drill({ operation_id: "listTrades", fault: "server_error", calls: 5 }));
  const timeouts = vi.spyOn(globalThis, "setTimeout");
  expect((await journal.GET("/api/v1/trades")).error?.error.code).toBe("internal_error");
  expect(timeouts.mock.calls.map(([, delayMs]) => delayMs)).toContain(1000);
  expect(await statuses("listTrades")).toEqual([429, 500, 500, 500]);
});

it("returns a 429 that asks for longer than it may wait", async () => {
  const { journal, drill } = await bot({ maxDelayMs: 500 });
  await ok(drill({ operation_id: "listTrades", fault: "rate_limited" }));
  await expect(unwrap(journal.GET("/api/v1/trades"))).rejects.toSatisfy(
    (error) => error instanceof ApiError && error.status === 429,
  );
});

it("never retries a write that has no idempotency key", async () => {
  const fetch = vi.fn(async () => new Response("{}", { status: 503 }));
  const platform = createPlatformClient({ baseUrl: `${server.url}/platform`, fetch, baseDelayMs: 1 });
  await platform.POST("/v1/users", { body: { email: "once@example.com" }, headers: { "Idempotency-Key": "ignored" } });
  expect(fetch).toHaveBeenCalledTimes(1);
});

it("walks cursor and offset lists to their end", async () => {
  const { journal, create } = await bot();
  for (const name of ["b", "c", "d", "e"])
    await Promise.all([create(), ok(journal.POST("/api/v1/accounts", { body: { name } }))]);
  const seen = [];
  for await (const trade of journal.list("/api/v1/trades", { params: { query: { limit: 3 } } }))
    seen.push(trade.trade_number);
  for await (const account of journal.list("/api/v1/accounts", { params: { query: { limit: 2 } } }))
    seen.push(account.name);
  expect(seen.sort()).toEqual([1, 2, 3, 4, "Main", "b", "c", "d", "e"]);
});

it("strikes only that user's calls, until the drill is spent or cleared", async () => {
  const [drilled, other] = [await bot({ retries: 0 }), await bot({ retries: 0 })];
  const waiting = async () => (await ok(drilled.user.platform.GET("/v1/users/{userId}/drills", me))).drills;
  expect((await drilled.drill({ operation_id: "createTrad", fault: "server_error" })).error?.detail).toContain(
    "nearest is createTrade",
  );
  await ok(drilled.drill({ operation_id: "createTrade", fault: "latency", latency_ms: 5 }));
  await ok(drilled.drill({ operation_id: "createTrade", fault: "server_error", calls: 3 }));
  for (const { create } of [other, drilled, drilled]) await create();
  expect(await waiting()).toMatchObject([{ fault: "server_error", remaining: 2 }]);
  await ok(drilled.user.platform.DELETE("/v1/users/{userId}/drills", me));
  await drilled.create();
  expect([await other.statuses("createTrade"), await drilled.statuses("createTrade")]).toEqual([
    [201],
    [201, 500, 201],
  ]);
});

it("shows a user why their request was refused", async () => {
  const { user, journal } = await bot();
  await journal.POST("/api/v1/accounts", { body: { nmae: "typo" } as never });
  const { requests } = await ok(
    user.platform.GET("/v1/users/{userId}/requests", { params: { ...me.params, query: { failed: true } } }),
  );
  expect(requests).toMatchObject([{ status: 400, errors: [{ field: "name" }, { field: "nmae" }] }]);

  await journal.GET("/api/v1/trades");
  const query = { api: "journal", limit: 2 } as const;
  const latest = await ok(user.platform.GET("/v1/users/{userId}/requests", { params: { ...me.params, query } }));
  expect(latest.requests.map(({ operation_id }) => operation_id)).toEqual(["listTrades", "createAccount"]);
});
