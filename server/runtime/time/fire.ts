import { sql } from "kysely";
import type { Runtime } from "../context.ts";
import { isDatabaseDown, isDeadlock } from "../database/errors.ts";
import { prepared } from "../database/prepared.ts";
import type { Db } from "../database/schema.ts";
import { idsOf } from "../ids.ts";
import { type Waits, waitingOutside } from "../steps.ts";
import { clockMove } from "./clock.ts";
import type { TimerRow } from "./timers.ts";

/** `deferred`: it threw, and is tried again later, still with its own due time as `now`. `again`: nothing happened. */
export type Firing = { outcome: "fired" | "deferred"; timer: TimerRow } | { outcome: "again" | "none" };

const MAX_RETRY_SECONDS = 600;

/** Fires the timer that `take` has deleted, in the same transaction. `take` is called again if the timer had to wait for a thread. */
export async function fireTimer(
  runtime: Runtime,
  until: Date,
  take: (db: Db) => Promise<TimerRow | undefined>,
): Promise<Firing> {
  let taken: TimerRow | undefined;
  const fire = (waits: Waits): Promise<void> =>
    runtime.db.transaction().execute(async (db) => {
      taken = await take(db);
      if (!taken) return;
      const { kind, payload, due_at: now } = taken;
      const timer = runtime.timers.get(kind);
      if (!timer) throw new Error(`No timer is named ${kind}`);
      await timer.fire(payload as never, { db, now, until, runtime, waits, ids: idsOf(runtime, `timer ${taken.id}`) });
      // A commit lost in a crash loses the timer's deletion too, so it simply fires again.
      await prepared(
        sql`with moved as (${clockMove(now)}) select set_config('synchronous_commit', 'off', true)`,
      ).execute(db);
    });
  try {
    await waitingOutside(fire);
    return taken ? { outcome: "fired", timer: taken } : { outcome: "none" };
  } catch (error) {
    if (isDeadlock(error)) return { outcome: "again" };
    if (!taken || isDatabaseDown(error)) throw error;
    runtime.log.error({ err: error, timer: taken.kind, key: taken.key, userId: taken.user_id }, "timer failed");
    await sql`update timers set failures = failures + 1,
      retry_at = now() + least(5 * 2 ^ least(failures, 10), ${MAX_RETRY_SECONDS}) * interval '1 second'
      where kind = ${taken.kind} and key = ${taken.key} and id = ${taken.id}`.execute(runtime.db);
    return { outcome: "deferred", timer: taken };
  }
}
