import type { operations } from "../../../../generated/gateway/client.ts";
import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { averageFillPrice, averagePrice } from "../../../trading/exchange/position.ts";
import { instrumentFor } from "../../../trading/exchange/pricing.ts";
import type { Order, Position } from "../../../trading/exchange/tables.ts";

type PositionReply = operations["listPositions"]["responses"][200]["content"]["application/json"]["data"][number];

function statusOf({ status }: Order): Schemas["Order"]["status"] {
  return status === "open" || status === "filled" || status === "rejected" ? status : "cancelled";
}

function noteOf({ status, note, limit_price, filled_quantity }: Order): string {
  if (note !== null || status !== "open") return note ?? "";
  if (Number(filled_quantity) > 0) return "Partly filled. The rest waits for later bars.";
  return limit_price === null ? "Waiting for the next bar." : "Waiting for the limit price.";
}

export function presentOrder(order: Order): Schemas["Order"] {
  const { market, side, limit_price: limit } = order;
  const price = averageFillPrice(order);
  return {
    order_uid: order.id.replaceAll("-", ""),
    market,
    symbol: order.symbol ?? order.asset,
    side,
    order_type: limit === null ? "market" : "limit",
    qty: Number(order.quantity),
    limit_price: limit === null ? null : Number(limit),
    fill_price: price?.toNumber() ?? null,
    fill_value: price ? Number(order.filled_value) : null,
    filled_qty: Number(order.filled_quantity),
    fee: Number(order.fees),
    status: statusOf(order),
    note: noteOf(order),
    source: order.source ?? "simulated",
    paper: true,
    created_at: order.created_at.toISOString(),
    filled_at: order.filled_at?.toISOString() ?? null,
    price_as_of: order.priced_at?.toISOString() ?? null,
  };
}

export function presentPosition(position: Position): PositionReply {
  const { currency, pointValue } = instrumentFor(position);
  return {
    id: Number(position.seq),
    market: position.market,
    symbol: position.symbol ?? position.asset,
    quantity: Number(position.quantity),
    avg_price: Number(averagePrice(position)),
    currency,
    point_value: Number(pointValue),
    notes: "Paper position",
    source: position.source ?? "simulated",
    created_at: position.created_at.toISOString(),
    updated_at: position.updated_at.toISOString(),
  };
}
