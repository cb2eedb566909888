import type { Handlers, Schemas } from "../../../../generated/gateway/handlers.ts";
import { type Bar, barAt } from "../../../trading/bars.ts";
import type { Market } from "../../../trading/market/listing.ts";
import { latestQuote, recentBars } from "../../../trading/market/load.ts";
import { listSymbols } from "../../../trading/market/symbols.ts";
import { success } from "../envelope.ts";
import { allowedMarkets, allowsSymbol, checkMarket, listingFor } from "../tokens/access.ts";
import { timeframeOf } from "./periods.ts";

const LABELS: Record<Market, string> = { USStock: "US Stocks", Crypto: "Crypto", Forex: "Forex", Futures: "Futures" };

function toKline(bar: Bar): Schemas["Kline"] {
  return { ...bar, time: Math.floor(bar.time / 1000) };
}

export const listMarkets: Handlers["listMarkets"] = async (_, { caller }) =>
  success(allowedMarkets(caller.key).map((value) => ({ value, label: LABELS[value] })));

export const searchSymbols: Handlers["searchSymbols"] = async ({ params, query }, context) => {
  const { key } = context.caller;
  const market = checkMarket(key, params.market);
  const found = await listSymbols(context, { market, keyword: query.keyword });
  const allowed = found.filter(({ symbol }) => allowsSymbol(key, market, symbol)).slice(0, query.limit);
  return success(allowed.map(({ symbol, name, source }) => ({ market, symbol, name, source })));
};

export const getKlines: Handlers["getKlines"] = async ({ query }, context) => {
  const listing = await listingFor(context, query);
  const { timeframe = "1D", limit } = query;
  const beforeMs = (query.before_time ?? query.beforeTime ?? Infinity) * 1000;
  const bars = await recentBars(context, listing, timeframeOf(timeframe), limit, beforeMs);
  const klines = Array.from(bars.time, (_, index) => toKline(barAt(bars, index)));
  const { market, symbol, source } = listing;
  return success({ market, symbol, timeframe, source, count: klines.length, klines });
};

export const getPrice: Handlers["getPrice"] = async ({ query }, context) => {
  const listing = await listingFor(context, query);
  const quote = await latestQuote(context, listing);
  const { market, symbol, source } = listing;
  return success({ market, symbol, source, price: quote?.price ?? null, raw: quote ? toKline(quote.bar) : null });
};
