import type { Generated, Selectable } from "kysely";
import type { Schemas } from "../../../generated/predictions/handlers.ts";
import type { Json } from "../../runtime/database/schema.ts";

interface AccountsTable {
  user_id: string;
  access: "none" | "requested" | "approved";
  is_trading_enabled: boolean;
  has_claimed_faucet: Generated<boolean>;
}

interface MarketsTable {
  id: Generated<number>;
  slug: string;
  title: string;
  trial: Json<Schemas["Trial"]>;
  opening_price: string;
  liquidity: string;
  net_shares: Generated<string>;
  price: string;
  trade_count: Generated<number>;
  volume: Generated<string>;
  last_trade_at: Date | null;
  closes_at: Date | null;
  outcome: Schemas["Side"] | null;
  created_at: Date;
}

export interface TradesTable {
  id: string;
  seq: Generated<number>;
  user_id: string;
  market_id: number;
  idempotency_key: string;
  action: Schemas["Action"];
  amount: string;
  slippage_bps: number;
  quoted_shares: string;
  minimum: string;
  status: Schemas["Trade"]["status"];
  error_code: Schemas["Trade"]["errorCode"];
  error_message: string | null;
  fill_number: number | null;
  filled_shares: string | null;
  filled_usd: string | null;
  price_after: string | null;
  submitted_at: Date;
  processed_at: Date | null;
  finished_at: Date | null;
}

interface PositionsTable {
  id: Generated<number>;
  user_id: string;
  market_id: number;
  side: Schemas["Side"];
  shares: string;
  cost: string;
  shares_bought: string;
  spent: string;
  received: string;
  opened_at: Date;
  closed_at: Date | null;
}

declare module "../../runtime/database/schema.ts" {
  interface Database {
    prediction_accounts: AccountsTable;
    prediction_markets: MarketsTable;
    prediction_trades: TradesTable;
    prediction_positions: PositionsTable;
  }
}

export type AccountRow = Selectable<AccountsTable>;
export type MarketRow = Selectable<MarketsTable>;
export type TradeRow = Selectable<TradesTable>;
export type PositionRow = Selectable<PositionsTable>;
