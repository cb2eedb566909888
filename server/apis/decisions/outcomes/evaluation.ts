import { sql } from "kysely";
import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { setTimer, type Timer } from "../../../runtime/time/timers.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { findSymbol } from "../../../trading/market/symbols.ts";
import { countOutcome } from "../producers/reputation.ts";
import { countActivity } from "../public/queries.ts";
import { requireRecord } from "../records/queries.ts";
import type { Decision } from "../tables.ts";
import { countRecords } from "../wisdom/counts.ts";
import { scheduleDistillation } from "../wisdom/distillation.ts";
import { grade } from "./grading.ts";
import { finalPath, horizonEndMs } from "./prices.ts";

const WAIT_FOR_DATA_MS: number = 7 * DAY_MS;
const NO_GRADE = {
  metrics: null,
  result_bucket: null,
  overall_grade: null,
  overall_score: null,
  grade_breakdown: null,
} as const;

async function settle(context: Context, record: Decision, outcome: Schemas["Outcome"]): Promise<void> {
  const { db, now } = context;
  const bucket = outcome.result_bucket;
  const tally = {
    submissions: 0,
    evaluated: Number(bucket !== null),
    strong_correct: Number(bucket === "strong_correct"),
    strong_incorrect: Number(bucket === "strong_incorrect"),
  };
  const isThis = sql<boolean>`seq = ${record.seq}`;
  const changes = {
    result: bucket ?? "data_unavailable",
    outcome: JSON.stringify(outcome),
    settled_at: bucket && now,
  } as const;
  await countOutcome(db, record, tally);
  await countRecords(db, isThis, -1);
  await db.updateTable("decisions").set(changes).where(isThis).execute();
  await countRecords(db, isThis, 1);
  if (!bucket) return;
  await countActivity(context, record.symbol, tally);
  await scheduleDistillation(context);
}

/** Grades a decision at its horizon. While prices are missing it tries again each day, for a week. */
export const evaluation: Timer<{ recordId: string }> = {
  kind: "decisions.evaluation",
  async fire({ recordId }, context): Promise<void> {
    const { db, now } = context;
    const record = await requireRecord(db, recordId);
    const listing = await findSymbol(context, record.symbol, record.market);
    const path = listing && (await finalPath(context, listing, record));
    const stamp = { evaluated_at: now.toISOString(), source: listing?.source ?? null };
    if (path) await settle(context, record, { status: "evaluated", ...stamp, ...grade(record.submission, path) });
    else if (now.getTime() < horizonEndMs(record) + WAIT_FOR_DATA_MS)
      await scheduleEvaluation(db, record, now.getTime() + DAY_MS);
    else await settle(context, record, { status: "data_unavailable", ...stamp, ...NO_GRADE });
  },
};

export function scheduleEvaluation(db: Db, record: Decision, dueMs: number = horizonEndMs(record)): Promise<void> {
  return setTimer(db, evaluation, record.record_id, new Date(dueMs), { recordId: record.record_id }, record.user_id);
}
