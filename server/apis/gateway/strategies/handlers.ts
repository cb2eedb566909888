import { isDeepStrictEqual } from "node:util";
import type { Handlers, Schemas } from "../../../../generated/gateway/handlers.ts";
import { stepOwnerOf } from "../../../http/subject.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { compileCode } from "../../../trading/languages/script/task.ts";
import type { Listing, Market } from "../../../trading/market/listing.ts";
import { readPaperRun, startPaperRun, stopPaperRun } from "../../../trading/paper/runs.ts";
import type { Strategy } from "../../../trading/strategy/form.ts";
import { snapshotFromSnakeCase, termsOf } from "../backtests/settings.ts";
import { success } from "../envelope.ts";
import { linked } from "../indicators/link.ts";
import { timeframeOf } from "../markets/periods.ts";
import type { StrategyFields, StrategyRow } from "../tables.ts";
import { type AgentContext, checkMarket, listingFor } from "../tokens/access.ts";
import { DEFAULT_CAPITAL, detailOf, summaryOf } from "./present.ts";
import * as queries from "./queries.ts";

interface Checked {
  market: Market;
  listing: Listing | undefined;
  strategy: Strategy | undefined;
}

const BLANK: StrategyFields = {
  strategy_name: "",
  strategy_type: "IndicatorStrategy",
  market_category: "Crypto",
  execution_mode: "signal",
  strategy_mode: "signal",
  strategy_code: "",
  indicator_config: {},
  exchange_config: {},
  notification_config: {},
  trading_config: {},
};

/** Paper trading needs no credential, so none is kept for another token to read. */
function masked<T>(config: T, secretValue: RegExp): T {
  const isSecret = (name: string, value: unknown): boolean =>
    /key|secret|pass|token|webhook|credential|auth/i.test(name) ||
    (typeof value === "string" && secretValue.test(value));
  return JSON.parse(JSON.stringify(config, (name, value) => (isSecret(name, value) ? "***" : value)));
}

async function merge(
  context: AgentContext,
  old: StrategyFields,
  { status: _, ...changes }: Schemas["StrategyPatch"],
): Promise<StrategyFields> {
  const fields = { ...old, ...changes, trading_config: { ...old.trading_config, ...changes.trading_config } };
  const isLinking = changes.indicator_config && !fields.strategy_code;
  return {
    ...fields,
    indicator_config: isLinking ? await linked(context, fields.indicator_config) : fields.indicator_config,
    exchange_config: masked(fields.exchange_config, /^\w+:\/\/.*[@?]/),
    // Whoever has a webhook's URL can post to it.
    notification_config: masked(fields.notification_config, /:\/\//),
  };
}

function codeOf({ strategy_code, indicator_config }: StrategyFields): string {
  return strategy_code || (typeof indicator_config.indicator_code === "string" ? indicator_config.indicator_code : "");
}

async function check(context: AgentContext, fields: StrategyFields): Promise<Checked> {
  const market = checkMarket(context.caller.key, fields.market_category);
  const { symbol } = fields.trading_config;
  const listing = symbol === undefined ? undefined : await listingFor(context, { market, symbol });
  if (!codeOf(fields)) return { market, listing, strategy: undefined };
  const terms = termsOf(snapshotFromSnakeCase({ initial_capital: DEFAULT_CAPITAL, ...fields.trading_config }));
  const { strategy } = await compileCode(codeOf(fields), terms, stepOwnerOf(context));
  return { market, listing, strategy: { ...strategy, name: fields.strategy_name } };
}

function tradingPartOf(fields: StrategyFields): unknown[] {
  return [codeOf(fields), fields.market_category, fields.trading_config];
}

async function start(
  context: AgentContext,
  fields: StrategyFields,
  { listing, strategy }: Checked,
): Promise<string | null> {
  if (!strategy) return null;
  if (!listing) throw invalidField("trading_config.symbol", "is required to run a strategy");
  const timeframe = timeframeOf(fields.trading_config.timeframe);
  return (
    await startPaperRun(context, { userId: context.caller.user.id, api: "gateway", strategy, listing, timeframe })
  ).id;
}

async function present(context: AgentContext, row: StrategyRow): Promise<Schemas["StrategyDetail"]> {
  return detailOf(row, row.run_id ? await readPaperRun(context, row.user_id, row.run_id) : undefined);
}

export const listStrategies: Handlers["listStrategies"] = async ({ query }, context) =>
  success((await queries.latestStrategies(context, query.limit)).map(summaryOf));

export const getStrategy: Handlers["getStrategy"] = async ({ params }, context) =>
  success(await present(context, await queries.requireStrategy(context, params.strategy_id)));

export const createStrategy: Handlers["createStrategy"] = async ({ body }, context) => {
  const fields = await merge(context, BLANK, body);
  const { market, listing } = await check(context, fields);
  const row = await queries.insertStrategy(context, {
    market,
    symbol: listing?.symbol ?? null,
    status: "stopped",
    fields,
    run_id: null,
  });
  return success({ strategy_id: row.id, strategy: summaryOf(row) }, "created");
};

export const updateStrategy: Handlers["updateStrategy"] = async ({ params, body }, context) => {
  const old = await queries.requireStrategy(context, params.strategy_id, true);
  const fields = await merge(context, old.fields, body);
  const status = body.status ?? old.status;
  const isAltered = status !== old.status || !isDeepStrictEqual(tradingPartOf(fields), tradingPartOf(old.fields));
  const starts = status === "running" && isAltered;
  if ((starts || body.status === "running") && !context.caller.key.scopes.includes("T")) {
    const message = "Starting a strategy, or changing what a running one trades, needs the scope T.";
    throw new Failure("forbidden", message, { details: { required_scope: "T" } });
  }
  const checked = await check(context, fields);
  if (starts && old.status === "stopped") await queries.checkRoomToRun(context);
  if (isAltered && old.run_id) await stopPaperRun(context, old.user_id, old.run_id);
  const runId = starts ? await start(context, fields, checked) : old.run_id;
  const draft = { market: checked.market, symbol: checked.listing?.symbol ?? null, status, fields, run_id: runId };
  return success(await present(context, await queries.saveStrategy(context, old.id, draft)), "updated");
};

export const stopStrategy: Handlers["stopStrategy"] = async ({ params }, context) => {
  const { id, user_id, market, symbol, status, fields, run_id } = await queries.requireStrategy(
    context,
    params.strategy_id,
    true,
  );
  if (status === "running") {
    if (run_id) await stopPaperRun(context, user_id, run_id);
    await queries.saveStrategy(context, id, { market, symbol, status: "stopped", fields, run_id });
  }
  return success({ strategy_id: id, status: "stopped", executor_stopped: status === "running" } as const, "stopped");
};

export { getRuntimeOverview } from "./overview.ts";
