// The readers load in the worker thread alone, and only once a file arrives.
import type { ThreadTask } from "../../../runtime/threads.ts";
import type { Parcel } from "./parcels.ts";
import type { ImportPlan, PlanRequest, TradeBatch } from "./plan.ts";
import type { Reach } from "./reach.ts";
import type { ImportFile } from "./statement.ts";

export const importReachTask: ThreadTask<ImportFile, Reach | undefined> = {
  name: "journal.importReach",
  run: async (file): Promise<Reach | undefined> => (await import("./reach.ts")).reachOf(file),
};

export const planImportTask: ThreadTask<PlanRequest, ImportPlan, Parcel<TradeBatch>> = {
  name: "journal.planImport",
  run: async (request, send): Promise<ImportPlan> => (await import("./plan.ts")).planImport(request, send),
};
