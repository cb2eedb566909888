import type { ThreadTasks } from "../../runtime/threads.ts";

export const tasks: ThreadTasks = {
  "gateway.lookback": async () => (await import("./experiments/tasks.ts")).lookbackTask,
  "gateway.sweep": async () => (await import("./experiments/tasks.ts")).sweepTask,
};
