import type { Handlers } from "../../../../generated/brokerage/handlers.ts";
import { barHistory, closeHistory } from "./histories.ts";
import { latestBar, latestClose, snapshot } from "./latest.ts";
import { cryptoQuoteOf, cryptoTradeOf, orderBookOf } from "./present.ts";
import { historyOfMany, latestOfMany } from "./replies.ts";

const [trades, quotes] = [closeHistory(cryptoTradeOf), closeHistory(cryptoQuoteOf)];
const [trade, quote] = [latestClose(cryptoTradeOf), latestClose(cryptoQuoteOf)];

export const listCryptoBars: Handlers["listCryptoBars"] = historyOfMany("crypto", "bars", barHistory);
export const listCryptoTrades: Handlers["listCryptoTrades"] = historyOfMany("crypto", "trades", () => trades);
export const listCryptoQuotes: Handlers["listCryptoQuotes"] = historyOfMany("crypto", "quotes", () => quotes);

export const getLatestCryptoBars: Handlers["getLatestCryptoBars"] = latestOfMany("crypto", "bars", latestBar);
export const getLatestCryptoTrades: Handlers["getLatestCryptoTrades"] = latestOfMany("crypto", "trades", trade);
export const getLatestCryptoQuotes: Handlers["getLatestCryptoQuotes"] = latestOfMany("crypto", "quotes", quote);

export const getLatestOrderBooks: Handlers["getLatestOrderBooks"] = latestOfMany(
  "crypto",
  "orderbooks",
  latestClose(orderBookOf),
);
export const getCryptoSnapshots: Handlers["getCryptoSnapshots"] = latestOfMany(
  "crypto",
  "snapshots",
  snapshot(trade, quote),
);
