import { createSignalsClient, type Schemas } from "../../../generated/signals/client.ts";
import { ok, type TestServer } from "../../support/server.ts";

export const rule = (
  name: string,
  signal_type: "TRIGGER" | "FILTER",
  params: Schemas["Params"] = {},
  timeframe: Schemas["Timeframe"] = "1h",
) => ({ name, signal_type, timeframe, params });

/** Enters on each bar that closes above the one before. */
export const onEveryRise = [
  rule("is_above_sma", "TRIGGER", { window: 2 }),
  rule("is_above_sma", "FILTER", { window: 2 }),
];

export async function createTrader(server: TestServer) {
  const user = await server.createUser();
  const api = createSignalsClient(user.on("signals"));
  const at = (strategy_id: string) => ({ params: { path: { strategy_id } } });
  const post = (body: Partial<Schemas["NewStrategy"]> = {}) =>
    api.POST("/api/v1/strategies", { body: { name: "My Rise", asset: "BTC", entry: onEveryRise, ...body } });
  return {
    user,
    api,
    at,
    post,
    create: async (body?: Partial<Schemas["NewStrategy"]>) => (await ok(post(body))).strategy,
    get: (id: string) => api.GET("/api/v1/strategies/{strategy_id}", at(id)),
    setStatus: (id: string, status: Schemas["Status"]) =>
      api.PATCH("/api/v1/strategies/{strategy_id}/status", { ...at(id), body: { status } }),
  };
}

/** Hourly candles from 2025-01-01 with these closes. Each opens at the last close, and reaches 1 beyond its body. */
export function hourly(closes: number[]) {
  const rows = closes.map((close, at) => {
    const open = closes[at - 1] ?? close;
    return [Date.UTC(2025, 0, 1, at), open, Math.max(open, close) + 1, Math.min(open, close) - 1, close, 10].join();
  });
  return ["time,open,high,low,close,volume", ...rows].join("\n");
}
