import { type AutotradeClient, createAutotradeClient } from "../generated/autotrade/client.ts";
import { createDecisionsClient, type DecisionsClient } from "../generated/decisions/client.ts";
import { createGatewayClient, type GatewayClient } from "../generated/gateway/client.ts";
import { createJournalClient, type JournalClient } from "../generated/journal/client.ts";
import { createPredictionsClient, type PredictionsClient } from "../generated/predictions/client.ts";
import { createResearchClient, type ResearchClient } from "../generated/research/client.ts";
import { createSignalsClient, type SignalsClient } from "../generated/signals/client.ts";
import type { ClientOptions } from "./connect.ts";
import type { RetryOptions } from "./retry.ts";

export interface Clients {
  journal: JournalClient;
  signals: SignalsClient;
  research: ResearchClient;
  gateway: GatewayClient;
  decisions: DecisionsClient;
  predictions: PredictionsClient;
  autotrade: AutotradeClient;
}

/** A client for each API of the server at `url`. `keys` is by API name, as `POST /platform/v1/users` returns them. */
export function createClients(url: string, keys: Record<string, string>, retry: RetryOptions = {}): Clients {
  const on = (api: string): ClientOptions => ({ ...retry, baseUrl: `${url}/${api}`, key: keys[api] });
  return {
    journal: createJournalClient(on("journal")),
    signals: createSignalsClient(on("signals")),
    research: createResearchClient(on("research")),
    gateway: createGatewayClient(on("gateway")),
    decisions: createDecisionsClient(on("decisions")),
    predictions: createPredictionsClient(on("predictions")),
    autotrade: createAutotradeClient(on("autotrade")),
  };
}
