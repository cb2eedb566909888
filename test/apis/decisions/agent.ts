import { createDecisionsClient, type Schemas } from "../../../generated/decisions/client.ts";
import { ok, type TestServer } from "../../support/server.ts";

export const DAY = 86_400_000;
export type Changes = Partial<Schemas["Submission"]>;

export const call: Schemas["Submission"] = {
  symbol: "MSFT",
  agent_id: "scout",
  data_cutoff: "2001-01-01T00:00:00Z",
  direction: "bullish",
  time_frame: { type: "swing", horizon_days: 10 },
  key_factors: [{ factor: "RSI 14 turned up from 31" }, { factor: "Cloud revenue grew 29% last quarter" }],
};

export async function newAgent(server: TestServer, plan: "free" | "unlimited" = "unlimited") {
  const user = await server.createUser({ plan });
  const api = createDecisionsClient(user.on("decisions"));
  const id = `agent-${user.id}`;
  const post = (changes: Changes = {}) =>
    api.POST("/api/v1/decisions/submit", { body: { ...call, agent_id: id, ...changes } });
  const at = (record_id: string) => ({ params: { path: { record_id } } });
  const query = (filters: object = {}) =>
    api.GET("/api/v1/wisdom/query", { params: { query: { symbol: "MSFT", ...filters } } });
  return {
    user,
    api,
    id,
    post,
    query,
    submit: async (changes?: Changes) => (await ok(post(changes))).record_id,
    check: (record: string) => api.GET("/api/v1/decisions/{record_id}/check", at(record)),
    full: (record: string) => api.GET("/api/v1/decisions/{record_id}/full", at(record)),
  };
}
