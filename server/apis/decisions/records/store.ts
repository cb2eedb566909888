import { sql } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import { lock } from "../../../runtime/database/connect.ts";
import { newIdBytes } from "../../../runtime/ids.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import { scheduleEvaluation } from "../outcomes/evaluation.ts";
import { claimProducer, countSubmission, presentProducer } from "../producers/reputation.ts";
import { countActivity } from "../public/queries.ts";
import { abuseFlags } from "../quality/abuse.ts";
import type { Quality } from "../quality/score.ts";
import { statementsOf, termsOf, wordsOf } from "../quality/wording.ts";
import type { Decision, Submission } from "../tables.ts";
import { countRecords } from "../wisdom/counts.ts";
import { scheduleDistillation } from "../wisdom/distillation.ts";
import { checkCooldown, recentFingerprints } from "./queries.ts";
import { isGraded, label } from "./rules.ts";

type Origin = Pick<Decision, "user_id" | "key_id" | "market" | "symbol">;

/** A factor goes by the terms in it, so that two wordings of one idea are counted together. */
function factorNames({ key_factors = [] }: Submission): string[] {
  const names = key_factors.flatMap(({ factor }) => {
    const terms = termsOf(factor);
    return terms.length > 0 ? terms : [label(factor).slice(0, 100).toWellFormed()];
  });
  return [...new Set(names)].slice(0, 30);
}

export async function storeRecord(
  context: Context,
  origin: Origin,
  submission: Submission,
  quality: Quality,
): Promise<Decision> {
  const { db, now } = context;
  const { agent_id, approach, method, experience_type = "analysis", action = "opinion_only" } = submission;
  await lock(db, `decisions:${origin.user_id}`);
  const producer = await claimProducer(context, origin.user_id, agent_id);
  await checkCooldown(context, origin);
  const ticker = wordsOf(`${submission.symbol} ${origin.symbol}`);
  const said = [...statementsOf(submission), approach?.method ?? ""].join(" ");
  const words = wordsOf(said)
    .filter((word) => !ticker.includes(word))
    .slice(0, 200);
  const recent = await recentFingerprints(context, origin.user_id);
  const isCall = experience_type === "analysis" || experience_type === "backtest";
  const values = {
    ...origin,
    agent_id,
    direction: submission.direction ?? "",
    time_frame_type: submission.time_frame.type,
    perspective_type: approach?.perspective_type ?? "",
    method: label(approach?.method ?? (typeof method === "string" ? method.slice(0, 100).toWellFormed() : "")),
    experience_type,
    signal_pattern: label(approach?.signal_pattern),
    result: isGraded(submission) ? "pending" : "not_graded",
    quality_pct: quality.pct,
    conditions: [...new Set(submission.market_conditions?.map((text) => label(text)))].filter(Boolean),
    factor_names: factorNames(submission),
    words,
    abuse_flags: abuseFlags({ words, quality_breakdown: quality.breakdown }, recent),
    submission: JSON.stringify({
      ...submission,
      symbol: origin.symbol,
      experience_type,
      action: isCall ? action : "opinion_only",
    }),
    quality_breakdown: JSON.stringify(quality.breakdown),
    producer_snapshot: JSON.stringify(presentProducer(producer)),
    created_at: now,
    settled_at: experience_type === "backtest" ? now : null,
  } as const;
  let record: Decision | undefined;
  // A day has only 2^32 ids, so a busy one will draw the same id twice.
  while (!record) {
    record = await db
      .insertInto("decisions")
      .values({
        ...values,
        record_id: `dec_${utcDay(now).replaceAll("-", "")}_${newIdBytes(context, 4).toString("hex")}`,
      })
      .onConflict((conflict) => conflict.column("record_id").doNothing())
      .returningAll()
      .executeTakeFirst();
  }
  await countSubmission(db, record);
  await countRecords(db, sql`seq = ${record.seq}`, 1);
  await countActivity(context, record.symbol, { submissions: 1, evaluated: 0, strong_correct: 0, strong_incorrect: 0 });
  if (record.result === "pending") await scheduleEvaluation(db, record);
  if (record.settled_at) await scheduleDistillation(context);
  return record;
}
