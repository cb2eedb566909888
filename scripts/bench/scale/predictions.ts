import { randomUUID } from "node:crypto";
import { setTimeout as pause } from "node:timers/promises";
import { adminToken } from "../../support/process.ts";
import { copyRow, PAST, type Prepare, reads, sender } from "./subject.ts";

export const predictions: Prepare = async ({ url, createUser }, db) => {
  const { id, keys } = await createUser();
  const send = sender(`${url}/predictions/api/v1`, { Authorization: `Bearer ${keys.predictions}` });
  const platform = sender(`${url}/platform/v1`, { Authorization: `Bearer ${adminToken}` });
  const open = (marketId: string): Promise<unknown> =>
    platform("/prediction-markets", { marketId, title: "Will it?", priceYes: 0.5, liquidityUsd: 1000 });
  type Reply = { trade: { id: string; status: string } };
  async function trade(marketId: string, action = "BUY_YES", amountUsd = 1): Promise<string> {
    let { trade } = await send<Reply>("/trades", { marketId, action, amountUsd });
    for (; trade.status !== "settled"; await pause(1)) {
      if (trade.status === "failed") throw new Error(`The trade failed: ${JSON.stringify(trade)}`);
      ({ trade } = await send<Reply>(`/trades/${trade.id}`));
    }
    return trade.id;
  }
  for (const marketId of ["old", "open"]) await open(marketId);
  const tradeId = await trade("old");
  return {
    async grow(count): Promise<void> {
      const fills = { id: "gen_random_uuid()", idempotency_key: "n::text", fill_number: "n + 1", finished_at: PAST };
      await copyRow(db, "prediction_trades", count, fills, `id = '${tradeId}'`);
      await copyRow(db, "prediction_positions", count, { shares: "0", closed_at: PAST });
      // The list of markets is full at 1,000, and the trader has held shares in each of them.
      await copyRow(db, "prediction_markets", count / 10, { slug: "'market-' || n" });
      const own = `owner = 'predictions:${id}'`;
      await copyRow(db, "ledger_accounts", count / 10, { asset: "'NO:' || -n", balance: "0" }, own);
      await copyRow(db, "ledger_accounts", count, { owner: "'predictions:' || n" }, own);
      await copyRow(db, "ledger_entries", count, { asset: "'NO:' || -n" }, own);
      await db
        .updateTable("prediction_markets")
        .set({ trade_count: count + 1 })
        .where("slug", "=", "old")
        .execute();
    },
    requests: {
      ...reads(send, [
        "/account",
        "/positions",
        "/positions?status=open",
        "/positions?status=closed",
        "/markets",
        "/markets/old",
        "/markets/old/history",
        "/trades",
        `/trades/${tradeId}`,
      ]),
      "a quote": () => send("/quote", { marketId: "old", action: "BUY_NO", amountUsd: 1 }),
      "buy until settled": () => trade("open"),
      "sell until settled": () => trade("open", "SELL_YES", 0.5),
      "add funds": () => platform(`/users/${id}/predictions-account/funds`, { amountUsd: 1 }),
      "open a market, buy, and resolve it": async () => {
        const marketId = randomUUID();
        await open(marketId);
        await trade(marketId);
        await platform(`/prediction-markets/${marketId}/resolve`, { outcome: "YES" });
      },
    },
  };
};
