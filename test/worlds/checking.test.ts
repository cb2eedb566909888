// What a bot's tests read and set: the request log, and drills that reject an order.
import { expect, test } from "vitest";
import { createJournalClient } from "../../generated/journal/client.ts";
import { useServer } from "../support/server.ts";
import { newTrader } from "./stage.ts";

const server = useServer({ clock: "2025-03-03T12:00:00Z" });

test("the log keeps queries and bodies, and filters and pages them", async () => {
  const trader = await newTrader(server);
  for (const qty of [1, 2, 3]) await trader.order({ qty });
  await server.advance(60_000);
  await trader.gateway.GET("/api/agent/v1/price", { params: { query: { market: "Crypto", symbol: "ETH" } } });

  const first = await trader.requests({ operation_id: "placeOrder", limit: 2 });
  const second = await trader.requests({ operation_id: "placeOrder", limit: 2, cursor: first.next_cursor });
  expect([...first.requests, ...second.requests].map(({ body }) => JSON.parse(body).qty)).toEqual([3, 2, 1]);
  expect(second.next_cursor).toBeNull();
  expect((await trader.requests({ api: "gateway", since: "2025-03-03T12:01:00Z" })).requests).toMatchObject([
    { query: "market=Crypto&symbol=ETH", body: null },
  ]);
  expect((await trader.requests({ method: "POST", status: 400 })).requests).toEqual([]);
});

test("it masks secrets, and cuts a long body short", async () => {
  const trader = await newTrader(server);
  const body = { note: `my key is ${trader.keys.journal}`, password: 'hunter"2', more: "x".repeat(50_000) };
  const journal = createJournalClient(trader.on("journal"));
  await journal.POST("/api/v1/trades", { body });
  await journal.GET("/api/v1/trades", { params: { query: { api_key: "abc" } } });
  const [read, logged] = (await trader.requests({ api: "journal" })).requests;
  expect(read.query).toBe("api_key=***");
  expect(logged.body).toContain('"password":"***"');
  expect(logged.body).not.toContain(trader.keys.journal);
  expect(logged.body).toHaveLength(8001);
});

test("a drill rejects the next order for a market reason, and the one after fills", async () => {
  const trader = await newTrader(server);
  const { data } = await trader.reject({ api: "gateway", reason: "halted" });
  expect(data).toMatchObject({ api: "gateway", reason: "halted", remaining: 1 });
  expect(await trader.order()).toMatchObject({ status: "rejected", note: expect.stringContaining("halted") });
  expect((await trader.order()).status).toBe("filled");
  expect((await trader.orders()).map(({ reason }) => reason)).toEqual([null, "halted"]);
  expect((await trader.reject({ api: "journal" })).error.detail).toContain("places no orders");
});

test("an order that a drill delays fills at the price of its own time", async () => {
  const trader = await newTrader(server);
  const params = { path: { userId: "me" } };
  const body = { api: "gateway", operation_id: "placeOrder", fault: "latency", latency_ms: 1500 };
  await trader.platform.POST("/v1/users/{userId}/drills", { params, body });
  const placing = trader.order();
  await expect
    .poll(async () => (await trader.platform.GET("/v1/users/{userId}/drills", { params })).data.drills)
    .toEqual([]);
  const { now } = await server.advance(3_600_000);
  expect(await placing).toMatchObject({ created_at: now, price_as_of: now });
});
