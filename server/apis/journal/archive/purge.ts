import { sql } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { setTimer, type Timer } from "../../../runtime/time/timers.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { lockJournal } from "../trades/store.ts";

const RETENTION_MS = 30 * DAY_MS;

/** Before a source is purged, its oldest surviving copy becomes the source and takes over what they shared. */
async function handOver(db: Db, sourceId: number, cutoff: Date): Promise<void> {
  const heir = await db
    .selectFrom("journal_trades")
    .select("id")
    .where("source_trade_id", "=", sourceId)
    .where(sql<boolean>`(archived_at is null or archived_at > ${cutoff})`)
    .orderBy("id")
    .executeTakeFirst();
  if (!heir) return;
  const trades = db.updateTable("journal_trades");
  const copies = trades.where("source_trade_id", "=", sourceId).where("id", "<>", heir.id);
  const { numUpdatedRows } = await copies.set({ source_trade_id: heir.id }).executeTakeFirst();
  await trades
    .set({ source_trade_id: null, is_copy_source: numUpdatedRows > 0 })
    .where("id", "=", heir.id)
    .execute();
  for (const table of ["journal_screenshots", "journal_trade_confirmations", "journal_protocol_responses"] as const) {
    await db.updateTable(table).set({ trade_id: heir.id }).where("trade_id", "=", sourceId).execute();
  }
}

/** Deletes for good the user's trades and screenshots that were archived 30 days ago. */
export const purge: Timer<{ userId: string }> = {
  kind: "journal.purge",
  async fire({ userId }, { db, now }): Promise<void> {
    await lockJournal(db, userId);
    const cutoff = new Date(now.getTime() - RETENTION_MS);
    const isDue = sql<boolean>`user_id = ${userId} and archived_at <= ${cutoff}`;
    const sources = await db
      .selectFrom("journal_trades")
      .select("id")
      .where(isDue)
      .where("is_copy_source", "=", true)
      .execute();
    for (const { id } of sources) await handOver(db, id, cutoff);
    await db.deleteFrom("journal_screenshots").where(isDue).execute();
    const purged = await db.deleteFrom("journal_trades").where(isDue).returning("source_trade_id").execute();
    const formerSourceIds = purged.flatMap(({ source_trade_id }) => source_trade_id ?? []);
    await sql`update journal_trades t set is_copy_source = false where id = any(${formerSourceIds})
      and not exists (select from journal_trades where source_trade_id = t.id)`.execute(db);
  },
};

/** Call after archiving anything at `now`. */
export async function schedulePurge({ db, now }: Context, userId: string): Promise<void> {
  const dueAt = new Date(now.getTime() + RETENTION_MS);
  await setTimer(db, purge, `${userId}:${dueAt.toISOString()}`, dueAt, { userId }, userId);
}
