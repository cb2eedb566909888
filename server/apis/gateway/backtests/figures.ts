// The vendor's metrics, which differ from the engine's own; docs/apis/gateway.md has the formulas.
import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { DAY_MS, TIMEFRAME_MS, type Timeframe } from "../../../trading/bars.ts";
import { roundTo } from "../../../trading/exact.ts";
import type { SimulationResult } from "../../../trading/simulator/simulate.ts";

const RISK_FREE_RATE = 0.02;

/** 0 stands for a ratio that has no value. */
export function rounded(value: number, places = 2): number {
  return Number.isFinite(value) ? roundTo(value, places) : 0;
}

function sharpeOf(equity: Float64Array, timeframe: Timeframe): number {
  const barsPerYear = timeframe === "1w" ? 52 : (252 * DAY_MS) / TIMEFRAME_MS[timeframe];
  let sum = 0;
  let squares = 0;
  for (let i = 1; i < equity.length; i++) {
    if (equity[i] === equity[i - 1] || equity[i - 1] <= 0) continue;
    const change = equity[i] / equity[i - 1] - 1;
    sum += change;
    squares += change * change;
  }
  const mean = sum / (equity.length - 1);
  const variance = squares / (equity.length - 1) - mean * mean;
  return (mean * barsPerYear - RISK_FREE_RATE) / Math.sqrt(variance * barsPerYear);
}

export function figuresOf(
  { metrics, trades, time, equity }: SimulationResult,
  timeframe: Timeframe,
): Schemas["Figures"] {
  const totals = { count: 0, wins: 0, won: 0, lost: 0 };
  for (const trade of trades) {
    for (const { pnl } of trade.exits) {
      totals.count += Number(pnl !== 0);
      totals.wins += Number(pnl > 0);
      totals.won += Math.max(0, pnl);
      totals.lost += Math.max(0, -pnl);
    }
  }
  const years = (time[time.length - 1] + TIMEFRAME_MS[timeframe] - time[0]) / (365 * DAY_MS);
  return {
    totalReturn: rounded(100 * metrics.totalReturn),
    annualReturn: rounded((100 * metrics.totalReturn) / years),
    maxDrawdown: rounded(-100 * metrics.maxDrawdown),
    sharpeRatio: rounded(sharpeOf(equity, timeframe)),
    trueSharpeRatio: rounded(metrics.sharpe ?? 0),
    winRate: rounded((100 * totals.wins) / totals.count),
    profitFactor: rounded(totals.won / (totals.lost || 1)),
    totalTrades: totals.count,
    totalProfit: rounded(metrics.finalEquity - metrics.startingCash),
    totalCommission: rounded(metrics.fees),
  };
}
