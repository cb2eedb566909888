import { utcMinute } from "../../runtime/time/timestamp.ts";
import type { SimulationResult } from "../../trading/simulator/simulate.ts";

export function amount(value: number | null): string {
  return value?.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 }) ?? "n/a";
}

function percent(fraction: number | null): string {
  return fraction === null ? "n/a" : `${amount(100 * fraction)}%`;
}

export function moment(timeMs: number): string {
  return utcMinute(timeMs).replace(" 00:00", "");
}

/** Labels and values, for the terminal and the report alike. */
export function summarise({ metrics, noticeCount }: SimulationResult): [string, string][] {
  return Object.entries({
    "Final equity": amount(metrics.finalEquity),
    Return: percent(metrics.totalReturn),
    "Buy and hold": percent(metrics.buyAndHoldReturn),
    CAGR: percent(metrics.cagr),
    "Max drawdown": percent(metrics.maxDrawdown),
    Sharpe: amount(metrics.sharpe),
    Sortino: amount(metrics.sortino),
    Trades: String(metrics.trades),
    "Win rate": percent(metrics.winRate),
    "Profit factor": amount(metrics.profitFactor),
    Exposure: percent(metrics.exposure),
    Fees: amount(metrics.fees),
    ...(noticeCount > 0 ? { "Entries cut or skipped": String(noticeCount) } : {}),
  });
}
