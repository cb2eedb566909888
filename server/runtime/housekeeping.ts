import { sql } from "kysely";
import type { Runtime } from "./context.ts";

const DAY_MS = 86_400_000;

/** Deletes records that have done their work. Their ages are on the server's clock. */
export async function prune({ db, clock, settings }: Runtime): Promise<void> {
  const nowMs = (await clock.now()).getTime();
  const logDays = Number(settings.TRADEFLOOR_REQUEST_LOG_DAYS) || 30;
  await sql`delete from idempotent_replies where expires_at <= ${new Date(nowMs)}`.execute(db);
  await sql`delete from ended_logins where expires_at < ${new Date()}`.execute(db);
  await sql`delete from request_log where at < ${new Date(nowMs - logDays * DAY_MS)}`.execute(db);
  await sql`delete from jobs where lane <> 'heavy' and finished_at < ${new Date(nowMs - 7 * DAY_MS)}`.execute(db);
  await sql`delete from rate_slots
    where leaves_ms <= case when window_key like 'daily:%' then ${nowMs}::bigint else ${Date.now()}::bigint end`.execute(
    db,
  );
}
