// One short report of each backtest, whichever API ran it. The API keeps the whole result in its own form.
import { sql } from "kysely";
import type { Db, Json } from "../runtime/database/schema.ts";
import type { JobContext } from "../runtime/jobs/job.ts";
import type { Backtest, BacktestRequest } from "./backtests.ts";
import type { Timeframe } from "./bars.ts";
import type { Source } from "./market/listing.ts";
import type { Metrics } from "./simulator/metrics.ts";
import { buyAndHoldAt, type MonthlyReturn, monthlyReturns } from "./simulator/returns.ts";
import type { Trade } from "./simulator/state.ts";

export interface ReportSummary {
  symbol: string;
  timeframe: Timeframe;
  source: Source;
  firstMs: number;
  lastMs: number;
  metrics: Metrics;
}

export interface ReportDetails {
  warnings: string[];
  curve: [timeMs: number, equity: number, buyAndHold: number][];
  months: MonthlyReturn[];
  trades: Pick<Trade, "side" | "quantity" | "entryMs" | "entryPrice" | "exitMs" | "exitPrice" | "reason" | "pnl">[];
}

declare module "../runtime/database/schema.ts" {
  interface Database {
    backtest_reports: { job_id: string; summary: Json<ReportSummary>; details: Json<ReportDetails> };
  }
}

const MAX_POINTS = 500;
const MAX_TRADES = 200;

function detailsOf(backtest: Backtest): ReportDetails {
  const { time, equity, bars, metrics, trades, warnings, noticeCount } = backtest;
  const count = Math.min(time.length, MAX_POINTS);
  return {
    warnings: noticeCount > 0 ? [...warnings, `${noticeCount} entries were cut down or skipped.`] : warnings,
    curve: Array.from({ length: count }, (_, point) => {
      const index = Math.round((point * (time.length - 1)) / Math.max(1, count - 1));
      return [time[index], equity[index], buyAndHoldAt(bars, metrics.startingCash, index)];
    }),
    months: monthlyReturns(backtest),
    trades: trades
      .slice(-MAX_TRADES)
      .map(({ side, quantity, entryMs, entryPrice, exitMs, exitPrice, reason, pnl }) => ({
        side,
        quantity,
        entryMs,
        entryPrice,
        exitMs,
        exitPrice,
        reason,
        pnl,
      })),
  };
}

/** For a job whose kind is `<api>.backtest`. A run whose equity overflowed has no report. */
export async function keepReport(context: JobContext, request: BacktestRequest, backtest: Backtest): Promise<void> {
  const { time, metrics, source } = backtest;
  if (![metrics.finalEquity, metrics.maxDrawdown, metrics.fees].every(Number.isFinite)) return;
  const { listing, timeframe } = request;
  const span = { firstMs: time[0], lastMs: time[time.length - 1] };
  const summary: ReportSummary = { symbol: listing.symbol, timeframe, source, ...span, metrics };
  // The job may have been deleted with its user, or may be running for a second time.
  await sql`insert into backtest_reports
    select id, ${JSON.stringify(summary)}::jsonb, ${JSON.stringify(detailsOf(backtest))}::json from jobs where id = ${context.jobId}
    on conflict (job_id) do update set summary = excluded.summary, details = excluded.details`.execute(context.db);
}

export function findReport(
  db: Db,
  userId: string,
  jobId: string,
): Promise<{ summary: ReportSummary; details: ReportDetails } | undefined> {
  return db
    .selectFrom("backtest_reports")
    .innerJoin("jobs", "id", "job_id")
    .select(["summary", "details"])
    .where((row) => row.and({ id: jobId, user_id: userId, status: "succeeded" }))
    .executeTakeFirst();
}

export async function deleteReports(db: Db, jobIds: string[]): Promise<void> {
  await sql`delete from backtest_reports where job_id = any(${jobIds}::uuid[])`.execute(db);
}
