import type { Handlers } from "../../../../generated/research/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { TIMEFRAME_MS } from "../../../trading/bars.ts";
import { measureBars } from "../../../trading/market/load.ts";
import { requireSymbol } from "../../../trading/market/symbols.ts";
import { epochMs } from "../backtests/range.ts";
import { shownTier } from "../tiers.ts";
import { workspaceOf } from "../workspaces/queries.ts";
import { BARS_PER_CREDIT, budgetOf, costOf, MINIMUM_CREDITS, monthStart } from "./credits.ts";
import { describeHolding } from "./holdings.ts";

export const getUsage: Handlers["getUsage"] = async (_, context) => {
  const { db, now } = context;
  const workspace = await workspaceOf(context);
  const { total, used, left } = await budgetOf(context, workspace);
  const body = {
    subscription: { tier: shownTier(workspace.owner) },
    billingPeriod: { start: monthStart(now).toISOString(), end: monthStart(now, 1).toISOString() },
    budget: { totalUsd: total.toNumber(), usedUsd: used.toNumber(), remainingUsd: left.toNumber() },
    limits: {
      strategies: await describeHolding(db, workspace, "strategies"),
      retainedStrategies: await describeHolding(db, workspace, "retainedStrategies"),
      savedResults: await describeHolding(db, workspace, "savedResults"),
    },
  };
  return { status: 200, body };
};

export const estimateUsage: Handlers["estimateUsage"] = async (
  { body: { timeframe, symbol, startTs, endTs } },
  context,
) => {
  const range = { fromMs: epochMs(startTs), toMs: epochMs(endTs) };
  if (range.fromMs >= range.toMs) throw invalidField("endTs", "must be after startTs");
  const bars = symbol
    ? (await measureBars(context, await requireSymbol(context, symbol), timeframe, range)).maxBars
    : Math.ceil((range.toMs - range.fromMs) / TIMEFRAME_MS[timeframe]);
  const cost = costOf(bars);
  const { left } = await budgetOf(context, await workspaceOf(context));
  const after = left.minus(cost).toNumber();
  const body = {
    estimatedCostUsd: cost.toNumber(),
    breakdown: { barsPerCredit: BARS_PER_CREDIT, minimumCostUsd: MINIMUM_CREDITS },
    estimatedCandleCount: bars,
    currentBalanceUsd: left.toNumber(),
    afterBalanceUsd: Math.max(0, after),
    wouldCauseOverage: after < 0,
    overageAmountUsd: Math.max(0, -after),
  };
  return { status: 200, body };
};
