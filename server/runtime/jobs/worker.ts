import { EventEmitter, setMaxListeners } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { type JobHelpers, Logger, run, runMigrations, type WorkerEvents } from "graphile-worker";
import { sql } from "kysely";
import type pg from "pg";
import type { Runtime } from "../context.ts";
import type { Log } from "../log.ts";
import { repeat, type Stoppable } from "../repeat.ts";
import type { Lane } from "./job.ts";
import { perform } from "./perform.ts";
import { dropIdleQueues, isInQueue } from "./queue.ts";

const SLOTS: Record<Lane, number> = { light: 4, heavy: 4, slow: 4, outbound: 8 };
const SUPERVISE_EVERY_MS = 2000;
const STOP_TIMEOUT_MS = 10_000;

interface RunningLane extends Stoppable {
  /** False once it has lost the database: it may then hold jobs that it does not know of. */
  isSound(): boolean;
}

function graphileLogger(log: Log): Logger {
  return new Logger(() => (level, message) => log[level === "error" ? "warn" : "trace"](message.split("\n")[0]));
}

export function migrateQueue(pool: pg.Pool, log: Log): Promise<void> {
  return runMigrations({ pgPool: pool, logger: graphileLogger(log) });
}

/**
 * graphile-worker leaves a dead worker's jobs locked for four hours. Each of our worker pools holds an advisory lock
 * while it lives, so the jobs of a pool whose lock is free can be released at once.
 */
async function reclaimJobs({ db }: Runtime): Promise<void> {
  await sql`select graphile_worker.force_unlock_workers(array_agg(locked_by))
    from (select distinct locked_by from graphile_worker.jobs where locked_by is not null) pools
    where pg_try_advisory_xact_lock(hashtextextended(locked_by, 0))
    having count(*) > 0`.execute(db);
}

/**
 * After an outage, a pool that was given up may still delete a job that another has taken over. That one then finds no
 * job to complete, and never releases its serial queue. graphile-worker has no public way to free a single queue.
 */
async function releaseEmptyLocks({ db }: Runtime): Promise<void> {
  // Comparing `locked_at` spares a queue that was locked anew while this statement ran.
  await sql`update graphile_worker._private_job_queues queue set locked_by = null, locked_at = null
    from graphile_worker._private_job_queues seen
    where queue.id = seen.id and queue.locked_at = seen.locked_at and not exists
      (select from graphile_worker._private_jobs where job_queue_id = seen.id and locked_by is not null)`.execute(db);
}

async function startLane(runtime: Runtime, pool: pg.Pool, lane: Lane): Promise<RunningLane> {
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const events: WorkerEvents = new EventEmitter();
  const created = new Promise<string>((resolve) =>
    events.once("pool:create", ({ workerPool }) => resolve(workerPool.id)),
  );
  // A worker looks for its next job before the last one's serial queue is released, and would then wait for a poll.
  events.on("job:complete", ({ job, worker }) => {
    const nudge = (): void => {
      try {
        worker.workerPool.nudge(1);
      } catch {
        // It throws once the pool has begun to stop, which it also does by itself when it loses the database.
      }
    };
    for (const delayMs of job.job_queue_id ? [2, 8, 30, 100] : []) setTimeout(nudge, delayMs).unref();
  });
  const runner = await run({
    pgPool: pool,
    events,
    concurrency: SLOTS[lane],
    pollInterval: 1000,
    noHandleSignals: true,
    parsedCronItems: [],
    logger: graphileLogger(runtime.log),
    // Unbatched, an error in releasing a job would be an unhandled rejection.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    taskList: {
      [lane]: (payload: unknown, { job }: JobHelpers) =>
        perform(runtime, (payload as { id: string }).id, stopping.signal, () => isInQueue(runtime.db, job.id)),
    },
  });
  const ended = runner.promise.catch(() => {}).then(() => stopping.abort());
  const presence = await runtime.notifications.announce(await created);
  return {
    isSound: (): boolean => presence.isHeld() && !stopping.signal.aborted,
    async stop(): Promise<void> {
      runner.stop().catch(() => {});
      stopping.abort();
      await Promise.race([ended, pause(STOP_TIMEOUT_MS, undefined, { ref: false })]);
      await presence.withdraw();
    },
  };
}

/** `pool` is the queue's own, so that a busy server cannot starve it of connections. */
export async function startJobWorker(runtime: Runtime, pool: pg.Pool): Promise<Stoppable> {
  const lanes = new Map<Lane, RunningLane>();
  const supervise = async (): Promise<void> => {
    await reclaimJobs(runtime);
    await releaseEmptyLocks(runtime);
    await dropIdleQueues(runtime.db);
    for (const lane of Object.keys(SLOTS) as Lane[]) {
      if (lanes.get(lane)?.isSound()) continue;
      await lanes.get(lane)?.stop();
      lanes.set(lane, await startLane(runtime, pool, lane));
    }
  };
  await supervise();
  const supervising = repeat("supervising jobs", SUPERVISE_EVERY_MS, runtime.log, supervise);
  return {
    async stop(): Promise<void> {
      await supervising.stop();
      await Promise.all([...lanes.values()].map((lane) => lane.stop()));
    },
  };
}
