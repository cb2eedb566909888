import type { Handlers, Schemas } from "../../../../generated/gateway/handlers.ts";
import type { JobRow } from "../../../runtime/jobs/job.ts";
import { watchJob } from "../../../runtime/jobs/watch.ts";
import { success } from "../envelope.ts";
import type { AgentContext } from "../tokens/access.ts";
import { eventTime } from "./progress.ts";
import { type GatewayJob, type JobHeading, latestJobs, publicId, requireJob } from "./queries.ts";

type Frame = Schemas["JobFrame"];
type Progress = Schemas["Progress"];

function summaryOf(job: JobHeading): Schemas["JobSummary"] {
  return {
    job_id: publicId(job.id),
    kind: job.kind,
    status: job.status,
    created_at: job.created_at.toISOString(),
    started_at: job.started_at?.toISOString() ?? null,
    finished_at: job.finished_at?.toISOString() ?? null,
  };
}

// The casts below give back the types that this API's own jobs stored as JSON.
function progressOf({ status, error, progress, finished_at }: JobRow): Progress | null {
  const latest = progress as Progress | null;
  if (status === "queued" || status === "running") return latest;
  return { phase: status, ts: latest?.ts ?? Number(finished_at) / 1000, terminal: true, error: error ?? undefined };
}

function outcomeOf({
  id,
  status,
  result,
  error,
}: JobRow): Pick<Schemas["Job"], "job_id" | "status" | "result" | "error"> {
  return { job_id: publicId(id), status, result: result as Schemas["Job"]["result"], error };
}

function present(job: GatewayJob): Schemas["Job"] {
  const { request } = job.input as Pick<Schemas["Job"], "request">;
  const owner = { user_id: String(job.user_id), agent_token_id: job.key_id };
  return { ...summaryOf(job), ...owner, request, ...outcomeOf(job), progress: progressOf(job) };
}

function progressFrame(seq: number, data: Progress): Frame {
  return { event: "progress", id: seq, data: { seq, ts: data.ts, data, terminal: data.terminal ?? false } };
}

async function* framesOf(job: GatewayJob, afterSeq: number, context: AgentContext): AsyncGenerator<Frame> {
  const { runtime, signal } = context;
  yield { event: "snapshot", data: present(job) };
  if (job.finished_at) return yield { event: "result", data: outcomeOf(job) };
  const idleMs = 1000 * (Number(runtime.settings.TRADEFLOOR_GATEWAY_PING_SECONDS) || 15);
  for await (const update of watchJob(runtime, job.id, { afterSeq, idleMs, signal })) {
    const ts = eventTime(context);
    if (update.type === "idle") yield { event: "ping", data: { ts } };
    else if (update.type === "event") yield progressFrame(update.event.seq, update.event.data as Progress);
    else {
      const ending = progressOf(update.job);
      if (ending) yield progressFrame(update.job.last_event + 1, { ...ending, ts });
      yield { event: "result", data: outcomeOf(update.job) };
    }
  }
}

export const listJobs: Handlers["listJobs"] = async ({ query }, context) =>
  success((await latestJobs(context, query.kind, query.limit)).map(summaryOf));

export const getJob: Handlers["getJob"] = async ({ params }, context) =>
  success(present(await requireJob(context, params.job_id)));

export const streamJob: Handlers["streamJob"] = async ({ params, query, headers }, context) => {
  // A client that reconnects by itself keeps its first `since`, and adds a later Last-Event-ID.
  const afterSeq = Math.max(query.since ?? 0, Number(headers["Last-Event-ID"] ?? 0));
  return { status: 200, events: framesOf(await requireJob(context, params.job_id), afterSeq, context) };
};
