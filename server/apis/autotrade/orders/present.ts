import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import { averageFillPrice } from "../../../trading/exchange/position.ts";
import type { EndReason, OrderStatus } from "../../../trading/exchange/tables.ts";
import type { Order, Wallet } from "../tables.ts";
import { tokenAt } from "../tokens/catalogue.ts";

const STATUSES: Partial<Record<OrderStatus, Schemas["OrderStatus"]>> = {
  draft: "draft",
  paused: "paused",
  open: "active",
  filled: "fulfilled",
  rejected: "error",
};

/** The vendor's words, where they differ from the exchange's. */
const SUMMARIES: Partial<Record<EndReason, string>> = {
  cancelled: "deleted",
  parent_closed: "ladder_spent",
  strategy_stopped: "trader_stopped",
  no_price: "no_route_found",
  halted: "no_route_found",
  market_closed: "no_route_found",
  no_liquidity: "no_route_found",
  too_small: "amount_too_small",
  too_large: "swap_not_supported",
  not_enough_cash: "not_enough_sol",
  not_enough_held: "not_enough_token_balance",
};

export function statusOf({ status, is_archived }: Order): Schemas["OrderStatus"] {
  return (is_archived ? undefined : STATUSES[status]) ?? "archived";
}

function fillOf(order: Order): Schemas["Fill"] {
  const { filled_at, priced_at, reference } = order;
  if (!filled_at || !reference) return null;
  return {
    priceUsd: Number(averageFillPrice(order)),
    quantity: order.filled_quantity,
    usdValue: order.filled_value,
    feeUsd: order.fees,
    txSignature: reference,
    source: order.source,
    filledAt: filled_at.toISOString(),
    priceAsOf: priced_at?.toISOString() ?? null,
  };
}

export function presentOrder(wallet: Wallet, order: Order): Schemas["Order"] {
  const { reason, details } = order;
  const level = order.type === "market" ? "0" : (order.limit_price ?? order.stop_price);
  return {
    id: order.id,
    userId: wallet.user_id,
    walletId: wallet.id,
    tokenAddress: order.asset,
    tokenSymbol: tokenAt(order.asset).symbol,
    type: order.side,
    subType: details.subType,
    status: statusOf(order),
    parentId: order.parent_id,
    positionThesisId: order.position_id,
    placedBy: details.placedBy,
    payload: details.payload,
    triggerPriceUsd: level === null ? null : Number(level),
    fill: fillOf(order),
    executionSummary: reason && (SUMMARIES[reason] ?? reason),
    executionMessage: order.note,
    expiresAt: order.expires_at?.toISOString() ?? null,
    createdAt: order.created_at.toISOString(),
    updatedAt: order.updated_at.toISOString(),
  };
}
