import type { Generated, Selectable } from "kysely";
import type { Schemas } from "../../../generated/signals/handlers.ts";
import type { Json } from "../../runtime/database/schema.ts";
import type { ExecutionConfig } from "../../trading/languages/rules/config.ts";
import type { SimulationState } from "../../trading/simulator/state.ts";

export interface StrategiesTable {
  id: Generated<string>;
  seq: Generated<number>;
  user_id: string;
  org_id: string;
  name: string;
  asset: string;
  description: string | null;
  strategy_type: string | null;
  session_id: string | null;
  status: Schemas["Status"];
  entry: Json<Schemas["Rule"][]>;
  exit: Json<Schemas["Rule"][]>;
  config: Json<ExecutionConfig>;
  run_id: string | null;
  state: Json<SimulationState | null>;
  archived_at: Date | null;
  is_deleted: Generated<boolean>;
  /** What evaluations have listed: entries up to this count, closed trades up to this id, and this bar's decisions. */
  listed_entries: Generated<number>;
  listed_trade_id: Generated<number>;
  listed_bar: Generated<number>;
  created_at: Date;
}

interface AccountsTable {
  id: Generated<string>;
  seq: Generated<number>;
  user_id: string;
  settings: Json<AccountSettings>;
  created_at: Date;
  updated_at: Date;
}

export type AccountSettings = Omit<Schemas["NewAccount"], "initial_balance"> & {
  cash_balance: number;
  active: boolean;
};

declare module "../../runtime/database/schema.ts" {
  interface Database {
    signal_members: { user_id: string; org_id: string };
    signal_strategies: StrategiesTable;
    signal_accounts: AccountsTable;
    signal_archived_backtests: { job_id: string };
    signal_runs: { run_id: string; strategy_id: string; user_id: string; asset: string };
  }
}

export type StrategyRow = Selectable<StrategiesTable>;
export type AccountRow = Selectable<AccountsTable>;
