// Generated from spec/ by `npm run generate`. Do not edit.

import { type ApiClient, type ClientOptions, type ClientTraits, connect } from "../../client/connect.ts";
import type { components, operations, paths } from "./types.ts";

export { ApiError, unwrap } from "../../client/api-error.ts";
export type { ClientOptions, components, operations, paths };
export type Schemas = components["schemas"];

type Lists = {
  "/api/v1/user/decisions": NonNullable<operations["listOwnDecisions"]["responses"][200]["content"]["application/json"]["records"]>[number];
};

type Streams = {
};

export type DecisionsClient = ApiClient<paths, Lists, Streams>;

const traits: ClientTraits = {
  keyHeader: "Authorization",
  idempotent: [
  ],
  paging: {
    "/api/v1/user/decisions": {"style":"page","parameter":"page","items":["records"],"hasMore":["has_more"]},
  },
};

export function createDecisionsClient(options: ClientOptions): DecisionsClient {
  return connect<paths, Lists, Streams>(traits, options);
}
