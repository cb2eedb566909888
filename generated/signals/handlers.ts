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
  getSignal: Handler<operations["getSignal"], "key" | "session">;
  evaluateSignal: Handler<operations["evaluateSignal"], "key" | "session">;
  evaluateStrategy: Handler<operations["evaluateStrategy"], "key" | "session">;
  getPortfolio: Handler<operations["getPortfolio"], "key" | "session">;
  listPositions: Handler<operations["listPositions"], "key" | "session", { query: "skip" | "limit" }>;
  listTrades: Handler<operations["listTrades"], "key" | "session", { query: "skip" | "limit" }>;
  submitBacktest: Handler<operations["submitBacktest"], "key" | "session">;
  getBacktestStatus: Handler<operations["getBacktestStatus"], "key" | "session">;
  runBacktest: Handler<operations["runBacktest"], "key" | "session">;
  runBacktests: Handler<operations["runBacktests"], "key" | "session", { body: "interval" }>;
  getBacktest: Handler<operations["getBacktest"], "key" | "session">;
  getBacktestTrades: Handler<operations["getBacktestTrades"], "key" | "session">;
  getTradingDefaults: Handler<operations["getTradingDefaults"], "anonymous">;
  getExecutionDefaults: Handler<operations["getExecutionDefaults"], "anonymous">;
};
