// Generated from spec/ by `npm run generate`. Do not edit.

import { type ApiClient, type ClientOptions, type ClientTraits, connect } from "../../client/connect.ts";
import type { components, operations, paths } from "./types.ts";

export { ApiError, unwrap } from "../../client/api-error.ts";
export type { ClientOptions, components, operations, paths };
export type Schemas = components["schemas"];

type Lists = {
  "/v1/users": NonNullable<operations["listUsers"]["responses"][200]["content"]["application/json"]["users"]>[number];
  "/v1/users/{userId}/backtests": NonNullable<operations["listBacktests"]["responses"][200]["content"]["application/json"]["backtests"]>[number];
  "/v1/users/{userId}/requests": NonNullable<operations["listRequests"]["responses"][200]["content"]["application/json"]["requests"]>[number];
  "/v1/users/{userId}/accounts/{api}/orders": NonNullable<operations["listOrders"]["responses"][200]["content"]["application/json"]["orders"]>[number];
  "/v1/users/{userId}/accounts/{api}/fills": NonNullable<operations["listFills"]["responses"][200]["content"]["application/json"]["fills"]>[number];
  "/v1/market-events": NonNullable<operations["listMarketEvents"]["responses"][200]["content"]["application/json"]["events"]>[number];
};

type Streams = {
};

export type PlatformClient = ApiClient<paths, Lists, Streams>;

const traits: ClientTraits = {
  keyHeader: "Authorization",
  idempotent: [
  ],
  paging: {
    "/v1/users": {"style":"cursor","parameter":"cursor","items":["users"],"next":["next_cursor"]},
    "/v1/users/{userId}/backtests": {"style":"cursor","parameter":"cursor","items":["backtests"],"next":["next_cursor"]},
    "/v1/users/{userId}/requests": {"style":"cursor","parameter":"cursor","items":["requests"],"next":["next_cursor"]},
    "/v1/users/{userId}/accounts/{api}/orders": {"style":"cursor","parameter":"cursor","items":["orders"],"next":["next_cursor"]},
    "/v1/users/{userId}/accounts/{api}/fills": {"style":"cursor","parameter":"cursor","items":["fills"],"next":["next_cursor"]},
    "/v1/market-events": {"style":"cursor","parameter":"cursor","items":["events"],"next":["next_cursor"]},
  },
};

export function createPlatformClient(options: ClientOptions): PlatformClient {
  return connect<paths, Lists, Streams>(traits, options);
}
