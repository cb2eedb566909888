// Generated from spec/ by `npm run generate`. Do not edit.

import { type ApiClient, type ClientOptions, type ClientTraits, connect } from "../../client/connect.ts";
import type { components, operations, paths } from "./types.ts";

export { ApiError, unwrap } from "../../client/api-error.ts";
export type { ClientOptions, components, operations, paths };
export type Schemas = components["schemas"];

type Lists = {
  "/api/v1/positions": NonNullable<operations["listPositions"]["responses"][200]["content"]["application/json"]["positions"]>[number];
  "/api/v1/markets/{identifier}/history": NonNullable<operations["getPriceHistory"]["responses"][200]["content"]["application/json"]["priceHistory"]>[number];
};

type Streams = {
};

export type PredictionsClient = ApiClient<paths, Lists, Streams>;

const traits: ClientTraits = {
  keyHeader: "Authorization",
  idempotent: [
    "POST /api/v1/trades",
  ],
  paging: {
    "/api/v1/positions": {"style":"cursor","parameter":"cursor","items":["positions"],"next":["nextCursor"]},
    "/api/v1/markets/{identifier}/history": {"style":"cursor","parameter":"cursor","items":["priceHistory"],"next":["nextCursor"]},
  },
};

export function createPredictionsClient(options: ClientOptions): PredictionsClient {
  return connect<paths, Lists, Streams>(traits, options);
}
