import { copyRow, PAST, type Prepare, reads, sender } from "./subject.ts";

export const brokerage: Prepare = async ({ url, createUser }, db) => {
  const user = await createUser();
  const send = sender(`${url}/brokerage/v2`, { "APCA-API-SECRET-KEY": user.keys.brokerage });
  const order = (more: object): Promise<{ id: string }> =>
    send("/orders", { symbol: "AAPL", qty: 1, side: "buy", type: "market", time_in_force: "day", ...more });
  const { id: orderId } = await order({ client_order_id: "first" });
  return {
    async grow(count): Promise<void> {
      const id = "md5('brokerage' || n)::uuid";
      const own = `account_id = (select id from exchange_accounts where (user_id, api) = ('${user.id}', 'brokerage'))`;
      const details = "details || jsonb_build_object('clientOrderId', n::text)";
      await copyRow(db, "exchange_orders", count, { id, seq: "-n", details, created_at: PAST }, own);
      await copyRow(db, "exchange_fills", count, { seq: "-n", quantity: "0", at: PAST }, own);
      const activity = { id: "n::text", seq: "-n", order_id: id, at: PAST };
      await copyRow(db, "brokerage_activities", count, activity, "type = 'FILL'");
    },
    requests: {
      ...reads(send, [
        "/account",
        "/account/activities",
        "/account/activities/SPLIT",
        "/account/portfolio/history",
        "/orders",
        "/orders?status=all&nested=true",
        "/orders?status=closed&side=sell",
        "/orders?status=all&symbols=MSFT",
        "/orders?status=all&asset_class=crypto",
        `/orders/${orderId}`,
        "/orders:by_client_order_id?client_order_id=first",
        "/positions",
      ]),
      "a market order": () => order({}),
      "place and cancel a bracket": async () => {
        const legs = { take_profit: { limit_price: 9_000 }, stop_loss: { stop_price: 1 } };
        await order({ type: "limit", limit_price: 2, order_class: "bracket", ...legs });
        await send("/orders", undefined, "DELETE");
      },
    },
  };
};
