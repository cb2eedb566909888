// Generated from spec/ by `npm run generate`. Do not edit.

import { type ApiClient, type ClientOptions, type ClientTraits, connect } from "../../client/connect.ts";
import type { components, operations, paths } from "./types.ts";

export { ApiError, unwrap } from "../../client/api-error.ts";
export type { ClientOptions, components, operations, paths };
export type Schemas = components["schemas"];

type Lists = {
};

type Streams = {
  "/api/agent/v1/jobs/{job_id}/stream": operations["streamJob"]["responses"][200]["content"]["text/event-stream"];
};

export type GatewayClient = ApiClient<paths, Lists, Streams>;

const traits: ClientTraits = {
  keyHeader: "Authorization",
  idempotent: [
    "POST /api/agent/v1/backtests",
    "POST /api/agent/v1/experiments/pipeline",
    "POST /api/agent/v1/experiments/structured-tune",
    "POST /api/agent/v1/experiments/ai-optimize",
    "POST /api/agent/v1/quick-trade/orders",
  ],
  paging: {
  },
};

export function createGatewayClient(options: ClientOptions): GatewayClient {
  return connect<paths, Lists, Streams>(traits, options);
}
