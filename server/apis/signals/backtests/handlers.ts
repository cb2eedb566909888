import type { Handlers, Schemas } from "../../../../generated/signals/handlers.ts";
import { inTransaction } from "../../../runtime/database/connect.ts";
import { isUuid } from "../../../runtime/database/uuid.ts";
import { Failure } from "../../../runtime/failure.ts";
import { enqueue, findJob } from "../../../runtime/jobs/queue.ts";
import { waitForJob } from "../../../runtime/jobs/watch.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import type { SignalsContext } from "../vocabulary.ts";
import { type BacktestInput, type BacktestOutput, backtestJob } from "./job.ts";
import { prepareBacktest } from "./request.ts";

type BulkRow = Schemas["BulkBacktest"]["results"][number];

const WAIT_MS = 120_000;
const statuses = {
  queued: "queued",
  running: "running",
  succeeded: "completed",
  failed: "failed",
  cancelled: "failed",
} as const;

async function queue(context: SignalsContext, input: BacktestInput): Promise<string> {
  const userId = context.caller.user.id;
  return (await inTransaction(context.db, (db) => enqueue({ ...context, db }, backtestJob, input, { userId }))).id;
}

async function read({ db, caller }: SignalsContext, id: string): Promise<Schemas["Backtest"]> {
  const job = isUuid(id) ? await findJob(db, caller.user.id, id) : undefined;
  if (job?.kind !== backtestJob.kind) throw new Failure("not_found", "There is no such backtest.");
  const { request, strategyId, asset, config, warnings: idle = [] } = job.input as BacktestInput;
  const output = job.result as BacktestOutput | null;
  const warnings = [...idle, ...(output?.warnings ?? [])];
  const profit = (output?.metrics.ending_balance ?? 0) - config.initial_balance;
  const label = db.selectFrom("signal_archived_backtests").select("job_id").where("job_id", "=", id);
  return {
    id: job.id,
    backtest_id: job.id,
    status: statuses[job.status],
    success: job.finished_at && job.status === "succeeded",
    strategy_id: strategyId,
    asset,
    interval: request.timeframe,
    data_source: request.listing.source,
    config,
    strategy_names: request.strategy.name ? [request.strategy.name] : [],
    archived: (await label.executeTakeFirst()) !== undefined,
    metrics: output && { ...output.metrics, net_pnl: profit, total_pnl: profit },
    trade_history: output?.trades ?? null,
    trade_count: output?.trades.length ?? null,
    warnings: warnings.length > 0 ? warnings : undefined,
    error: job.error,
    error_message: job.error,
    execution_time_seconds: output?.seconds ?? null,
    created_at: timestamp(job.created_at),
    completed_at: job.finished_at && timestamp(job.finished_at),
  };
}

async function runOneOfMany(
  context: SignalsContext,
  request: Schemas["BacktestRequest"],
  deadline: AbortSignal,
  seriesRead: Set<string>,
): Promise<BulkRow> {
  const strategy_id = request.strategy_id ?? null;
  try {
    const input = await prepareBacktest(context, request);
    const backtest_id = await queue(context, input);
    seriesRead.add(`${input.request.listing.symbol} ${input.request.timeframe}`);
    await waitForJob(context.runtime, backtest_id, deadline);
    const { success, data_source, metrics, trade_count, warnings, error } = await read(context, backtest_id);
    const outcome = {
      success: success ?? false,
      error: success === null ? "It has not ended yet. Poll its backtest_id." : error,
    };
    return {
      ...outcome,
      strategy_id,
      strategy_name: input.request.strategy.name,
      backtest_id,
      data_source,
      metrics,
      trade_count,
      warnings,
    };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { success: false, strategy_id, error: error.message };
  }
}

export const submitBacktest: Handlers["submitBacktest"] = async ({ body }, context) => ({
  status: 202,
  body: { backtest_id: await queue(context, await prepareBacktest(context, body)), status: "queued" },
});

export const runBacktest: Handlers["runBacktest"] = async ({ body }, context) => {
  const id = await queue(context, await prepareBacktest(context, body));
  await waitForJob(context.runtime, id, AbortSignal.timeout(WAIT_MS));
  return { status: 200, body: await read(context, id) };
};

export const runBacktests: Handlers["runBacktests"] = async ({ body }, context) => {
  const { strategy_ids = [], strategy_configs = [], ...shared } = body;
  const strategies = [
    ...strategy_ids.map((strategy_id) => ({ strategy_id })),
    ...strategy_configs.map((rules) => ({ strategy_json: JSON.stringify(rules) })),
  ];
  if (strategies.length === 0 || strategies.length > 50)
    throw new Failure("invalid", "Give 1 to 50 strategies, in strategy_ids or strategy_configs.");
  const [startedMs, deadline] = [performance.now(), AbortSignal.timeout(WAIT_MS)];
  const results: BulkRow[] = [];
  const series = new Set<string>();
  for (const strategy of strategies)
    results.push(await runOneOfMany(context, { ...shared, ...strategy }, deadline, series));
  const seconds = Math.round(performance.now() - startedMs) / 1000;
  return {
    status: 200,
    body: { success: true, results, data_fetches: series.size, total_execution_time_seconds: seconds },
  };
};

export const getBacktest: Handlers["getBacktest"] = async ({ params }, context) => ({
  status: 200,
  body: await read(context, params.backtest_id),
});

export const getBacktestStatus: Handlers["getBacktestStatus"] = getBacktest;

export const getBacktestTrades: Handlers["getBacktestTrades"] = async ({ params }, context) => {
  const { backtest_id, success, trade_history } = await read(context, params.backtest_id);
  const trades = trade_history ?? [];
  return { status: 200, body: { success: success ?? false, backtest_id, trade_count: trades.length, trades } };
};

export const archiveBacktest: Handlers["archiveBacktest"] = async ({ params }, context) => {
  const { backtest_id } = await read(context, params.backtest_id);
  const insert = context.db.insertInto("signal_archived_backtests").values({ job_id: backtest_id });
  await insert.onConflict((clash) => clash.doNothing()).execute();
  return { status: 200, body: { success: true, backtest_id, archived: true } };
};

export const unarchiveBacktest: Handlers["unarchiveBacktest"] = async ({ params }, context) => {
  const { backtest_id } = await read(context, params.backtest_id);
  await context.db.deleteFrom("signal_archived_backtests").where("job_id", "=", backtest_id).execute();
  return { status: 200, body: { success: true, backtest_id, archived: false } };
};
