import { DAY_MS } from "../../../trading/bars.ts";
import { tradefloor } from "./layouts/tradefloor.ts";
import { rowKeys } from "./matching/rebuild.ts";
import { readFile } from "./reading/read-file.ts";
import { selectForAccount } from "./reading/selection.ts";
import type { ImportFile } from "./statement.ts";

/** What a file can bear on in an account's history. The rest need not be read. */
export interface Reach {
  /** No fill before this can be in the file, unless the broker's id says so. Null for a file with no fills. */
  fromMs: number | null;
  brokerIds: string[];
  rowKeys: string[];
}

/** More than any offset from UTC, since an earlier file may have been read in another zone. */
const ZONE_MARGIN_MS = 5 * DAY_MS;

/** Undefined for the journal's own export, which is compared with every trade of the account. */
export function reachOf({ file, options }: ImportFile): Reach | undefined {
  const { format, fills, trades } = selectForAccount(readFile(file, options), options);
  if (format === tradefloor.format) return undefined;
  const earliestMs = fills.reduce((earliest, fill) => Math.min(earliest, fill.timeMs, fill.wallMs), Infinity);
  return {
    fromMs: fills.length > 0 ? earliestMs - ZONE_MARGIN_MS : null,
    brokerIds: fills.flatMap(({ id }) => id ?? []),
    rowKeys: rowKeys(trades.map(({ identity }) => identity)),
  };
}
