import type { Workload } from "../runtime/context.ts";
import { splitTimer } from "./exchange/splits.ts";
import { watchTimer } from "./exchange/watch.ts";
import { warmUpGraphCompiler } from "./languages/graph/compile.ts";
import { paperTimer } from "./paper/step.ts";

/** The trading core's own jobs, timers and subscriptions. */
export const tradingWorkload: Workload = {
  timers: [paperTimer, watchTimer, splitTimer],
  start: async (): Promise<void> => warmUpGraphCompiler(),
};
