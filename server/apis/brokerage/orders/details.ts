import type { Order } from "../../../trading/exchange/tables.ts";

/** What the vendor knows of an order, and the exchange does not. */
export interface Details {
  clientOrderId: string;
  /** As it was ordered: `BTC/USDT` stays that. */
  symbol: string;
  orderClass: "" | "bracket" | "oco" | "oto";
  /** For an order that is shown under another. The target of an OCO order is the main one. */
  leg?: "take_profit" | "stop_loss";
  replacedBy?: string;
}

export type OwnOrder = Order<Details>;

/** Every order in a brokerage account was placed with these details. */
export function asOwn(order: Order): OwnOrder {
  return order as OwnOrder;
}

export function isLegOf(leg: OwnOrder, order: OwnOrder): boolean {
  if (!leg.details.leg || order.details.leg || leg.status === "replaced" || order.status === "replaced") return false;
  return leg.parent_id === null ? leg.oco_id === order.oco_id : leg.parent_id === order.id;
}
