// The exchange's rows. Quantities, prices and amounts are exact decimal text, and a price is in the quote currency.
import type { Market, Source } from "../market/listing.ts";
import type { Terms } from "./terms.ts";

export type Side = "buy" | "sell";
export type OrderType = "market" | "limit" | "stop" | "stop_limit" | "trailing_stop";
/** `opg` and `cls` take part only in a session's opening or closing auction. */
export type TimeInForce = "gtc" | "day" | "ioc" | "fok" | "opg" | "cls";

/** `draft` has not been let loose: by its owner, or by its parent's fill. `open` includes partly filled. */
export type OrderStatus = "draft" | "paused" | "open" | "filled" | "cancelled" | "expired" | "replaced" | "rejected";

/** A status as lists group it. `ended` is cancelled, expired, replaced or archived. */
export type OrderStage = "draft" | "paused" | "open" | "filled" | "rejected" | "ended";

export type EndReason =
  | "cancelled"
  | "expired"
  | "replaced"
  | "not_filled_at_once"
  | "other_filled"
  | "parent_ended"
  | "parent_closed"
  | "position_closed"
  | "strategy_stopped"
  | "source_changed"
  | "no_price"
  | "no_rate"
  | "halted"
  | "market_closed"
  | "no_liquidity"
  | "too_small"
  | "too_large"
  | "not_enough_cash"
  | "not_enough_held"
  | "no_shorting"
  | "fraction_short"
  | "opposite_order"
  | "wash_trade"
  | "auction_closed";

/** What is traded, and what prices it. Several assets may share a symbol, as a coin does with its staked form. */
export interface Product {
  /** One account's name for it. */
  asset: string;
  market: Market;
  /** Null for a stablecoin, which is worth a dollar. */
  symbol: string | null;
}

/** How far an account has got through one symbol's bars. */
export interface Progress {
  /** Bars that close by this time have been matched. */
  matchedToMs: number;
  /** What the account took of the bar that closed at this time, for `volumeShare`. */
  taken?: { closedAtMs: number; quantity: string };
}

export interface Account {
  id: string;
  user_id: string;
  api: string;
  /** Each user has one main account at an API. Others, such as arena wallets, keep the default terms. */
  is_main: boolean;
  /** Those that differ from the API's defaults. */
  terms: Partial<Terms>;
  /** By market and symbol. */
  progress: Record<string, Progress>;
  /** When its timer is set for. Nothing happens to its orders before then. */
  due_at: Date | null;
}

export interface Order<Details = unknown> extends Product {
  id: string;
  /** Counts up. Null until it is stored. */
  seq: number | null;
  account_id: string;
  source: Source | null;
  side: Side;
  type: OrderType;
  time_in_force: TimeInForce;
  /** Whether it also trades before and after the regular session. */
  extended_hours: boolean;
  /** Whether it may only close a position. */
  reduce_only: boolean;
  /** The size is one of these three. `percent` becomes a `quantity` at the first fill. */
  quantity: string | null;
  notional_usd: string | null;
  /** Of what its parent filled; with no parent, of what is held. */
  percent: string | null;
  /** The decimal places that its quantities may have. */
  places: number;
  limit_price: string | null;
  /** For a trailing stop, where it stands now. */
  stop_price: string | null;
  /** Sets the price when the order goes live: so many percent above (or below) the entry or the latest price. */
  offset_percent: string | null;
  trail_amount: string | null;
  trail_percent: string | null;
  /** The best price that a trailing stop has seen. */
  best_price: string | null;
  /** A stop whose price was reached goes on as a market or a limit order. */
  is_triggered: boolean;
  /** The cash that one unit would tie up, as judged when it went live. */
  unit_cost_usd: string | null;
  status: OrderStatus;
  is_archived: boolean;
  reason: EndReason | null;
  /** A sentence for its owner: why it ended, or what to know about its fill. */
  note: string | null;
  parent_id: string | null;
  /** How much of this order's fill its children have not closed. */
  children_left: string | null;
  /** Orders that share it cancel each other. */
  oco_id: string | null;
  replaces_id: string | null;
  position_id: string | null;
  filled_quantity: string;
  /** The sum of its fills' quantities times their prices. */
  filled_value: string;
  fees: string;
  /** These three are of its latest fill. */
  filled_at: Date | null;
  priced_at: Date | null;
  reference: string | null;
  /** It meets only prices from this time on. */
  live_from: Date | null;
  /** Set while it waits for its market to open. */
  queued_until: Date | null;
  expires_at: Date | null;
  /** What only its API understands. */
  details: Details;
  created_at: Date;
  updated_at: Date;
}

/** From flat to flat, at average cost. */
export interface Position extends Product {
  id: string;
  seq: number | null;
  account_id: string;
  source: Source | null;
  /** `pending` is reserved for orders that have not filled yet. */
  status: "pending" | "open" | "closed";
  /** Why it was opened, for the journal. */
  thesis: string | null;
  /** Negative when short. */
  quantity: string;
  /** Quantity times price, of what is still held; never negative. */
  cost: string;
  /** The quantity of all its entries, and their quantity times price. */
  entered: string;
  invested: string;
  /**
   * What the three amounts below are in: USD, or the quote currency where the market has no rate for it.
   * Null, like `paid`, until the position is first valued.
   */
  currency: string | null;
  /** The cash that what is still held has tied up. Negative for a short sale, which brought cash in. */
  paid: string | null;
  /** Before fees. */
  realized: string;
  fees: string;
  created_at: Date;
  updated_at: Date;
}

export interface Fill extends Product {
  id: string;
  seq: number | null;
  account_id: string;
  order_id: string;
  source: Source | null;
  side: Side;
  quantity: string;
  price: string;
  /** In `currency`. */
  fee: string;
  currency: string;
  /** The close of the bar that held it, or when the order met the latest price. */
  at: Date;
}

/** One step of a position. A fill that reverses a position makes two, and tokens that are sent away make one. */
export interface PositionFill {
  position_id: string;
  is_entry: boolean;
  price: string;
  quantity: string;
  at: Date;
}

declare module "../../runtime/database/schema.ts" {
  interface Database {
    exchange_accounts: Account;
    exchange_orders: Order & { stage: OrderStage };
    exchange_positions: Position;
    exchange_fills: Fill;
    exchange_position_fills: PositionFill & { seq: number };
    exchange_totals: {
      account_id: string;
      list: "orders" | "positions";
      stage: string;
      status: string;
      side: string;
      asset: string;
      total: number;
    };
  }
}
