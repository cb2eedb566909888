import type { Schemas } from "../../../../generated/journal/handlers.ts";
import { Exact, roundTo } from "../../../trading/exact.ts";
import { numberOrNull } from "../envelope.ts";

/** The exact sums over a set of decisions in one currency. */
export interface Tally {
  currency: string;
  trade_rows: number;
  net: string;
  gross: string;
  fees: string;
  best: string | null;
  worst: string | null;
  decisions: number;
  wins: number;
  losses: number;
  won: string;
  lost: string;
  avg_r: string | null;
  /** What partial exits add to the group's money, or take from it. The other sums are over whole trades. */
  moved_gross?: string | null;
  moved_fees?: string | null;
}

export interface BreakevenWindow {
  low: string;
  high: string;
}

export interface DailyNet {
  day: string;
  currency: string;
  net: string;
}

const SCALE = 8;

export function emptyTally(currency: string): Tally {
  const sums = { net: "0", gross: "0", fees: "0", won: "0", lost: "0" };
  return { currency, ...sums, trade_rows: 0, decisions: 0, wins: 0, losses: 0, best: null, worst: null, avg_r: null };
}

/** Sums are exact, and their ratios are rounded. Null where there is nothing to divide by. */
function ratio(dividend: string | number, divisor: string | number, places: number): number | null {
  return Number(divisor) === 0 ? null : roundTo(Number(dividend) / Number(divisor), places);
}

export function totalsOf(tally: Tally): Schemas["StatsTotals"] {
  const [gross, fees] = [new Exact(tally.moved_gross ?? 0), new Exact(tally.moved_fees ?? 0)];
  return {
    trade_rows: tally.trade_rows,
    total_net_pnl: gross.minus(fees).plus(tally.net).toNumber(),
    total_gross_pnl: gross.plus(tally.gross).toNumber(),
    total_fees: fees.plus(tally.fees).toNumber(),
    best_trade: numberOrNull(tally.best),
    worst_trade: numberOrNull(tally.worst),
    avg_pnl: ratio(tally.net, tally.trade_rows, SCALE),
  };
}

export function decisionsOf({ decisions, wins, losses, net, won, lost, avg_r }: Tally): Schemas["StatsDecisions"] {
  return {
    count: decisions,
    wins,
    losses,
    breakevens: decisions - wins - losses,
    win_rate_pct: ratio(100 * wins, wins + losses, 2),
    avg_win: ratio(won, wins, SCALE),
    avg_loss: ratio(lost, losses, SCALE),
    expectancy: ratio(net, decisions, SCALE),
    profit_factor: ratio(won, lost.replace("-", ""), 4),
    avg_r: avg_r === null ? null : ratio(avg_r, 1, 4),
  };
}

/** Hundred-millionths, from an amount as PostgreSQL writes it: always with 8 decimals. */
function toUnits(amount: string): bigint {
  return BigInt(amount.replace(".", ""));
}

function toAmount(units: bigint): number {
  return Number(`${units}e-${SCALE}`);
}

/** Walks the net P&L of each decision, in the order realised, from an equity of 0. */
export function runsOf(
  amounts: readonly string[],
  window: BreakevenWindow,
): Pick<Schemas["CurrencyStats"], "max_drawdown" | "streaks"> {
  const [low, high] = [toUnits(window.low), toUnits(window.high)];
  const streaks = { longest_win: 0, longest_loss: 0, current: 0 };
  let [drawdown, deepest] = [0n, 0n];
  for (const amount of amounts) {
    const units = toUnits(amount);
    drawdown = units > drawdown ? 0n : drawdown - units;
    if (drawdown > deepest) deepest = drawdown;
    if (units > high) streaks.current = Math.max(streaks.current, 0) + 1;
    if (units < low) streaks.current = Math.min(streaks.current, 0) - 1;
    streaks.longest_win = Math.max(streaks.longest_win, streaks.current);
    streaks.longest_loss = Math.max(streaks.longest_loss, -streaks.current);
  }
  return { max_drawdown: amounts.length > 0 ? toAmount(deepest) : null, streaks };
}

/** `days` come in date order. Each currency has a curve of its own. */
export function equityCurve(days: readonly DailyNet[]): Schemas["EquityPoint"][] {
  const curves = new Map<string, { equity: bigint; peak: bigint }>();
  return days.map(({ day, currency, net }) => {
    const before = curves.get(currency) ?? { equity: 0n, peak: 0n };
    const equity = before.equity + toUnits(net);
    const peak = equity > before.peak ? equity : before.peak;
    curves.set(currency, { equity, peak });
    return { day, currency, net_pnl: Number(net), equity: toAmount(equity), drawdown: toAmount(peak - equity) };
  });
}
