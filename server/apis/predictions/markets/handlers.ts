import type { Handlers, Schemas } from "../../../../generated/predictions/handlers.ts";
import { type Cursors, cursorsFor } from "../../../http/cursor.ts";
import type { MarketRow, TradeRow } from "../tables.ts";
import { fillsBefore, findMarket, newestMarkets } from "./queries.ts";
import { presentMarket } from "./rules.ts";

const DETAIL_PRICES = 120;
const DETAIL_TRADES = 10;
const cursors: Cursors<[number]> = cursorsFor<[number]>("prices.1", ["integer"]);

function filledAt(fill: TradeRow): string {
  return (fill.finished_at ?? fill.submitted_at).toISOString();
}

/** Newest first. The opening price ends a page that has room for it. */
function pricesOf(market: MarketRow, fills: TradeRow[], limit: number): Schemas["PricePoint"][] {
  const opening = { snapshotDate: market.created_at.toISOString(), priceYes: Number(market.opening_price) };
  return [
    ...fills.map((fill) => ({ snapshotDate: filledAt(fill), priceYes: Number(fill.price_after) })),
    opening,
  ].slice(0, limit);
}

export const listMarkets: Handlers["listMarkets"] = async (_input, { db, now }) => ({
  status: 200,
  body: { markets: (await newestMarkets(db)).map((market) => presentMarket(market, now)) },
});

export const getMarket: Handlers["getMarket"] = async ({ params }, { db, now }) => {
  const market = await findMarket(db, params.identifier);
  const fills = await fillsBefore(db, market.id, market.trade_count + 1, DETAIL_PRICES);
  const recentTrades = fills.slice(0, DETAIL_TRADES).map((fill) => ({
    action: fill.action,
    shares: Number(fill.filled_shares),
    amountUsd: Number(fill.filled_usd),
    createdAt: filledAt(fill),
  }));
  const priceHistory = pricesOf(market, fills, DETAIL_PRICES).reverse();
  return { status: 200, body: { market: presentMarket(market, now), priceHistory, recentTrades } };
};

export const getPriceHistory: Handlers["getPriceHistory"] = async ({ params, query: { cursor, limit } }, { db }) => {
  const market = await findMarket(db, params.identifier);
  const before = cursor ? cursors.decode(cursor)[0] : market.trade_count + 1;
  const fills = await fillsBefore(db, market.id, before, limit);
  const nextCursor = fills.length === limit ? cursors.encode(before - limit) : null;
  return { status: 200, body: { priceHistory: pricesOf(market, fills, limit), nextCursor } };
};
