import type { ThreadTask } from "../../../runtime/threads.ts";
import type { ImportPlan, PlanRequest } from "./plan.ts";

/** The readers load in the worker thread alone, and only once a file arrives. */
export const planImportTask: ThreadTask<PlanRequest, ImportPlan> = {
  name: "journal.planImport",
  run: async (request): Promise<ImportPlan> => (await import("./plan.ts")).planImport(request),
};
