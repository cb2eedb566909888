// Compares the trades that an account's imports now add up to with those that it holds.
import { type Exact, stored, sum, ZERO } from "../../../trading/exact.ts";
import { type EncodedTrades, encodeTrades } from "../trades/encode.ts";
import { type Compressed, compress } from "./compressed.ts";
import type { JournalTrade } from "./journal-trade.ts";
import { digestOf, FILL_KEY, ORIGIN } from "./keys.ts";

export interface Candidate {
  key: string;
  brokerAccount: string;
  openedAtMs: number;
  /** Whether the file being imported holds any of it. */
  inFile: boolean;
  /** The keys that it may have had while some of its fills were missing or misread. */
  formerKeys(): string[];
  /** Called once. */
  build(): JournalTrade;
  /** Whether the stored trade is to be rewritten, given whether its figures are the same. */
  replacesStored(trade: JournalTrade, isSame: boolean): boolean;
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

/** Takes the trades to write, a batch at a time, so that the database works while the rest are valued. */
export type BatchSink = (batch: Compressed<TradeBatch>) => void;

export interface Totals {
  trades: number;
  grossPnl: string;
  fees: string;
  netPnl: string;
}

/** A stored trade that the fuller history shows never happened. */
export interface Withdrawal {
  key: string;
  /** The key of the trade that now has its first fill, and so takes its notes. */
  successor?: string;
}

export interface Changes {
  created: Totals;
  createdByBrokerAccount: (Totals & { name: string })[];
  updated: number;
  duplicates: number;
  /** The first few new trades. */
  preview: JournalTrade[];
  withdrawn: Withdrawal[];
}

type Tally = { name: string; trades: number; gross: Exact; net: Exact };

const PREVIEW_TRADES = 20;
const BATCH_TRADES = 1_000;

/** `digests` has the key and digest of each stored trade that the candidates can bear on. */
export function findChanges(candidates: Candidate[], digests: Map<string, string>, send: BatchSink): Changes {
  const unclaimed = new Set(digests.keys());
  for (const { key } of candidates) unclaimed.delete(key);
  const successors = new Map<string, string>();
  const tallies = new Map<string, Tally>();
  const preview: JournalTrade[] = [];
  const batch: TradeChange[] = [];
  let [updated, duplicates] = [0, 0];

  for (const { key, brokerAccount: name, inFile, formerKeys, build, replacesStored } of candidates) {
    const trade = build();
    const change: TradeChange = { key, digest: digestOf(trade), trade };
    const before = digests.get(key);
    const former = unclaimed.size > 0 ? formerKeys().filter((each) => unclaimed.has(each)) : [];
    for (const each of former) successors.set(each, key);
    if (before && !replacesStored(trade, before === change.digest)) {
      if (inFile) duplicates += 1;
      continue;
    }
    change.replaces = before ? key : former.find((each) => unclaimed.delete(each));
    if (change.replaces) updated += 1;
    else {
      const tally = tallies.get(name.toLowerCase()) ?? { name, trades: 0, gross: ZERO, net: ZERO };
      const [gross, net] = [tally.gross.plus(trade.gross_pnl), tally.net.plus(trade.net_pnl)];
      tallies.set(name.toLowerCase(), { name: tally.name, trades: tally.trades + 1, gross, net });
      if (preview.length < PREVIEW_TRADES) preview.push(trade);
    }
    if (batch.push(change) === BATCH_TRADES) send(packBatch(batch.splice(0)));
  }
  if (batch.length > 0) send(packBatch(batch));

  const stale = [...unclaimed].filter((key) => key.startsWith(FILL_KEY));
  return {
    created: totals([...tallies.values()]),
    createdByBrokerAccount: [...tallies.values()].map((tally) => ({ name: tally.name, ...totals([tally]) })),
    updated,
    duplicates,
    preview,
    withdrawn: stale.map((key) => ({ key, successor: successors.get(key) })),
  };
}

function packBatch(changes: TradeChange[]): Compressed<TradeBatch> {
  const additions = changes.filter(({ replaces }) => replaces === undefined);
  return compress({
    corrections: changes.filter(({ replaces }) => replaces !== undefined),
    additions: encodeTrades(
      additions.map(({ trade }) => trade),
      (index) => ({ origin_key: ORIGIN + additions[index].key }),
    ),
    keys: changes.map((change) => change.key),
    digests: changes.map((change) => change.digest),
  });
}

function totals(tallies: Tally[]): Totals {
  const gross = sum(tallies.map((tally) => tally.gross));
  const net = sum(tallies.map((tally) => tally.net));
  const trades = tallies.reduce((count, tally) => count + tally.trades, 0);
  return { trades, grossPnl: stored(gross), fees: stored(gross.minus(net)), netPnl: stored(net) };
}
