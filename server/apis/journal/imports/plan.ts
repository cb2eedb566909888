import { Failure } from "../../../runtime/failure.ts";
import { type Exact, stored, sum, ZERO } from "../../../trading/exact.ts";
import { type EncodedTrades, encodeTrades } from "../trades/encode.ts";
import { changedFillPages, type FillPage, readFillPages } from "./fill-pages.ts";
import { identityOf, tradefloor } from "./layouts/tradefloor.ts";
import { type KnownFill, mergeFills } from "./matching/history.ts";
import { type Candidate, candidatesFromRows, digest, keyOf, rebuildFromFills, rowKeys } from "./matching/rebuild.ts";
import { type Parcel, pack } from "./parcels.ts";
import { type ReadFile, readFile } from "./reading/read-file.ts";
import { selectForAccount } from "./reading/selection.ts";
import { FILL_KEY, type ImportFile, type JournalTrade, type OpenPosition, ORIGIN } from "./statement.ts";

/** What earlier imports left, still encoded so that only the worker thread pays to parse it. */
export interface ImportHistory {
  /** Only positions that were open at this time or later are matched again. Absent for all of them. */
  fromMs?: number | null;
  /** Those that hold the fills of these positions, and the last. */
  fillPages: Uint8Array[];
  /** A JSON object of the key and digest of each imported trade that is in these pages or in the file. */
  digests: string;
  /** A JSON array of the `TradeFacts` of the account's unarchived trades, however they got there. */
  held?: string;
}

export interface PlanRequest extends ImportFile {
  history: ImportHistory;
}

export interface TradeChange {
  key: string;
  digest: string;
  /** The key of the stored trade that this one corrects. Absent for a new trade. */
  replaces?: string;
  trade: JournalTrade;
}

export interface TradeBatch {
  corrections: TradeChange[];
  additions: EncodedTrades;
  /** Of the corrections and the additions. */
  keys: string[];
  digests: string[];
}

export interface Totals {
  trades: number;
  grossPnl: string;
  fees: string;
  netPnl: string;
}

export interface ImportPlan {
  format: string;
  fillsRead: number;
  created: Totals;
  createdByBrokerAccount: (Totals & { name: string })[];
  updated: number;
  duplicates: number;
  openPositions: OpenPosition[];
  warnings: string[];
  /** The first few new trades. */
  preview: JournalTrade[];
  /** Keys of trades that the fuller history shows never happened. */
  withdrawn: string[];
  fillPages: FillPage[];
}

const MAX_FILLS_PER_ACCOUNT = 500_000;
const MAX_WARNINGS = 50;
const PREVIEW_TRADES = 20;
const BATCH_TRADES = 1_000;

/** Takes the trades to write, a batch at a time, so that the database works while the rest are valued. */
export type BatchSink = (batch: Parcel<TradeBatch>) => void;

/** Works out everything that importing a file would change, without touching the database. */
export function planImport({ file: bytes, options, history }: PlanRequest, send: BatchSink): ImportPlan {
  const whole = readFile(bytes, options);
  const file = selectForAccount(whole, options);
  const loaded = readFillPages(history.fillPages);
  const isSettled = ({ flatAtMs = Infinity }: KnownFill): boolean => flatAtMs < (history.fromMs ?? -Infinity);
  const digests = new Map<string, string>(Object.entries(JSON.parse(history.digests)));
  for (const fill of loaded.filter(isSettled)) digests.delete(keyOf(fill));

  const lastNumber = loaded.at(-1)?.number ?? 0;
  const retime = options.timezone !== undefined;
  const revalue = [options.pointValues, options.exchangeRates, options.assetType].some(Boolean);
  const unsettled = loaded.filter((fill) => !isSettled(fill));
  const merged = mergeFills(unsettled, file.fills, { lastNumber, newestFirst: file.newestFirst, retime, revalue });
  if (lastNumber + merged.added > MAX_FILLS_PER_ACCOUNT) {
    throw new Failure(
      "invalid",
      `An account holds at most ${MAX_FILLS_PER_ACCOUNT} imported fills. Use another account.`,
    );
  }
  const rebuilt = rebuildFromFills(merged, file.warnings);
  const candidates = [...rebuilt.candidates, ...candidatesFromRows(file.trades)];
  candidates.sort((a, b) => a.openedAtMs - b.openedAtMs);

  // The journal's own export may hold trades that came to this account by hand, or from a broker's file.
  const isOwnExport = file.format === tradefloor.format;
  if (isOwnExport)
    for (const key of rowKeys(JSON.parse(history.held ?? "[]").map(identityOf))) digests.set(key, "held");
  const changes = compare(candidates, digests, (retime || revalue) && !isOwnExport, send);
  if (changes.withdrawn.length > 0) {
    const count = changes.withdrawn.length;
    file.warnings.add(
      `This file's fills regroup ${count} earlier trades into others. They are archived with their notes.`,
    );
  }
  const warnings = [...file.warnings];
  const hidden = warnings.splice(MAX_WARNINGS).length;
  return {
    ...changes,
    format: file.format,
    fillsRead: countFills(whole),
    openPositions: [...rebuilt.openPositions, ...file.openPositions],
    warnings: hidden > 0 ? [...warnings, `There are ${hidden} more warnings.`] : warnings,
    fillPages: changedFillPages(loaded, [...merged.toSave, ...rebuilt.restamped]),
  };
}

