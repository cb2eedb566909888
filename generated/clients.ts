// Generated from spec/ by `npm run generate`. Do not edit.

import type { ClientOptions } from "../client/connect.ts";
import { createAutotradeClient, type AutotradeClient } from "./autotrade/client.ts";
import { createBrokerageClient, type BrokerageClient } from "./brokerage/client.ts";
import { createDecisionsClient, type DecisionsClient } from "./decisions/client.ts";
import { createGatewayClient, type GatewayClient } from "./gateway/client.ts";
import { createJournalClient, type JournalClient } from "./journal/client.ts";
import { createPredictionsClient, type PredictionsClient } from "./predictions/client.ts";
import { createResearchClient, type ResearchClient } from "./research/client.ts";
import { createSignalsClient, type SignalsClient } from "./signals/client.ts";

export interface Clients {
  autotrade: AutotradeClient;
  brokerage: BrokerageClient;
  decisions: DecisionsClient;
  gateway: GatewayClient;
  journal: JournalClient;
  predictions: PredictionsClient;
  research: ResearchClient;
  signals: SignalsClient;
}

export function connectAll(optionsFor: (api: string) => ClientOptions): Clients {
  return {
    autotrade: createAutotradeClient(optionsFor("autotrade")),
    brokerage: createBrokerageClient(optionsFor("brokerage")),
    decisions: createDecisionsClient(optionsFor("decisions")),
    gateway: createGatewayClient(optionsFor("gateway")),
    journal: createJournalClient(optionsFor("journal")),
    predictions: createPredictionsClient(optionsFor("predictions")),
    research: createResearchClient(optionsFor("research")),
    signals: createSignalsClient(optionsFor("signals")),
  };
}
