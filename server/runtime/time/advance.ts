// Timers on a simulated clock: one at a time, in one order, so that one jump and many end in the same state.
import { sql } from "kysely";
import type { Runtime } from "../context.ts";
import { lock } from "../database/connect.ts";
import type { Db } from "../database/schema.ts";
import { Failure, invalidField } from "../failure.ts";
import { JobWait } from "../jobs/wait.ts";
import { moveClock } from "./clock.ts";
import { fireTimer } from "./fire.ts";
import type { TimerRow } from "./timers.ts";

export interface TimerTally {
  fired: number;
  /** Timers that threw. Each is tried again later, still with its own due time as `now`. */
  deferred: number;
}

const MAX_JUMP_DAYS = 3660;

/** One lock over all processes keeps the order. */
async function takeEarliest(db: Db, until: Date): Promise<TimerRow | undefined> {
  await lock(db, "timers");
  const { rows } = await sql<TimerRow>`delete from timers where (due_at, id) = (
      select due_at, id from timers where due_at <= ${until} and (retry_at is null or retry_at <= now())
      order by due_at, id limit 1 for update
    ) returning *`.execute(db);
  return rows[0];
}

export async function fireInOrder(
  runtime: Runtime,
  until: Date,
  { stopped, jobs = new JobWait(runtime) }: { stopped?: AbortSignal; jobs?: JobWait } = {},
): Promise<TimerTally> {
  const tally = { fired: 0, deferred: 0 };
  while (!stopped?.aborted) {
    const { outcome } = await fireTimer(runtime, until, (db) => takeEarliest(db, until));
    if (outcome === "none") break;
    if (outcome !== "again") tally[outcome] += 1;
    // A job that the timer queued belongs to this moment, so the clock waits for it.
    await jobs.wait();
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
  if (to.getTime() - now.getTime() > MAX_JUMP_DAYS * 86_400_000) {
    throw invalidField("to", `must be within ${MAX_JUMP_DAYS} days of ${now.toISOString()}`);
  }
  const jobs = new JobWait(runtime);
  await jobs.wait();
  const tally = await fireInOrder(runtime, to, { jobs });
  await moveClock(runtime.db, to);
  return tally;
}
