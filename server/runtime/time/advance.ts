import { sql } from "kysely";
import type { Runtime } from "../context.ts";
import { lock } from "../database/connect.ts";
import { isDatabaseDown, isDeadlock } from "../database/errors.ts";
import { Failure, invalidField } from "../failure.ts";
import { waitForLightJobs } from "../jobs/watch.ts";
import { moveClock } from "./clock.ts";

export interface TimerTally {
  fired: number;
  /** Timers that threw. Each is tried again later, still with its own due time as `now`. */
  deferred: number;
}

const maxJumpDays = 3660;
const maxRetrySeconds = 600;

/** Fires the earliest timer due by `until`. One lock over all processes keeps the order. */
async function fireNext(runtime: Runtime, until: Date): Promise<keyof TimerTally | "again" | "none"> {
  let taken: { id: number; kind: string } | undefined;
  try {
    await runtime.db.transaction().execute(async (db) => {
      await lock(db, "timers");
      const next = db
        .selectFrom("timers")
        .select(["due_at", "id"])
        .where("due_at", "<=", until)
        .where(sql<boolean>`(retry_at is null or retry_at <= now())`)
        .orderBy("due_at")
        .orderBy("id")
        .limit(1)
        .forUpdate();
      const row = await db
        .deleteFrom("timers")
        .where(sql<boolean>`(due_at, id) = (${next})`)
        .returningAll()
        .executeTakeFirst();
      taken = row;
      if (!row) return;
      const timer = runtime.timers.get(row.kind);
      if (!timer) throw new Error(`No timer is named ${row.kind}`);
      // A commit lost in a crash loses the timer's deletion too, so it simply fires again.
      await sql`set local synchronous_commit = off`.execute(db);
      await timer.fire(row.payload as never, { db, now: row.due_at, until, runtime });
      if (runtime.clock.mode === "simulated") await moveClock(db, row.due_at);
    });
    return taken ? "fired" : "none";
  } catch (error) {
    if (isDeadlock(error)) return "again";
    if (!taken || isDatabaseDown(error)) throw error;
    runtime.log.error({ err: error, timer: taken.kind }, "timer failed");
    await sql`update timers set failures = failures + 1,
      retry_at = now() + least(5 * 2 ^ least(failures, 10), ${maxRetrySeconds}) * interval '1 second'
      where id = ${taken.id}`.execute(runtime.db);
    return "deferred";
  }
}

export async function fireDueTimers(runtime: Runtime, until: Date, stopped?: AbortSignal): Promise<TimerTally> {
  const tally = { fired: 0, deferred: 0 };
  while (!stopped?.aborted) {
    const outcome = await fireNext(runtime, until);
    if (outcome === "none") break;
    if (outcome !== "again") tally[outcome] += 1;
    // A job that the timer queued belongs to this moment, so a simulated clock waits for it.
    if (runtime.clock.mode === "simulated") await waitForLightJobs(runtime);
  }
  return tally;
}

/** Runs everything that falls due up to `to`, in time order, and leaves the simulated clock there. */
export async function advanceClock(runtime: Runtime, to: Date): Promise<TimerTally> {
  const now = await runtime.clock.read();
  if (runtime.clock.mode === "wall") {
    throw new Failure("conflict", "The clock is on wall time. Start the server with --clock to control it.");
  }
  if (!(to >= now)) throw invalidField("to", `must not be before ${now.toISOString()}: the clock only moves forward`);
  if (to.getTime() - now.getTime() > maxJumpDays * 86_400_000) {
    throw invalidField("to", `must be within ${maxJumpDays} days of ${now.toISOString()}`);
  }
  await waitForLightJobs(runtime);
  const tally = await fireDueTimers(runtime, to);
  await moveClock(runtime.db, to);
  return tally;
}
