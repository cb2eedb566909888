import type { Context } from "../../runtime/context.ts";
import type { Listing, Market } from "./listing.ts";
import { latestQuote, type Quote } from "./load.ts";
import { findSymbol } from "./symbols.ts";

/** A symbol's place in the market at one moment. It has no quote until its first bar has closed. */
export interface Quoted {
  listing: Listing;
  quote: Quote | undefined;
}

/** A context has one `now`, so within it each symbol is looked up once. */
const known: WeakMap<Context, Map<string, Promise<Quoted | undefined>>> = new WeakMap();

async function lookUp(context: Context, market: Market, text: string): Promise<Quoted | undefined> {
  const listing = await findSymbol(context, text, market);
  return listing && { listing, quote: await latestQuote(context, listing) };
}

export function quotedAt(context: Context, market: Market, text: string): Promise<Quoted | undefined> {
  const key = `${market} ${text}`;
  const quotes = known.get(context) ?? new Map();
  const quoted = quotes.get(key) ?? lookUp(context, market, text);
  known.set(context, quotes.set(key, quoted));
  return quoted;
}
