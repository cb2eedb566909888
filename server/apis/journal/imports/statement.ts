import type { DecimalMark } from "../../../trading/files/numbers.ts";
import type { DateOrder } from "../../../trading/files/times.ts";
import type { OptionContract } from "../../../trading/instruments/contracts.ts";
import type { AssetType } from "../tables.ts";
import type { NewTrade } from "../trades/store.ts";

export interface ImportOptions {
  format?: string;
  /** The zone that the user named for this file. */
  timezone?: string;
  /** The zone for a file whose layout implies none. */
  userTimezone: string;
  accountCurrency: string;
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
  /** Field to heading, for a generic file. */
  columns?: Record<string, string>;
  assetType?: AssetType;
  feeSign?: "positive" | "negative";
  brokerAccount?: string;
  /** By upper-case symbol or futures root. */
  pointValues?: Record<string, string>;
  /** Units of the account's currency for one unit of another. */
  exchangeRates?: Record<string, string>;
}

export interface ImportFile {
  file: Uint8Array;
  options: ImportOptions;
}

export interface Instrument {
  /** What the journal shows: a future's root, otherwise the symbol. */
  symbol: string;
  /** What a position is held in, when that is narrower than the symbol: a future's month. */
  contract?: string;
  assetType: AssetType;
  pointValue: string;
  /** Absent when the file does not say; the account's is then assumed. */
  currency?: string;
  option?: OptionContract;
}

/** One execution. Amounts are exact decimal text in the instrument's currency. */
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
  /** The broker's name for the row, if it has one. */
  id?: string;
  /** Shared by rows that are parts of one execution. */
  partOf?: string;
  /** Set when the broker says that the fill only reduces a position. */
  closes?: true;
  /** The broker's own P&L for what the fill closes, before fees or after them. */
  realized?: { gross: string } | { net: string };
}

/** Any column of a trade can be given, with its executions. */
export type JournalTrade = Omit<NewTrade, "account_id" | "origin_key">;

/** A trade that the file gives complete, so that no fills need matching. */
export interface WholeTrade {
  /** Equal in every file that holds this trade. Equal twice in one file means two trades. */
  identity: string;
  brokerAccount: string;
  currency?: string;
  trade: JournalTrade;
}

export interface OpenPosition {
  brokerAccount: string;
  symbol: string;
  /** Negative for a short. */
  quantity: string;
  averagePrice: string;
  openedAtMs: number;
}

/** What a layout finds in a file. Fills stay in the file's order, oldest or newest first. */
export interface Statement {
  fills?: Fill[];
  /** The order to assume when every fill has the same time. */
  newestFirst?: boolean;
  trades?: WholeTrade[];
  openPositions?: OpenPosition[];
}

/** Starts the `origin_key` of every imported trade. */
export const ORIGIN = "import:";
/** Starts the key of a trade that was matched from fills. Its first fill's number follows. */
export const FILL_KEY = "fill:";
