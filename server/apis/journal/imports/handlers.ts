import type { Handlers } from "../../../../generated/journal/handlers.ts";
import { prepared } from "../../../http/prepared.ts";
import { lock } from "../../../runtime/database/connect.ts";
import { Failure } from "../../../runtime/failure.ts";
import { runInThread, type ThreadOptions } from "../../../runtime/threads.ts";
import { openAccount } from "../accounts/queries.ts";
import { envelope, type JournalContext } from "../envelope.ts";
import type { TradeBatch } from "./changes.ts";
import type { Compressed } from "./compressed.ts";
import { importOptions } from "./options.ts";
import type { ImportPlan } from "./plan.ts";
import { presentImport } from "./present.ts";
import { applyBatch, applyPlan, historyWithin, wholeHistory } from "./queries.ts";
import { type PlanRequest, planImportTask, readImportTask } from "./task.ts";

function threadOf({ caller, signal }: JournalContext): Omit<ThreadOptions<never>, "onProgress"> {
  return { lane: "request", userId: caller.user.id, signal };
}

/** Writes each batch of trades as the thread sends it. A failure on either side rolls all of them back. */
async function runImport(context: JournalContext, accountId: number, request: PlanRequest): Promise<ImportPlan> {
  const userId = context.caller.user.id;
  let writing = Promise.resolve();
  const onProgress = (batch: Compressed<TradeBatch>): void => {
    writing = writing.then(() => applyBatch(context, userId, accountId, batch));
    // A failed write is thrown below, once the thread has ended. Until then it must not count as unhandled.
    writing.catch(() => {});
  };
  const plan = await runInThread(planImportTask, request, { ...threadOf(context), onProgress }).finally(() => writing);
  await applyPlan(context, userId, accountId, plan);
  return plan;
}

/** The file is read before the transaction opens, so that reading holds no connection. */
export const createImport: Handlers["createImport"] = prepared(async ({ body }, outside) => {
  const { currency } = await openAccount(outside, body.account_id);
  const options = importOptions(body, outside.caller.user.timezone, currency);
  const file = new Uint8Array(await body.file.arrayBuffer());
  const { contents, range } = await runInThread(readImportTask, { file, options }, threadOf(outside));
  const dryRun = body.dry_run ?? false;

  return async (context) => {
    const { db } = context;
    // A plan holds only for the history that it was made from, so an account takes one file at a time.
    if (!dryRun) await lock(db, `journal-import:${body.account_id}`);
    const account = await openAccount(context, body.account_id);
    if (account.currency !== currency)
      throw new Failure("conflict", "The account's currency has just changed. Try again.");
    const history = await (range ? historyWithin(db, account.id, range) : wholeHistory(db, account.id));
    const request = { contents, options, history };
    const plan = await (dryRun
      ? runInThread(planImportTask, request, threadOf(context))
      : runImport(context, account.id, request));
    return { status: 201, body: envelope(context, { import: presentImport(plan, currency, dryRun) }) };
  };
});
