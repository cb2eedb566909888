import type { ColumnType, Generated } from "kysely";

/** An exact decimal: read as a string, written as a string or a number. */
type Numeric = ColumnType<string, string | number, string | number>;
type NullableNumeric = ColumnType<string | null, string | number | null | undefined, string | number | null>;
type DefaultedNumeric = ColumnType<string, string | number | undefined, string | number>;
type JsonObject = ColumnType<Record<string, unknown> | null>;

/** Amounts and quantities stay below this, so that `numeric(24, 8)` holds them. */
export const MAX_AMOUNT = 1e15;

export type Direction = "long" | "short";
export type AssetType = "futures" | "forex" | "stocks" | "options" | "crypto";
export type AccountType = "live" | "demo" | "paper" | "funded" | "live_funded" | "trading_combine";
export type ProtocolType = "pre_market" | "pre_trade" | "in_trade" | "post_trade" | "end_of_day" | "weekly";
export type ItemType = "checkbox" | "yes_no_na" | "rating" | "text" | "select" | "number";
export type FileType = "image/png" | "image/jpeg" | "application/pdf";

export interface AssetConfig {
  lot_type?: "standard" | "mini" | "micro";
  pip_value?: number;
  option_type?: "call" | "put";
  strike_price?: number;
  expiration?: string;
}

/** The P&L of an exit before a trade's last. */
export interface StoredExit {
  /** ISO 8601. */
  at: string;
  gross: string;
  fees: string;
}

interface Owned {
  id: Generated<number>;
  user_id: string;
  name: string;
}

interface Audited {
  created_at: Date;
  updated_at: Date;
}

interface ListEntry {
  id: Generated<number>;
  name: string;
  sort_order: number;
}

export interface AccountsTable extends Owned, Audited {
  currency: string;
  account_type: Generated<AccountType>;
  broker_key: string | null;
  breakeven_offset_low: DefaultedNumeric;
  breakeven_offset_high: DefaultedNumeric;
  archived_at: Date | null;
}

export interface CopyGroupsTable extends Owned, Audited {
  copy_mode: "master" | "any_to_all" | "manual";
  scale_fees: boolean;
  is_active: Generated<boolean>;
  master_account_id: number | null;
}

export interface StrategiesTable extends Owned, Audited {
  description: string | null;
  color_tag: string;
  account_id: number | null;
  copy_group_id: number | null;
  risk_rules: JsonObject;
  exit_rules: JsonObject;
  optimal_conditions: JsonObject;
}

export interface TradesTable extends Audited {
  id: Generated<number>;
  user_id: string;
  trade_number: number;
  account_id: number;
  trade_date: Date;
  realized_at: Date;
  /** An update takes JSON text, since the driver would send an array as one of PostgreSQL's own. */
  partial_exits: ColumnType<StoredExit[] | null, StoredExit[] | null | undefined, string | null>;
  archived_at: Date | null;
  source_trade_id: number | null;
  is_copy_source: boolean;
  strategy_id: number | null;
  setup_id: number | null;
  net_pnl: Numeric;
  gross_pnl: Numeric;
  fees: Numeric;
  rr_realized: NullableNumeric;
  symbol: string;
  direction: Direction;
  asset_type: AssetType;
  asset_config: ColumnType<AssetConfig | null>;
  quantity: NullableNumeric;
  multiplier: Numeric;
  sl_price: NullableNumeric;
  tp_price: NullableNumeric;
  total_points: NullableNumeric;
  rr_expected: NullableNumeric;
  holding_time: number | null;
  market_condition: "trending" | "ranging" | "choppy" | "breakout" | null;
  trading_session: "asian" | "london" | "newyork" | "overlap" | null;
  trade_quality_grade: "A+" | "A" | "B" | "C" | "F" | null;
  volume: "very_low" | "low" | "below_average" | "average" | "above_average" | "high" | "very_high" | null;
  emotional_state: string | null;
  bias: "Bullish" | "Bearish" | "Neutral" | null;
  confidence_level: number | null;
  exit_type:
    | "Take Profit"
    | "Stop Loss"
    | "Trailing Stop"
    | "Partial / Scale Out"
    | "Breakeven"
    | "Time-Based"
    | "Manual"
    | null;
  setup_quality: string | null;
  news_events: string | null;
  thought_process: string | null;
  mistakes_made: string | null;
  learning_notes: string | null;
  general_notes: string | null;
  origin_key: string | null;
}

export interface ExecutionsTable {
  id: Generated<number>;
  trade_id: number;
  type: "entry" | "exit";
  price: Numeric;
  quantity: Numeric;
  execution_time: Date | null;
  sort_order: number;
}

export interface ScreenshotsTable {
  id: Generated<number>;
  user_id: string;
  trade_id: number;
  file_type: FileType;
  file_size: number;
  original_size: number;
  width: number | null;
  height: number | null;
  label: string | null;
  sort_order: number;
  content: Buffer;
  uploaded_at: Date;
  archived_at: Date | null;
}

/** One row for each user who has had a trade. */
export interface CountersTable {
  user_id: string;
  last_trade_number: number;
  /** The counts of logged trades run from these two moments up to the trade `counted_number`. */
  counted_day: Date | null;
  counted_month: Date | null;
  counted_number: Generated<number>;
  day_trades: Generated<number>;
  month_trades: Generated<number>;
  /** Kept by a trigger. */
  screenshot_bytes: Generated<number>;
}

export interface ProtocolsTable extends Owned, Audited {
  type: ProtocolType;
  description: string | null;
  is_active: Generated<boolean>;
  is_default: boolean;
  /** Both are kept by a trigger. */
  draft_responses: Generated<number>;
  completed_responses: Generated<number>;
}

export interface ProtocolItemsTable {
  id: Generated<number>;
  section_id: number;
  item_type: ItemType;
  label: string;
  options: string[] | null;
  is_required: boolean;
  sort_order: number;
}

export interface ProtocolResponsesTable extends Audited {
  id: Generated<number>;
  protocol_id: number;
  trade_id: number | null;
  status: "draft" | "completed";
  completion_pct: number;
  completed_at: Date | null;
}

declare module "../../runtime/database/schema.ts" {
  interface Database {
    journal_accounts: AccountsTable;
    journal_copy_groups: CopyGroupsTable;
    journal_copy_members: {
      id: Generated<number>;
      copy_group_id: number;
      account_id: number;
      quantity_multiplier: Numeric;
      sort_order: number;
    };
    journal_strategies: StrategiesTable;
    journal_setups: ListEntry & { strategy_id: number; description: string | null };
    journal_confirmations: ListEntry & { setup_id: number; description: string | null };
    journal_trade_counters: CountersTable;
    journal_trades: TradesTable;
    journal_executions: ExecutionsTable;
    journal_tag_categories: Owned;
    journal_tags: Owned & { category_id: number; color: string; type: "mistake" | "custom" };
    journal_trade_tags: { trade_id: number; tag_id: number; sort_order: number };
    journal_trade_confirmations: {
      trade_id: number;
      confirmation_id: number;
      was_present: boolean;
      notes: string | null;
    };
    journal_emotions: Owned;
    journal_screenshots: ScreenshotsTable;
    journal_protocols: ProtocolsTable;
    journal_protocol_sections: ListEntry & { protocol_id: number };
    journal_protocol_items: ProtocolItemsTable;
    journal_protocol_responses: ProtocolResponsesTable;
    journal_protocol_answers: { response_id: number; item_id: number; value: string };
  }
}
