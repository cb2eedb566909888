import type { ThreadTasks } from "../../runtime/threads.ts";

export const tasks: ThreadTasks = {
  "research.readCondition": async () => (await import("./monitors/condition.ts")).conditionTask,
};
