import type { Handlers } from "../../../../generated/journal/handlers.ts";
import { lock } from "../../../runtime/database/connect.ts";
import { runInThread, type ThreadOptions } from "../../../runtime/threads.ts";
import { openAccount } from "../accounts/queries.ts";
import { envelope, type JournalContext } from "../envelope.ts";
import { importOptions } from "./options.ts";
import type { Parcel } from "./parcels.ts";
import type { ImportPlan, PlanRequest, TradeBatch } from "./plan.ts";
import { presentImport } from "./present.ts";
import { applyBatch, applyPlan, historyWithin, wholeHistory } from "./queries.ts";
import { importReachTask, planImportTask } from "./task.ts";

/** Finding a file's reach means reading it twice. For a larger file, that costs more than it is likely to save. */
const SMALL_FILE_BYTES = 1_000_000;

function threadOf({ caller, signal }: JournalContext): Omit<ThreadOptions<never>, "onProgress"> {
  return { lane: "request", userId: caller.user.id, signal };
}

/** Writes each batch of trades as the thread sends it. A failure on either side rolls all of them back. */
async function runImport(context: JournalContext, accountId: number, request: PlanRequest): Promise<ImportPlan> {
  const userId = context.caller.user.id;
  let writing = Promise.resolve();
  const onProgress = (batch: Parcel<TradeBatch>): void => {
    writing = writing.then(() => applyBatch(context, userId, accountId, batch));
    // A failed write is thrown below, once the thread has ended. Until then it must not count as unhandled.
    writing.catch(() => {});
  };
  const plan = await runInThread(planImportTask, request, { ...threadOf(context), onProgress }).finally(() => writing);
  await applyPlan(context, userId, accountId, plan);
  return plan;
}

export const createImport: Handlers["createImport"] = async ({ body }, context) => {
  const { user } = context.caller;
  const account = await openAccount(context, body.account_id);
  const options = importOptions(body, user.timezone, account.currency);
  const dryRun = body.dry_run ?? false;

  // A plan holds only for the history that it was made from, so an account takes one file at a time.
  if (!dryRun) await lock(context.db, `journal-import:${account.id}`);
  const file = new Uint8Array(await body.file.arrayBuffer());
  const reach =
    file.length <= SMALL_FILE_BYTES
      ? await runInThread(importReachTask, { file, options }, threadOf(context))
      : undefined;
  const history = await (reach ? historyWithin(context.db, account.id, reach) : wholeHistory(context.db, account.id));
  const request = { file, options, history };
  const plan = await (dryRun
    ? runInThread(planImportTask, request, threadOf(context))
    : runImport(context, account.id, request));
  return { status: 201, body: envelope(context, { import: presentImport(plan, account.currency, dryRun) }) };
};
