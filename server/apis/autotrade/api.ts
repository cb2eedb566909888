import type { Handlers } from "../../../generated/autotrade/handlers.ts";
import type { Api } from "../../http/api.ts";
import { beforeEach } from "../../http/before-each.ts";
import type { AnyInput, HandlerContext } from "../../http/handler.ts";
import type { Context } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";
import { userCreated } from "../../runtime/identity/users.ts";
import { configuredModel } from "../../runtime/model.ts";
import * as arena from "./arena/handlers.ts";
import * as conversations from "./conversations/handlers.ts";
import { treasuryAddress } from "./conversations/overage.ts";
import { modelReply, ruleReply } from "./conversations/reply.ts";
import { dialect } from "./dialect.ts";
import { mcp } from "./mcp.ts";
import * as orders from "./orders/handlers.ts";
import * as positions from "./positions/handlers.ts";
import * as quests from "./quests/handlers.ts";
import * as strategies from "./strategies/handlers.ts";
import { readInstructions } from "./trader/guidance.ts";
import * as trader from "./trader/handlers.ts";
import { reviewTimer } from "./trader/review.ts";
import { runningTraders } from "./trader/running.ts";
import { keys, openAccount, openMissingAccounts } from "./users/accounts.ts";
import { createSiwxMessage, getMe, signup } from "./users/handlers.ts";
import { getHeartbeat, getSkill } from "./users/skill.ts";
import { venue } from "./venue.ts";
import * as wallets from "./wallets/handlers.ts";
import * as walletOperator from "./wallets/operator.ts";
import { lockWallets } from "./wallets/queries.ts";

/** Refuses another user's id in the path, and runs one user's writes one after another. */
async function checkOwnerAndLock({ params }: AnyInput, { db, caller: { user } }: HandlerContext<"key">): Promise<void> {
  if (String(params.userId ?? user.id).toLowerCase() !== user.id)
    throw new Failure("not_found", "There is no such user. /me gives your id.");
  if (db.isTransaction) await lockWallets(db, user.id);
}

async function start(context: Context): Promise<void> {
  // Both throw, so that a wrong setting stops the start and not a user's request.
  treasuryAddress(context.runtime.settings);
  configuredModel(context.runtime.settings);
  await openMissingAccounts(context);
}

export const autotradeApi: Api<Handlers> = {
  name: venue.api,
  dialect,
  keys,
  mcp,
  tiers: ["max"],
  start,
  subscriptions: [userCreated.subscribe((user, context) => openAccount(context, user.id))],
  timers: [reviewTimer],
  strategies: runningTraders,
  jobs: [ruleReply, modelReply, readInstructions],
  operatorHandlers: { ...walletOperator },
  handlers: {
    createSiwxMessage,
    signup,
    getMe,
    getSkill,
    getHeartbeat,
    ...beforeEach(checkOwnerAndLock, {
      ...arena,
      ...conversations,
      ...orders,
      ...positions,
      ...quests,
      ...strategies,
      ...trader,
      ...wallets,
    }),
  },
};
