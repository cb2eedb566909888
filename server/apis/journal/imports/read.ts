import { readFirstSheet } from "../../../trading/files/workbook.ts";
import { LAYOUTS } from "../../../trading/statements/layouts/index.ts";
import { type ReadStatement, readStatement } from "../../../trading/statements/read.ts";
import { type Selection, selectForAccount } from "../../../trading/statements/reading/selection.ts";
import type { Layout } from "../../../trading/statements/reading/source.ts";
import type { ClosedTrade, ImportOptions } from "../../../trading/statements/statement.ts";
import type { JournalTrade } from "./journal-trade.ts";
import { ownExport } from "./own-export.ts";

export type FileTrade = ClosedTrade | JournalTrade;

/** A file's contents, as far as they belong in one account. */
export interface ImportContents extends Selection<FileTrade> {
  fillsRead: number;
}

export const IMPORT_LAYOUTS: readonly Layout<FileTrade>[] = [ownExport, ...LAYOUTS];

export async function readImport(file: Uint8Array, options: ImportOptions): Promise<ImportContents> {
  const { result, warnings } = await readFirstSheet(file, (sheet) => readContents(sheet, options));
  for (const warning of warnings) result.report.warnings.add(warning);
  return result;
}

/** As `readImport`, for a file that is no workbook. */
export function readContents(file: Uint8Array, options: ImportOptions): ImportContents {
  const whole = readStatement(file, options, IMPORT_LAYOUTS);
  return { ...selectForAccount(whole, options), fillsRead: countFills(whole) };
}

/** Parts of one execution count once. A whole trade counts its executions, and an open ticket its entry. */
function countFills({ fills, trades, openPositions }: ReadStatement<FileTrade>): number {
  const executions = new Set(fills.filter((fill) => !fill.converts).map((fill) => fill.partOf ?? fill));
  const sizeOf = (trade: FileTrade): number =>
    "exits" in trade ? trade.entries.length + trade.exits.length : (trade.executions?.length ?? 0);
  return trades.reduce((count, { trade }) => count + sizeOf(trade), executions.size + openPositions.length);
}
