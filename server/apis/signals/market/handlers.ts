import type { Handlers } from "../../../../generated/signals/handlers.ts";
import { DAY_MS, TIMEFRAME_MS } from "../../../trading/bars.ts";
import { latestQuote, loadBars } from "../../../trading/market/load.ts";
import { findAsset } from "../vocabulary.ts";

export const getMarketData: Handlers["getMarketData"] = async ({ params: { symbol } }, context) => {
  const listing = await findAsset(context, symbol);
  const quote = await latestQuote(context, listing);
  const fromMs = context.now.getTime() - DAY_MS - (quote ? TIMEFRAME_MS[quote.timeframe] : 0) + 1;
  const day =
    quote && TIMEFRAME_MS[quote.timeframe] <= DAY_MS && (await loadBars(context, listing, quote.timeframe, { fromMs }));
  const traded =
    day && day.time.length > 0 ? day.volume.reduce((sum, units, at) => sum + units * day.close[at], 0) : null;
  const data = {
    current_price: quote?.price ?? null,
    market_cap: null,
    volume_24h: traded,
    data_source: listing.source,
  };
  return { status: 200, body: { success: true, symbol, data } };
};

export const getGlobalMarket: Handlers["getGlobalMarket"] = async () => ({
  status: 200,
  body: { success: true, data: { total_market_cap_usd: null, btc_dominance: null } },
});
