import type { Handlers } from "../../../generated/signals/handlers.ts";
import type { Api } from "../../http/api.ts";
import * as accounts from "./accounts/handlers.ts";
import * as backtests from "./backtests/handlers.ts";
import { backtestJob } from "./backtests/job.ts";
import * as config from "./config/handlers.ts";
import { dialect } from "./dialect.ts";
import * as evaluations from "./execution/evaluations.ts";
import * as execution from "./execution/handlers.ts";
import * as keys from "./keys/handlers.ts";
import { keyPolicy } from "./keys/policy.ts";
import * as market from "./market/handlers.ts";
import { setOrganisation } from "./organisations/membership.ts";
import * as signals from "./signals/handlers.ts";
import * as strategies from "./strategies/handlers.ts";
import { runningStrategies } from "./strategies/running.ts";

export const signalsApi: Api<Handlers> = {
  name: "signals",
  dialect,
  handlers: {
    ...strategies,
    ...signals,
    ...execution,
    ...backtests,
    ...config,
    ...accounts,
    ...evaluations,
    ...keys,
    ...market,
  },
  keys: keyPolicy,
  strategies: runningStrategies,
  jobs: [backtestJob],
  operatorHandlers: { setOrganisation },
};
