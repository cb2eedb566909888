import { DateTime } from "luxon";
import type { Schemas } from "../../../../generated/signals/handlers.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { periodEndMs, periodStartMs } from "../../../runtime/time/periods.ts";
import { checkBacktest } from "../../../trading/backtests.ts";
import { compileRules, readTimeframe } from "../../../trading/languages/rules/compile.ts";
import { backtestCosts } from "../../../trading/languages/rules/config.ts";
import { type InlineStrategy, readInlineStrategy } from "../rules-text.ts";
import { readableStrategy } from "../strategies/queries.ts";
import { findAsset, type SignalsContext } from "../vocabulary.ts";
import type { BacktestInput } from "./job.ts";

type Request = Schemas["BacktestRequest"];

function momentMs(text: string, field: "start_date" | "end_date"): number {
  const timeMs = field === "end_date" ? periodEndMs(text) : periodStartMs(text);
  if (timeMs === undefined) throw invalidField(field, "must be a date, or an ISO date-time");
  return timeMs;
}

function rangeOf(
  { start_date, end_date, lookback_months }: Partial<Request>,
  now: Date,
): { fromMs: number; toMs: number } {
  const toMs = Math.min(now.getTime(), end_date ? momentMs(end_date, "end_date") : Infinity);
  if (!start_date && !lookback_months)
    throw new Failure("invalid", "Give start_date or lookback_months.", { code: "MISSING_FIELD" });
  const fromMs = start_date
    ? momentMs(start_date, "start_date")
    : DateTime.fromMillis(toMs, { zone: "utc" }).minus({ months: lookback_months }).toMillis();
  if (fromMs >= toMs) throw invalidField("start_date", "must not be after end_date, or in the future");
  return { fromMs, toMs };
}

async function strategyOf(
  context: SignalsContext,
  id: string | undefined,
  text: string | undefined,
): Promise<InlineStrategy> {
  if (id && !text) return readableStrategy(context, id);
  if (id || !text) throw new Failure("invalid", "Give exactly one of strategy_id and strategy_json.");
  try {
    return readInlineStrategy(JSON.parse(text), "strategy_json", context.runtime.settings);
  } catch (error) {
    throw error instanceof SyntaxError ? invalidField("strategy_json", "must be JSON text") : error;
  }
}

/** Refuses now whatever the job would refuse. */
export async function prepareBacktest(context: SignalsContext, body: Request): Promise<BacktestInput> {
  const {
    interval,
    strategy_id,
    strategy_json,
    asset: askedAsset,
    start_date,
    end_date,
    lookback_months,
    execution_config,
    data_source,
    ...settings
  } = body;
  const rules = await strategyOf(context, strategy_id, strategy_json);
  const asset = askedAsset ?? rules.asset;
  if (!asset) throw new Failure("invalid", "asset is required with strategy_json.", { code: "MISSING_FIELD" });
  const config = { ...backtestCosts, ...rules.config, ...settings, ...execution_config };
  const request = {
    ...compileRules(rules, config, readTimeframe(interval)),
    ...rangeOf(body, context.now),
    listing: await findAsset(context, asset),
  };
  await checkBacktest(context, request);
  const { timeframe, listing } = request;
  const warnings = [
    timeframe !== readTimeframe(interval) && `interval has no effect: a rule reads ${timeframe} bars, which are finer.`,
    data_source && data_source !== listing.source && `data_source has no effect: ${asset} is ${listing.source} data.`,
    config.network_fees_enabled && "network_fees_enabled has no effect. Set fee_pct instead.",
  ].filter((warning) => warning && typeof warning === "string") as string[];
  return { request, strategyId: strategy_id ?? null, asset, config, warnings };
}
