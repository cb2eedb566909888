import type { DecimalMark } from "../files/numbers.ts";
import type { DateOrder } from "../files/times.ts";
import type { OptionContract } from "../instruments/contracts.ts";
import type { AssetType as ListedType } from "../instruments/instrument.ts";

/** Amounts, prices and quantities stay below this. */
export const MAX_AMOUNT = 1e15;

export type AssetType = ListedType | "options";

export interface ImportOptions {
  format?: string;
  /** The zone that the user named for this file. */
  timezone?: string;
  /** The zone for a file whose layout implies none. */
  userTimezone: string;
  accountCurrency: string;
  /** YYYY-MM-DD, for a file that has times of day and no dates. */
  date?: string;
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
  /** Field to heading, for a generic file. An empty heading turns the field off. */
  columns?: Record<string, string>;
  assetType?: AssetType;
  feeSign?: "positive" | "negative";
  brokerAccount?: string;
  /** By upper-case symbol or futures root. */
  pointValues?: Record<string, string>;
  /** Units of the account's currency for one unit of another. */
  exchangeRates?: Record<string, string>;
}

/** What a row trades, which may be a contract or an option that no market here lists. */
export interface Instrument {
  /** A future's root, otherwise the symbol. */
  symbol: string;
  /** What a position is held in, when that is narrower than the symbol: a future's month. */
  contract?: string;
  assetType: AssetType;
  pointValue: string;
  /** Absent when the point value is the usual one for the symbol. */
  pointValueFrom?: "user" | "file";
  /** Absent when the file does not say; the account's is then assumed. */
  currency?: string;
  option?: OptionContract;
}

/** The broker's own P&L: before fees, after them, or without saying which. */
export interface BrokerPnl {
  gross?: string;
  net?: string;
  either?: string;
  /** Set when `either` shows that the fill closes something, as any other figure but zero does. */
  isClosing?: true;
  /** Set when prices cannot check it, because the file lacks the lot size or the rate that it was converted at. */
  isFinal?: true;
}

/** A split or a change of ticker. Without `from` and `to`, the fill's quantity is the shares gained or lost. */
export interface Conversion {
  /** So many old shares became `to` new ones. */
  from?: string;
  to?: string;
  into?: Instrument;
}

/**
 * One execution, or another event that changes a position. Amounts are exact decimal text in the instrument's currency.
 * Fills are stored as JSON, so a field is never renamed.
 */
export interface Fill {
  brokerAccount: string;
  instrument: Instrument;
  timeMs: number;
  /** The time as written, which recognises the fill in whichever zone a file is read. */
  wallMs: number;
  /** Negative for a sale. */
  quantity: string;
  price: string;
  /** A cost; negative for a rebate. */
  fee: string;
  /** The broker's figure for size × price × point value, where that differs from the product. */
  value?: string;
  /** The broker's name for the row, if it has one. */
  id?: string;
  /** Shared by rows that are parts of one execution. */
  partOf?: string;
  /** Set when the broker says that the fill only reduces a position. */
  closes?: true;
  /** An expiry, assignment or exercise. It closes a long or a short, whatever the sign of its quantity. */
  removes?: true;
  /** It reverses an earlier fill of the same size and price, and neither happened. */
  cancels?: true;
  converts?: Conversion;
  /** For what the fill closes. */
  realized?: BrokerPnl;
  /** Where the file has it, and how the file writes its symbol. Neither is stored. */
  line?: number;
  writtenSymbol?: string;
}

export interface Execution {
  price: string;
  /** Unsigned. */
  quantity: string;
  timeMs: number;
}

/** The P&L of an exit before a trade's last. */
export interface PartialExit {
  timeMs: number;
  gross: string;
  fees: string;
}

export interface ClosedTrade {
  instrument: Instrument;
  long: boolean;
  /** Empty when the position was opened before any file. */
  entries: Execution[];
  exits: Execution[];
  quantity: string;
  /** The move from the average entry to the average exit, in the trade's favour. */
  points?: string;
  gross: string;
  fees: string;
  partialExits?: PartialExit[];
  stopPrice?: string | null;
  targetPrice?: string | null;
  /** Set when the quantity counts standard lots of a currency. */
  isInLots?: boolean;
}

/** A trade that the file gives complete, so that no fills need matching. */
export interface WholeTrade<Trade = ClosedTrade> {
  /** Equal in every file that holds this trade. Equal twice in one file means two trades. */
  identity: string;
  /** The identity that version 0.1 gave it, where that version read the row differently. */
  formerIdentity?: string;
  brokerAccount: string;
  symbol: string;
  currency?: string;
  netPnl: string;
  trade: Trade;
}

export interface OpenPosition {
  brokerAccount: string;
  symbol: string;
  /** Negative for a short. */
  quantity: string;
  averagePrice: string;
  openedAtMs: number;
  /** The net P&L of its exits so far. */
  realizedPnl: string;
  /** Whether the file being imported holds any of its fills. */
  inFile: boolean;
}

/** What a layout finds in a file. Fills stay in the file's order, oldest or newest first. */
export interface Statement<Trade = ClosedTrade> {
  fills?: Fill[];
  /** The order to assume when every fill has the same time. */
  newestFirst?: boolean;
  /** Set when the file does not tell a short sale from the sale of a holding. */
  hasUnmarkedSales?: boolean;
  /** Rows that look like fills and are not. If an earlier version stored them, they are withdrawn. */
  lookalikes?: Fill[];
  trades?: WholeTrade<Trade>[];
  openPositions?: OpenPosition[];
}
