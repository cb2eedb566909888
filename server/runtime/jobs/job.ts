import type { Generated, Selectable } from "kysely";
import type { Context } from "../context.ts";
import type { Json } from "../database/schema.ts";
import type { ThreadOptions } from "../threads.ts";

export type JobStatus = "queued" | "running" | "succeeded" | "failed" | "cancelled";

/**
 * Heavy jobs (backtests, sweeps) run one at a time for each user, and never take a light job's place. Slow jobs wait
 * on another server, such as a model; a simulated clock does not wait for them. Outbound jobs (webhooks) wait briefly
 * on a server that a user chose; the clock waits for them, since their retries fall due by it, until one times out.
 */
export type Lane = "light" | "heavy" | "slow" | "outbound";

interface JobsTable {
  id: string;
  seq: Generated<number>;
  user_id: string | null;
  kind: string;
  lane: Lane;
  serial: string | null;
  status: JobStatus;
  input: Json<unknown>;
  result: Json<unknown>;
  error: string | null;
  /** The data of the latest event. */
  progress: Json<unknown>;
  last_event: Generated<number>;
  starts: Generated<number>;
  created_at: Date;
  started_at: Date | null;
  finished_at: Date | null;
}

export interface JobEvent {
  seq: number;
  /** Wall time. */
  at: Date;
  data: unknown;
}

declare module "../database/schema.ts" {
  interface Database {
    jobs: JobsTable;
    job_events: Omit<JobEvent, "data"> & { job_id: string; data: Json<unknown> };
  }
}

export type JobRow = Selectable<JobsTable>;

/** `db` is the pool: use `transact` for writes that belong together. */
export interface JobContext extends Context {
  jobId: string;
  userId: string | null;
  /** Aborted when the job is cancelled or the process is stopping. */
  signal: AbortSignal;
  /** Appends an event to the job's stream. Events keep their order even if the calls are not awaited. */
  progress(data: object): Promise<void>;
}

/** For `runInThread`: a job's work takes its owner's turn, and ends with the job. */
export function threadOf(context: Context | JobContext): Omit<ThreadOptions<never>, "onProgress"> {
  return "jobId" in context
    ? { lane: "job", userId: context.userId, signal: context.signal }
    : { lane: "job", userId: null };
}

export type JobOutcome<Result> =
  { status: "succeeded"; result: Result } | { status: "failed" | "cancelled"; error: string };

/** Work that is due now. Input and result are stored as JSON. */
export interface Job<Input, Result> {
  kind: string;
  lane: Lane;
  /**
   * May run more than once, after a crash or an unexpected error. A thrown `Failure` fails the job at once, with
   * its message.
   */
  run(input: Input, context: JobContext): Promise<Result>;
  /** For an outbound job: whether the other server left it unanswered. */
  hasTimedOut?(result: Result): boolean;
  /** Runs exactly once, in the transaction that ends the job. */
  settle?(outcome: JobOutcome<Result>, input: Input, context: Context & { jobId: string }): Promise<void>;
}

export const unfinished: readonly JobStatus[] = ["queued", "running"];

export function jobTopic(jobId: string): string {
  return `job:${jobId}`;
}
