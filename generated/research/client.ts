// Generated from spec/ by `npm run generate`. Do not edit.

import { type ApiClient, type ClientOptions, type ClientTraits, connect } from "../../client/connect.ts";
import type { components, operations, paths } from "./types.ts";

export { ApiError, unwrap } from "../../client/api-error.ts";
export type { ClientOptions, components, operations, paths };
export type Schemas = components["schemas"];

type Lists = {
  "/public/v1/strategies": NonNullable<operations["listStrategies"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/public/v1/system-strategies": NonNullable<operations["listSystemStrategies"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/public/v1/backtests": NonNullable<operations["listBacktests"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/public/v1/backtests/{backtestId}/trades": NonNullable<operations["listBacktestTrades"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/public/v1/backtests/{backtestId}/equity": NonNullable<operations["listBacktestEquity"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/public/v1/analysis-runs": NonNullable<operations["listAnalysisRuns"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/public/v1/comparison-sets": NonNullable<operations["listComparisonSets"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/public/v1/blocks": NonNullable<operations["listBlocks"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/public/v1/signal-monitors": NonNullable<operations["listSignalMonitors"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/public/v1/signal-events": NonNullable<operations["listSignalEvents"]["responses"][200]["content"]["application/json"]["data"]>[number];
  "/public/v1/webhook-endpoints/{endpointId}/deliveries": NonNullable<operations["listWebhookDeliveries"]["responses"][200]["content"]["application/json"]["data"]>[number];
};

type Streams = {
};

export type ResearchClient = ApiClient<paths, Lists, Streams>;

const traits: ClientTraits = {
  keyHeader: "x-api-key",
  idempotent: [
  ],
  paging: {
    "/public/v1/strategies": {"style":"page","parameter":"page","items":["data"],"total":["pagination","total"]},
    "/public/v1/system-strategies": {"style":"page","parameter":"page","items":["data"],"total":["pagination","total"]},
    "/public/v1/backtests": {"style":"page","parameter":"page","items":["data"],"total":["pagination","total"]},
    "/public/v1/backtests/{backtestId}/trades": {"style":"page","parameter":"page","items":["data"],"total":["pagination","total"]},
    "/public/v1/backtests/{backtestId}/equity": {"style":"page","parameter":"page","items":["data"],"total":["pagination","total"]},
    "/public/v1/analysis-runs": {"style":"page","parameter":"page","items":["data"],"total":["pagination","total"]},
    "/public/v1/comparison-sets": {"style":"page","parameter":"page","items":["data"],"total":["pagination","total"]},
    "/public/v1/blocks": {"style":"page","parameter":"page","items":["data"],"total":["pagination","total"]},
    "/public/v1/signal-monitors": {"style":"cursor","parameter":"cursor","items":["data"],"next":["nextCursor"]},
    "/public/v1/signal-events": {"style":"cursor","parameter":"cursor","items":["data"],"next":["nextCursor"]},
    "/public/v1/webhook-endpoints/{endpointId}/deliveries": {"style":"cursor","parameter":"cursor","items":["data"],"next":["nextCursor"]},
  },
};

export function createResearchClient(options: ClientOptions): ResearchClient {
  return connect<paths, Lists, Streams>(traits, options);
}
