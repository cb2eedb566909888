import type { Handlers } from "../../../../generated/decisions/handlers.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { accuracyOf, round } from "../figures.ts";
import { recentAccuracy } from "../producers/trend.ts";
import { quotaOf } from "../quotas/daily.ts";
import { presentRecord } from "../records/present.ts";
import { listingOf } from "../records/symbols.ts";
import { ownRecords, ownTotals } from "./queries.ts";

export const listOwnDecisions: Handlers["listOwnDecisions"] = async ({ query }, context) => {
  const { page, per_page, status } = query;
  const symbol = query.symbol && (await listingOf(context, query.symbol)).symbol;
  const found = await ownRecords(context.db, context.caller.user.id, {
    symbol,
    status,
    offset: (page - 1) * per_page,
    limit: per_page + 1,
  });
  return {
    status: 200,
    body: { records: found.slice(0, per_page).map(presentRecord), page, per_page, has_more: found.length > per_page },
  };
};

export const getDashboard: Handlers["getDashboard"] = async ({ query: { period } }, context) => {
  const { user } = context.caller;
  const since = period === "all" ? undefined : new Date(context.now.getTime() - Number.parseInt(period, 10) * DAY_MS);
  const totals = await ownTotals(context.db, user.id, since);
  const { query, check } = await quotaOf(context, user);
  return {
    status: 200,
    body: {
      total_decisions: totals.submissions,
      evaluated_decisions: totals.evaluated,
      overall_accuracy: accuracyOf(totals),
      avg_quality_score: totals.submissions === 0 ? null : round(totals.quality_pct_sum / totals.submissions / 100, 2),
      accuracy_trend_30d: await recentAccuracy(context, { user_id: user.id }, 4),
      quota: {
        wisdom_query: query,
        interim_check: { used: check.used, limit: check.limit, remaining: check.available },
      },
    },
  };
};
