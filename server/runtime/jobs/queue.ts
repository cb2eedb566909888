import { randomUUID } from "node:crypto";
import { sql } from "kysely";
import type { Context } from "../context.ts";
import { lock } from "../database/connect.ts";
import { notify } from "../database/notices.ts";
import type { Db } from "../database/schema.ts";
import { Failure } from "../failure.ts";
import { type Job, type JobOutcome, type JobRow, jobTopic, unfinished } from "./job.ts";

const maxWaitingHeavyJobs = 100;
const keptEvents = 200;

async function checkBacklog(db: Db, userId: string): Promise<void> {
  await lock(db, `jobs:${userId}`);
  const { rows } = await sql<{ waiting: number }>`select count(*) as waiting from jobs
    where lane = 'heavy' and user_id = ${userId} and status in ('queued', 'running')`.execute(db);
  if (rows[0].waiting < maxWaitingHeavyJobs) return;
  const message = `You have ${maxWaitingHeavyJobs} unfinished jobs, which is the limit. Wait for one to finish.`;
  throw new Failure("rate_limited", message, { headers: { "Retry-After": "5" } });
}

/**
 * Queues a job in the caller's transaction. Jobs that share a `serial` name run one at a time, in the order queued;
 * a user's heavy jobs always do.
 */
export async function enqueue<Input>(
  { db, now }: Context,
  job: Job<Input, unknown>,
  input: Input,
  options: { userId: string | null; id?: string; serial?: string },
): Promise<JobRow> {
  const { userId, id = randomUUID() } = options;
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

export function findJob(db: Db, userId: string, id: string): Promise<JobRow | undefined> {
  return db.selectFrom("jobs").selectAll().where("user_id", "=", userId).where("id", "=", id).executeTakeFirst();
}

/** Appends to the job's event stream, of which the latest 200 are kept. */
export async function addJobEvent(db: Db, jobId: string, data: object): Promise<void> {
  const json = JSON.stringify(data);
  await sql`
    with job as (
      update jobs set last_event = last_event + 1, progress = ${json} where id = ${jobId} and status = 'running'
      returning last_event
    ), dropped as (
      delete from job_events using job where job_id = ${jobId} and seq <= job.last_event - ${keptEvents}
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
