import { Failure } from "../../../runtime/failure.ts";
import { type KnownFill, mergeFills } from "../../../trading/statements/matching/history.ts";
import { type MatchedTrade, rebuildFromFills } from "../../../trading/statements/matching/rebuild.ts";
import type { Report } from "../../../trading/statements/report.ts";
import type { ImportOptions, OpenPosition } from "../../../trading/statements/statement.ts";
import { type BatchSink, type Candidate, type Changes, findChanges, type Withdrawal } from "./changes.ts";
import { changedFillPages, type FillPage, readFillPages } from "./fill-pages.ts";
import { converted, type JournalTrade, journalTrade } from "./journal-trade.ts";
import { fillKey, formerRowKeys, rowKeys } from "./keys.ts";
import { identityOf, ownExport } from "./own-export.ts";
import type { ImportContents } from "./read.ts";

/** What earlier imports left, still encoded so that only the worker thread pays to parse it. */
export interface ImportHistory {
  /** Only positions that were open at this time or later are matched again. Absent for all of them. */
  fromMs?: number | null;
  /** Those that hold the fills of these positions, and the last. */
  fillPages: Uint8Array[];
  /** A JSON object of the key and digest of each imported trade that is in these pages or in the file. */
  digests: string;
  /** A JSON object of the key and `StoredRow` of each of those trades that a row gave whole. */
  rows?: string;
  /** A JSON array of the `TradeFacts` of the account's unarchived trades, however they got there. */
  held?: string;
}

type StoredRow = [tradeDateMs: number, multiplier: number, fees: number];

export interface ImportPlan extends Changes {
  format: string;
  fillsRead: number;
  openPositions: OpenPosition[];
  report: Report;
  fillPages: FillPage[];
}

const MAX_FILLS_PER_ACCOUNT = 500_000;

/** Works out everything that importing a file would change, without touching the database. */
export function planImport(
  file: ImportContents,
  options: ImportOptions,
  history: ImportHistory,
  send: BatchSink,
): ImportPlan {
  const { report } = file;
  const loaded = readFillPages(history.fillPages);
  const isSettled = ({ flatAtMs = Infinity }: KnownFill): boolean => flatAtMs < (history.fromMs ?? -Infinity);
  const digests = new Map<string, string>(Object.entries(JSON.parse(history.digests)));
  for (const fill of loaded.filter(isSettled)) digests.delete(fillKey(fill));

  const lastNumber = loaded.at(-1)?.number ?? 0;
  const retime = options.timezone !== undefined;
  const revalue = [options.pointValues, options.exchangeRates, options.assetType, options.feeSign].some(Boolean);
  const unsettled = loaded.filter((fill) => !isSettled(fill));
  const merged = mergeFills(unsettled, file, { lastNumber, newestFirst: file.newestFirst, retime, revalue });
  if (lastNumber + merged.added > MAX_FILLS_PER_ACCOUNT) {
    const limit = `An account holds at most ${MAX_FILLS_PER_ACCOUNT} imported fills.`;
    throw new Failure("invalid", `${limit} Use another account.`);
  }
  const rebuilt = rebuildFromFills(merged, report, file.hasUnmarkedSales);
  const candidates = [...rebuilt.trades.map(fromFills), ...fromRows(file, history, retime || revalue)];
  candidates.sort((a, b) => a.openedAtMs - b.openedAtMs);

  // The journal's own export may hold trades that came to this account by hand, or from a broker's file.
  if (file.format === ownExport.format) {
    for (const key of rowKeys(JSON.parse(history.held ?? "[]").map(identityOf))) digests.set(key, "held");
  }
  const changes = findChanges(candidates, digests, send);
  warnOfWithdrawals(changes.withdrawn, report);
  return {
    ...changes,
    format: file.format,
    fillsRead: file.fillsRead,
    openPositions: [...rebuilt.openPositions, ...file.openPositions],
    report,
    fillPages: changedFillPages(loaded, [...merged.toSave, ...rebuilt.restamped]),
  };
}

function warnOfWithdrawals(withdrawn: Withdrawal[], { warnings }: Report): void {
  const regrouped = withdrawn.filter(({ successor }) => successor).length;
  if (regrouped > 0) {
    warnings.add(
      `${regrouped} earlier trades are now parts of others. They are archived, and their notes and tags copied.`,
    );
  }
  if (withdrawn.length > regrouped) {
    const archived = `${withdrawn.length - regrouped} earlier trades turn out not to be closed trades, and are archived.`;
    warnings.add(`${archived} Restore any whose notes you want before the archive is purged.`);
  }
}

function fromFills({ first, inFile, isRenamed, fills, value }: MatchedTrade): Candidate {
  return {
    key: fillKey(first),
    brokerAccount: first.brokerAccount,
    openedAtMs: first.timeMs,
    inFile,
    formerKeys: () => fills().map(fillKey),
    build: () => journalTrade(value()),
    replacesStored: (_trade, isSame) => !isSame || isRenamed,
  };
}

/** `hasSettings` says that the user named a zone, a rate or the like, and so wants the stored trades to follow it. */
function fromRows({ format, trades }: ImportContents, history: ImportHistory, hasSettings: boolean): Candidate[] {
  const [keys, formerKeys] = [rowKeys(trades.map(({ identity }) => identity)), formerRowKeys(trades)];
  const rows = new Map<string, StoredRow>(Object.entries(JSON.parse(history.rows ?? "{}")));
  // Without settings, a correction must not undo those of an earlier import, nor drop fees that this file lacks.
  const keepsSettings = (key: string, { trade_date, multiplier, fees }: JournalTrade): boolean => {
    const [storedMs, storedMultiplier, storedFees] = rows.get(key) ?? [];
    const keepsFees = Number(fees) !== 0 || storedFees === 0;
    return storedMs === trade_date.getTime() && storedMultiplier === Number(multiplier) && keepsFees;
  };
  return trades.map(({ brokerAccount, trade: given, rate }, index) => {
    const trade = "exits" in given ? journalTrade(given) : given;
    return {
      key: keys[index],
      brokerAccount,
      openedAtMs: trade.trade_date.getTime(),
      inFile: true,
      formerKeys: () => formerKeys.slice(index, index + 1),
      build: () => (rate ? converted(trade, rate) : trade),
      replacesStored: (built, isSame) =>
        !isSame && format !== ownExport.format && (hasSettings || keepsSettings(keys[index], built)),
    };
  });
}
