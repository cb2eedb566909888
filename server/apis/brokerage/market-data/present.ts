// The vendor's bar, trade and quote, each from one of our bars. The market has no ticks, so a bar's close stands for a
// trade and for both sides of a quote: it is the price at which the exchange fills a market order.
import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import {
  type Bar,
  type Bars,
  barOpenMs,
  DAY_MS,
  opensMs,
  TIMEFRAME_MS,
  type Timeframe,
} from "../../../trading/bars.ts";
import { newYorkMidnightMs } from "../../../trading/instruments/calendars.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import type { TapeBar } from "../../../trading/market/tape.ts";
import { exchangeOf } from "../assets/exchanges.ts";

/** What a trade or a quote is made from. */
export type Close = Pick<TapeBar, "open" | "close" | "volume" | "closesMs">;

type Tape = Schemas["StockTrade"]["z"];

/** The tapes' code for a report that belongs to no one exchange. */
export const NO_EXCHANGE = "E";
/** Tape C spells a regular sale differently. */
export const REGULAR_SALE: Readonly<Record<Tape, string>> = { A: " ", B: " ", C: "@" };
export const REGULAR_QUOTE = "R";

export function tapeOf(listing: Listing): Tape {
  const exchange = exchangeOf(listing);
  if (exchange === "NYSE") return "A";
  return exchange === "NASDAQ" ? "C" : "B";
}

/** Typed clients read a stock's volume as an integer. A sum of coins loses its float noise. */
function sizeOf({ market }: Listing, volume: number): number {
  return market === "Crypto" ? Number(volume.toPrecision(12)) : Math.round(volume);
}

/** The vendor dates a stock's day, week or month at midnight in New York, where ours keep the stamp that they came with. */
export function withVendorStamps({ market }: Listing, bars: Bars, timeframe: Timeframe | "months"): Bars {
  if (market === "Crypto" || (timeframe !== "months" && TIMEFRAME_MS[timeframe] < DAY_MS)) return bars;
  const time = bars.time.map((stampMs, at) =>
    newYorkMidnightMs((timeframe === "months" ? stampMs : barOpenMs(opensMs(bars, at), timeframe)) / DAY_MS),
  );
  return { ...bars, time };
}

/** A bar holds no count of trades, so `n` is 0, and no true average, so `vw` is the typical price. */
export function barOf(listing: Listing, { time, open, high, low, close, volume }: Bar): Schemas["Bar"] {
  const vw = Math.min(high, Math.max(low, Number(((high + low + close) / 3).toPrecision(9))));
  return { t: timestamp(time), o: open, h: high, l: low, c: close, v: sizeOf(listing, volume), n: 0, vw };
}

function tradeOf(listing: Listing, { close, volume, closesMs }: Close): Omit<Schemas["CryptoTrade"], "tks"> {
  return { t: timestamp(closesMs), i: Math.floor(closesMs / 1000), p: close, s: sizeOf(listing, volume) };
}

export function stockTradeOf(listing: Listing, bar: Close): Schemas["StockTrade"] {
  const z = tapeOf(listing);
  return { ...tradeOf(listing, bar), x: NO_EXCHANGE, c: [REGULAR_SALE[z]], z };
}

export function cryptoTradeOf(listing: Listing, bar: Close): Schemas["CryptoTrade"] {
  return { ...tradeOf(listing, bar), tks: bar.close < bar.open ? "S" : "B" };
}

export function cryptoQuoteOf(listing: Listing, { close, volume, closesMs }: Close): Schemas["CryptoQuote"] {
  const size = sizeOf(listing, volume);
  return { t: timestamp(closesMs), bp: close, bs: size, ap: close, as: size };
}

export function stockQuoteOf(listing: Listing, bar: Close): Schemas["StockQuote"] {
  return { ...cryptoQuoteOf(listing, bar), bx: NO_EXCHANGE, ax: NO_EXCHANGE, c: [REGULAR_QUOTE], z: tapeOf(listing) };
}

export function orderBookOf(listing: Listing, bar: Close): Schemas["OrderBook"] {
  const { t, bp: p, bs: s } = cryptoQuoteOf(listing, bar);
  return { t, b: [{ p, s }], a: [{ p, s }] };
}
