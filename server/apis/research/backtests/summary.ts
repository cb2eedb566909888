import type { Schemas } from "../../../../generated/research/handlers.ts";
import { iso } from "../../../runtime/time/timestamp.ts";
import type { Backtest } from "../../../trading/backtests.ts";
import type { Trade } from "../../../trading/simulator/state.ts";

const SHOWN_ADJUSTMENTS = 20;
/** JSON has no infinity, and the vendor's client scores a null as the worst factor. */
const NO_LOSS_PROFIT_FACTOR = 999;

function exitsByReason(trades: Trade[]): Schemas["Summary"]["ruleStatsSummary"]["exits"] {
  const totals = new Map<Trade["reason"], { count: number; pnl: number }>();
  for (const { reason, pnl } of trades.flatMap((trade) => trade.exits)) {
    const total = totals.get(reason) ?? { count: 0, pnl: 0 };
    totals.set(reason, { count: total.count + 1, pnl: total.pnl + pnl });
  }
  return [...totals].map(([reason, total]) => ({ reason, ...total }));
}

export function summarise({ metrics, trades, time, notices, noticeCount, source }: Backtest): Schemas["Summary"] {
  return {
    returnPct: metrics.totalReturn,
    maxDrawdown: metrics.maxDrawdown,
    sharpeRatio: metrics.sharpe,
    sortinoRatio: metrics.sortino,
    calmarRatio: metrics.calmar,
    cagr: metrics.cagr,
    profitFactor: metrics.profitFactor ?? (metrics.winRate ? NO_LOSS_PROFIT_FACTOR : null),
    winRate: metrics.winRate,
    systemQualityNumber: metrics.systemQuality,
    exposure: metrics.exposure,
    buyAndHoldReturnPct: metrics.buyAndHoldReturn,
    totalPositions: metrics.trades,
    initialBalance: metrics.startingCash,
    finalEquity: metrics.finalEquity,
    netProfit: metrics.finalEquity - metrics.startingCash,
    totalFees: metrics.fees,
    source,
    strategyTrace: {
      bars: time.length,
      adjustedEntries: noticeCount,
      adjustments: notices
        .slice(0, SHOWN_ADJUSTMENTS)
        .map(({ timeMs, ...notice }) => ({ time: iso(timeMs), ...notice })),
    },
    ruleStatsSummary: { exits: exitsByReason(trades) },
  };
}

export function figuresOf(summary: Schemas["Summary"]): Schemas["Figures"] {
  const { returnPct, maxDrawdown, sharpeRatio, profitFactor, winRate, totalPositions } = summary;
  return { returnPct, maxDrawdown, sharpeRatio, profitFactor, winRate, totalPositions };
}
