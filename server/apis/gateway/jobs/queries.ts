import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { Job, JobRow, JobStatus } from "../../../runtime/jobs/job.ts";
import { enqueue } from "../../../runtime/jobs/queue.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { type AgentContext, checkAccess, isAllowed } from "../tokens/access.ts";

type Kind = Schemas["JobKind"];
export type JobHeading = Pick<JobRow, "id" | "status" | "created_at" | "started_at" | "finished_at"> & { kind: Kind };
export type GatewayJob = JobRow & { kind: Kind; key_id: number };

/** A UUID without its hyphens, which PostgreSQL also reads. */
export function publicId(uuid: string): string {
  return uuid.replaceAll("-", "");
}

export async function submit<Input extends { listing: Listing }>(
  context: AgentContext,
  kind: Kind,
  job: Job<Input, unknown>,
  input: Input,
): Promise<Schemas["Submission"]> {
  const { user, key } = context.caller;
  const { id, seq, status } = await enqueue(context, job, input, { userId: user.id });
  const { market, symbol } = input.listing;
  const row = { job_id: id, seq, user_id: user.id, key_id: key.id, kind, market, symbol };
  await context.db.insertInto("gateway_jobs").values(row).execute();
  const queued = { job_id: publicId(id), status };
  return { code: 0, message: "queued", ...queued, data: { ...queued, kind, created_at: context.now.toISOString() } };
}

export async function statusOf(db: Db, jobId: string): Promise<JobStatus> {
  return (await db.selectFrom("jobs").select("status").where("id", "=", jobId).executeTakeFirstOrThrow()).status;
}

export async function requireJob({ db, caller }: AgentContext, jobId: string): Promise<GatewayJob> {
  const query = db
    .selectFrom("gateway_jobs as own")
    .innerJoin("jobs", "jobs.id", "own.job_id")
    .selectAll("jobs")
    .select(["own.kind as ownKind", "key_id", "market", "symbol"])
    .where("own.user_id", "=", caller.user.id)
    .where("own.job_id", "=", jobId);
  const job = /^[0-9a-f]{32}$/.test(jobId) ? await query.executeTakeFirst() : undefined;
  if (!job) throw new Failure("not_found", "There is no such job.");
  checkAccess(caller.key, job);
  return { ...job, kind: job.ownKind };
}

export function latestJobs({ db, caller }: AgentContext, kind: Kind | undefined, limit: number): Promise<JobHeading[]> {
  const query = db
    .selectFrom("gateway_jobs as own")
    .innerJoin("jobs", "jobs.id", "own.job_id")
    .select(["jobs.id", "own.kind", "status", "created_at", "started_at", "finished_at"])
    .where("own.user_id", "=", caller.user.id)
    .where(isAllowed(caller.key));
  return (kind ? query.where("own.kind", "=", kind) : query).orderBy("own.seq", "desc").limit(limit).execute();
}
