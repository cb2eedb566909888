import type { Handlers } from "../../../generated/brokerage/handlers.ts";
import type { Api } from "../../http/api.ts";
import { mintKey } from "../../runtime/identity/keys.ts";
import * as account from "./account/handlers.ts";
import * as assets from "./assets/handlers.ts";
import * as calendar from "./calendar/handlers.ts";
import { dialect } from "./dialect.ts";
import * as crypto from "./market-data/crypto.ts";
import * as screeners from "./market-data/screeners.ts";
import * as stocks from "./market-data/stocks.ts";
import * as orders from "./orders/handlers.ts";
import * as positions from "./positions/handlers.ts";
import * as marketStreams from "./streams/market.ts";
import { streamTradeUpdates } from "./streams/trading.ts";

export const brokerageApi: Api<Handlers> = {
  name: "brokerage",
  dialect,
  handlers: {
    ...account,
    ...assets,
    ...calendar,
    ...stocks,
    ...crypto,
    ...screeners,
    ...orders,
    ...positions,
  },
  sockets: { ...marketStreams, streamTradeUpdates },
  keys: { api: "brokerage", scopes: [], mint: () => mintKey("PS", 40, 6), maxActive: () => 25 },
};
