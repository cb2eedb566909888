import type { Schemas } from "../../../../generated/predictions/handlers.ts";
import type { NamedTrade } from "./queries.ts";

export function presentTrade(trade: NamedTrade): Schemas["Trade"] {
  const { id, action, status } = trade;
  const submittedAt = trade.submitted_at.toISOString();
  const processedAt = trade.processed_at?.toISOString() ?? null;
  const finishedAt = trade.finished_at?.toISOString() ?? null;
  return {
    id,
    idempotencyKey: trade.idempotency_key,
    marketId: trade.slug,
    action,
    amountUsd: Number(trade.amount),
    slippageBps: trade.slippage_bps,
    status,
    filledShares: status === "settled" ? Number(trade.filled_shares) : null,
    filledUsd: status === "settled" ? Number(trade.filled_usd) : null,
    errorCode: trade.error_code,
    errorMessage: trade.error_message,
    submittedAt,
    processedAt,
    settledAt: status === "settled" ? finishedAt : null,
    failedAt: status === "failed" ? finishedAt : null,
    createdAt: submittedAt,
    updatedAt: finishedAt ?? processedAt ?? submittedAt,
  };
}
