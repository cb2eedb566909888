import { DAY_MS } from "../../../trading/bars.ts";
import type { Selection } from "../../../trading/statements/reading/selection.ts";
import type { Fill } from "../../../trading/statements/statement.ts";
import { formerRowKeys, rowKeys } from "./keys.ts";
import { ownExport } from "./own-export.ts";

/** The part of an account's history that a file can bear on. The rest need not be read. */
export interface HistoryRange {
  /** No fill before this can be in the file, unless the broker's id says so. Null for a file with no fills. */
  fromMs: number | null;
  brokerIds: string[];
  rowKeys: string[];
}

/** More than any offset from UTC, since an earlier file may have been read in another zone. */
const ZONE_MARGIN_MS = 5 * DAY_MS;
/** Looking up the ids of more rows than this costs more than it is likely to save. */
const MAX_ROWS = 10_000;

/** Undefined for a file that is compared with the whole account. */
export function historyRangeOf({
  format,
  fills,
  lookalikes,
  trades,
  dateOrders,
}: Selection<unknown>): HistoryRange | undefined {
  const isWhole = format === ownExport.format || fills.length + trades.length > MAX_ROWS;
  // A cancellation can undo a fill of any age.
  if (isWhole || fills.some((fill) => fill.cancels)) return undefined;
  const earliestOf = (fill: Fill): number => Math.min(fill.timeMs, fill.wallMs, misdated(fill, dateOrders));
  const earliestMs = [...fills, ...lookalikes].reduce(
    (earliest, fill) => Math.min(earliest, earliestOf(fill)),
    Infinity,
  );
  return {
    fromMs: earliestMs === Infinity ? null : earliestMs - ZONE_MARGIN_MS,
    brokerIds: fills.flatMap(({ id }) => id ?? []),
    rowKeys: [...rowKeys(trades.map(({ identity }) => identity)), ...formerRowKeys(trades)],
  };
}

/** When version 0.1 may have put the fill, by taking its day for the month or for the year. */
function misdated({ wallMs }: Fill, dateOrders: string[]): number {
  const date = new Date(wallMs);
  if (dateOrders.includes("ymd")) return Date.UTC(2000 + date.getUTCDate(), 0);
  return dateOrders.includes("dmy") ? Date.UTC(date.getUTCFullYear(), date.getUTCDate() - 1) : wallMs;
}
