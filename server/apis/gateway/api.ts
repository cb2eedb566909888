import type { Handlers } from "../../../generated/gateway/handlers.ts";
import type { Api } from "../../http/api.ts";
import * as backtests from "./backtests/handlers.ts";
import { backtestJob } from "./backtests/job.ts";
import { dialect, toolResult } from "./dialect.ts";
import * as experiments from "./experiments/handlers.ts";
import { experimentJob } from "./experiments/job.ts";
import * as indicators from "./indicators/handlers.ts";
import * as jobs from "./jobs/handlers.ts";
import * as markets from "./markets/handlers.ts";
import * as strategies from "./strategies/handlers.ts";
import { runningStrategies } from "./strategies/running.ts";
import { keyPolicy } from "./tokens/access.ts";
import * as tokens from "./tokens/handlers.ts";
import * as trading from "./trading/handlers.ts";

export const gatewayApi: Api<Handlers> = {
  name: "gateway",
  dialect,
  keys: keyPolicy,
  mcp: { result: toolResult },
  strategies: runningStrategies,
  jobs: [backtestJob, experimentJob],
  handlers: { ...backtests, ...experiments, ...indicators, ...jobs, ...markets, ...strategies, ...tokens, ...trading },
};
