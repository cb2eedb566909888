import { randomUUID } from "node:crypto";
import { createPredictionsClient, type Schemas } from "../../../generated/predictions/client.ts";
import { ok, type TestServer } from "../../support/server.ts";

export async function openMarket(server: TestServer, terms: object = {}) {
  const body = { marketId: randomUUID(), title: "Will it?", priceYes: 0.57, liquidityUsd: 1000, ...terms };
  return (await ok(server.admin.POST("/v1/prediction-markets", { body }))).marketId;
}

export function resolveMarket(server: TestServer, marketId: string, outcome: "YES" | "NO") {
  return server.admin.POST("/v1/prediction-markets/{marketId}/resolve", {
    params: { path: { marketId } },
    body: { outcome },
  });
}

export async function createBot(server: TestServer) {
  const user = await server.createUser();
  const api = createPredictionsClient(user.on("predictions"));
  const submit = (body: Schemas["TradeRequest"], key: string = randomUUID()) =>
    api.POST("/api/v1/trades", { params: { header: { "Idempotency-Key": key } }, body });
  const read = async (tradeId: string) =>
    (await ok(api.GET("/api/v1/trades/{tradeId}", { params: { path: { tradeId } } }))).trade;
  return {
    user,
    api,
    submit,
    read,
    account: () => ok(api.GET("/api/v1/account")),
    cash: async () => (await ok(api.GET("/api/v1/account"))).balances.cashUsd,
    positions: async () => (await ok(api.GET("/api/v1/positions"))).positions,
    /** Submits, and returns the trade once it is final. */
    async trade(marketId: string, action: Schemas["Action"], amountUsd: number) {
      const { trade } = await ok(submit({ marketId, action, amountUsd }));
      await server.settle();
      return read(trade.id);
    },
  };
}

/** Runs `work` while no trade in the market can settle. */
export function whileHeld<T>(server: TestServer, slug: string, work: () => Promise<T>) {
  return server.transact(async ({ db }) => {
    await db.selectFrom("prediction_markets").select("id").where("slug", "=", slug).forNoKeyUpdate().execute();
    return work();
  });
}
