// What the market says about a product, at a book's time.
import type { Context } from "../../runtime/context.ts";
import { DAY_MS, TIMEFRAME_MS } from "../bars.ts";
import { Exact } from "../exact.ts";
import { isOpenAt } from "../instruments/calendars.ts";
import { calendarOf, type Instrument, instrumentOf, USD } from "../instruments/instrument.ts";
import { isHalted } from "../market/events/event.ts";
import type { Listing } from "../market/listing.ts";
import { quotedAt } from "../market/quotes.ts";
import { dollarRate } from "../market/rates.ts";
import { eventsOf } from "../market/stored.ts";
import type { Book } from "./book.ts";
import { averagePrice, moneyOf, openGain, paidFor, type Valuation } from "./position.ts";
import type { Position, Product } from "./tables.ts";

export interface LatestPrice {
  price: number;
  /** Of the bar whose close it is. */
  volume: number;
  closedAtMs: number;
  /** Whether no later price can have come. */
  isFresh: boolean;
  /** Whether a market would still give it: it is fresh, and the regular session is open. */
  isCurrent: boolean;
  /** Nothing fills at it, whatever the account's terms. */
  isHalted: boolean;
}

export interface Pricing {
  /** Undefined for a stablecoin, and for a symbol that the market no longer has. */
  listing: Listing | undefined;
  latest: LatestPrice | undefined;
}

export function instrumentFor({ market, symbol }: Product): Instrument {
  return instrumentOf({ market, symbol: symbol ?? USD });
}

export function nameOf({ venue }: Pick<Book, "venue">, product: Product): string {
  return venue.nameOf?.(product).symbol ?? product.symbol ?? product.asset;
}

export async function pricingOf(context: Context, { market, symbol }: Product): Promise<Pricing> {
  const nowMs = context.now.getTime();
  if (symbol === null)
    return {
      listing: undefined,
      latest: { price: 1, volume: Infinity, closedAtMs: nowMs, isFresh: true, isCurrent: true, isHalted: false },
    };
  const { listing, quote } = (await quotedAt(context, market, symbol)) ?? {};
  if (!listing || !quote || !(quote.price > 0)) return { listing, latest: undefined };
  const { price, bar, closedAtMs, timeframe } = quote;
  // A bar's close stands for the price until the next bar closes, but yesterday's does not stand for today.
  const lifeMs = TIMEFRAME_MS[timeframe] < DAY_MS ? TIMEFRAME_MS[timeframe] : 1;
  const isFresh = nowMs - closedAtMs < lifeMs;
  const isCurrent = isFresh && isOpenAt(calendarOf(listing), nowMs);
  const halted = isHalted(await eventsOf(context, listing), nowMs, closedAtMs, TIMEFRAME_MS[timeframe]);
  return { listing, latest: { price, volume: bar.volume, closedAtMs, isFresh, isCurrent, isHalted: halted } };
}

/**
 * How a trade at `price` is booked: in dollars at the market's rate, or in the quote currency where there is none.
 * A position keeps the currency that it began in, and its entries' rate if the market's has gone.
 */
export async function valuationOf(
  context: Context,
  product: Product,
  price: Exact,
  held?: Position,
): Promise<Valuation> {
  const { currency, pointValue, marginRate } = instrumentFor(product);
  const own = { pointValue, marginRate, currency, rate: new Exact(1) };
  if (currency === USD || held?.currency === currency) return own;
  const { listing } = await pricingOf(context, product);
  const rate = listing && (await dollarRate(context, listing, price));
  if (rate) return { ...own, currency: USD, rate };
  if (held?.currency !== USD) return own;
  return { ...own, currency: USD, rate: new Exact(held.paid ?? 0).div(paidFor(new Exact(held.cost), own)).abs() };
}

/** A position from before cash was kept learns what it tied up, and what the points that it has realised are worth. */
export async function adopt(book: Book, position: Position): Promise<void> {
  const price = averagePrice(position);
  if (position.paid !== null || !price) return;
  const valuation = await valuationOf(book.context, position, price);
  const paid = paidFor(price.times(position.quantity), valuation).toDecimalPlaces(24).toFixed();
  const realized = moneyOf(new Exact(position.realized), valuation).toFixed();
  book.changePosition(position, { currency: valuation.currency, paid, realized, updated_at: position.updated_at });
}

export interface Mark {
  /** The latest one; undefined if the market has none, and the position then counts at its cost. */
  price: Exact | undefined;
  /** What closing it would gain, and what it would add to the cash. Both are in `currency`. */
  gain: Exact;
  worth: Exact;
  currency: string;
}

export async function markPosition(book: Book, position: Position): Promise<Mark> {
  await adopt(book, position);
  const { latest } = await pricingOf(book.context, position);
  const price = latest && new Exact(latest.price);
  const marked = price ?? averagePrice(position) ?? new Exact(0);
  const valuation = await valuationOf(book.context, position, marked, position);
  const gain = moneyOf(openGain(position, marked), valuation);
  return { price, gain, worth: gain.plus(position.paid ?? 0), currency: valuation.currency };
}
