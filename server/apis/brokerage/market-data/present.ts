// The vendor's bar, trade and quote, each from one of our bars. The market has no ticks, so a bar's close stands for a
// trade and for both sides of a quote: it is the price at which the exchange fills a market order.
import { timestamp } from "../../../runtime/time/timestamp.ts";
import type { Bar } from "../../../trading/bars.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import type { TapeBar } from "../../../trading/market/tape.ts";
import { exchangeOf } from "../assets/exchanges.ts";

/** What a trade or a quote is made from. */
export type Close = Pick<TapeBar, "open" | "close" | "volume" | "closesMs">;

type Tape = "A" | "B" | "C";
type VendorBar = Record<"o" | "h" | "l" | "c" | "v" | "n" | "vw", number> & { t: string };
type Trade = Record<"i" | "p" | "s", number> & { t: string };
type Quote = Record<"bp" | "bs" | "ap" | "as", number> & { t: string };
type StockTrade = Trade & { x: string; c: string[]; z: Tape };
type CryptoTrade = Trade & { tks: "B" | "S" };
type StockQuote = Quote & { bx: string; ax: string; c: string[]; z: Tape };

/** The tapes' code for a report that belongs to no one exchange. */
export const NO_EXCHANGE = "E";
/** Tape C spells a regular sale differently. */
export const REGULAR_SALE: Readonly<Record<Tape, string>> = { A: " ", B: " ", C: "@" };
export const REGULAR_QUOTE = "R";

function tapeOf(listing: Listing): Tape {
  const exchange = exchangeOf(listing);
  if (exchange === "NYSE") return "A";
  return exchange === "NASDAQ" ? "C" : "B";
}

/** Typed clients read a stock's volume as an integer. A sum of coins loses its float noise. */
function sizeOf({ market }: Listing, volume: number): number {
  return market === "Crypto" ? Number(volume.toPrecision(12)) : Math.round(volume);
}

/** A bar holds no count of trades, so `n` is 0, and no true average, so `vw` is the typical price. */
export function barOf(listing: Listing, { time, open, high, low, close, volume }: Bar): VendorBar {
  const vw = Math.min(high, Math.max(low, Number(((high + low + close) / 3).toPrecision(9))));
  return { t: timestamp(time), o: open, h: high, l: low, c: close, v: sizeOf(listing, volume), n: 0, vw };
}

function tradeOf(listing: Listing, { close, volume, closesMs }: Close): Trade {
  return { t: timestamp(closesMs), i: Math.floor(closesMs / 1000), p: close, s: sizeOf(listing, volume) };
}

export function stockTradeOf(listing: Listing, bar: Close): StockTrade {
  const z = tapeOf(listing);
  return { ...tradeOf(listing, bar), x: NO_EXCHANGE, c: [REGULAR_SALE[z]], z };
}

export function cryptoTradeOf(listing: Listing, bar: Close): CryptoTrade {
  return { ...tradeOf(listing, bar), tks: bar.close < bar.open ? "S" : "B" };
}

export function cryptoQuoteOf(listing: Listing, { close, volume, closesMs }: Close): Quote {
  const size = sizeOf(listing, volume);
  return { t: timestamp(closesMs), bp: close, bs: size, ap: close, as: size };
}

export function stockQuoteOf(listing: Listing, bar: Close): StockQuote {
  return { ...cryptoQuoteOf(listing, bar), bx: NO_EXCHANGE, ax: NO_EXCHANGE, c: [REGULAR_QUOTE], z: tapeOf(listing) };
}
