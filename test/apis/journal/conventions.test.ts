import { expect, test } from "vitest";
import { ok, useServer } from "../../support/server.ts";
import { at, journalUser, NOW, onTrade, refused } from "./journal-user.ts";

const server = useServer({ clock: NOW });

test("a reply is an envelope with the request's id and both rate windows", async () => {
  const { api } = await journalUser(server, { plan: "pro" });
  const { data, response } = await api.GET("/api/v1/trades");
  expect(data).toMatchObject({ ok: true, data: { trades: [] }, meta: { has_more: false, next_cursor: null } });
  expect(data!.meta.request_id).toMatch(/^req_[0-9a-f]{16}$/);
  expect(data!.meta.rate_limit).toEqual({
    ...{ tier: "pro", limit: 300, remaining: 298, user_ceiling: 900, user_remaining: 898 },
    reset_at: expect.stringMatching(/T\d\d:\d\d:\d\dZ$/),
  });
  expect(response.headers.get("X-RateLimit-Remaining")).toBe("298");
});

test("a free key's 61st request in a minute is refused, and names the full window", async () => {
  const me = await journalUser(server, { plan: "free" });
  const replies = await Promise.all(Array.from({ length: 60 }, () => me.fetch("/scopes")));
  const [limited, ...others] = replies.filter(({ status }) => status === 429);
  expect(others).toEqual([]);
  expect((await limited.json()).error.code).toBe("rate_limited");
  expect(limited.headers.get("X-RateLimit-Scope")).toBe("key");
  expect(Number(limited.headers.get("Retry-After"))).toBeGreaterThan(0);
});

test("a key works in either header, never in the query, and only within its scopes and life", async () => {
  const me = await journalUser(server);
  const { baseUrl, key } = me.user.on("journal");
  expect(key).toMatch(/^tvty_/);
  expect((await fetch(`${baseUrl}/api/v1/me`, { headers: { "X-API-Key": key } })).status).toBe(200);
  expect((await (await fetch(`${baseUrl}/api/v1/me?api_key=${key}`)).json()).error.code).toBe("unauthorized");

  const writer = await me.withScopes(["write:trades"], { expires_at: "2026-03-17T20:00:01Z" });
  await ok(writer.POST("/api/v1/trades", { body: me.tradeBody() }));
  await refused(writer.GET("/api/v1/trades"), 403, "forbidden_scope");
  expect((await ok(writer.GET("/api/v1/me"))).data.key.scopes).toEqual(["write:trades", "read:catalog"]);
  await server.advance(2000);
  await refused(writer.GET("/api/v1/me"), 401, "key_expired");

  const revoked = await me.withScopes(["read:trades"]);
  await ok(
    me.user.platform.DELETE(
      "/v1/users/{userId}/keys/{keyId}",
      at({ userId: me.user.id, keyId: revoked.issued.key.id }),
    ),
  );
  await refused(revoked.GET("/api/v1/me"), 401, "key_revoked");
});

test("each refused field is named, with what an enum allows", async () => {
  const me = await journalUser(server);
  const { details } = await refused(me.tryLog({ direction: "up", quantity: "abc", confidence_level: 11, symbl: "ES" }));
  expect(Object.keys(details.fields).sort()).toEqual(["confidence_level", "direction", "quantity", "symbl"]);
  expect(details.allowed).toEqual(["long", "short"]);
  expect((await refused(me.api.GET("/api/v1/trades", at({}, { outcome: "draw" })))).details.allowed).toContain(
    "breakeven",
  );
});

test("numeric strings, NUL and a missing Content-Type are forgiven", async () => {
  const me = await journalUser(server);
  const body = JSON.stringify(me.tradeBody({ quantity: "2", net_pnl: "-12.5", general_notes: "a\0b\x07" }));
  for (const sent of [body, body.replace("\\u0000", "\0")]) {
    const { data } = await (await me.fetch("/trades", { method: "POST", body: sent })).json();
    expect(data.trade).toMatchObject({ quantity: 2, net_pnl: -12.5, general_notes: "ab\x07" });
  }
});

