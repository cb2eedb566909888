// What a symbol's quote currency is worth in dollars, by the market's own prices.
import type { Context } from "../../runtime/context.ts";
import { type Bars, closesMs, DAY_MS, TIMEFRAME_MS, type Timeframe } from "../bars.ts";
import { Exact } from "../exact.ts";
import { doubtAbout, instrumentOf, isDollarBased, USD } from "../instruments/instrument.ts";
import type { Valuation } from "../strategy/evaluator.ts";
import type { Listing, Market } from "./listing.ts";
import { latestQuote, loadBars } from "./load.ts";
import { nativeTimeframes } from "./series.ts";
import { findSymbol } from "./symbols.ts";

/** An older price is no rate. It allows for a long weekend. */
const MAX_RATE_AGE_MS: number = 5 * DAY_MS;

interface RateSymbol {
  listing: Listing;
  /** Whether its price is that of a dollar, as USDJPY's is. */
  isInverse: boolean;
}

/** A simulated rate would make a real profit wrong, so both prices must be real or both simulated. */
async function findRateSymbol(context: Context, traded: Listing): Promise<RateSymbol | undefined> {
  const { currency } = instrumentOf(traded);
  const candidates: [Market, string, boolean][] = [
    ["Forex", `${currency}${USD}`, false],
    ["Forex", `${USD}${currency}`, true],
    ["Crypto", `${currency}/USDT`, false],
    ["Crypto", `USDT/${currency}`, true],
  ];
  for (const [market, text, isInverse] of candidates) {
    const listing = await findSymbol(context, text, market);
    if (listing && (listing.source === "simulated") === (traded.source === "simulated")) return { listing, isInverse };
  }
  return undefined;
}

/** Dollars for one of the quote currency, for a trade at `price` now. Undefined if the market has no rate. */
export async function dollarRate(context: Context, traded: Listing, price: Exact): Promise<Exact | undefined> {
  if (isDollarBased(traded)) return price.gt(0) ? new Exact(1).div(price) : undefined;
  const rate = await findRateSymbol(context, traded);
  const quote = rate && (await latestQuote(context, rate.listing));
  if (!quote || context.now.getTime() - quote.closedAtMs > MAX_RATE_AGE_MS + TIMEFRAME_MS[quote.timeframe])
    return undefined;
  return rate.isInverse ? new Exact(1).div(quote.price) : new Exact(quote.price);
}

/** The latest rate at each bar's close; NaN where there is none. */
async function ratesAtCloses(context: Context, rate: RateSymbol, bars: Bars, wanted: Timeframe): Promise<Float64Array> {
  const [finest = wanted] = await nativeTimeframes(context, rate.listing);
  const timeframe = TIMEFRAME_MS[finest] > TIMEFRAME_MS[wanted] ? finest : wanted;
  const last = bars.time.length - 1;
  if (last < 0) return new Float64Array(0);
  const range = { fromMs: bars.time[0], toMs: closesMs(bars, last, wanted), warmupBars: 2 };
  const prices = await loadBars(context, rate.listing, timeframe, range);
  let closed = 0;
  return bars.time.map((_, index) => {
    const atMs = closesMs(bars, index, wanted);
    while (closesMs(prices, closed, timeframe) <= atMs) closed++;
    const isRecent = atMs - closesMs(prices, closed - 1, timeframe) <= MAX_RATE_AGE_MS + TIMEFRAME_MS[timeframe];
    return isRecent ? prices.close[closed - 1] ** (rate.isInverse ? -1 : 1) : Number.NaN;
  });
}

/** What needs no other symbol: dollars for a pair such as USDJPY, and otherwise the quote currency. */
export function ownValuation(listing: Pick<Listing, "market" | "symbol">): Valuation {
  const { pointValue, marginRate, currency } = instrumentOf(listing);
  const own = { pointValue: Number(pointValue), marginRate, currency };
  return currency !== USD && isDollarBased(listing) ? { ...own, currency: USD, rates: "inverse" } : own;
}

/** How a simulation of these bars counts money: in dollars if every bar from `firstIndex` has a rate. */
export async function valuationFor(
  context: Context,
  listing: Listing,
  timeframe: Timeframe,
  bars: Bars,
  firstIndex: number,
): Promise<Valuation> {
  const own = ownValuation(listing);
  const rate = own.currency === USD ? undefined : await findRateSymbol(context, listing);
  const rates = rate && (await ratesAtCloses(context, rate, bars, timeframe));
  return rates?.subarray(firstIndex).every(Number.isFinite) ? { ...own, currency: USD, rates } : own;
}

/** The money that one unit gains when `price` rises by 1, at the last bar's rate. */
export function latestUnitValue(valuation: Valuation | undefined, price: number): number {
  const { pointValue = 1, rates } = valuation ?? {};
  return pointValue * (rates === "inverse" ? 1 / price : (rates?.at(-1) ?? 1));
}

/** What a reader of its results must be told. */
export function valuationWarnings(listing: Pick<Listing, "market" | "symbol">, { currency }: Valuation): string[] {
  const noRate = `The market has no rate from ${currency} to USD for these bars, so cash and profits are in ${currency}.`;
  return [currency === USD ? undefined : noRate, doubtAbout(listing)].filter((warning) => warning !== undefined);
}
