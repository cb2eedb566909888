import type { Context } from "../../../runtime/context.ts";
import { TIMEFRAME_MS, type Timeframe } from "../../../trading/bars.ts";
import { Exact } from "../../../trading/exact.ts";
import type { Listing, Source } from "../../../trading/market/listing.ts";
import { latestQuote, type Quote } from "../../../trading/market/load.ts";
import { nativeTimeframes } from "../../../trading/market/series.ts";
import { findSymbol } from "../../../trading/market/symbols.ts";
import type { Token } from "./catalogue.ts";

export interface Price {
  usd: Exact;
  source: Source | null;
}

/** A token's place in the market at one moment. */
export interface Quoted {
  listing: Listing;
  quote: Quote | undefined;
  /** The finest bars that it has at that moment. */
  timeframe: Timeframe;
}

/** A context has one `now`, so within it each series is looked up once. */
const known: WeakMap<Context, Map<string, Promise<Quoted | undefined>>> = new WeakMap();

async function lookUp(context: Context, series: string): Promise<Quoted | undefined> {
  const listing = await findSymbol(context, series, series.includes("/") ? "Crypto" : "USStock");
  if (!listing) return undefined;
  const quote = await latestQuote(context, listing);
  return { listing, quote, timeframe: quote?.timeframe ?? (await nativeTimeframes(context, listing))[0] };
}

export function quoteOf(context: Context, { series }: Token): Promise<Quoted | undefined> {
  if (series === null) return Promise.resolve(undefined);
  const quotes = known.get(context) ?? new Map();
  const quoted = quotes.get(series) ?? lookUp(context, series);
  known.set(context, quotes.set(series, quoted));
  return quoted;
}

/** Undefined while the token has no closed bar. */
export async function priceOf(context: Context, token: Token): Promise<Price | undefined> {
  if (token.series === null) return { usd: new Exact(1), source: null };
  const quoted = await quoteOf(context, token);
  return quoted?.quote && quoted.quote.price > 0
    ? { usd: new Exact(quoted.quote.price), source: quoted.listing.source }
    : undefined;
}

/** The wanted timeframe, or the token's finest if that is larger. */
export function timeframeFor({ timeframe }: Quoted, wanted: Timeframe): Timeframe {
  return TIMEFRAME_MS[timeframe] > TIMEFRAME_MS[wanted] ? timeframe : wanted;
}

/** The first close after `afterMs`, for bars that keep step with one that opened or closed at `phaseMs`. */
export function nextCloseMs(afterMs: number, barMs: number, phaseMs = 0): number {
  return phaseMs + (Math.floor((afterMs - phaseMs) / barMs) + 1) * barMs;
}

/** A dollar figure for a reply. */
export function dollars(value: Exact | string): number {
  return new Exact(value).toDecimalPlaces(6).toNumber();
}

/** A dollar figure or a price for a sentence. */
export function inDollars(value: Exact | number): string {
  const exact = new Exact(value);
  return `$${exact.abs().gte(10) ? exact.toFixed(2) : exact.toSignificantDigits(4).toFixed()}`;
}
