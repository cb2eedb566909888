import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import type { JobContext } from "../../../runtime/jobs/job.ts";

/** The job waits for its events to be stored before it ends, so a caller need not. */
export function reportProgress(context: JobContext, data: Partial<Schemas["Progress"]> = {}): void {
  void context.progress({ phase: "running", ts: Date.now() / 1000, ...data });
}
