import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { DAY_MS, MINUTE_MS } from "../../../trading/bars.ts";
import { refusal } from "../dialect.ts";
import type { Fingerprint } from "../quality/abuse.ts";
import type { Decision } from "../tables.ts";

const COOLDOWN_MS: number = 15 * MINUTE_MS;

export function findRecords(db: Db, ids: readonly string[]): Promise<Decision[]> {
  return db.selectFrom("decisions").selectAll().where("record_id", "in", ids).execute();
}

export async function requireRecord(db: Db, id: string): Promise<Decision> {
  const [record] = await findRecords(db, [id]);
  if (record) return record;
  const suggestion = "Use a record_id from a submission or a wisdom query; it looks like dec_20260504_5e0c91ab.";
  throw refusal("not_found", "RECORD_NOT_FOUND", `There is no record ${JSON.stringify(id)}.`, suggestion);
}

export async function checkCooldown(
  { db, now }: Context,
  next: Pick<Decision, "user_id" | "key_id" | "symbol">,
): Promise<void> {
  const last = await db
    .selectFrom("decisions")
    .select(["record_id", "created_at"])
    .where("user_id", "=", next.user_id)
    .where("key_id", "is not distinct from", next.key_id)
    .where("symbol", "=", next.symbol)
    .where("created_at", ">", new Date(now.getTime() - COOLDOWN_MS))
    .executeTakeFirst();
  if (!last) return;
  const waitMs = last.created_at.getTime() + COOLDOWN_MS - now.getTime();
  const message = `This key submitted ${next.symbol} less than 15 minutes ago, as ${last.record_id}.`;
  throw refusal(
    "conflict",
    "DUPLICATE_SUBMISSION",
    message,
    `Wait ${Math.ceil(waitMs / 1000)} s, or submit another symbol.`,
    waitMs,
  );
}

/** The account's newest 200 submissions of the last day. */
export function recentFingerprints({ db, now }: Context, userId: string): Promise<Fingerprint[]> {
  return db
    .selectFrom("decisions")
    .select(["words", "quality_breakdown"])
    .where("user_id", "=", userId)
    .where("created_at", ">", new Date(now.getTime() - DAY_MS))
    .orderBy("created_at", "desc")
    .orderBy("seq", "desc")
    .limit(200)
    .execute();
}
