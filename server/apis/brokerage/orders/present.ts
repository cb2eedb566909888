import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import { averageFillPrice } from "../../../trading/exchange/position.ts";
import type { OrderStatus } from "../../../trading/exchange/tables.ts";
import { decimal, decimalOrNull, price } from "../figures.ts";
import { assetClassOf, assetIdOf } from "../symbols.ts";
import type { OwnOrder } from "./details.ts";

export function statusOf(order: OwnOrder): Schemas["OrderStatus"] {
  const { status, details } = order;
  if (status === "cancelled") return "canceled";
  if (status === "draft" || status === "paused") return "held";
  if (status !== "open") return status;
  if (Number(order.filled_quantity) > 0) return "partially_filled";
  // The vendor keeps a stop to itself while its target is in the market.
  if (details.leg === "stop_loss" && details.orderClass !== "oto" && !order.is_triggered) return "held";
  return order.queued_until ? "accepted" : "new";
}

export function intentOf({ side, reduce_only, details }: OwnOrder): Schemas["PositionIntent"] {
  return `${side}_to_${reduce_only || details.leg ? "close" : "open"}`;
}

export function presentOrder(order: OwnOrder, legs: readonly OwnOrder[] = []): Schemas["Order"] {
  const { id, type, side, time_in_force, extended_hours, note, details } = order;
  const endedAt = (status: OrderStatus): string | null =>
    order.status === status ? order.updated_at.toISOString() : null;
  const priceOrNull = (value: Parameters<typeof price>[0] | null | undefined): string | null =>
    value ? price(value) : null;
  return {
    id,
    client_order_id: details.clientOrderId,
    created_at: order.created_at.toISOString(),
    updated_at: order.updated_at.toISOString(),
    submitted_at: order.created_at.toISOString(),
    filled_at: order.filled_at?.toISOString() ?? null,
    expired_at: endedAt("expired"),
    expires_at: order.expires_at?.toISOString() ?? null,
    canceled_at: endedAt("cancelled"),
    failed_at: endedAt("rejected"),
    replaced_at: endedAt("replaced"),
    replaced_by: details.replacedBy ?? null,
    replaces: order.replaces_id,
    asset_id: assetIdOf(details.symbol),
    symbol: details.symbol,
    asset_class: assetClassOf(order),
    notional: decimalOrNull(order.notional_usd),
    qty: decimalOrNull(order.quantity),
    filled_qty: decimal(order.filled_quantity),
    filled_avg_price: priceOrNull(averageFillPrice(order)),
    order_class: details.orderClass,
    order_type: type,
    type,
    side,
    position_intent: intentOf(order),
    time_in_force,
    limit_price: priceOrNull(order.limit_price),
    stop_price: priceOrNull(order.stop_price),
    status: statusOf(order),
    extended_hours,
    trail_percent: decimalOrNull(order.trail_percent),
    trail_price: priceOrNull(order.trail_amount),
    hwm: priceOrNull(order.best_price),
    note,
    legs: legs.length > 0 ? legs.map((leg) => presentOrder(leg)) : null,
  };
}
