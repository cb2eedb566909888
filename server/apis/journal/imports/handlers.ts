import type { Handlers } from "../../../../generated/journal/handlers.ts";
import { lock } from "../../../runtime/database/connect.ts";
import { runInThread } from "../../../runtime/threads.ts";
import { openAccount } from "../accounts/queries.ts";
import { envelope } from "../envelope.ts";
import { importOptions } from "./options.ts";
import { presentImport } from "./present.ts";
import { applyPlan, loadHistory } from "./queries.ts";
import { planImportTask } from "./task.ts";

export const createImport: Handlers["createImport"] = async ({ body }, context) => {
  const { user } = context.caller;
  const account = await openAccount(context, body.account_id);
  const options = importOptions(body, user.timezone, account.currency);
  const dryRun = body.dry_run ?? false;

  // A plan holds only for the history that it was made from, so an account takes one file at a time.
  if (!dryRun) await lock(context.db, `journal-import:${account.id}`);
  const history = await loadHistory(context.db, account.id);
  const file = new Uint8Array(await body.file.arrayBuffer());
  const plan = await runInThread(planImportTask, { file, options, history });

  if (!dryRun) await applyPlan(context, user.id, account.id, plan);
  return { status: 201, body: envelope(context, { import: presentImport(plan, account.currency, dryRun) }) };
};
