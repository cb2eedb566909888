import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import type { PaperRun } from "../../../trading/paper/tables.ts";
import { rounded } from "../backtests/figures.ts";
import type { StrategyRow } from "../tables.ts";

export const DEFAULT_CAPITAL = 1_000;

export function summaryOf({
  id,
  fields,
  market,
  symbol,
  status,
  created_at,
  updated_at,
}: StrategyRow): Schemas["Strategy"] {
  const { strategy_name, strategy_type, strategy_mode, execution_mode } = fields;
  const {
    timeframe = "1D",
    initial_capital = DEFAULT_CAPITAL,
    leverage = 1,
    market_type = "swap",
  } = fields.trading_config;
  return {
    id,
    strategy_name,
    strategy_type,
    market_category: market,
    symbol,
    timeframe,
    status,
    initial_capital,
    leverage,
    market_type,
    strategy_mode,
    execution_mode,
    created_at: created_at.toISOString(),
    updated_at: updated_at.toISOString(),
  };
}

function paperOf({ source, state }: PaperRun): Schemas["StrategyDetail"]["paper"] {
  const positions = state.positions.map(({ side, openQuantity, entryPrice, entryMs }) => ({
    side,
    quantity: rounded(openQuantity, 8),
    entry_price: entryPrice,
    opened_at: new Date(entryMs).toISOString(),
  }));
  return {
    source,
    equity: rounded(state.equity),
    balance: rounded(state.balance),
    closed_trades: state.trades,
    positions,
  };
}

export function detailOf(row: StrategyRow, run: PaperRun | undefined): Schemas["StrategyDetail"] {
  const isTrading = run && !run.stopped_at;
  const note = isTrading ? run.error : "The strategy has no strategy_code, so it places no trades.";
  return {
    ...row.fields,
    ...summaryOf(row),
    note: row.status === "running" ? note : null,
    paper: run ? paperOf(run) : null,
  };
}
