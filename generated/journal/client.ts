// Generated from spec/ by `npm run generate`. Do not edit.

import type { Client } from "openapi-fetch";
import { type ClientOptions, type ClientTraits, connect } from "../../client/connect.ts";
import type { paths } from "./types.ts";

export type { components, operations, paths } from "./types.ts";
export type JournalClient = Client<paths>;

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
  ],
};

export function createJournalClient(options: ClientOptions): JournalClient {
  return connect<paths>(traits, options);
}
