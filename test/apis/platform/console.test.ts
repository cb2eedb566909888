// What the platform serves for the console.
import { expect, test } from "vitest";
import { createGatewayClient } from "../../../generated/gateway/client.ts";
import { createPlatformClient } from "../../../generated/platform/client.ts";
import { DAY_MS } from "../../../server/trading/bars.ts";
import { ok, type TestUser, useServer } from "../../support/server.ts";
import { csvOf } from "../../trading/exchange/floor.ts";

const server = useServer({ clock: "2026-03-02T15:00:00Z" });
const me = { params: { path: { userId: "me" } } };
const codeFor = async ({ id }: TestUser) =>
  (await ok(server.admin.POST("/v1/users/{userId}/login-links", { params: { path: { userId: id } } }))).code;
const use = (code: string) =>
  createPlatformClient({ baseUrl: `${server.url}/platform` }).POST("/v1/login/link", { body: { code } });

test("a login link works once, whoever races for it and wherever the world goes back to", async () => {
  const user = await server.createUser();
  const code = await codeFor(user);
  await ok(server.admin.POST("/v1/snapshots", { body: { name: "linked" } }));
  const replies = await Promise.all([code, code, code].map(use));
  expect(replies.flatMap(({ data }) => data?.user_id ?? [])).toEqual([user.id]);
  await ok(server.admin.POST("/v1/snapshots/{name}/restore", { params: { path: { name: "linked" } } }));
  expect((await use(code)).response.status).toBe(401);
});

test("a login link ends with its day, and with a new password", async () => {
  const user = await server.createUser();
  const stale = await codeFor(user);
  await server.runtime.db
    .updateTable("login_links")
    .set({ expires_at: new Date(0) })
    .execute();
  expect((await use(stale)).response.status).toBe(401);
  const earlier = await codeFor(user);
  await ok(user.platform.PATCH("/v1/users/{userId}", { ...me, body: { password: "another passphrase" } }));
  expect((await use(earlier)).response.status).toBe(401);
});

test("the journal takes a login token only in its own header, and a key cannot hide from the log", async () => {
  const user = await server.createUser();
  const get = async (headers: Record<string, string>) =>
    (await fetch(`${server.url}/journal/api/v1/trades`, { headers: { "Tradefloor-Client": "console", ...headers } }))
      .status;
  expect(await get({ "X-Login-Token": user.session_token })).toBe(200);
  expect(await get({ Authorization: `Bearer ${user.session_token}` })).toBe(401);
  expect(await get({ "X-API-Key": user.keys.journal })).toBe(200);
  expect((await ok(user.platform.GET("/v1/users/{userId}/requests", me))).requests).toHaveLength(1);
});

test("a backtest's report has its months and what holding would have made, for its owner alone", async () => {
  await server.importCandles(
    "Crypto",
    "UP/USDT",
    csvOf("2026-01-29", [50, 100, [100, 110, 100, 110], [110, 121, 110, 121]], DAY_MS),
    "1d",
  );
  const [user, other] = [await server.createUser(), await server.createUser()];
  const range = { start_date: "2026-01-30", end_date: "2026-02-01", initial_capital: 1000, commission: 0 };
  const body = { code: 'output = {"signal": close > 60}', symbol: "UP/USDT", timeframe: "1D", ...range } as const;
  await ok(createGatewayClient(user.on("gateway")).POST("/api/agent/v1/backtests", { body }));
  await server.settle();
  const { backtests } = await ok(user.platform.GET("/v1/users/{userId}/backtests", me));
  expect(backtests).toMatchObject([{ api: "gateway", status: "succeeded", summary: { symbol: "UP/USDT", trades: 1 } }]);
  const read = ({ platform }: TestUser) =>
    platform.GET("/v1/users/{userId}/backtests/{jobId}", {
      params: { path: { userId: "me", jobId: backtests[0].id } },
    });
  const { curve, months, trades } = await ok(read(user));
  expect(curve.map((point) => point.buy_and_hold)).toEqual([1000, 1100, 1210]);
  expect(months).toEqual(["2026-01", "2026-02"].map((month) => ({ month, return: expect.closeTo(0.1, 9) })));
  expect(trades).toMatchObject([{ entry_price: 100, exit_price: 121, pnl: expect.closeTo(210, 6) }]);
  expect((await read(other)).response.status).toBe(404);
  expect((await ok(other.platform.GET("/v1/users/{userId}/backtests", me))).backtests).toEqual([]);
});
