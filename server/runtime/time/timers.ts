import { type Generated, type Selectable, sql } from "kysely";
import type { Context } from "../context.ts";
import { prepared } from "../database/prepared.ts";
import type { Database, Db, Json } from "../database/schema.ts";

declare module "../database/schema.ts" {
  interface Database {
    timers: {
      id: Generated<number>;
      kind: string;
      key: string;
      user_id: string | null;
      due_at: Date;
      payload: Json<unknown>;
      failures: Generated<number>;
      retry_at: Date | null;
    };
  }
}

export type TimerRow = Selectable<Database["timers"]>;

/** `now` is the time that the timer was due, however far the clock is jumping. */
export interface TimerContext extends Context {
  /**
   * Where the clock is heading. A timer that waits on bars may look ahead to here to choose its next due time,
   * and so skip the bars on which nothing happens. It must not act on anything later than `now`.
   */
  until: Date;
}

/** Work that waits for business time. It fires once, in a transaction, in order of due time. */
export interface Timer<Payload> {
  kind: string;
  fire(payload: Payload, context: TimerContext): Promise<void>;
}

/**
 * Sets the timer with this key, replacing one that is already set. A timer may set itself again as it fires.
 * One user's timers fire in order, and on wall time beside other users'. With a null `userId` the timer is the
 * system's own, and waits for every earlier timer.
 */
export async function setTimer<Payload>(
  db: Db,
  timer: Timer<Payload>,
  key: string,
  dueAt: Date,
  payload: Payload,
  userId: string | null,
): Promise<void> {
  await prepared(sql`insert into timers (kind, key, user_id, due_at, payload)
    values (${timer.kind}, ${key}, ${userId}, ${dueAt}, ${JSON.stringify(payload)})
    on conflict (kind, key) do update set user_id = excluded.user_id, due_at = excluded.due_at,
      payload = excluded.payload, id = default, failures = 0, retry_at = null`).execute(db);
}

export async function clearTimer(db: Db, timer: Timer<never>, key: string): Promise<void> {
  await db.deleteFrom("timers").where("kind", "=", timer.kind).where("key", "=", key).execute();
}

export async function timerDueAt(db: Db, timer: Timer<never>, key: string): Promise<Date | undefined> {
  const set = db.selectFrom("timers").select("due_at").where("kind", "=", timer.kind).where("key", "=", key);
  return (await set.executeTakeFirst())?.due_at;
}

export async function hasTimer(db: Db, timer: Timer<never>, key: string): Promise<boolean> {
  return (await timerDueAt(db, timer, key)) !== undefined;
}
