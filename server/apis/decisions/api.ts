import type { Handlers } from "../../../generated/decisions/handlers.ts";
import type { Api } from "../../http/api.ts";
import { userDeleted } from "../../runtime/identity/users.ts";
import * as account from "./account/handlers.ts";
import * as auth from "./auth/handlers.ts";
import { keyPolicy } from "./auth/keys.ts";
import { dialect } from "./dialect.ts";
import { evaluation } from "./outcomes/evaluation.ts";
import * as outcomes from "./outcomes/handlers.ts";
import * as producers from "./producers/handlers.ts";
import * as publicRoutes from "./public/handlers.ts";
import { forgetRecords } from "./records/forget.ts";
import * as records from "./records/handlers.ts";
import { distillation } from "./wisdom/distillation.ts";
import * as wisdom from "./wisdom/handlers.ts";

export const decisionsApi: Api<Handlers> = {
  name: "decisions",
  dialect,
  keys: keyPolicy,
  tiers: ["team"],
  timers: [evaluation, distillation],
  subscriptions: [userDeleted.subscribe(forgetRecords)],
  handlers: { ...account, ...auth, ...outcomes, ...producers, ...publicRoutes, ...records, ...wisdom },
};
