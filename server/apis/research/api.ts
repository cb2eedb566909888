import type { Handlers } from "../../../generated/research/handlers.ts";
import type { Api } from "../../http/api.ts";
import { userCreated, userDeleted } from "../../runtime/identity/users.ts";
import * as analysis from "./analysis/handlers.ts";
import { analysisJob } from "./analysis/job.ts";
import * as backtests from "./backtests/handlers.ts";
import { backtestJob } from "./backtests/job.ts";
import * as grammar from "./blocks/grammar.ts";
import * as blocks from "./blocks/handlers.ts";
import * as browser from "./browser/handlers.ts";
import * as comparisons from "./comparisons/handlers.ts";
import { dialect } from "./dialect.ts";
import * as discovery from "./discovery/handlers.ts";
import * as events from "./events/handlers.ts";
import * as keys from "./keys/handlers.ts";
import { keyPolicy } from "./keys/policy.ts";
import * as monitors from "./monitors/handlers.ts";
import { runningMonitors } from "./monitors/running.ts";
import { monitorTimer } from "./monitors/watch.ts";
import * as strategies from "./strategies/handlers.ts";
import * as templates from "./templates/handlers.ts";
import * as usage from "./usage/handlers.ts";
import * as versions from "./versions/handlers.ts";
import { deliveryJob, retryTimer } from "./webhooks/delivery.ts";
import * as webhooks from "./webhooks/handlers.ts";
import * as workspaces from "./workspaces/handlers.ts";
import { leaveWorkspaces } from "./workspaces/leave.ts";
import { insertWorkspace } from "./workspaces/queries.ts";

export const researchApi: Api<Handlers> = {
  name: "research",
  dialect,
  keys: keyPolicy,
  tiers: ["plus", "team"],
  jobs: [analysisJob, backtestJob, deliveryJob],
  strategies: runningMonitors,
  timers: [monitorTimer, retryTimer],
  subscriptions: [
    userCreated.subscribe((user, context) => insertWorkspace(context, user.workspaceId, user, "Personal")),
    userDeleted.subscribe(leaveWorkspaces),
  ],
  handlers: {
    ...analysis,
    ...backtests,
    ...blocks,
    ...browser,
    ...comparisons,
    ...grammar,
    ...discovery,
    ...events,
    ...keys,
    ...monitors,
    ...strategies,
    ...templates,
    ...usage,
    ...versions,
    ...webhooks,
    ...workspaces,
  },
};
