import { sql } from "kysely";
import { type Runtime, transact } from "../context.ts";
import { isDatabaseDown, isDeadlock } from "../database/errors.ts";
import { Failure } from "../failure.ts";
import { type JobOutcome, type JobRow, unfinished } from "./job.ts";
import { addJobEvent, endJob } from "./queue.ts";

/** Starts after which an unexpected error is final. */
const maxTries = 3;
/** Starts after which a job that keeps dying with its process is given up. Below graphile-worker's own 25. */
const maxStarts = 20;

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
    const context = { db, now: await runtime.clock.now(), runtime, jobId: row.id, signal, progress };
    return { status: "succeeded", result: await job.run(row.input as never, context) };
  } finally {
    await reported;
  }
}

/** Returns once the job has ended; throws to have graphile-worker try again, with backoff. */
export async function perform(runtime: Runtime, id: string, stopping: AbortSignal): Promise<void> {
  const end = (outcome: JobOutcome<unknown>): Promise<boolean> =>
    transact(runtime, (context) => endJob(context, id, outcome));
  const interrupted = new AbortController();
  const interrupt = (): void => interrupted.abort();
  const stopListening = runtime.notices.listen(`cancel:${id}`, interrupt);
  stopping.addEventListener("abort", interrupt);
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
    if (row.starts > maxStarts) throw new Failure("internal", `The job was interrupted ${maxStarts} times.`);
    await end(await attempt(runtime, row, interrupted.signal));
  } catch (error) {
    if (!row || stopping.aborted || isDatabaseDown(error) || isDeadlock(error)) throw error;
    if (interrupted.signal.aborted) return;
    if (!(error instanceof Failure)) {
      runtime.log.error({ err: error, job: row.kind, jobId: id }, "job failed");
      if (row.starts < maxTries) throw error;
    }
    await end({ status: "failed", error: error instanceof Failure ? error.message : "The job failed unexpectedly." });
  } finally {
    stopListening();
    stopping.removeEventListener("abort", interrupt);
  }
}
