import type { Handlers } from "../../../generated/journal/handlers.ts";
import type { Api } from "../../http/api.ts";
import { beforeEach } from "../../http/before-each.ts";
import { scopesOf } from "../../http/contract/load.ts";
import type { AnyInput } from "../../http/handler.ts";
import { mintKey } from "../../runtime/identity/keys.ts";
import * as accounts from "./accounts/handlers.ts";
import * as archive from "./archive/handlers.ts";
import { purge } from "./archive/purge.ts";
import * as catalog from "./catalog/handlers.ts";
import * as confirmations from "./confirmations/handlers.ts";
import * as copies from "./copies/handlers.ts";
import * as copyGroups from "./copy-groups/handlers.ts";
import { dialect } from "./dialect.ts";
import * as emotions from "./emotions/handlers.ts";
import type { JournalContext } from "./envelope.ts";
import * as executions from "./executions/handlers.ts";
import * as exportFiles from "./exports/handlers.ts";
import * as imports from "./imports/handlers.ts";
import * as protocols from "./protocols/handlers.ts";
import * as responses from "./responses/handlers.ts";
import * as screenshots from "./screenshots/handlers.ts";
import * as stats from "./stats/handlers.ts";
import * as strategies from "./strategies/handlers.ts";
import { subscriptions } from "./subscriptions.ts";
import * as tags from "./tags/handlers.ts";
import * as trades from "./trades/handlers.ts";
import { lockJournal } from "./trades/store.ts";
import { fillInPartialExits } from "./trades/upgrade.ts";

/** Runs one user's writes one after another, so that a cap or a reference still holds when it is acted on. */
async function takeTurn(_input: AnyInput, { db, caller }: JournalContext): Promise<void> {
  if (db.isTransaction) await lockJournal(db, caller.user.id);
}

export const journalApi: Api<Handlers> = {
  name: "journal",
  dialect,
  keys: {
    api: "journal",
    scopes: scopesOf("journal"),
    impliedScopes: ["read:catalog"],
    mint: () => mintKey("tvty_", 40, 6),
    maxActive: () => 25,
  },
  subscriptions,
  timers: [purge],
  start: fillInPartialExits,
  handlers: {
    ...beforeEach(takeTurn, {
      ...accounts,
      ...archive,
      ...catalog,
      ...confirmations,
      ...copies,
      ...copyGroups,
      ...emotions,
      ...executions,
      ...exportFiles,
      ...protocols,
      ...responses,
      ...screenshots,
      ...stats,
      ...strategies,
      ...tags,
      ...trades,
    }),
    // An import takes its turn only once it has read its file.
    ...imports,
  },
};
