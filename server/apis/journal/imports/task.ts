// The readers load in the worker thread alone, and only once a file arrives.
import type { ThreadTask } from "../../../runtime/threads.ts";
import type { ImportOptions } from "../../../trading/statements/statement.ts";
import type { TradeBatch } from "./changes.ts";
import { type Compressed, compress, decompress } from "./compressed.ts";
import type { HistoryRange } from "./history-range.ts";
import type { ImportHistory, ImportPlan } from "./plan.ts";
import type { ImportContents } from "./read.ts";

export interface ReadImport {
  contents: Compressed<ImportContents>;
  range?: HistoryRange;
}

export interface PlanRequest {
  contents: Compressed<ImportContents>;
  options: ImportOptions;
  history: ImportHistory;
}

export const readImportTask: ThreadTask<{ file: Uint8Array; options: ImportOptions }, ReadImport> = {
  name: "journal.readImport",
  async run({ file, options }): Promise<ReadImport> {
    const contents = await (await import("./read.ts")).readImport(file, options);
    return { contents: compress(contents), range: (await import("./history-range.ts")).historyRangeOf(contents) };
  },
};

export const planImportTask: ThreadTask<PlanRequest, ImportPlan, Compressed<TradeBatch>> = {
  name: "journal.planImport",
  run: async ({ contents, options, history }, send): Promise<ImportPlan> =>
    (await import("./plan.ts")).planImport(await decompress(contents), options, history, send),
};
