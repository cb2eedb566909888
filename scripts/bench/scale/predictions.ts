import { setTimeout as pause } from "node:timers/promises";
import { adminToken } from "../../support/process.ts";
import { copyRow, PAST, type Prepare, reads, sender } from "./subject.ts";

export const predictions: Prepare = async ({ url, createUser }, db) => {
  const send = sender(`${url}/predictions/api/v1`, {
    Authorization: `Bearer ${(await createUser()).keys.predictions}`,
  });
  const platform = sender(`${url}/platform/v1`, { Authorization: `Bearer ${adminToken}` });
  for (const marketId of ["old", "open"]) {
    await platform("/prediction-markets", { marketId, title: "Will it?", priceYes: 0.5, liquidityUsd: 1000 });
  }
  type Reply = { trade: { id: string; status: string } };
  async function trade(marketId: string): Promise<string> {
    let { trade } = await send<Reply>("/trades", { marketId, action: "BUY_YES", amountUsd: 1 });
    for (; trade.status !== "settled"; await pause(1)) {
      if (trade.status === "failed") throw new Error(`The trade failed: ${JSON.stringify(trade)}`);
      ({ trade } = await send<Reply>(`/trades/${trade.id}`));
    }
    return trade.id;
  }
  const tradeId = await trade("old");
  return {
    async grow(count): Promise<void> {
      const fills = { id: "gen_random_uuid()", idempotency_key: "n::text", fill_number: "n + 1", finished_at: PAST };
      await copyRow(db, "prediction_trades", count, fills, `id = '${tradeId}'`);
      await copyRow(db, "prediction_positions", count, { shares: "0", closed_at: PAST });
      await db
        .updateTable("prediction_markets")
        .set({ trade_count: count + 1 })
        .where("slug", "=", "old")
        .execute();
    },
    requests: {
      ...reads(send, ["/account", "/positions", "/markets", "/markets/old/history", "/trades", `/trades/${tradeId}`]),
      "trade until settled": () => trade("open"),
    },
  };
};
