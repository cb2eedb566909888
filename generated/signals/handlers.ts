// Generated from spec/ by `npm run generate`. Do not edit.

import type { Handler } from "../../server/http/handler.ts";
import type { components, operations } from "./types.ts";

export type Schemas = components["schemas"];

export type Handlers = {
  listStrategies: Handler<operations["listStrategies"], "key" | "session", { query: "skip" | "limit" | "include_archived" }>;
  createStrategy: Handler<operations["createStrategy"], "key" | "session", { body: "status" }>;
  getStrategy: Handler<operations["getStrategy"], "key" | "session">;
  updateStrategy: Handler<operations["updateStrategy"], "key" | "session">;
  deleteStrategy: Handler<operations["deleteStrategy"], "key" | "session">;
  updateStrategyStatus: Handler<operations["updateStrategyStatus"], "key" | "session">;
  updateExecutionState: Handler<operations["updateExecutionState"], "key" | "session">;
  archiveStrategy: Handler<operations["archiveStrategy"], "key" | "session">;
  unarchiveStrategy: Handler<operations["unarchiveStrategy"], "key" | "session">;
  listSignals: Handler<operations["listSignals"], "key" | "session", { query: "limit" | "offset" }>;
  searchSignals: Handler<operations["searchSignals"], "key" | "session", { body: "search_type" | "limit" | "offset" }>;
  matchSignals: Handler<operations["matchSignals"], "key" | "session", { body: "top_k" | "similarity_threshold" }>;
  getSignal: Handler<operations["getSignal"], "key" | "session">;
  evaluateSignal: Handler<operations["evaluateSignal"], "key" | "session">;
  evaluateInlineStrategy: Handler<operations["evaluateInlineStrategy"], "key" | "session">;
  evaluateStrategies: Handler<operations["evaluateStrategies"], "key" | "session", { body: "persist" }>;
  evaluateStrategy: Handler<operations["evaluateStrategy"], "key" | "session">;
  getPortfolio: Handler<operations["getPortfolio"], "key" | "session">;
  listPositions: Handler<operations["listPositions"], "key" | "session", { query: "skip" | "limit" }>;
  getPosition: Handler<operations["getPosition"], "key" | "session">;
  listAccounts: Handler<operations["listAccounts"], "key" | "session">;
  createAccount: Handler<operations["createAccount"], "key" | "session", { body: "initial_balance" }>;
  getAccount: Handler<operations["getAccount"], "key" | "session">;
  updateAccount: Handler<operations["updateAccount"], "key" | "session">;
  listTrades: Handler<operations["listTrades"], "key" | "session", { query: "skip" | "limit" }>;
  submitBacktest: Handler<operations["submitBacktest"], "key" | "session">;
  getBacktestStatus: Handler<operations["getBacktestStatus"], "key" | "session">;
  runBacktest: Handler<operations["runBacktest"], "key" | "session">;
  runBacktests: Handler<operations["runBacktests"], "key" | "session", { body: "interval" }>;
  getBacktest: Handler<operations["getBacktest"], "key" | "session">;
  getBacktestTrades: Handler<operations["getBacktestTrades"], "key" | "session">;
  archiveBacktest: Handler<operations["archiveBacktest"], "key" | "session">;
  unarchiveBacktest: Handler<operations["unarchiveBacktest"], "key" | "session">;
  listApiKeys: Handler<operations["listApiKeys"], "key" | "session">;
  createApiKey: Handler<operations["createApiKey"], "key" | "session">;
  revokeApiKey: Handler<operations["revokeApiKey"], "key" | "session">;
  getMarketData: Handler<operations["getMarketData"], "key" | "session">;
  getGlobalMarket: Handler<operations["getGlobalMarket"], "key" | "session">;
  getTradingDefaults: Handler<operations["getTradingDefaults"], "anonymous">;
  getExecutionDefaults: Handler<operations["getExecutionDefaults"], "anonymous">;
};