test.each([
  ["POST", "/trades", "{", 400, "validation_error"],
  ["POST", "/trades", JSON.stringify({ general_notes: "x".repeat(1_048_576) }), 413, "request_too_large"],
  ["PUT", "/trades", "{}", 405, "method_not_allowed"],
  ["GET", "/goals", undefined, 404, "not_found"],
  ["GET", "/trades/99999999999", undefined, 400, "validation_error"],
])("%s %s is refused in the envelope (%#)", async (method, path, body, status, code) => {
  const response = await (await journalUser(server)).fetch(path, { method, body });
  const { ok, error } = await response.json();
  expect([response.status, ok, error.code]).toEqual([status, false, code]);
  if (status === 405) expect(error.details.allowed).toEqual(["GET", "POST"]);
});

test("a retried write runs once, and its key cannot be used for another", async () => {
  const me = await journalUser(server);
  const headers = { "Idempotency-Key": "first-trade" };
  const send = (fields = {}) => me.api.POST("/api/v1/trades", { body: me.tradeBody(fields), headers });
  const twins = await Promise.all([send(), send(), send()]);
  expect(twins.map(({ response }) => response.headers.get("X-Idempotent-Replay")).sort()).toEqual([
    null,
    "true",
    "true",
  ]);
  expect(await me.numbers()).toEqual([1]);
  await refused(send({ net_pnl: 11 }), 409, "idempotency_conflict");

  const archive = () =>
    me.api.DELETE("/api/v1/trades/{trade_number}", { ...onTrade(1), headers: { "Idempotency-Key": "a" } });
  await archive();
  const { response } = await archive();
  expect([response.status, response.headers.get("X-Trades-Archived")]).toEqual([204, "1"]);
});

test("the free plan has caps, and the daily one lifts the next day", async () => {
  const me = await journalUser(server, { plan: "free" });
  await Promise.all(Array.from({ length: 27 }, () => me.tryLog({})));
  const { details } = await refused(me.tryLog({}), 429, "limit_reached");
  expect(details.usage).toEqual({ day: { used: 25, limit: 25 }, month: { used: 25, limit: 250 } });
  await server.advance(86_400_000);
  expect((await me.log()).trade_number).toBe(26);

  await refused(me.api.POST("/api/v1/copy-groups", { body: { name: "Pro only" } }), 429, "limit_reached");
  for (const name of ["a", "b", "c"]) await me.strategy({ name });
  await refused(me.api.POST("/api/v1/strategies", { body: { name: "d" } }), 429, "limit_reached");
  await me.protocol();
  await me.protocol({ type: "weekly" });
  await expect(me.protocol()).rejects.toThrow(/429.*limit_reached/);
  for (const name of ["a", "b"]) await me.account(name);
  await expect(me.account("c")).rejects.toThrow(/429.*limit_reached/);
});

test("the catalogue describes the caller, its usage, scopes, brokers and instruments", async () => {
  const { api, fetch } = await journalUser(server, { plan: "pro", timezone: "Asia/Tokyo" });
  await fetch("/trades/1");
  await fetch("/trades/1");
  const usage = (await ok(api.GET("/api/v1/usage"))).data;
  expect(usage).toMatchObject({ requests: 3, errors: 2, requests_last_60s: 3, storage: { used_bytes: 0 } });
  expect(usage.top_paths[0]).toEqual({ path: "/api/v1/trades/1", requests: 2 });
  expect((await ok(api.GET("/api/v1/me"))).data).toMatchObject({
    plan: "pro",
    preferences: { timezone: "Asia/Tokyo" },
  });
  expect((await ok(api.GET("/api/v1/scopes"))).data.scopes.map(({ scope }) => scope)).toContain("write:copy_groups");
  expect((await ok(api.GET("/api/v1/brokers"))).data.brokers.map(({ broker_key }) => broker_key)).toContain(
    "tradovate",
  );

  const search = async (query: object) => (await ok(api.GET("/api/v1/instruments", at({}, query)))).data;
  expect((await search({ exchange: "cme", search: "micro e-mini nas" })).instruments).toMatchObject([
    { symbol: "MNQ", multiplier: 2, tick_size: 0.25, tick_value: 0.5 },
  ]);
  expect(await search({ asset_type: "forex", limit: 4, offset: 4 })).toMatchObject({
    count: 4,
    total_count: 10,
    has_more: true,
  });
});