/** Parts of one execution count once. A whole trade counts its executions, and an open ticket its entry. */
function countFills({ fills, trades, openPositions }: ReadFile): number {
  const executions = new Set(fills.map((fill) => fill.partOf ?? fill)).size + openPositions.length;
  return trades.reduce((count, { trade }) => count + (trade.executions?.length ?? 0), executions);
}

type Changes = Omit<ImportPlan, "format" | "fillsRead" | "openPositions" | "warnings" | "fillPages">;
type Tally = { trades: number; gross: Exact; net: Exact };

/** `correctRows` lets a file's whole trades replace stored ones, as when the user names another time zone. */
function compare(
  candidates: Candidate[],
  digests: Map<string, string>,
  correctRows: boolean,
  send: BatchSink,
): Changes {
  const stale = new Set([...digests.keys()].filter((key) => key.startsWith(FILL_KEY)));
  for (const { key } of candidates) stale.delete(key);
  const tallies = new Map<string, Tally>();
  const preview: JournalTrade[] = [];
  const batch: TradeChange[] = [];
  let [updated, duplicates] = [0, 0];

  for (const { key, brokerAccount, inFile, formerKeys, build } of candidates) {
    const trade = build();
    const change: TradeChange = { key, digest: digest(brokerFacts(trade)), trade };
    const before = digests.get(key);
    if (before === change.digest || (before && !key.startsWith(FILL_KEY) && !correctRows)) {
      if (inFile) duplicates += 1;
      continue;
    }
    if (before) change.replaces = key;
    else if (stale.size > 0) change.replaces = formerKeys().find((former) => stale.delete(former));
    if (change.replaces) updated += 1;
    else {
      const { trades, gross, net } = tallies.get(brokerAccount) ?? { trades: 0, gross: ZERO, net: ZERO };
      tallies.set(brokerAccount, {
        trades: trades + 1,
        gross: gross.plus(trade.gross_pnl),
        net: net.plus(trade.net_pnl),
      });
      if (preview.length < PREVIEW_TRADES) preview.push(trade);
    }
    if (batch.push(change) === BATCH_TRADES) send(packBatch(batch.splice(0)));
  }
  if (batch.length > 0) send(packBatch(batch));

  const created = totals([...tallies.values()]);
  const createdByBrokerAccount = [...tallies].map(([name, tally]) => ({ name, ...totals([tally]) }));
  return { created, createdByBrokerAccount, updated, duplicates, preview, withdrawn: [...stale] };
}

function packBatch(changes: TradeChange[]): Parcel<TradeBatch> {
  const additions = changes.filter(({ replaces }) => replaces === undefined);
  return pack({
    corrections: changes.filter(({ replaces }) => replaces !== undefined),
    additions: encodeTrades(
      additions.map(({ trade }) => trade),
      (index) => ({ origin_key: ORIGIN + additions[index].key }),
    ),
    keys: changes.map((change) => change.key),
    digests: changes.map((change) => change.digest),
  });
}

function brokerFacts({ trade_date, direction, multiplier, gross_pnl, fees, executions = [] }: JournalTrade): string {
  const fills = executions.map(
    (fill) => `${Number(fill.quantity)}@${Number(fill.price)}@${fill.execution_time?.getTime()}`,
  );
  return [trade_date.getTime(), direction, multiplier, gross_pnl, fees, ...fills].join("|");
}

function totals(tallies: Tally[]): Totals {
  const gross = sum(tallies.map((tally) => tally.gross));
  const net = sum(tallies.map((tally) => tally.net));
  const trades = tallies.reduce((count, tally) => count + tally.trades, 0);
  return { trades, grossPnl: stored(gross), fees: stored(gross.minus(net)), netPnl: stored(net) };
}
