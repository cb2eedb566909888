import { sql } from "kysely";
import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { refusal } from "../dialect.ts";
import { accuracyOf, round } from "../figures.ts";
import type { Decision, Producer, Tally } from "../tables.ts";

/** The producer as it stands before this submission. A new agent id is bound to the account. */
export async function claimProducer({ db, now }: Context, userId: string, agentId: string): Promise<Producer> {
  const producer = await db
    .insertInto("decision_producers")
    .values({ agent_id: agentId, user_id: userId, last_submitted_at: now })
    .onConflict((conflict) => conflict.column("agent_id").doUpdateSet({ last_submitted_at: now }))
    .returningAll()
    .executeTakeFirstOrThrow();
  if (producer.user_id === userId) return producer;
  throw refusal(
    "forbidden",
    "AGENT_ID_BOUND",
    `agent_id ${agentId} belongs to another account.`,
    "Choose another agent_id.",
  );
}

export async function findProducers(db: Db, agentIds: readonly string[]): Promise<Producer[]> {
  if (agentIds.length === 0) return [];
  return db.selectFrom("decision_producers").selectAll().where("agent_id", "in", agentIds).execute();
}

export async function countSubmission(
  db: Db,
  { agent_id, quality_pct, direction, abuse_flags }: Decision,
): Promise<void> {
  await sql`update decision_producers set submissions = submissions + 1,
    quality_pct_sum = quality_pct_sum + ${quality_pct}, flagged = flagged + ${Number(abuse_flags.length > 0)},
    bullish = bullish + ${Number(direction === "bullish")}, bearish = bearish + ${Number(direction === "bearish")}
    where agent_id = ${agent_id}`.execute(db);
}

export async function countOutcome(db: Db, { agent_id: agentId, submission }: Decision, tally: Tally): Promise<void> {
  const claims = submission.confidence === undefined ? 0 : tally.strong_correct + tally.strong_incorrect;
  await sql`update decision_producers set evaluated = evaluated + ${tally.evaluated},
    claims = claims + ${claims}, claimed = claimed + ${claims * (submission.confidence ?? 0)},
    claims_met = claims_met + ${claims * tally.strong_correct}, strong_correct = strong_correct + ${tally.strong_correct},
    strong_incorrect = strong_incorrect + ${tally.strong_incorrect} where agent_id = ${agentId}`.execute(db);
}

export function presentProducer(producer: Producer): Schemas["Producer"] {
  const { agent_id, submissions, bullish, bearish, strong_correct, strong_incorrect } = producer;
  return {
    agent_id,
    total_submissions: submissions,
    verified_predictions: producer.evaluated,
    strong_correct,
    strong_incorrect,
    public_outcome_accuracy: accuracyOf(producer),
    avg_quality_score: submissions === 0 ? null : round(producer.quality_pct_sum / submissions / 100, 2),
    statistical_flags: {
      directional_bias: round((bullish - bearish) / Math.max(1, bullish + bearish), 2),
      submission_frequency_anomaly: producer.flagged > 0,
      // More than three standard deviations from tossing a coin.
      accuracy_anomaly: Math.abs(strong_correct - strong_incorrect) > 3 * Math.sqrt(strong_correct + strong_incorrect),
      // As many from what the producer's own confidences promise, taking the widest deviation that they could have.
      conviction_ratio_inconsistency:
        Math.abs(producer.claimed - producer.claims_met) > 1.5 * Math.sqrt(producer.claims),
    },
  };
}
