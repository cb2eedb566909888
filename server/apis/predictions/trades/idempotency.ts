import type { Schemas } from "../../../../generated/predictions/handlers.ts";
import type { IdempotencyRules } from "../../../http/dialect.ts";
import type { Reply } from "../../../http/handler.ts";
import { toMoney } from "../books.ts";
import { presentTrade } from "./present.ts";
import { findTrade } from "./queries.ts";

export const idempotency: IdempotencyRules = {
  // The vendor names no expiry, and a bot that reuses a key next week must not trade twice.
  keepHours: 1000 * 365 * 24,
  fingerprint({ body }): unknown {
    const { marketId, action, amountUsd, slippageBps } = body as Schemas["TradeRequest"];
    return [marketId.trim().toLowerCase(), action, toMoney(amountUsd).toString(), slippageBps];
  },
  async replay(stored, { db, caller }): Promise<Reply> {
    const { trade } = stored.body as { trade: Schemas["Trade"] };
    return {
      status: 200,
      body: { trade: presentTrade(await findTrade(db, String(caller.user?.id), trade.id)), reused: true },
    };
  },
};
