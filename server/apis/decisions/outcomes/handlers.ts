import type { Handlers, Schemas } from "../../../../generated/decisions/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { latestQuote } from "../../../trading/market/load.ts";
import { findSymbol } from "../../../trading/market/symbols.ts";
import { refusal } from "../dialect.ts";
import { round } from "../figures.ts";
import { spend } from "../quotas/daily.ts";
import { statusOf } from "../records/present.ts";
import { requireRecord } from "../records/queries.ts";
import type { Decision } from "../tables.ts";
import { measure } from "./grading.ts";
import { pathTo } from "./prices.ts";
import { priceWarnings } from "./warnings.ts";

async function track(context: Context, record: Decision): Promise<[Schemas["Interim"], Schemas["Warning"][]]> {
  const listing = await findSymbol(context, record.symbol, record.market);
  const quote = listing && (await latestQuote(context, listing));
  const path = listing && quote && (await pathTo(context, listing, record, quote));
  const movement = path && measure(record.submission, path);
  const horizonDays = record.submission.time_frame.horizon_days;
  const elapsedMs = Math.max(0, context.now.getTime() - record.created_at.getTime());
  const elapsedDays = Math.min(horizonDays, Math.floor(elapsedMs / DAY_MS));
  const interim = {
    entry_price: path?.entry ?? null,
    current_price: quote?.price ?? null,
    price_as_of: quote ? new Date(quote.closedAtMs).toISOString() : null,
    unrealized_return: movement ? round(movement.gain) : null,
    days_elapsed: elapsedDays,
    days_remaining: horizonDays - elapsedDays,
    max_favorable_so_far: movement ? round(movement.best) : null,
    max_adverse_so_far: movement ? round(movement.worst) : null,
    target_progress: movement?.target && movement.target > 0 ? round(movement.gain / movement.target) : null,
    stop_loss_distance: movement && movement.stop !== null ? round(movement.gain - movement.stop) : null,
    source: listing?.source ?? null,
  };
  return [interim, priceWarnings(quote, context.now)];
}

export const checkDecision: Handlers["checkDecision"] = async ({ params }, context) => {
  const { user } = context.caller;
  const record = await requireRecord(context.db, params.record_id);
  const { record_id, symbol, submission, outcome } = record;
  if (record.user_id !== user.id) {
    const suggestion = `Read it with GET /api/v1/decisions/${record_id}/full.`;
    throw refusal("forbidden", "FORBIDDEN", "Only the account that submitted a record can check it.", suggestion);
  }
  const isPending = record.result === "pending";
  if (isPending) await spend(context, user, "checks");
  const [interim, warnings] = isPending ? await track(context, record) : [null, []];
  const { direction = null, price_at_decision = null, time_frame } = submission;
  return {
    status: 200,
    body: {
      record_id,
      decision: { symbol, direction, price_at_decision, time_frame },
      status: statusOf(record),
      current_status: interim,
      tracking: interim,
      final_outcome: outcome,
      outcome,
      warnings,
    },
  };
};
