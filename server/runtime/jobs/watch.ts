import { setTimeout as pause } from "node:timers/promises";
import type { Runtime } from "../context.ts";
import { worldReplaced } from "../world/gate.ts";
import { type JobEvent, type JobRow, jobTopic, unfinished } from "./job.ts";

export type JobUpdate = { type: "event"; event: JobEvent } | { type: "idle" } | { type: "ended"; job: JobRow };

/**
 * Follows a job from any process: its events after `afterSeq`, then its end. It yields `idle` after each `idleMs`
 * of silence. The caller checks who owns the job.
 */
export async function* watchJob(
  runtime: Runtime,
  jobId: string,
  options: { afterSeq: number; idleMs: number; signal: AbortSignal },
): AsyncGenerator<JobUpdate> {
  const { db } = runtime;
  let seq = options.afterSeq;
  let changed = new AbortController();
  const wake = (): void => changed.abort();
  const stopListening = runtime.notifications.listen(jobTopic(jobId), wake);
  options.signal.addEventListener("abort", wake);
  const stopWatchingGate = runtime.gate.onClosing(wake);
  try {
    while (!options.signal.aborted) {
      if (runtime.gate.isClosed) throw worldReplaced();
      changed = new AbortController();
      // The job is read first: once it has ended, no event can follow those read below.
      const job = await db.selectFrom("jobs").selectAll().where("id", "=", jobId).executeTakeFirst();
      if (!job) return;
      const events = db.selectFrom("job_events").select(["seq", "at", "data"]).where("job_id", "=", jobId);
      for (const event of await events.where("seq", ">", seq).orderBy("seq").execute()) {
        seq = event.seq;
        yield { type: "event", event };
      }
      if (!unfinished.includes(job.status)) return yield { type: "ended", job };
      if (await pause(options.idleMs, true, { signal: changed.signal }).catch(() => false)) yield { type: "idle" };
    }
  } finally {
    stopListening();
    stopWatchingGate();
    options.signal.removeEventListener("abort", wake);
  }
}

/** Resolves when the job has ended, or `signal` is aborted. */
export async function waitForJob(runtime: Runtime, jobId: string, signal: AbortSignal): Promise<void> {
  for await (const update of watchJob(runtime, jobId, { afterSeq: 2 ** 30, idleMs: 1000, signal })) {
    if (update.type === "ended") return;
  }
}
