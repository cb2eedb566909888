import type { Schemas } from "../../../../generated/signals/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { stepPaperRun } from "../../../trading/paper/runs.ts";
import { initialState, type SimulationState } from "../../../trading/simulator/state.ts";
import type { StrategyRow } from "../tables.ts";
import { cashOf } from "./present.ts";
import { changeStrategy } from "./queries.ts";

/** The account with cash paid in or out. Its positions stay. */
function changed(state: SimulationState, changes: Schemas["StateChanges"]): SimulationState {
  const { positions, balance, equity } = state;
  const { cash_balance: cash, account_value: value, num_open_positions: count = positions.length } = changes;
  if (count !== positions.length) {
    throw invalidField("num_open_positions", `must be ${positions.length}, the number that are open`);
  }
  if (count === 0 && cash !== undefined && (value ?? cash) !== cash) {
    throw invalidField("account_value", "must equal cash_balance, since no position is open");
  }
  const paid = cash === undefined ? (value ?? equity) - equity : cash - cashOf(state);
  if (cashOf(state) + paid < 0) throw invalidField("account_value", "must cover the open positions");
  const flat = count === 0 ? (cash ?? value) : undefined;
  const money = { balance: flat ?? balance + paid, equity: flat ?? equity + paid };
  return { ...state, ...money, peakEquity: money.equity, trades: changes.total_trades ?? state.trades };
}

/** The caller holds the strategy's lock. */
export async function setAccount(
  context: Context,
  row: StrategyRow,
  changes: Schemas["StateChanges"],
): Promise<StrategyRow> {
  const { db } = context;
  if (!row.run_id) {
    const { balance, entries, trades } = changed(row.state ?? initialState(row.config.initial_balance), changes);
    return changeStrategy(db, row.id, { state: JSON.stringify({ ...initialState(balance), entries, trades }) });
  }
  const state = JSON.stringify(changed((await stepPaperRun(context, row.user_id, row.run_id)).state, changes));
  await db.updateTable("paper_runs").set({ state }).where("id", "=", row.run_id).execute();
  // A stored state tells the end of the run that there is an account to keep.
  return changeStrategy(db, row.id, { state });
}
