import type { ThreadTasks } from "../../runtime/threads.ts";

export const tasks: ThreadTasks = {
  "journal.readImport": async () => (await import("./imports/task.ts")).readImportTask,
  "journal.planImport": async () => (await import("./imports/task.ts")).planImportTask,
};
