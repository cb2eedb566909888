// Generated from spec/ by `npm run generate`. Do not edit.

import { type ApiClient, type ClientOptions, type ClientTraits, connect } from "../../client/connect.ts";
import type { components, operations, paths } from "./types.ts";

export { ApiError, unwrap } from "../../client/api-error.ts";
export type { ClientOptions, components, operations, paths };
export type Schemas = components["schemas"];

type Lists = {
  "/api/v1/strategies": NonNullable<operations["listStrategies"]["responses"][200]["content"]["application/json"]["strategies"]>[number];
  "/api/v1/signals": NonNullable<operations["listSignals"]["responses"][200]["content"]["application/json"]["signals"]>[number];
  "/api/v1/execution/positions": NonNullable<operations["listPositions"]["responses"][200]["content"]["application/json"]["positions"]>[number];
  "/api/v1/execution/trades": NonNullable<operations["listTrades"]["responses"][200]["content"]["application/json"]["trades"]>[number];
};

type Streams = {
};

export type SignalsClient = ApiClient<paths, Lists, Streams>;

const traits: ClientTraits = {
  keyHeader: "Authorization",
  idempotent: [
  ],
  paging: {
    "/api/v1/strategies": {"style":"offset","parameter":"skip","items":["strategies"],"total":["total"]},
    "/api/v1/signals": {"style":"offset","parameter":"offset","items":["signals"],"total":["total"]},
    "/api/v1/execution/positions": {"style":"offset","parameter":"skip","items":["positions"]},
    "/api/v1/execution/trades": {"style":"offset","parameter":"skip","items":["trades"]},
  },
};

export function createSignalsClient(options: ClientOptions): SignalsClient {
  return connect<paths, Lists, Streams>(traits, options);
}
