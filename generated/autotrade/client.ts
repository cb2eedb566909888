// Generated from spec/ by `npm run generate`. Do not edit.

import { type ApiClient, type ClientOptions, type ClientTraits, connect } from "../../client/connect.ts";
import type { components, operations, paths } from "./types.ts";

export { ApiError, unwrap } from "../../client/api-error.ts";
export type { ClientOptions, components, operations, paths };
export type Schemas = components["schemas"];

type Lists = {
  "/api/v1/wallets/{walletId}/transactions": NonNullable<operations["getTransactions"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/api/v1/wallets/{walletId}/executed-transactions": NonNullable<operations["getExecutedTransactions"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/api/v1/users/{userId}/orders": NonNullable<operations["listOrders"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/api/v1/users/{userId}/positions": NonNullable<operations["listPositions"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/api/v1/users/{userId}/diary-logs": NonNullable<operations["getDiaryLogs"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/api/v1/users/{userId}/auto-trade-settings/strategies": NonNullable<operations["listStrategies"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/api/v1/users/{userId}/arena/leaderboard": NonNullable<operations["getArenaLeaderboard"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/api/v1/users/{userId}/quests": NonNullable<operations["listQuests"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/api/v1/users/{userId}/conversations": NonNullable<operations["listConversations"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/api/v1/users/{userId}/conversations/{conversationId}/messages": NonNullable<NonNullable<operations["getMessages"]["responses"][200]["content"]["application/json"]["data"]>["messages"]>[number];
};

type Streams = {
};

export type AutotradeClient = ApiClient<paths, Lists, Streams>;

const traits: ClientTraits = {
  keyHeader: "X-API-Key",
  idempotent: [
  ],
  paging: {
    "/api/v1/wallets/{walletId}/transactions": {"style":"cursor","parameter":"cursor","items":["data"],"next":["nextCursor"]},
    "/api/v1/wallets/{walletId}/executed-transactions": {"style":"cursor","parameter":"cursor","items":["data"],"next":["nextCursor"]},
    "/api/v1/users/{userId}/orders": {"style":"page","parameter":"page","items":["data"],"total":["meta","total"]},
    "/api/v1/users/{userId}/positions": {"style":"page","parameter":"page","items":["data"],"total":["meta","total"]},
    "/api/v1/users/{userId}/diary-logs": {"style":"page","parameter":"page","items":["data"],"total":["meta","total"]},
    "/api/v1/users/{userId}/auto-trade-settings/strategies": {"style":"page","parameter":"page","items":["data"],"total":["meta","total"]},
    "/api/v1/users/{userId}/arena/leaderboard": {"style":"page","parameter":"page","items":["data"],"total":["meta","total"]},
    "/api/v1/users/{userId}/quests": {"style":"page","parameter":"page","items":["data"],"total":["meta","total"]},
    "/api/v1/users/{userId}/conversations": {"style":"page","parameter":"page","items":["data"],"total":["meta","total"]},
    "/api/v1/users/{userId}/conversations/{conversationId}/messages": {"style":"page","parameter":"page","items":["data","messages"],"total":["meta","total"]},
  },
};

export function createAutotradeClient(options: ClientOptions): AutotradeClient {
  return connect<paths, Lists, Streams>(traits, options);
}
