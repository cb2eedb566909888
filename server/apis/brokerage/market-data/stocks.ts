import type { Handlers } from "../../../../generated/brokerage/handlers.ts";
import { barHistory, closeHistory } from "./histories.ts";
import { latestBar, latestClose, latestOf, latestOfOne, snapshot } from "./latest.ts";
import { NO_EXCHANGE, REGULAR_QUOTE, REGULAR_SALE, stockQuoteOf, stockTradeOf } from "./present.ts";
import { historyOfMany, historyOfStock, latestOfMany, latestOfStock } from "./replies.ts";
import { select, selectStock } from "./selection.ts";

const [trades, quotes] = [closeHistory(stockTradeOf), closeHistory(stockQuoteOf)];
const [trade, quote] = [latestClose(stockTradeOf), latestClose(stockQuoteOf)];

export const listStockBars: Handlers["listStockBars"] = historyOfMany("us_equity", "bars", barHistory);
export const listStockTrades: Handlers["listStockTrades"] = historyOfMany("us_equity", "trades", () => trades);
export const listStockQuotes: Handlers["listStockQuotes"] = historyOfMany("us_equity", "quotes", () => quotes);

export const listSingleStockBars: Handlers["listSingleStockBars"] = historyOfStock("bars", barHistory);
export const listSingleStockTrades: Handlers["listSingleStockTrades"] = historyOfStock("trades", () => trades);
export const listSingleStockQuotes: Handlers["listSingleStockQuotes"] = historyOfStock("quotes", () => quotes);

export const getLatestStockBars: Handlers["getLatestStockBars"] = latestOfMany("us_equity", "bars", latestBar);
export const getLatestStockTrades: Handlers["getLatestStockTrades"] = latestOfMany("us_equity", "trades", trade);
export const getLatestStockQuotes: Handlers["getLatestStockQuotes"] = latestOfMany("us_equity", "quotes", quote);

export const getLatestStockBar: Handlers["getLatestStockBar"] = latestOfStock("bar", latestBar);
export const getLatestStockTrade: Handlers["getLatestStockTrade"] = latestOfStock("trade", trade);
export const getLatestStockQuote: Handlers["getLatestStockQuote"] = latestOfStock("quote", quote);

export const getStockSnapshots: Handlers["getStockSnapshots"] = async ({ query }, context) => {
  const selection = await select(context, "us_equity", query);
  return { status: 200, headers: selection.headers, body: await latestOf(selection, snapshot(trade, quote)) };
};

export const getStockSnapshot: Handlers["getStockSnapshot"] = async ({ params, query }, context) => {
  const selection = await selectStock(context, params.symbol, query.feed);
  const { symbol, headers } = selection;
  return { status: 200, headers, body: { symbol, ...(await latestOfOne(selection, snapshot(trade, quote))) } };
};

export const getConditionCodes: Handlers["getConditionCodes"] = async ({ params, query }) => ({
  status: 200,
  body: params.ticktype === "trade" ? { [REGULAR_SALE[query.tape]]: "Regular Sale" } : { [REGULAR_QUOTE]: "Regular" },
});

export const getExchangeCodes: Handlers["getExchangeCodes"] = async () => ({
  status: 200,
  body: { [NO_EXCHANGE]: "Market Independent" },
});
