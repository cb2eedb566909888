import type { Step } from "../../contract/steps.ts";
import type { Walker } from "../../contract/walker.ts";
import { uniqueId } from "../../support/unique.ts";
import { marketOperations } from "./market-data-steps.ts";

// Crypto trades at any hour, so an order is `new` and can be replaced.
const coin = { symbol: "BTC/USD", qty: "0.001", time_in_force: "gtc" };
const resting = (walker: Walker, more = {}) =>
  walker.call("placeOrder", { body: { ...coin, limit_price: "1", ...more } });
const order: Step = async (walker) => ({ params: { order_id: (await resting(walker)).id } });
const position: Step = async (walker) => {
  await walker.call("cancelAllOrders");
  await walker.call("placeOrder", { body: { ...coin, type: "market", limit_price: undefined } });
  return { params: { symbol_or_asset_id: "BTCUSD" } };
};

export const steps: Record<string, Step> = {
  getOrder: order,
  replaceOrder: order,
  cancelOrder: order,
  async getOrderByClientId(walker) {
    const { client_order_id } = await resting(walker, { client_order_id: uniqueId() });
    return { query: { client_order_id } };
  },
  getPosition: position,
  closePosition: position,
};

export const sharedByDesign = new RegExp(`${marketOperations.source}|^listActivitiesOfType$`);
