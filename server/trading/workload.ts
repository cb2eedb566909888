import type { Workload } from "../runtime/context.ts";

/** The trading core's own jobs, timers and subscriptions. */
export const tradingWorkload: Workload = {};
