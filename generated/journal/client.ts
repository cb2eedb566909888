// Generated from spec/ by `npm run generate`. Do not edit.

import { type ApiClient, type ClientOptions, type ClientTraits, connect } from "../../client/connect.ts";
import type { components, operations, paths } from "./types.ts";

export { ApiError, unwrap } from "../../client/api-error.ts";
export type { ClientOptions, components, operations, paths };
export type Schemas = components["schemas"];

type Lists = {
  "/api/v1/accounts": NonNullable<NonNullable<operations["listAccounts"]["responses"][200]["content"]["application/json"]["data"]>["accounts"]>[number];
  "/api/v1/trades": NonNullable<NonNullable<operations["listTrades"]["responses"][200]["content"]["application/json"]["data"]>["trades"]>[number];
  "/api/v1/trades/{trade_number}/screenshots": NonNullable<NonNullable<operations["listScreenshots"]["responses"][200]["content"]["application/json"]["data"]>["screenshots"]>[number];
  "/api/v1/strategies": NonNullable<NonNullable<operations["listStrategies"]["responses"][200]["content"]["application/json"]["data"]>["strategies"]>[number];
  "/api/v1/strategies/{strategy_id}/setups": NonNullable<NonNullable<operations["listSetups"]["responses"][200]["content"]["application/json"]["data"]>["setups"]>[number];
  "/api/v1/protocols": NonNullable<NonNullable<operations["listProtocols"]["responses"][200]["content"]["application/json"]["data"]>["protocols"]>[number];
  "/api/v1/protocols/{protocol_id}/responses": NonNullable<NonNullable<operations["listProtocolResponses"]["responses"][200]["content"]["application/json"]["data"]>["responses"]>[number];
  "/api/v1/tag-categories": NonNullable<NonNullable<operations["listTagCategories"]["responses"][200]["content"]["application/json"]["data"]>["categories"]>[number];
  "/api/v1/tags": NonNullable<NonNullable<operations["listTags"]["responses"][200]["content"]["application/json"]["data"]>["tags"]>[number];
  "/api/v1/emotions": NonNullable<NonNullable<operations["listEmotions"]["responses"][200]["content"]["application/json"]["data"]>["emotions"]>[number];
  "/api/v1/copy-groups": NonNullable<NonNullable<operations["listCopyGroups"]["responses"][200]["content"]["application/json"]["data"]>["copy_groups"]>[number];
  "/api/v1/scopes": NonNullable<NonNullable<operations["listScopes"]["responses"][200]["content"]["application/json"]["data"]>["scopes"]>[number];
  "/api/v1/brokers": NonNullable<NonNullable<operations["listBrokers"]["responses"][200]["content"]["application/json"]["data"]>["brokers"]>[number];
  "/api/v1/instruments": NonNullable<NonNullable<operations["listInstruments"]["responses"][200]["content"]["application/json"]["data"]>["instruments"]>[number];
};

type Streams = {
};

export type JournalClient = ApiClient<paths, Lists, Streams>;

const traits: ClientTraits = {
  keyHeader: "Authorization",
  idempotent: [
    "POST /api/v1/accounts",
    "PATCH /api/v1/accounts/{account_id}",
    "DELETE /api/v1/accounts/{account_id}",
    "POST /api/v1/trades",
    "PATCH /api/v1/trades/{trade_number}",
    "DELETE /api/v1/trades/{trade_number}",
    "POST /api/v1/trades/{trade_number}/restore",
    "POST /api/v1/trades/{trade_number}/copies",
    "PUT /api/v1/trades/{trade_number}/executions",
    "PUT /api/v1/trades/{trade_number}/tags",
    "PUT /api/v1/trades/{trade_number}/confirmations",
    "POST /api/v1/trades/{trade_number}/screenshots",
    "DELETE /api/v1/trades/{trade_number}/screenshots/{screenshot_id}",
    "POST /api/v1/strategies",
    "PATCH /api/v1/strategies/{strategy_id}",
    "DELETE /api/v1/strategies/{strategy_id}",
    "POST /api/v1/protocols",
    "PATCH /api/v1/protocols/{protocol_id}",
    "DELETE /api/v1/protocols/{protocol_id}",
    "POST /api/v1/protocols/{protocol_id}/responses",
    "PATCH /api/v1/protocols/{protocol_id}/responses/{response_id}",
    "DELETE /api/v1/protocols/{protocol_id}/responses/{response_id}",
    "POST /api/v1/tag-categories",
    "PATCH /api/v1/tag-categories/{category_id}",
    "DELETE /api/v1/tag-categories/{category_id}",
    "POST /api/v1/tags",
    "PATCH /api/v1/tags/{tag_id}",
    "DELETE /api/v1/tags/{tag_id}",
    "POST /api/v1/emotions",
    "DELETE /api/v1/emotions/{emotion_id}",
    "POST /api/v1/copy-groups",
    "PATCH /api/v1/copy-groups/{copy_group_id}",
    "DELETE /api/v1/copy-groups/{copy_group_id}",
    "PUT /api/v1/copy-groups/{copy_group_id}/members",
    "POST /api/v1/imports",
  ],
  paging: {
    "/api/v1/accounts": {"style":"offset","parameter":"offset","items":["data","accounts"],"hasMore":["data","has_more"],"total":["data","total_count"]},
    "/api/v1/trades": {"style":"cursor","parameter":"cursor","items":["data","trades"],"next":["meta","next_cursor"],"hasMore":["meta","has_more"]},
    "/api/v1/trades/{trade_number}/screenshots": {"style":"offset","parameter":"offset","items":["data","screenshots"],"hasMore":["data","has_more"],"total":["data","total_count"]},
    "/api/v1/strategies": {"style":"offset","parameter":"offset","items":["data","strategies"],"hasMore":["data","has_more"],"total":["data","total_count"]},
    "/api/v1/strategies/{strategy_id}/setups": {"style":"offset","parameter":"offset","items":["data","setups"],"hasMore":["data","has_more"],"total":["data","total_count"]},
    "/api/v1/protocols": {"style":"offset","parameter":"offset","items":["data","protocols"],"hasMore":["data","has_more"],"total":["data","total_count"]},
    "/api/v1/protocols/{protocol_id}/responses": {"style":"offset","parameter":"offset","items":["data","responses"],"hasMore":["data","has_more"],"total":["data","total_count"]},
    "/api/v1/tag-categories": {"style":"offset","parameter":"offset","items":["data","categories"],"hasMore":["data","has_more"],"total":["data","total_count"]},
    "/api/v1/tags": {"style":"offset","parameter":"offset","items":["data","tags"],"hasMore":["data","has_more"],"total":["data","total_count"]},
    "/api/v1/emotions": {"style":"offset","parameter":"offset","items":["data","emotions"],"hasMore":["data","has_more"],"total":["data","total_count"]},
    "/api/v1/copy-groups": {"style":"offset","parameter":"offset","items":["data","copy_groups"],"hasMore":["data","has_more"],"total":["data","total_count"]},
    "/api/v1/scopes": {"style":"offset","parameter":"offset","items":["data","scopes"],"hasMore":["data","has_more"],"total":["data","total_count"]},
    "/api/v1/brokers": {"style":"offset","parameter":"offset","items":["data","brokers"],"hasMore":["data","has_more"],"total":["data","total_count"]},
    "/api/v1/instruments": {"style":"offset","parameter":"offset","items":["data","instruments"],"hasMore":["data","has_more"],"total":["data","total_count"]},
  },
};

export function createJournalClient(options: ClientOptions): JournalClient {
  return connect<paths, Lists, Streams>(traits, options);
}
