import { sql } from "kysely";
import { type Runtime, transact } from "../context.ts";
import { isDatabaseDown, isDeadlock } from "../database/errors.ts";
import { Failure } from "../failure.ts";
import { idsOf } from "../ids.ts";
import { type JobOutcome, type JobRow, unfinished } from "./job.ts";
import { addJobEvent, endJob } from "./queue.ts";

/** Starts after which an unexpected error is final. */
const MAX_TRIES = 3;
/** Starts after which a job that keeps dying with its process is given up. Below graphile-worker's own 25. */
const MAX_STARTS = 20;

async function attempt(runtime: Runtime, row: JobRow, signal: AbortSignal): Promise<JobOutcome<unknown>> {
  const { db, log } = runtime;
  const job = runtime.jobs.get(row.kind);
  if (!job) return { status: "failed", error: `This server has no job named ${row.kind}.` };
  let reported = Promise.resolve();
  const progress = (data: object): Promise<void> => {
    reported = reported.then(() => addJobEvent(db, row.id, data)).catch((err) => log.warn({ err }, "progress lost"));
    return reported;
  };
  try {
    const context = {
      db,
      now: await runtime.clock.now(),
      runtime,
      ids: idsOf(runtime, `job ${row.id} ${row.starts}`),
      jobId: row.id,
      userId: row.user_id,
      signal,
      progress,
    };
    return { status: "succeeded", result: await job.run(row.input as never, context) };
  } finally {
    await reported;
  }
}

async function performOne(runtime: Runtime, id: string, stopping: AbortSignal): Promise<void> {
  const end = (outcome: JobOutcome<unknown>): Promise<boolean> =>
    transact(runtime, (context) => endJob(context, id, outcome), idsOf(runtime, `end of job ${id}`));
  const interrupted = new AbortController();
  const interrupt = (): void => interrupted.abort();
  const stopListening = runtime.notifications.listen(`cancel:${id}`, interrupt);
  stopping.addEventListener("abort", interrupt);
  const stopWatchingGate = runtime.gate.onClosing(interrupt);
  let row: JobRow | undefined;
  try {
    row = await runtime.db
      .updateTable("jobs")
      .set({
        status: "running",
        starts: sql`starts + 1`,
        started_at: sql`coalesce(started_at, ${await runtime.clock.now()})`,
      })
      .where("id", "=", id)
      .where("status", "in", unfinished)
      .returningAll()
      .executeTakeFirst();
    if (!row) return;
    if (row.starts > MAX_STARTS) throw new Failure("internal", `The job was interrupted ${MAX_STARTS} times.`);
    await end(await attempt(runtime, row, interrupted.signal));
  } catch (error) {
    if (!row || stopping.aborted || isDatabaseDown(error) || isDeadlock(error)) throw error;
    if (interrupted.signal.aborted) return;
    if (!(error instanceof Failure)) {
      runtime.log.error({ err: error, job: row.kind, jobId: id, userId: row.user_id }, "job failed");
      if (row.starts < MAX_TRIES) throw error;
    } else if (error.kind === "upstream") {
      runtime.log.warn({ reason: error.message, job: row.kind, jobId: id, userId: row.user_id }, "job failed");
    }
    await end({ status: "failed", error: error instanceof Failure ? error.message : "The job failed unexpectedly." });
  } finally {
    stopListening();
    stopWatchingGate();
    stopping.removeEventListener("abort", interrupt);
  }
}

/** The first unfinished job that shares this one's `serial` name, if it has one and is itself unfinished. */
async function firstInQueue({ db }: Runtime, id: string): Promise<string | undefined> {
  const { rows } = await sql<{ id: string }>`select id from jobs where status in ('queued', 'running')
      and serial = (select serial from jobs where id = ${id} and status in ('queued', 'running'))
    order by seq limit 1`.execute(db);
  return rows[0]?.id;
}

/**
 * Returns once the job has ended; throws to have graphile-worker try again, with backoff. That lets later jobs of a
 * serial queue get their turn first, so each of them begins by running those that it would overtake.
 */
export async function perform(
  runtime: Runtime,
  id: string,
  stopping: AbortSignal,
  isQueued: () => Promise<boolean>,
): Promise<void> {
  const { gate } = runtime;
  const closingsBefore = gate.isClosed ? -1 : gate.closings;
  for (let isDone = false; !isDone; ) {
    stopping.throwIfAborted();
    isDone = await gate.run(async () => {
      // A restore replaces the queue. One that failed leaves this job to go on.
      if (gate.closings !== closingsBefore && !(await isQueued())) return true;
      const next = (await firstInQueue(runtime, id)) ?? id;
      await performOne(runtime, next, stopping);
      return next === id && !gate.isClosed;
    });
  }
}
