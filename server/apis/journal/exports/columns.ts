import type { Schemas } from "../../../../generated/journal/handlers.ts";

export type ExportedTrade = Schemas["ExportedTrade"];

/** The CSV's columns in order, with how each cell is written. `json` cells hold a JSON value. */
export const COLUMNS = {
  trade_number: "number",
  trade_date: "text",
  realized_at: "text",
  account: "text",
  currency: "text",
  symbol: "text",
  asset_type: "text",
  direction: "text",
  quantity: "number",
  multiplier: "number",
  gross_pnl: "number",
  fees: "number",
  net_pnl: "number",
  total_points: "number",
  sl_price: "number",
  tp_price: "number",
  rr_expected: "number",
  rr_realized: "number",
  holding_time: "number",
  strategy: "text",
  setup: "text",
  grade: "text",
  setup_quality: "text",
  market_condition: "text",
  trading_session: "text",
  volume: "text",
  emotional_state: "text",
  bias: "text",
  confidence_level: "number",
  exit_type: "text",
  news_events: "text",
  thought_process: "text",
  mistakes_made: "text",
  learning_notes: "text",
  general_notes: "text",
  source_trade_number: "number",
  tags: "json",
  asset_config: "json",
  executions: "json",
} as const satisfies Record<keyof ExportedTrade, "text" | "number" | "json">;

export const COLUMN_NAMES = Object.keys(COLUMNS) as (keyof ExportedTrade)[];

/** What starts a formula, in half or full width. An apostrophe is guarded too, so that `unguard` is exact. */
const NEEDS_GUARD = /^[\s'=+\-@＝＋－＠]/;

/** Text that a spreadsheet will show and not run. */
export function guard(text: string): string {
  return NEEDS_GUARD.test(text) ? `'${text}` : text;
}

export function unguard(cell: string): string {
  return cell.startsWith("'") && NEEDS_GUARD.test(cell.slice(1)) ? cell.slice(1) : cell;
}
