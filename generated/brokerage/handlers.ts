// Generated from spec/ by `npm run generate`. Do not edit.

import type { Handler } from "../../server/http/handler.ts";
import type { components, operations } from "./types.ts";

export type Schemas = components["schemas"];

export type Handlers = {
  getAccount: Handler<operations["getAccount"], "key">;
  getConfiguration: Handler<operations["getConfiguration"], "key">;
  updateConfiguration: Handler<operations["updateConfiguration"], "key">;
  listActivities: Handler<operations["listActivities"], "key", { query: "direction" }>;
  listActivitiesOfType: Handler<operations["listActivitiesOfType"], "key", { query: "direction" }>;
  getPortfolioHistory: Handler<operations["getPortfolioHistory"], "key", { query: "pnl_reset" }>;
  placeOrder: Handler<operations["placeOrder"], "key">;
  listOrders: Handler<operations["listOrders"], "key", { query: "status" | "limit" | "direction" | "nested" }>;
  cancelAllOrders: Handler<operations["cancelAllOrders"], "key">;
  getOrderByClientId: Handler<operations["getOrderByClientId"], "key">;
  getOrder: Handler<operations["getOrder"], "key">;
  replaceOrder: Handler<operations["replaceOrder"], "key">;
  cancelOrder: Handler<operations["cancelOrder"], "key">;
  listPositions: Handler<operations["listPositions"], "key">;
  closeAllPositions: Handler<operations["closeAllPositions"], "key", { query: "cancel_orders" }>;
  getPosition: Handler<operations["getPosition"], "key">;
  closePosition: Handler<operations["closePosition"], "key">;
  listAssets: Handler<operations["listAssets"], "key">;
  getAsset: Handler<operations["getAsset"], "key">;
  getClock: Handler<operations["getClock"], "key">;
  getCalendar: Handler<operations["getCalendar"], "key", { query: "date_type" }>;
  getMarketClocks: Handler<operations["getMarketClocks"], "key", { query: "markets" }>;
  getMarketCalendar: Handler<operations["getMarketCalendar"], "key">;
  listStockBars: Handler<operations["listStockBars"], "key", { query: "limit" | "sort" | "adjustment" | "feed" }>;
  getLatestStockBars: Handler<operations["getLatestStockBars"], "key", { query: "feed" }>;
  listSingleStockBars: Handler<operations["listSingleStockBars"], "key", { query: "limit" | "sort" | "adjustment" | "feed" }>;
  getLatestStockBar: Handler<operations["getLatestStockBar"], "key", { query: "feed" }>;
  listStockTrades: Handler<operations["listStockTrades"], "key", { query: "limit" | "sort" | "feed" }>;
  getLatestStockTrades: Handler<operations["getLatestStockTrades"], "key", { query: "feed" }>;
  listSingleStockTrades: Handler<operations["listSingleStockTrades"], "key", { query: "limit" | "sort" | "feed" }>;
  getLatestStockTrade: Handler<operations["getLatestStockTrade"], "key", { query: "feed" }>;
  listStockQuotes: Handler<operations["listStockQuotes"], "key", { query: "limit" | "sort" | "feed" }>;
  getLatestStockQuotes: Handler<operations["getLatestStockQuotes"], "key", { query: "feed" }>;
  listSingleStockQuotes: Handler<operations["listSingleStockQuotes"], "key", { query: "limit" | "sort" | "feed" }>;
  getLatestStockQuote: Handler<operations["getLatestStockQuote"], "key", { query: "feed" }>;
  getStockSnapshots: Handler<operations["getStockSnapshots"], "key", { query: "feed" }>;
  getStockSnapshot: Handler<operations["getStockSnapshot"], "key", { query: "feed" }>;
  getConditionCodes: Handler<operations["getConditionCodes"], "key">;
  getExchangeCodes: Handler<operations["getExchangeCodes"], "key">;
  listCryptoBars: Handler<operations["listCryptoBars"], "key", { query: "limit" | "sort" }>;
  getLatestCryptoBars: Handler<operations["getLatestCryptoBars"], "key">;
  listCryptoTrades: Handler<operations["listCryptoTrades"], "key", { query: "limit" | "sort" }>;
  getLatestCryptoTrades: Handler<operations["getLatestCryptoTrades"], "key">;
  listCryptoQuotes: Handler<operations["listCryptoQuotes"], "key", { query: "limit" | "sort" }>;
  getLatestCryptoQuotes: Handler<operations["getLatestCryptoQuotes"], "key">;
  getCryptoSnapshots: Handler<operations["getCryptoSnapshots"], "key">;
  getLatestOrderBooks: Handler<operations["getLatestOrderBooks"], "key">;
  getMostActives: Handler<operations["getMostActives"], "key", { query: "top" }>;
  getMovers: Handler<operations["getMovers"], "key", { query: "top" }>;
};
