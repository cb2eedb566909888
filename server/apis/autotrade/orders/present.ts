import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Order, Wallet } from "../tables.ts";
import { tokenAt } from "../tokens/catalogue.ts";

export function presentOrder(wallet: Wallet, order: Order): Schemas["Order"] {
  return {
    id: order.id,
    userId: wallet.user_id,
    walletId: wallet.id,
    tokenAddress: order.token,
    tokenSymbol: tokenAt(order.token).symbol,
    type: order.side,
    subType: order.sub_type,
    status: order.status,
    parentId: order.parent_id,
    positionThesisId: order.position_id,
    placedBy: order.placed_by,
    payload: order.payload,
    triggerPriceUsd: order.level === null ? null : Number(order.level),
    fill: order.fill,
    executionSummary: order.summary,
    executionMessage: order.message,
    expiresAt: order.expires_at?.toISOString() ?? null,
    createdAt: order.created_at.toISOString(),
    updatedAt: order.updated_at.toISOString(),
  };
}
