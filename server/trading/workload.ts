import type { Workload } from "../runtime/context.ts";
import { splitTimer } from "./exchange/splits.ts";
import { watchTimer } from "./exchange/watch.ts";
import { paperTimer } from "./paper/step.ts";
import { compileStrategySchema } from "./strategy/validate.ts";

/** The trading core's own jobs, timers and subscriptions. */
export const tradingWorkload: Workload = {
  timers: [paperTimer, watchTimer, splitTimer],
  start: async (): Promise<void> => void compileStrategySchema(),
};
