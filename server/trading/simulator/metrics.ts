import { type Bars, DAY_MS } from "../bars.ts";
import type { SimulationState, Trade } from "./state.ts";

/** Returns and rates are fractions. A ratio with nothing to divide by is null. Defined in docs/engine.md. */
export interface Metrics {
  startingCash: number;
  finalEquity: number;
  totalReturn: number;
  buyAndHoldReturn: number;
  cagr: number | null;
  sharpe: number | null;
  sortino: number | null;
  calmar: number | null;
  maxDrawdown: number;
  maxDrawdownBars: number;
  exposure: number;
  trades: number;
  winRate: number | null;
  profitFactor: number | null;
  systemQuality: number | null;
  grossProfit: number;
  grossLoss: number;
  fees: number;
}

const YEAR_MS = 365.25 * DAY_MS;

function finite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

/** The mean over the sample deviation. */
function meanToDeviation(sum: number, squares: number, count: number): number {
  return sum / count / Math.sqrt((squares - (sum * sum) / count) / (count - 1));
}

function summariseCurve(
  equity: Float64Array,
  startingCash: number,
): Record<"sum" | "squares" | "losses" | "longest", number> {
  let sum = 0;
  let squares = 0;
  let losses = 0;
  let previous = startingCash;
  let peak = startingCash;
  let peakAt = -1;
  let longest = 0;
  for (let i = 0; i < equity.length; i++) {
    const value = equity[i];
    if (value !== previous && previous > 0) {
      const change = value / previous - 1;
      sum += change;
      squares += change * change;
      losses += change * (change - Math.abs(change));
    }
    previous = value;
    if (value >= peak) {
      peak = value;
      peakAt = i;
    } else if (i - peakAt > longest) longest = i - peakAt;
  }
  return { sum, squares, losses: losses / 2, longest };
}

export function measure(
  bars: Bars,
  barMs: number,
  equity: Float64Array,
  trades: Trade[],
  state: SimulationState,
  startingCash: number,
): Metrics {
  const count = equity.length;
  const years = (bars.time[count - 1] + barMs - bars.time[0]) / YEAR_MS;
  const perYear = Math.sqrt(count / years);
  const curve = summariseCurve(equity, startingCash);
  const totals = { profit: 0, loss: 0, squares: 0, fees: 0, wins: 0 };
  for (const { pnl, fees } of trades) {
    totals.profit += Math.max(0, pnl);
    totals.loss += Math.max(0, -pnl);
    totals.squares += pnl * pnl;
    totals.fees += fees;
    totals.wins += Number(pnl > 0);
  }
  const cagr = (Math.max(0, state.equity) / startingCash) ** (1 / years) - 1;
  return {
    startingCash,
    finalEquity: state.equity,
    totalReturn: state.equity / startingCash - 1,
    buyAndHoldReturn: finite(bars.close[count - 1] / bars.open[0] - 1) ?? 0,
    cagr: finite(cagr),
    sharpe: finite(meanToDeviation(curve.sum, curve.squares, count) * perYear),
    sortino: finite((curve.sum / count / Math.sqrt(curve.losses / count)) * perYear),
    calmar: finite(cagr / state.maxDrawdown),
    maxDrawdown: state.maxDrawdown,
    maxDrawdownBars: curve.longest,
    exposure: state.barsInMarket / Math.max(1, count),
    trades: trades.length,
    winRate: finite(totals.wins / trades.length),
    profitFactor: finite(totals.profit / totals.loss),
    systemQuality: finite(
      meanToDeviation(totals.profit - totals.loss, totals.squares, trades.length) * Math.sqrt(trades.length),
    ),
    grossProfit: totals.profit,
    grossLoss: totals.loss,
    fees: totals.fees,
  };
}
