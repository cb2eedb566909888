// Trades as the JSON that PostgreSQL reads, which is far cheaper than one parameter per cell. No I/O, so that an import
// can do this work on its worker thread.
import type { Labels } from "./labels.ts";
import { partialExitsOf } from "./partial-exits.ts";
import type { NewExecution, NewTrade } from "./store.ts";

export interface EncodedTrades {
  count: number;
  /** Those that any of the trades sets. */
  columns: string[];
  trades: string;
  /** Each names its trade by `position` in `trades`, from 1. */
  executions: string;
  /** By each trade's index. */
  labels: (Labels | undefined)[];
}

/** The moment a trade's P&L was realised: its last timed exit, else its start plus its holding time. */
export function realizedAt(
  trade: Pick<NewTrade, "trade_date" | "holding_time">,
  executions: readonly NewExecution[],
): Date {
  let lastExit: Date | undefined;
  for (const { type, execution_time } of executions) {
    if (type === "exit" && execution_time && (!lastExit || execution_time > lastExit)) lastExit = execution_time;
  }
  return lastExit ?? new Date(trade.trade_date.getTime() + (trade.holding_time ?? 0) * 1000);
}

/** `assign` gives further columns for the trade at an index. */
export function encodeTrades(
  trades: readonly Omit<NewTrade, "account_id">[],
  assign?: (index: number) => Partial<NewTrade>,
): EncodedTrades {
  const columns = new Set<string>();
  const fills: object[] = [];
  const rows = trades.map(({ executions = [], labels, ...row }, index) => {
    for (const { type, price, quantity, execution_time, sort_order } of executions) {
      const time = execution_time?.toISOString();
      fills.push({ position: index + 1, type, price, quantity, execution_time: time, sort_order });
    }
    const times = { trade_date: row.trade_date.toISOString(), realized_at: realizedAt(row, executions).toISOString() };
    const exits = row.partial_exits ?? partialExitsOf(row, executions);
    if (exits) row.partial_exits = exits;
    for (const column in Object.assign(row, times, assign?.(index))) columns.add(column);
    return row;
  });
  return {
    count: rows.length,
    columns: [...columns],
    trades: JSON.stringify(rows),
    executions: JSON.stringify(fills),
    labels: trades.map(({ labels }) => labels),
  };
}
