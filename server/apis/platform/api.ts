import type { Api } from "../../http/api.ts";
import * as accounts from "./accounts/handlers.ts";
import * as backtests from "./backtests/handlers.ts";
import * as clock from "./clock/handlers.ts";
import { dialect } from "./dialect.ts";
import * as drills from "./drills/handlers.ts";
import * as jobs from "./jobs/handlers.ts";
import * as keys from "./keys/handlers.ts";
import * as events from "./market/events.ts";
import * as market from "./market/handlers.ts";
import * as splits from "./market/splits.ts";
import * as requests from "./requests/handlers.ts";
import * as snapshots from "./snapshots/handlers.ts";
import * as strategies from "./strategies/handlers.ts";
import * as system from "./system/handlers.ts";
import * as users from "./users/handlers.ts";
import * as overview from "./users/overview.ts";

const ownHandlers = {
  ...system,
  ...users,
  ...overview,
  ...backtests,
  ...keys,
  ...clock,
  ...market,
  ...splits,
  ...events,
  ...snapshots,
  ...accounts,
  ...jobs,
  ...strategies,
  ...drills,
  ...requests,
};

/** Operator routes that act on one API's own data are handled in that API's folder. A missing one stops the start. */
export function createPlatformApi(others: readonly Api[]): Api {
  const handlers = Object.assign({}, ownHandlers, ...others.map((api) => api.operatorHandlers));
  return { name: "platform", dialect, handlers };
}
