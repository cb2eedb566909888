import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import type { HandlerContext } from "../../../http/handler.ts";
import { subjectOf } from "../../../http/subject.ts";
import { Failure } from "../../../runtime/failure.ts";
import { cancelJob as cancel, findJob, type JobHeading, unfinishedJobs } from "../../../runtime/jobs/queue.ts";

const MAX_LISTED = 500;

function present(job: JobHeading): Schemas["Job"] {
  const { id, kind, status, progress, error } = job;
  return {
    id,
    kind,
    status,
    progress,
    error,
    created_at: job.created_at.toISOString(),
    started_at: job.started_at?.toISOString() ?? null,
    finished_at: job.finished_at?.toISOString() ?? null,
  };
}

async function load(params: { userId: string; jobId: string }, context: HandlerContext): Promise<Schemas["Job"]> {
  const user = await subjectOf(params.userId, context);
  const job = await findJob(context.db, user.id, params.jobId);
  if (!job) throw new Failure("not_found", "There is no such job.");
  return present(job);
}

export const listUnfinishedJobs: Handlers["listUnfinishedJobs"] = async ({ params }, context) => {
  const user = await subjectOf(params.userId, context);
  return { status: 200, body: { jobs: (await unfinishedJobs(context.db, user.id, MAX_LISTED)).map(present) } };
};

export const getJob: Handlers["getJob"] = async ({ params }, context) => ({
  status: 200,
  body: await load(params, context),
});

export const cancelJob: Handlers["cancelJob"] = async ({ params }, context) => {
  const job = await load(params, context);
  if (!(await cancel(context, job.id))) throw new Failure("conflict", "The job has already ended.");
  return { status: 200, body: await load(params, context) };
};
