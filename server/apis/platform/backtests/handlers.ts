import { sql } from "kysely";
import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import { type Cursors, cursorsFor } from "../../../http/cursor.ts";
import { subjectOf } from "../../../http/subject.ts";
import { Failure } from "../../../runtime/failure.ts";
import { iso } from "../../../runtime/time/timestamp.ts";
import { findReport, type ReportSummary } from "../../../trading/backtest-reports.ts";

const cursors: Cursors<[number]> = cursorsFor<[number]>("backtests.1", ["integer"]);

function present({ symbol, timeframe, source, firstMs, lastMs, metrics }: ReportSummary): Schemas["BacktestSummary"] {
  const { sharpe, trades, fees } = metrics;
  return {
    symbol,
    timeframe,
    source,
    from: iso(firstMs),
    to: iso(lastMs),
    sharpe,
    trades,
    fees,
    starting_cash: metrics.startingCash,
    final_equity: metrics.finalEquity,
    total_return: metrics.totalReturn,
    buy_and_hold_return: metrics.buyAndHoldReturn,
    max_drawdown: metrics.maxDrawdown,
    win_rate: metrics.winRate,
    profit_factor: metrics.profitFactor,
  };
}

export const listBacktests: Handlers["listBacktests"] = async ({ params, query: { cursor, limit } }, context) => {
  const user = await subjectOf(params.userId, context);
  const rows = await context.db
    .selectFrom("jobs")
    .leftJoin("backtest_reports", "job_id", "id")
    .select(["id", "seq", "kind", "status", "error", "created_at", "summary"])
    .where("user_id", "=", user.id)
    .where(sql<boolean>`kind like '%.backtest'`)
    .where("seq", "<", cursor === undefined ? Number.MAX_SAFE_INTEGER : cursors.decode(cursor)[0])
    .orderBy("seq", "desc")
    .limit(limit + 1)
    .execute();
  const backtests = rows.slice(0, limit).map(({ id, kind, status, error, created_at, summary }) => ({
    id,
    api: kind.split(".")[0],
    status,
    error,
    created_at: created_at.toISOString(),
    summary: summary && status === "succeeded" ? present(summary) : null,
  }));
  return {
    status: 200,
    body: { backtests, next_cursor: rows.length > limit ? cursors.encode(rows[limit - 1].seq) : null },
  };
};

export const getBacktestReport: Handlers["getBacktestReport"] = async ({ params }, context) => {
  const report = await findReport(context.db, (await subjectOf(params.userId, context)).id, params.jobId);
  if (!report) throw new Failure("not_found", "No backtest with this id has a report.");
  const { warnings, curve, months, trades } = report.details;
  const body: Schemas["BacktestReport"] = {
    summary: present(report.summary),
    warnings,
    curve: curve.map(([timeMs, equity, buy_and_hold]) => ({ time: iso(timeMs), equity, buy_and_hold })),
    months,
    trades: trades.map(({ entryMs, entryPrice, exitMs, exitPrice, ...same }) => ({
      ...same,
      opened_at: iso(entryMs),
      entry_price: entryPrice,
      closed_at: iso(exitMs),
      exit_price: exitPrice,
    })),
  };
  return { status: 200, body };
};
