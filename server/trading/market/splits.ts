// Share splits that the operator has recorded. Stored candles stay as they were imported, and are adjusted as they are read.
import type { Generated } from "kysely";
import type { Db } from "../../runtime/database/schema.ts";
import { type Bars, countClosed, mapColumns, type Timeframe } from "../bars.ts";
import type { Listing, Market } from "./listing.ts";

declare module "../../runtime/database/schema.ts" {
  interface Database {
    splits: {
      id: Generated<number>;
      market: Market;
      symbol: string;
      at: Date;
      new_shares: number;
      old_shares: number;
      is_applied: Generated<boolean>;
    };
  }
}

/** From `atMs` on, `oldShares` shares are `newShares`. */
export interface Split {
  id: number;
  atMs: number;
  newShares: number;
  oldShares: number;
  /** Set once positions and orders have followed it. Prices are restated from then on. */
  isApplied: boolean;
}

/** A jump between two bars that has the size of a split. */
export interface Suspect extends Pick<Split, "newShares" | "oldShares"> {
  /** The first bar after the jump. */
  index: number;
}

/** How far from a round ratio the day's own move may put a jump. */
const TOLERANCE = 0.03;
const USUAL_RATIOS: readonly [number, number][] = [
  [3, 2],
  [5, 2],
  ...[2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 100].map((shares): [number, number] => [shares, 1]),
];

export function ratioOf({ newShares, oldShares }: Split): number {
  return newShares / oldShares;
}

/** Restates the bars from before each split in the shares that came after it. */
export function adjustForSplits(bars: Bars, timeframe: Timeframe, splits: readonly Split[]): Bars {
  const applying = splits.filter((split) => countClosed(bars, timeframe, split.atMs) > 0);
  if (applying.length === 0) return bars;
  const adjusted = { ...bars, ...mapColumns((name) => bars[name].slice()) };
  for (const { atMs, newShares, oldShares } of applying) {
    for (let at = countClosed(bars, timeframe, atMs) - 1; at >= 0; at--) {
      for (const prices of [adjusted.open, adjusted.high, adjusted.low, adjusted.close])
        prices[at] = (prices[at] * oldShares) / newShares;
      adjusted.volume[at] = (adjusted.volume[at] * newShares) / oldShares;
    }
  }
  return adjusted;
}

/** The reverse: each bar in the shares in which it closed. Twelve digits leave out the noise of the round trip. */
export function undoSplits(bars: Bars, timeframe: Timeframe, splits: readonly Split[]): Bars {
  const reversed = splits.map((split) => ({ ...split, newShares: split.oldShares, oldShares: split.newShares }));
  const raw = adjustForSplits(bars, timeframe, reversed);
  const changed = Math.max(0, ...splits.map((split) => countClosed(bars, timeframe, split.atMs)));
  for (const column of [raw.open, raw.high, raw.low, raw.close, raw.volume]) {
    for (let at = 0; at < changed; at++) column[at] = Number(column[at].toPrecision(12));
  }
  return raw;
}

export function findSuspects({ open, close }: Bars): Suspect[] {
  const suspects: Suspect[] = [];
  for (let index = 1; index < open.length; index++) {
    const fall = close[index - 1] / open[index];
    const size = Math.max(fall, 1 / fall);
    if (size < 1.5 * (1 - TOLERANCE)) continue;
    const miss = ([more, fewer]: [number, number]): number => Math.abs(size / (more / fewer) - 1);
    const nearest = USUAL_RATIOS.reduce((best, ratio) => (miss(ratio) < miss(best) ? ratio : best));
    // A share seldom halves or doubles overnight for any other reason.
    if (miss(nearest) > TOLERANCE && size < 1.8) continue;
    const [newShares, oldShares] = fall > 1 ? nearest : nearest.toReversed();
    suspects.push({ index, newShares, oldShares });
  }
  return suspects;
}

/** Between the last evening's trading in New York and the next morning's, in summer and in winter. */
export function splitMomentMs(date: string): number {
  return Date.parse(`${date}T05:00:00Z`);
}

export async function insertSplit(
  db: Db,
  { market, symbol }: Listing,
  split: Pick<Split, "atMs" | "newShares" | "oldShares">,
): Promise<Split> {
  const values = { market, symbol, at: new Date(split.atMs), new_shares: split.newShares, old_shares: split.oldShares };
  const { id } = await db.insertInto("splits").values(values).returning("id").executeTakeFirstOrThrow();
  return { ...split, id, isApplied: false };
}

export async function markApplied(db: Db, id: number): Promise<void> {
  await db.updateTable("splits").set({ is_applied: true }).where("id", "=", id).execute();
}

/** Those that prices follow at this time. */
export function inEffect(splits: readonly Split[], nowMs: number): Split[] {
  return splits.filter(({ isApplied, atMs }) => isApplied && atMs <= nowMs);
}
