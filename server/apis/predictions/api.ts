import type { Handlers } from "../../../generated/predictions/handlers.ts";
import type { Api } from "../../http/api.ts";
import { mintKey } from "../../runtime/identity/keys.ts";
import { userCreated } from "../../runtime/identity/users.ts";
import * as accounts from "./accounts/handlers.ts";
import * as accountOperator from "./accounts/operator.ts";
import { openAccount } from "./accounts/queries.ts";
import { dialect } from "./dialect.ts";
import * as markets from "./markets/handlers.ts";
import * as marketOperator from "./markets/operator.ts";
import { openSampleMarkets } from "./markets/samples.ts";
import * as positions from "./positions/handlers.ts";
import * as trades from "./trades/handlers.ts";
import { settleTrade } from "./trades/settle.ts";

export const predictionsApi: Api<Handlers> = {
  name: "predictions",
  dialect,
  handlers: { ...accounts, ...markets, ...positions, ...trades },
  keys: { api: "predictions", scopes: [], mint: () => mintKey("ea_s4_", 40, 6), maxActive: () => 25 },
  mcp: { path: "/api/mcp" },
  jobs: [settleTrade],
  subscriptions: [userCreated.subscribe(openAccount)],
  start: openSampleMarkets,
  operatorHandlers: { ...accountOperator, ...marketOperator },
};
