// Generated from spec/ by `npm run generate`. Do not edit.

import type { Handler } from "../../server/http/handler.ts";
import type { components, operations } from "./types.ts";

export type Schemas = components["schemas"];

export type Handlers = {
  getHealth: Handler<operations["getHealth"], "anonymous">;
  whoami: Handler<operations["whoami"], "key">;
  logIn: Handler<operations["logIn"], "anonymous">;
  issueToken: Handler<operations["issueToken"], "session", { body: "paper_only" | "rate_limit_per_min" }>;
  listTokens: Handler<operations["listTokens"], "session">;
  revokeToken: Handler<operations["revokeToken"], "session">;
  listAudit: Handler<operations["listAudit"], "session", { query: "limit" }>;
  listMarkets: Handler<operations["listMarkets"], "key">;
  searchSymbols: Handler<operations["searchSymbols"], "key", { query: "limit" }>;
  getKlines: Handler<operations["getKlines"], "key", { query: "limit" }>;
  getPrice: Handler<operations["getPrice"], "key">;
  submitBacktest: Handler<operations["submitBacktest"], "key">;
  detectRegime: Handler<operations["detectRegime"], "key">;
  submitPipeline: Handler<operations["submitPipeline"], "key">;
  submitTune: Handler<operations["submitTune"], "key">;
  submitOptimize: Handler<operations["submitOptimize"], "key">;
  listJobs: Handler<operations["listJobs"], "key", { query: "limit" }>;
  getJob: Handler<operations["getJob"], "key">;
  streamJob: Handler<operations["streamJob"], "key">;
  listStrategies: Handler<operations["listStrategies"], "key", { query: "limit" }>;
  createStrategy: Handler<operations["createStrategy"], "key">;
  getStrategy: Handler<operations["getStrategy"], "key">;
  updateStrategy: Handler<operations["updateStrategy"], "key">;
  stopStrategy: Handler<operations["stopStrategy"], "key">;
  getRuntimeOverview: Handler<operations["getRuntimeOverview"], "key">;
  getAuthoringContract: Handler<operations["getAuthoringContract"], "key">;
  validateIndicator: Handler<operations["validateIndicator"], "key">;
  linkIndicatorConfig: Handler<operations["linkIndicatorConfig"], "key">;
  saveIndicator: Handler<operations["saveIndicator"], "key">;
  listIndicators: Handler<operations["listIndicators"], "key", { query: "limit" }>;
  getIndicator: Handler<operations["getIndicator"], "key">;
  placeOrder: Handler<operations["placeOrder"], "key">;
  killSwitch: Handler<operations["killSwitch"], "key">;
  listOrders: Handler<operations["listOrders"], "key">;
  listPositions: Handler<operations["listPositions"], "key">;
};
