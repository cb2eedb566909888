import { createGatewayClient } from "../../generated/gateway/client.ts";
import { ok, type TestServer } from "../support/server.ts";

/** Short ways to stage a world, and to look at it. */
export function stageOn(server: TestServer) {
  return {
    add: (body) => ok(server.admin.POST("/v1/market-events", { body })),
    save: (name) => ok(server.admin.POST("/v1/snapshots", { body: { name } })),
    restore: (name) => ok(server.admin.POST("/v1/snapshots/{name}/restore", { params: { path: { name } } })),
    run: (speed) => ok(server.admin.POST("/v1/clock/run", { body: { speed } })),
    clock: () => ok(server.admin.GET("/v1/clock")),
    candles: async (market, symbol, timeframe, limit = 1000) =>
      (await ok(server.admin.GET("/v1/candles", { params: { query: { market, symbol, timeframe, limit } } }))).candles,
  };
}

export async function newTrader(server: TestServer, plan = "unlimited") {
  const user = await server.createUser({ plan });
  const gateway = createGatewayClient(user.on("gateway"));
  const path = { userId: "me", api: "gateway" };
  return {
    ...user,
    gateway,
    order: async (body) =>
      (
        await ok(
          gateway.POST("/api/agent/v1/quick-trade/orders", {
            body: { market: "Crypto", symbol: "BTC/USDT", side: "buy", qty: 1, ...body },
          }),
        )
      ).data,
    orders: async () =>
      (await ok(user.platform.GET("/v1/users/{userId}/accounts/{api}/orders", { params: { path } }))).orders,
    fills: async () =>
      (await ok(user.platform.GET("/v1/users/{userId}/accounts/{api}/fills", { params: { path } }))).fills,
    reject: (body) => user.platform.POST("/v1/users/{userId}/drills/rejections", { params: { path }, body }),
    requests: (query = {}) => ok(user.platform.GET("/v1/users/{userId}/requests", { params: { path, query } })),
  };
}
