// Generated from spec/ by `npm run generate`. Do not edit.

import type { Handler } from "../../server/http/handler.ts";
import type { components, operations } from "./types.ts";

export type Schemas = components["schemas"];

export type Handlers = {
  submitDecision: Handler<operations["submitDecision"], "key" | "session">;
  checkDecision: Handler<operations["checkDecision"], "key" | "session">;
  getDecision: Handler<operations["getDecision"], "key" | "session">;
  getDecisions: Handler<operations["getDecisions"], "key" | "session">;
  queryWisdom: Handler<operations["queryWisdom"], "key" | "session", { query: "limit" }>;
  searchExperiences: Handler<operations["searchExperiences"], "key" | "session", { query: "limit" }>;
  getExperience: Handler<operations["getExperience"], "key" | "session">;
  getProducer: Handler<operations["getProducer"], "key" | "session">;
  quickSetup: Handler<operations["quickSetup"], "anonymous">;
  register: Handler<operations["register"], "anonymous">;
  logIn: Handler<operations["logIn"], "anonymous">;
  createKey: Handler<operations["createKey"], "session">;
  listKeys: Handler<operations["listKeys"], "session">;
  revokeKey: Handler<operations["revokeKey"], "session">;
  getStatus: Handler<operations["getStatus"], "key" | "session">;
  getOverview: Handler<operations["getOverview"], "anonymous">;
  getPulse: Handler<operations["getPulse"], "anonymous">;
  getTrending: Handler<operations["getTrending"], "anonymous">;
  getMonthly: Handler<operations["getMonthly"], "anonymous">;
  getSkill: Handler<operations["getSkill"], "anonymous">;
  listOwnDecisions: Handler<operations["listOwnDecisions"], "key" | "session", { query: "page" | "per_page" }>;
  getDashboard: Handler<operations["getDashboard"], "key" | "session", { query: "period" }>;
};
