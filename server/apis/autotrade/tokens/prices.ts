import type { Context } from "../../../runtime/context.ts";
import { Exact } from "../../../trading/exact.ts";
import { pricingOf } from "../../../trading/exchange/pricing.ts";
import type { Source } from "../../../trading/market/listing.ts";
import { productOf, type Token } from "./catalogue.ts";

export interface Price {
  usd: Exact;
  source: Source | null;
}

/** Undefined while the token has no closed bar. */
export async function priceOf(context: Context, token: Token): Promise<Price | undefined> {
  const { listing, latest } = await pricingOf(context, productOf(token));
  return latest && { usd: new Exact(latest.price), source: listing?.source ?? null };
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
