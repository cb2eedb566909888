import { utcMinute } from "../../runtime/time/timestamp.ts";
import type { SimulationResult } from "../../trading/simulator/simulate.ts";
import { money } from "../terminal.ts";

export interface Figure {
  label: string;
  text: string;
  /** For a figure that is a gain or a loss. */
  gain?: number | null;
}

export function percent(fraction: number | null): string {
  return fraction === null ? "n/a" : `${money(100 * fraction)}%`;
}

export function moment(timeMs: number): string {
  return utcMinute(timeMs).replace(" 00:00", "");
}

/** For the terminal and the report alike. */
export function summarise({ metrics, noticeCount }: SimulationResult): Figure[] {
  const change = (label: string, gain: number | null): Figure => ({ label, text: percent(gain), gain });
  return [
    { label: "Final equity", text: money(metrics.finalEquity) },
    change("Return", metrics.totalReturn),
    change("Buy and hold", metrics.buyAndHoldReturn),
    change("CAGR", metrics.cagr),
    { label: "Max drawdown", text: percent(metrics.maxDrawdown) },
    { label: "Sharpe", text: money(metrics.sharpe) },
    { label: "Sortino", text: money(metrics.sortino) },
    { label: "Trades", text: String(metrics.trades) },
    { label: "Win rate", text: percent(metrics.winRate) },
    { label: "Profit factor", text: money(metrics.profitFactor) },
    { label: "Exposure", text: percent(metrics.exposure) },
    { label: "Fees", text: money(metrics.fees) },
    ...(noticeCount > 0 ? [{ label: "Entries cut or skipped", text: String(noticeCount) }] : []),
  ];
}
