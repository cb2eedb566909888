import { createHash } from "node:crypto";
import type { Schemas } from "../../../../generated/signals/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { sortKeys } from "../../../runtime/json.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import { readPaperRun } from "../../../trading/paper/runs.ts";
import type { PaperRun } from "../../../trading/paper/tables.ts";
import { costOf, initialState, type SimulationState } from "../../../trading/simulator/state.ts";
import type { StrategyRow } from "../tables.ts";

const messages: Partial<Record<Schemas["Status"], string>> = {
  paper: "The strategy is trading on paper.",
  live: "The strategy is trading on paper: this server places no live orders.",
};

export async function runOf(context: Context, row: StrategyRow): Promise<PaperRun | undefined> {
  return row.run_id ? readPaperRun(context, row.user_id, row.run_id) : undefined;
}

/** What is not in open positions. */
export function cashOf({ balance, positions }: SimulationState): number {
  return positions.reduce((cash, held) => cash - costOf(held, held.openQuantity), balance);
}

export function presentState(row: StrategyRow, run: PaperRun | undefined): Schemas["ExecutionState"] {
  const state = run?.state ?? row.state ?? initialState(row.config.initial_balance);
  const { equity, trades, positions } = state;
  return {
    cash_balance: cashOf(state),
    account_value: equity,
    total_trades: trades,
    num_open_positions: positions.length,
    data_source: run?.source,
    error: run?.error ?? undefined,
  };
}

export function presentItem(row: StrategyRow): Schemas["StrategyItem"] {
  const { id, name, asset, status, description, strategy_type, archived_at } = row;
  const archive = { archived: archived_at !== null, archived_at: archived_at && timestamp(archived_at) };
  return { id, name, asset, status, description, strategy_type, ...archive, created_at: timestamp(row.created_at) };
}

export async function presentStrategy(context: Context, row: StrategyRow): Promise<Schemas["StrategyReply"]> {
  const { user_id, org_id, session_id, asset, entry, exit, config } = row;
  const name = row.name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "_")
    .replace(/^_|_$/g, "")
    .slice(0, 200)
    .toWellFormed();
  return {
    success: true,
    message: messages[row.status] ?? `The strategy is ${row.status}.`,
    strategy: {
      ...presentItem(row),
      user_id,
      org_id,
      session_id,
      rules: { name, asset, entry, exit, reward_factor: config.reward_factor },
      content_hash: createHash("sha256")
        .update(JSON.stringify([asset, entry, exit, config], sortKeys))
        .digest("hex"),
      execution_config: config,
      execution_state: presentState(row, await runOf(context, row)),
    },
  };
}
