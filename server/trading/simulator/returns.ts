// A backtest's equity, seen in other ways. No I/O.
import { type Bars, firstIndexFrom } from "../bars.ts";
import type { SimulationResult } from "./simulate.ts";

export interface MonthlyReturn {
  /** In UTC, as in `2026-01`. */
  month: string;
  /** A part of one. Null if the month began with no equity. */
  return: number | null;
}

/** A bar counts in the month in which it opens. A month with no bars is left out. */
export function monthlyReturns({ time, equity, metrics }: SimulationResult): MonthlyReturn[] {
  const months: MonthlyReturn[] = [];
  for (let first = 0, before = metrics.startingCash; first < time.length; before = equity[first - 1]) {
    const day = new Date(time[first]);
    first = firstIndexFrom({ time }, Date.UTC(day.getUTCFullYear(), day.getUTCMonth() + 1));
    months.push({ month: day.toISOString().slice(0, 7), return: before > 0 ? equity[first - 1] / before - 1 : null });
  }
  return months;
}

/** What the starting cash is worth at a traded bar's close, if it bought at the first bar's open. It pays no fees. */
export function buyAndHoldAt({ open, close }: Bars, startingCash: number, index: number): number {
  return open[0] > 0 ? (startingCash * close[index]) / open[0] : startingCash;
}
