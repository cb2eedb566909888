import type { Handlers } from "../../../generated/brokerage/handlers.ts";
import type { Api } from "../../http/api.ts";
import { mintKey } from "../../runtime/identity/keys.ts";
import * as account from "./account/handlers.ts";
import { dialect } from "./dialect.ts";

export const brokerageApi: Api<Handlers> = {
  name: "brokerage",
  dialect,
  handlers: {
    ...account,
  },
  keys: { api: "brokerage", scopes: [], mint: () => mintKey("PS", 40, 6), maxActive: () => 25 },
};
