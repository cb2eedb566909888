import type { Handlers } from "../../../../generated/decisions/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import { latestQuote } from "../../../trading/market/load.ts";
import { warning } from "../dialect.ts";
import { horizonEndMs } from "../outcomes/prices.ts";
import { priceWarnings } from "../outcomes/warnings.ts";
import { BONUS_QUALITY_PCT, scoreQuality } from "../quality/score.ts";
import { grantBonus } from "../quotas/daily.ts";
import { presentRecord } from "./present.ts";
import { findRecords, requireRecord } from "./queries.ts";
import { checkSubmission, isGraded } from "./rules.ts";
import { storeRecord } from "./store.ts";
import { listingOf } from "./symbols.ts";

export const submitDecision: Handlers["submitDecision"] = async ({ body }, context) => {
  const { user, key } = context.caller;
  checkSubmission(body, context.now);
  const listing = await listingOf(context, body.symbol);
  if (body.post_mortem && (await findRecords(context.db, [body.post_mortem.ref_experience_id])).length === 0) {
    throw invalidField("post_mortem.ref_experience_id", "must be the record_id of a record on this server");
  }
  const quote = await latestQuote(context, listing);
  const quality = scoreQuality(body);
  const origin = { user_id: user.id, key_id: key?.id ?? null, market: listing.market, symbol: listing.symbol };
  const record = await storeRecord(context, origin, body, quality);

  const isFlagged = record.abuse_flags.length > 0;
  const warnings = isGraded(body) ? priceWarnings(quote, context.now, body.price_at_decision) : [];
  if (isFlagged) {
    const message = "This account has sent many submissions like this one in a day, so it earns no bonus.";
    warnings.push(warning("SUBMISSION_FLAGGED", message, "Give precise reasons that are particular to each call."));
  }
  return {
    status: 201,
    body: {
      record_id: record.record_id,
      status: "accepted",
      quality_score: quality.pct / 100,
      quality_feedback: quality.feedback,
      quality_breakdown: quality.breakdown,
      outcome_eval_date: isGraded(body) ? utcDay(new Date(horizonEndMs(record))) : null,
      producer_snapshot_locked: true,
      bonus_credits: quality.pct >= BONUS_QUALITY_PCT && !isFlagged ? await grantBonus(context, user) : 0,
      abuse_flags: record.abuse_flags,
      market_price: quote?.price ?? null,
      source: listing.source,
      warnings,
    },
  };
};

export const getDecision: Handlers["getDecision"] = async ({ params }, { db }) => ({
  status: 200,
  body: presentRecord(await requireRecord(db, params.record_id)),
});

export const getDecisions: Handlers["getDecisions"] = async ({ body }, { db }) => {
  const ids = [...new Set(body.record_ids)];
  const found = new Map((await findRecords(db, ids)).map((record) => [record.record_id, presentRecord(record)]));
  const records = ids.flatMap((id) => found.get(id) ?? []);
  return { status: 200, body: { records, not_found: ids.filter((id) => !found.has(id)) } };
};
