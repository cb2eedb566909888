import { EventEmitter } from "node:events";
import { Logger, type Runner, run, runMigrations, type WorkerEvents } from "graphile-worker";
import { sql } from "kysely";
import type pg from "pg";
import { type Runtime, transact } from "../context.ts";
import { isDatabaseDown, isDeadlock } from "../database/errors.ts";
import { Failure } from "../failure.ts";
import type { Log } from "../log.ts";
import { repeat, type Stoppable } from "../repeat.ts";
import { type JobOutcome, type JobRow, type Lane, unfinished } from "./job.ts";
import { addJobEvent, endJob } from "./queue.ts";

const slots: Record<Lane, number> = { light: 4, heavy: 2, slow: 4 };
/** Starts after which an unexpected error is final. */
const maxTries = 3;
/** Starts after which a job that keeps dying with its process is given up. Below graphile-worker's own 25. */
const maxStarts = 20;
const reclaimEveryMs = 5000;

function graphileLogger(log: Log): Logger {
  return new Logger(() => (level, message) => log[level === "error" ? "warn" : "trace"](message.split("\n")[0]));
}

export function migrateQueue(pool: pg.Pool, log: Log): Promise<void> {
  return runMigrations({ pgPool: pool, logger: graphileLogger(log) });
}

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
async function perform(runtime: Runtime, id: string, stopping: AbortSignal): Promise<void> {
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

/**
 * graphile-worker leaves a dead worker's jobs locked for four hours. Each of our worker pools holds an advisory lock
 * while its process lives, so the jobs of a pool whose lock is free can be released at once.
 */
async function reclaimJobs({ db }: Runtime): Promise<void> {
  await sql`select graphile_worker.force_unlock_workers(array_agg(locked_by))
    from (select distinct locked_by from graphile_worker.jobs where locked_by is not null) pools
    where pg_try_advisory_xact_lock(hashtextextended(locked_by, 0))
    having count(*) > 0`.execute(db);
}

async function startLane(runtime: Runtime, pool: pg.Pool, lane: Lane, stopping: AbortSignal): Promise<Runner> {
  const events: WorkerEvents = new EventEmitter();
  let announced = Promise.resolve();
  events.on("pool:create", ({ workerPool }) => {
    announced = runtime.notices.announce(workerPool.id);
  });
  const runner = await run({
    pgPool: pool,
    events,
    concurrency: slots[lane],
    pollInterval: 1000,
    noHandleSignals: true,
    parsedCronItems: [],
    logger: graphileLogger(runtime.log),
    taskList: { [lane]: (payload: unknown) => perform(runtime, (payload as { id: string }).id, stopping) },
  });
  await announced;
  return runner;
}

/** `pool` is the queue's own, so that a busy server cannot starve it of connections. */
export async function startJobWorker(runtime: Runtime, pool: pg.Pool): Promise<Stoppable> {
  const stopping = new AbortController();
  await reclaimJobs(runtime);
  const runners = [
    await startLane(runtime, pool, "light", stopping.signal),
    await startLane(runtime, pool, "heavy", stopping.signal),
    await startLane(runtime, pool, "slow", stopping.signal),
  ];
  const reclaiming = repeat("reclaiming jobs", reclaimEveryMs, runtime.log, () => reclaimJobs(runtime));
  return {
    async stop(): Promise<void> {
      const stopped = Promise.allSettled([reclaiming.stop(), ...runners.map((runner) => runner.stop())]);
      stopping.abort();
      await stopped;
    },
  };
}
