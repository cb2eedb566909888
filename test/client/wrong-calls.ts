// Never run. `tsc` compiles it: each marked line must be an error, and no other line may be.
import { createJournalClient } from "../../generated/journal/client.ts";
import type { Handlers } from "../../generated/platform/handlers.ts";
import { createPredictionsClient } from "../../generated/predictions/client.ts";
import type { Tradefloor } from "../../server/testing.ts";

const journal = createJournalClient({ baseUrl: "" });
const predictions = createPredictionsClient({ baseUrl: "" });
const order = { marketId: "m", action: "BUY_YES", amountUsd: 1 } as const;

predictions.POST("/api/v1/trades", { params: { header: { "Idempotency-Key": "k" } }, body: order });
// @ts-expect-error: a required header is missing.
predictions.POST("/api/v1/trades", { body: order });
// @ts-expect-error: not one of the actions.
predictions.POST("/api/v1/quote", { body: { ...order, action: "HOLD" } });
// @ts-expect-error: no such path.
journal.GET("/api/v1/trade");
// @ts-expect-error: no such method on this path.
journal.DELETE("/api/v1/trades");
// @ts-expect-error: a trade number is a number.
journal.GET("/api/v1/trades/{trade_number}", { params: { path: { trade_number: "1" } } });
// @ts-expect-error: not a paged list.
journal.list("/api/v1/me");
// @ts-expect-error: the list needs its path parameter.
predictions.list("/api/v1/markets/{identifier}/history");
for await (const trade of journal.list("/api/v1/trades")) {
  trade.net_pnl satisfies number;
  // @ts-expect-error: no such field.
  trade.profit;
}

const now = "2026-01-01T00:00:00Z";
const clock = { now, mode: "wall", speed: 1, lag_seconds: 0, seed: null } as const;
export const right: Handlers["getClock"] = async () => ({ status: 200, body: clock });
// @ts-expect-error: the contract lacks this status.
export const wrongStatus: Handlers["getClock"] = async () => ({ status: 201, body: clock });
// @ts-expect-error: the body lacks a field.
export const wrongBody: Handlers["getClock"] = async () => ({ status: 200, body: { now } });
// @ts-expect-error: an operation has no handler.
export const incomplete: Handlers = {} as Omit<Handlers, "getClock">;

declare const floor: Tradefloor;
floor.keys.gateway satisfies string;
for (const api of Object.keys(floor.keys)) floor.keys[api] satisfies string;
