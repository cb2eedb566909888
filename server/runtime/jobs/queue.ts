import { sql } from "kysely";
import type { Context } from "../context.ts";
import { lock } from "../database/connect.ts";
import { notify } from "../database/notifications.ts";
import type { Db } from "../database/schema.ts";
import { Failure } from "../failure.ts";
import { newId } from "../ids.ts";
import { type Job, type JobOutcome, type JobRow, jobTopic, unfinished } from "./job.ts";

const MAX_WAITING_HEAVY_JOBS = 100;
const KEPT_EVENTS = 200;
/** Each takes an entry in PostgreSQL's table of locks. */
const DROPPED_AT_ONCE = 200;

async function checkBacklog(db: Db, userId: string): Promise<void> {
  await lock(db, `jobs:${userId}`);
  const { rows } = await sql<{ waiting: number }>`select count(*) as waiting from jobs
    where lane = 'heavy' and user_id = ${userId} and status in ('queued', 'running')`.execute(db);
  if (rows[0].waiting < MAX_WAITING_HEAVY_JOBS) return;
  const message = `You have ${MAX_WAITING_HEAVY_JOBS} unfinished jobs, which is the limit. Wait for one to finish.`;
  throw new Failure("rate_limited", message, { headers: { "Retry-After": "5" } });
}

/**
 * Queues a job in the caller's transaction. Jobs that share a `serial` name run one at a time, in the order queued;
 * a user's heavy jobs always do.
 */
export async function enqueue<Input>(
  context: Context,
  job: Job<Input, unknown>,
  input: Input,
  options: { userId: string | null; id?: string; serial?: string },
): Promise<JobRow> {
  const { db, now } = context;
  const { userId, id = newId(context) } = options;
  const { kind, lane } = job;
  if (lane === "heavy" && userId) await checkBacklog(db, userId);
  const serial = lane === "heavy" ? `heavy:${userId}` : (options.serial ?? null);
  const row = await db
    .insertInto("jobs")
    .values({
      id,
      user_id: userId,
      kind,
      lane,
      serial,
      status: "queued",
      input: JSON.stringify(input),
      created_at: now,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  // Keeps `dropIdleQueues` away until the job is committed.
  if (serial) await sql`select pg_advisory_xact_lock_shared(hashtextextended(${`queue:${serial}`}, 0))`.execute(db);
  await sql`select graphile_worker.add_job(${lane}, ${JSON.stringify({ id })}::json, queue_name := ${serial})`.execute(
    db,
  );
  return row;
}

/** For a restored database, whose backup holds the jobs but not graphile-worker's queue. */
export async function requeueUnfinished(db: Db): Promise<void> {
  await sql`select graphile_worker.add_job(lane, json_build_object('id', id), queue_name := serial)
    from (select * from jobs where status in ('queued', 'running') order by seq) unfinished`.execute(db);
}

/** For a world that was restored in place. graphile-worker has no public way to drop the jobs that workers hold. */
export async function replaceQueue(db: Db): Promise<void> {
  await sql`delete from graphile_worker._private_jobs`.execute(db);
  await sql`update graphile_worker._private_job_queues set locked_by = null, locked_at = null
    where locked_by is not null`.execute(db);
  await requeueUnfinished(db);
}

/** `entryId` is graphile-worker's own. */
export async function isInQueue(db: Db, entryId: string): Promise<boolean> {
  return (await sql`select from graphile_worker.jobs where id = ${entryId}`.execute(db)).rows.length > 0;
}

export function findJob(db: Db, userId: string, id: string): Promise<JobRow | undefined> {
  return db.selectFrom("jobs").selectAll().where("user_id", "=", userId).where("id", "=", id).executeTakeFirst();
}

export type JobHeading = Omit<JobRow, "input" | "result" | "user_id" | "seq" | "serial" | "last_event" | "starts">;

/** The user's queued and running jobs, oldest first. */
export function unfinishedJobs(db: Db, userId: string, limit: number | null = null): Promise<JobHeading[]> {
  return db
    .selectFrom("jobs")
    .select(["id", "kind", "lane", "status", "progress", "error", "created_at", "started_at", "finished_at"])
    .where("user_id", "=", userId)
    .where("status", "in", unfinished)
    .orderBy("seq")
    .limit(limit)
    .execute();
}

/** Appends to the job's event stream, of which the latest 200 are kept. */
export async function addJobEvent(db: Db, jobId: string, data: object): Promise<void> {
  const json = JSON.stringify(data);
  await sql`
    with job as (
      update jobs set last_event = last_event + 1, progress = ${json} where id = ${jobId} and status = 'running'
      returning last_event
    ), dropped as (
      delete from job_events using job where job_id = ${jobId} and seq <= job.last_event - ${KEPT_EVENTS}
    )
    insert into job_events select ${jobId}, last_event, clock_timestamp(), ${json} from job`.execute(db);
  await notify(db, jobTopic(jobId));
}

/** Ends the job, unless it has ended already, and says whether it did. Call it in a transaction. */
export async function endJob(context: Context, jobId: string, outcome: JobOutcome<unknown>): Promise<boolean> {
  const { db, now, runtime } = context;
  const ending =
    outcome.status === "succeeded" ? { result: JSON.stringify(outcome.result ?? null) } : { error: outcome.error };
  const row = await db
    .updateTable("jobs")
    .set({ status: outcome.status, finished_at: now, ...ending })
    .where("id", "=", jobId)
    .where("status", "in", unfinished)
    .returning(["kind", "input"])
    .executeTakeFirst();
  if (!row) return false;
  await runtime.jobs.get(row.kind)?.settle?.(outcome, row.input as never, { ...context, jobId });
  await notify(db, jobTopic(jobId));
  return true;
}

/** A running job is interrupted, in whichever process it runs. */
export async function cancelJob(context: Context, jobId: string): Promise<boolean> {
  const isCancelled = await endJob(context, jobId, { status: "cancelled", error: "The job was cancelled." });
  if (isCancelled) await notify(context.db, `cancel:${jobId}`);
  return isCancelled;
}

/**
 * graphile-worker keeps a row for every queue name that it has seen, and locks them all whenever it fetches a serial
 * job. Its own clean-up would drop a queue to which an open transaction is adding, and that job would never run.
 */
export async function dropIdleQueues(pool: Db): Promise<void> {
  const isIdle = sql`locked_by is null and not exists (select from graphile_worker._private_jobs where job_queue_id = queue.id)`;
  const dropSome = async (db: Db): Promise<number> => {
    const { rows } = await sql<{ id: number }>`
      with idle as materialized (
        select id, queue_name from graphile_worker._private_job_queues queue where ${isIdle}
      ) select id from idle where pg_try_advisory_xact_lock(hashtextextended('queue:' || queue_name, 0))
      limit ${DROPPED_AT_ONCE}`.execute(db);
    if (rows.length === 0) return 0;
    // A statement of its own sees the jobs that were committed before the locks were taken.
    await sql`delete from graphile_worker._private_job_queues queue
      where id = any(${rows.map(({ id }) => id)}) and ${isIdle}`.execute(db);
    return rows.length;
  };
  while ((await pool.transaction().execute(dropSome)) === DROPPED_AT_ONCE);
}
