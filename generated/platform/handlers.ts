// Generated from spec/ by `npm run generate`. Do not edit.

import type { Handler } from "../../server/http/handler.ts";
import type { components, operations } from "./types.ts";

export type Schemas = components["schemas"];

export type Handlers = {
  getHealth: Handler<operations["getHealth"], "anonymous">;
  getMetrics: Handler<operations["getMetrics"], "admin">;
  logIn: Handler<operations["logIn"], "anonymous">;
  logOut: Handler<operations["logOut"], "session">;
  listUsers: Handler<operations["listUsers"], "admin", { query: "limit" }>;
  createUser: Handler<operations["createUser"], "admin", { body: "timezone" | "plan" }>;
  getUser: Handler<operations["getUser"], "admin" | "session">;
  updateUser: Handler<operations["updateUser"], "admin" | "session">;
  deleteUser: Handler<operations["deleteUser"], "admin">;
  createSession: Handler<operations["createSession"], "admin">;
  setOrganisation: Handler<operations["setOrganisation"], "admin">;
  listKeys: Handler<operations["listKeys"], "admin" | "session">;
  createKey: Handler<operations["createKey"], "admin" | "session", { body: "name" }>;
  revokeKey: Handler<operations["revokeKey"], "admin" | "session">;
  listUnfinishedJobs: Handler<operations["listUnfinishedJobs"], "admin" | "session">;
  getJob: Handler<operations["getJob"], "admin" | "session">;
  cancelJob: Handler<operations["cancelJob"], "admin" | "session">;
  listRunningStrategies: Handler<operations["listRunningStrategies"], "admin" | "session">;
  stopStrategy: Handler<operations["stopStrategy"], "admin" | "session">;
  listDrills: Handler<operations["listDrills"], "admin" | "session">;
  createDrill: Handler<operations["createDrill"], "admin" | "session", { body: "calls" }>;
  clearDrills: Handler<operations["clearDrills"], "admin" | "session">;
  listRequests: Handler<operations["listRequests"], "admin" | "session", { query: "limit" }>;
  getAccount: Handler<operations["getAccount"], "admin" | "session">;
  setTerms: Handler<operations["setTerms"], "admin" | "session">;
  listOrders: Handler<operations["listOrders"], "admin" | "session", { query: "limit" }>;
  cancelOrder: Handler<operations["cancelOrder"], "admin" | "session">;
  listFills: Handler<operations["listFills"], "admin" | "session", { query: "limit" }>;
  createDeposit: Handler<operations["createDeposit"], "admin">;
  getClock: Handler<operations["getClock"], "admin">;
  advanceClock: Handler<operations["advanceClock"], "admin">;
  getCandles: Handler<operations["getCandles"], "admin" | "session", { query: "limit" }>;
  importCandles: Handler<operations["importCandles"], "admin", { query: "timezone" | "adjusted" | "replace" }>;
  deleteCandles: Handler<operations["deleteCandles"], "admin">;
  listSplits: Handler<operations["listSplits"], "admin">;
  recordSplit: Handler<operations["recordSplit"], "admin">;
  listSymbols: Handler<operations["listSymbols"], "admin" | "session">;
  createPredictionMarket: Handler<operations["createPredictionMarket"], "admin", { body: "liquidityUsd" }>;
  closePredictionMarket: Handler<operations["closePredictionMarket"], "admin">;
  resolvePredictionMarket: Handler<operations["resolvePredictionMarket"], "admin">;
  updatePredictionsAccount: Handler<operations["updatePredictionsAccount"], "admin" | "session">;
  fundPredictionsAccount: Handler<operations["fundPredictionsAccount"], "admin" | "session">;
};
