// Generated from spec/ by `npm run generate`. Do not edit.

import type { Handler } from "../../server/http/handler.ts";
import type { components, operations } from "./types.ts";

export type Schemas = components["schemas"];

export type Handlers = {
  getSkill: Handler<operations["getSkill"], "anonymous">;
  getHeartbeat: Handler<operations["getHeartbeat"], "anonymous">;
  getMe: Handler<operations["getMe"], "key">;
  createSiwxMessage: Handler<operations["createSiwxMessage"], "anonymous">;
  signup: Handler<operations["signup"], "anonymous">;
  listTokens: Handler<operations["listTokens"], "key">;
  getHoldings: Handler<operations["getHoldings"], "key">;
  sendTokens: Handler<operations["sendTokens"], "key">;
  getTransactions: Handler<operations["getTransactions"], "key", { query: "limit" }>;
  getExecutedTransactions: Handler<operations["getExecutedTransactions"], "key", { query: "limit" }>;
  createOrder: Handler<operations["createOrder"], "key", { body: "status" }>;
  listOrders: Handler<operations["listOrders"], "key", { query: "page" | "pageSize" }>;
  getOrder: Handler<operations["getOrder"], "key">;
  deleteOrder: Handler<operations["deleteOrder"], "key">;
  pauseOrder: Handler<operations["pauseOrder"], "key">;
  activateOrder: Handler<operations["activateOrder"], "key">;
  listPositions: Handler<operations["listPositions"], "key", { query: "page" | "pageSize" }>;
  closeAllPositions: Handler<operations["closeAllPositions"], "key">;
  closePosition: Handler<operations["closePosition"], "key">;
  getSettings: Handler<operations["getSettings"], "key">;
  updateSettings: Handler<operations["updateSettings"], "key">;
  getDiaryLogs: Handler<operations["getDiaryLogs"], "key", { query: "page" | "pageSize" }>;
  listStrategies: Handler<operations["listStrategies"], "key", { query: "scope" | "page" | "pageSize" }>;
  createStrategy: Handler<operations["createStrategy"], "key">;
  getStrategy: Handler<operations["getStrategy"], "key">;
  updateStrategy: Handler<operations["updateStrategy"], "key">;
  deleteStrategy: Handler<operations["deleteStrategy"], "key">;
  syncStrategy: Handler<operations["syncStrategy"], "key">;
  deployArenaStrategy: Handler<operations["deployArenaStrategy"], "key">;
  withdrawArenaStrategy: Handler<operations["withdrawArenaStrategy"], "key">;
  getArenaLeaderboard: Handler<operations["getArenaLeaderboard"], "key", { query: "sortKey" | "sortDirection" | "page" | "pageSize" }>;
  listQuests: Handler<operations["listQuests"], "key", { query: "unlocked" | "page" | "pageSize" }>;
  getBonesBalance: Handler<operations["getBonesBalance"], "key">;
  claimQuest: Handler<operations["claimQuest"], "key">;
  listConversations: Handler<operations["listConversations"], "key", { query: "page" | "pageSize" }>;
  createConversation: Handler<operations["createConversation"], "key">;
  getConversation: Handler<operations["getConversation"], "key">;
  getMessages: Handler<operations["getMessages"], "key", { query: "page" | "pageSize" }>;
  sendMessage: Handler<operations["sendMessage"], "key">;
};
