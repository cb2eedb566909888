// Fires timers as they fall due. On wall time, different users' timers fire side by side, in any number of processes.
import { sql } from "kysely";
import type { Runtime } from "../context.ts";
import { lock } from "../database/connect.ts";
import { isDatabaseDown } from "../database/errors.ts";
import type { Db } from "../database/schema.ts";
import { repeat, type Stoppable } from "../repeat.ts";
import { fireOverdue } from "./advance.ts";
import { fireTimer } from "./fire.ts";
import type { TimerRow } from "./timers.ts";

const POLL_MS = 1000;
/** Once a user's timers have run for this long, the rest of them wait until the other users have had a turn. */
const TURN_MS = 250;

/**
 * The earliest timer that is the first of its user. While it fires, its row is locked but still there for other
 * transactions, which keeps that user's later timers back.
 */
async function takeNext(db: Db, now: Date, skipped: string[], only: string | null): Promise<TimerRow | undefined> {
  const isEarlier = sql`(due_at, id) < (next.due_at, next.id) and (retry_at is null or retry_at <= now())`;
  const { rows } = await sql<TimerRow>`delete from timers where (kind, key) = (
      select kind, key from timers next
      where due_at <= ${now} and (retry_at is null or retry_at <= now())
        and ${only === null ? sql`true` : sql`user_id = ${only}`} and case
        when user_id is null then not exists (select from timers where ${isEarlier})
        when user_id = any(${skipped}::uuid[]) then false
        else not exists (select from timers where user_id = next.user_id and ${isEarlier}) end
      order by due_at, id limit 1 for update skip locked
    ) returning *`.execute(db);
  // A timer that was set meanwhile, for an earlier time, must not run beside this one.
  if (rows[0]) await lock(db, `timers:${rows[0].user_id}`);
  return rows[0];
}

/** `places` is how many timers this process fires at once, each on a connection. */
export function startTimerWorker(runtime: Runtime, places: number): Stoppable {
  const loops = new Set<Promise<void>>();
  /** By user, since the round began. */
  const spentMs = new Map<string, number>();
  const hadTurn = new Set<string>();
  /** Users whose timer a loop has taken. While it waits for a thread, no row lock keeps the other loops off it. */
  const inHand = new Set<string | null>();

  async function fireWhileDue(stopped: AbortSignal): Promise<void> {
    while (!stopped.aborted && runtime.clock.mode === "wall") {
      const [now, startMs, skipped] = [new Date(), performance.now(), [...hadTurn]];
      let own: string | null = null;
      const firing = await fireTimer(runtime, now, async (db) => {
        const others = [...inHand].filter((userId): userId is string => userId !== null && userId !== own);
        const timer = await takeNext(db, now, [...skipped, ...others], own);
        if (!timer) return undefined;
        own = timer.user_id;
        inHand.add(own);
        addLoop(stopped);
        return timer;
      }).finally(() => inHand.delete(own));
      const userId = "timer" in firing && firing.timer.user_id;
      if (userId) {
        const totalMs = (spentMs.get(userId) ?? 0) + performance.now() - startMs;
        spentMs.set(userId, totalMs);
        if (totalMs > TURN_MS) hadTurn.add(userId);
      }
      if (firing.outcome !== "none") continue;
      spentMs.clear();
      hadTurn.clear();
      if (skipped.length === 0) return;
    }
  }

  function addLoop(stopped: AbortSignal): void {
    if (loops.size >= places) return;
    const loop = fireWhileDue(stopped)
      .catch((err) => runtime.log[isDatabaseDown(err) ? "debug" : "error"]({ err }, "firing timers failed"))
      .finally(() => loops.delete(loop));
    loops.add(loop);
  }

  const polling = repeat("firing timers", POLL_MS, runtime.log, async (stopped) => {
    await runtime.clock.read();
    if (runtime.clock.mode === "wall") addLoop(stopped);
    // A restore may come between the two readings.
    else await runtime.gate.run(() => fireOverdue(runtime, stopped));
  });
  return {
    async stop(): Promise<void> {
      await polling.stop();
      await Promise.all(loops);
    },
  };
}
