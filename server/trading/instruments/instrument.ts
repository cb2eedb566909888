// What one unit of a symbol is, and when it trades. Backtests, paper runs, orders and the journal all read this.
import type { Listing, Market } from "../market/listing.ts";
import {
  ALWAYS_OPEN,
  type Calendar,
  FIXED_STOCK_HOURS,
  FIXED_WEEKDAYS,
  FOREX_WEEK,
  FUTURES_WEEK,
  NYSE,
} from "./calendars.ts";
import { parseFuturesContract } from "./contracts.ts";
import { type Future, findFuture } from "./futures.ts";

export type AssetType = "crypto" | "stocks" | "forex" | "futures";

/** Sizes are exact decimal text. */
export interface Instrument {
  assetType: AssetType;
  /** What one unit gains, in `currency`, when the price rises by 1. */
  pointValue: string;
  /** What the price is quoted in. Dollar stablecoins count as `USD`. */
  currency: string;
  /** The smallest step of the price, where the market has one. */
  tickSize: string | undefined;
  /** The smallest step of the quantity in its home market. */
  lotSize: string;
  /** The share of its value that a position ties up. Below 1, it is a deposit and not a purchase. */
  marginRate: number;
}

export const USD = "USD";
/** Exchanges set each contract's margin and change it often. This is near that of the index futures. */
const FUTURES_MARGIN_RATE = 0.05;
export const DOLLAR_COINS: readonly string[] = ["USDT", "USDC", "BUSD", "FDUSD", "TUSD", "DAI"];
/** The offshore yuan has no ISO code. */
const CURRENCIES: ReadonlySet<string> = new Set([...Intl.supportedValuesOf("currency"), "CNH"]);

const REAL_HOURS: Record<Market, Calendar> = {
  Crypto: ALWAYS_OPEN,
  USStock: NYSE,
  Forex: FOREX_WEEK,
  Futures: FUTURES_WEEK,
};
const FIXED_HOURS: Record<Market, Calendar> = {
  Crypto: ALWAYS_OPEN,
  USStock: FIXED_STOCK_HOURS,
  Forex: FIXED_WEEKDAYS,
  Futures: FIXED_WEEKDAYS,
};

export function calendarOf({ market, source, isSeeded }: Pick<Listing, "market" | "source" | "isSeeded">): Calendar {
  return (source === "simulated" && !isSeeded ? FIXED_HOURS : REAL_HOURS)[market];
}

/** By its root, as in `ES`, or by one of its contracts, as in `ESH5`. */
export function futureOf(symbol: string): Future | undefined {
  return findFuture(symbol) ?? findFuture(parseFuturesContract(symbol)?.root ?? "");
}

/** `USDJPY` with any broker's suffix, and Yahoo's `JPY=X`. What is no pair, such as an index, counts as dollars. */
function forexCurrency(symbol: string): string {
  const code = /^([A-Z]{3})=X$/.exec(symbol)?.[1] ?? symbol.slice(3, 6);
  return CURRENCIES.has(code) ? code : USD;
}

function forexTick(symbol: string, currency: string): string {
  if (/^X(AU|PT|PD)/.test(symbol)) return "0.01";
  return currency === "JPY" || symbol.startsWith("XAG") ? "0.001" : "0.00001";
}

export function instrumentOf({ market, symbol }: Pick<Listing, "market" | "symbol">): Instrument {
  const plain = { pointValue: "1", currency: USD, lotSize: "1", marginRate: 1 };
  if (market === "USStock") return { ...plain, assetType: "stocks", tickSize: "0.01" };
  if (market === "Forex") {
    const currency = forexCurrency(symbol);
    return { ...plain, assetType: "forex", currency, tickSize: forexTick(symbol, currency) };
  }
  if (market === "Crypto") {
    const quote = symbol.split("/")[1] ?? USD;
    const currency = DOLLAR_COINS.includes(quote) ? USD : quote;
    return { ...plain, assetType: "crypto", currency, tickSize: undefined, lotSize: "0.00000001" };
  }
  const { pointValue = "1", currency = USD, tickSize } = futureOf(symbol) ?? {};
  return { ...plain, assetType: "futures", pointValue, currency, tickSize, marginRate: FUTURES_MARGIN_RATE };
}

/** For a symbol whose profits may be wrong, why. */
export function doubtAbout({ market, symbol }: Pick<Listing, "market" | "symbol">): string | undefined {
  if (market !== "Futures" || futureOf(symbol)) return undefined;
  return `${symbol} is no future that we know, so a point of it counts as 1 USD.`;
}

/** Whether its price is that of a dollar, as with USDJPY. It is then its own exchange rate. */
export function isDollarBased({ market, symbol }: Pick<Listing, "market" | "symbol">): boolean {
  if (market === "Forex") return /^USD|^[A-Z]{3}=X$/.test(symbol);
  return market === "Crypto" && [USD, ...DOLLAR_COINS].includes(symbol.split("/")[0]);
}
