import type { Handlers } from "../../../generated/signals/handlers.ts";
import type { Api } from "../../http/api.ts";
import { mintKey } from "../../runtime/identity/keys.ts";
import * as backtests from "./backtests/handlers.ts";
import { backtestJob } from "./backtests/job.ts";
import * as config from "./config/handlers.ts";
import { dialect } from "./dialect.ts";
import * as execution from "./execution/handlers.ts";
import { setOrganisation } from "./organisations/membership.ts";
import * as signals from "./signals/handlers.ts";
import * as strategies from "./strategies/handlers.ts";
import { runningStrategies } from "./strategies/running.ts";

export const signalsApi: Api<Handlers> = {
  name: "signals",
  dialect,
  handlers: { ...strategies, ...signals, ...execution, ...backtests, ...config },
  // With any other prefix, the vendor's SDK would default to the vendor's own host.
  keys: { api: "signals", scopes: [], mint: () => mintKey("local_", 40, 6), maxActive: () => 25 },
  strategies: runningStrategies,
  jobs: [backtestJob],
};

export const signalsOperatorHandlers = { setOrganisation };
