// Generated from spec/ by `npm run generate`. Do not edit.

import type { Handler } from "../../server/http/handler.ts";
import type { components, operations } from "./types.ts";

export type Schemas = components["schemas"];

export type Handlers = {
  getAccount: Handler<operations["getAccount"], "key">;
  listPositions: Handler<operations["listPositions"], "key", { query: "limit" }>;
  listMarkets: Handler<operations["listMarkets"], "key">;
  getMarket: Handler<operations["getMarket"], "key">;
  getPriceHistory: Handler<operations["getPriceHistory"], "key", { query: "limit" }>;
  quoteTrade: Handler<operations["quoteTrade"], "key", { body: "slippageBps" }>;
  listTrades: Handler<operations["listTrades"], "key">;
  submitTrade: Handler<operations["submitTrade"], "key", { body: "slippageBps" }>;
  getTrade: Handler<operations["getTrade"], "key">;
};
