import type { Schemas } from "../../../../generated/signals/handlers.ts";
import type { Job } from "../../../runtime/jobs/job.ts";
import { keepReport } from "../../../trading/backtest-reports.ts";
import { type BacktestRequest, runBacktest } from "../../../trading/backtests.ts";
import type { ExecutionConfig } from "../../../trading/languages/rules/config.ts";
import { presentTrade } from "../vocabulary.ts";

export interface BacktestInput {
  request: BacktestRequest;
  strategyId: string | null;
  asset: string;
  config: ExecutionConfig;
  /** Settings that have no effect. Absent in older jobs. */
  warnings?: string[];
}

export interface BacktestOutput {
  metrics: Schemas["Metrics"];
  trades: Schemas["Trade"][];
  seconds: number;
  /** Absent in older results. */
  warnings?: string[];
}

export const backtestJob: Job<BacktestInput, BacktestOutput> = {
  kind: "signals.backtest",
  lane: "heavy",
  async run({ request, asset }, context): Promise<BacktestOutput> {
    const startedMs = performance.now();
    const backtest = await runBacktest(context, request, { signal: context.signal });
    await keepReport(context, request, backtest);
    const { metrics, trades, noticeCount, warnings } = backtest;
    return {
      metrics: {
        total_return: metrics.totalReturn,
        irr_annualized: metrics.cagr,
        sharpe_ratio: metrics.sharpe,
        sortino_ratio: metrics.sortino,
        calmar_ratio: metrics.calmar,
        max_drawdown: metrics.maxDrawdown,
        max_drawdown_duration: metrics.maxDrawdownBars,
        win_rate: metrics.winRate,
        profit_factor: metrics.profitFactor,
        ending_balance: metrics.finalEquity,
        buy_and_hold_return: metrics.buyAndHoldReturn,
        entries_cut_or_skipped: noticeCount,
      },
      trades: trades.map((trade) => presentTrade(context.jobId, asset, trade)),
      warnings,
      seconds: Math.round(performance.now() - startedMs) / 1000,
    };
  },
};
