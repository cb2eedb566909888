// Timers on a simulated clock: one at a time, in one order, so that one jump and many end in the same state.
import { sql } from "kysely";
import type { Runtime } from "../context.ts";
import { lock } from "../database/connect.ts";
import { prepared } from "../database/prepared.ts";
import type { Db } from "../database/schema.ts";
import { invalidField } from "../failure.ts";
import { JobWait } from "../jobs/wait.ts";
import { Turns } from "../turns.ts";
import { worldReplaced } from "../world/gate.ts";
import { moveClock, requireSimulated } from "./clock.ts";
import { fireTimer } from "./fire.ts";
import type { TimerRow } from "./timers.ts";

export interface TimerTally {
  fired: number;
  /** Timers that threw. Each is tried again later, still with its own due time as `now`. */
  deferred: number;
}

const MAX_JUMP_DAYS = 3660;
const JUMP_LOCK = "clock:jump";

/** One lock over all processes keeps the order. */
async function takeEarliest(db: Db, until: Date): Promise<TimerRow | undefined> {
  await lock(db, "timers");
  const { rows } = await prepared<TimerRow>(sql`delete from timers where (due_at, id) = (
      select due_at, id from timers where due_at <= ${until} and (retry_at is null or retry_at <= now())
      order by due_at, id limit 1 for update
    ) returning *`).execute(db);
  return rows[0];
}

async function fireInOrder(
  runtime: Runtime,
  until: Date,
  jobs: JobWait,
  take: (db: Db) => Promise<TimerRow | undefined>,
): Promise<TimerTally> {
  const tally = { fired: 0, deferred: 0 };
  while (!runtime.gate.isClosed) {
    const { outcome } = await fireTimer(runtime, until, take);
    if (outcome === "none") break;
    if (outcome !== "again") tally[outcome] += 1;
    // A job that the timer queued belongs to this moment, so the clock waits for it.
    await jobs.wait();
  }
  return tally;
}

/** Fires what is due already. During a jump it leaves that to the jump, which counts its timers and awaits their jobs. */
export async function fireOverdue(runtime: Runtime, stopped: AbortSignal): Promise<void> {
  const now = await runtime.clock.read();
  await fireInOrder(runtime, now, new JobWait(runtime), async (db) => {
    if (stopped.aborted) return undefined;
    const { rows } = await prepared<{ is_still: boolean }>(
      sql`select pg_try_advisory_xact_lock_shared(hashtextextended(${JUMP_LOCK}, 0)) as is_still`,
    ).execute(db);
    return rows[0].is_still ? takeEarliest(db, now) : undefined;
  });
}

/** A process holds one connection for the lock, however many callers wait for it. */
const waiting: WeakMap<Runtime, Turns> = new WeakMap();

/**
 * Runs `work` while nobody else moves the clock. Timers read ahead to where a jump is heading, so whatever changes the
 * future must not happen during one. `holder` is the transaction that holds the lock.
 */
export function whileClockIsStill<Result>(runtime: Runtime, work: (holder: Db) => Promise<Result>): Promise<Result> {
  const turns = waiting.get(runtime) ?? new Turns({ total: 1, perUser: 1 });
  waiting.set(runtime, turns);
  return turns.run("clock", () =>
    runtime.db.transaction().execute(async (holder) => {
      await lock(holder, JUMP_LOCK);
      return work(holder);
    }),
  );
}

/** Call it while the clock is still. */
export async function jumpTo(runtime: Runtime, to: Date): Promise<TimerTally> {
  const jobs = new JobWait(runtime);
  await jobs.wait();
  const tally = await fireInOrder(runtime, to, jobs, (db) => takeEarliest(db, to));
  if (runtime.gate.isClosed) throw worldReplaced();
  await moveClock(runtime.db, to);
  return tally;
}

/** One statement does for a jump over which nothing is due or running. Returns whether that was so. */
async function skipTo({ db }: Runtime, from: Date, to: Date): Promise<boolean> {
  const { rows } = await prepared(sql`update clock set simulated_now = ${to} where simulated_now = ${from}
    and not exists (select from timers where due_at <= ${to})
    and not exists (select from jobs where status in ('queued', 'running'))
    and pg_try_advisory_xact_lock(hashtextextended(${JUMP_LOCK}, 0)) returning true`).execute(db);
  return rows.length > 0;
}

function checkTarget(now: Date, target: Date | number): Date {
  const [field, toMs] = typeof target === "number" ? ["seconds", now.getTime() + target] : ["to", target.getTime()];
  if (!(toMs >= now.getTime()))
    throw invalidField(field, `must not be before ${now.toISOString()}: the clock only moves forward`);
  if (toMs - now.getTime() > MAX_JUMP_DAYS * 86_400_000)
    throw invalidField(field, `must be within ${MAX_JUMP_DAYS} days of ${now.toISOString()}`);
  return new Date(toMs);
}

/**
 * Runs everything that falls due, in time order, and leaves the simulated clock there. `target` is a time, or a span
 * in milliseconds. `now` is the clock as the caller last read it.
 */
export async function advanceClock(
  runtime: Runtime,
  target: Date | number,
  now: Date,
): Promise<TimerTally & { now: Date }> {
  const from = runtime.clock.mode === "simulated" ? now : await requireSimulated(runtime.db);
  const to = checkTarget(from, target);
  if (await skipTo(runtime, from, to)) return { fired: 0, deferred: 0, now: to };
  return whileClockIsStill(runtime, async (holder) => {
    // Another jump may have ended meanwhile.
    const start = await requireSimulated(holder);
    const end = typeof target === "number" ? checkTarget(start, target) : to;
    return { ...(await jumpTo(runtime, end)), now: new Date(Math.max(end.getTime(), start.getTime())) };
  });
}
