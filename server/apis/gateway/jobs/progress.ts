import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import type { JobContext } from "../../../runtime/jobs/job.ts";

/** In Unix seconds. It is wall time, as the vendor's is, except in a seeded world, whose replies must repeat. */
export function eventTime({ now, runtime }: Context): number {
  return (runtime.seed === null ? Date.now() : now.getTime()) / 1000;
}

/** The job waits for its events to be stored before it ends, so a caller need not. */
export function reportProgress(context: JobContext, data: Partial<Schemas["Progress"]> = {}): void {
  void context.progress({ phase: "running", ts: eventTime(context), ...data });
}
