import type { Fill } from "../statement.ts";

/** A fill in an account's history of imports. */
export interface KnownFill extends Fill {
  /** Counts the account's imported fills from 1. */
  number: number;
  /** Its place among the fills of its position that share its time. */
  rank: number;
  /** The account's currency for one unit of the instrument's, when that is not 1. */
  rate?: string;
  /** When its position was next flat. Later fills cannot change its trade. Absent while the position is open. */
  flatAtMs?: number;
}

export type IncomingFill = Fill & Pick<KnownFill, "rate">;

export interface Merged {
  /** Each position's fills, oldest first. */
  positions: KnownFill[][];
  /** The fills that the file holds, whether new or known. */
  inFile: Set<KnownFill>;
  /** New fills, and known ones that the file corrects. */
  toSave: KnownFill[];
  added: number;
}

export interface MergeRules {
  /** New fills are numbered on from this. */
  lastNumber: number;
  newestFirst: boolean;
  /** Whether the file's reading of a known fill's time replaces the stored one. */
  retime: boolean;
  /** Whether the file's reading of a known fill's instrument and rate does. */
  revalue: boolean;
}

/** A position is held per broker account and contract. */
function positionKey({ brokerAccount, instrument }: Fill): string {
  return `${brokerAccount}|${instrument.contract ?? instrument.symbol}|${instrument.currency ?? ""}`;
}

function byPosition<Item extends Fill>(fills: readonly Item[]): Map<string, Item[]> {
  const positions = new Map<string, Item[]>();
  for (const fill of fills) addTo(positions, positionKey(fill), fill);
  return positions;
}

function addTo<Item>(groups: Map<string, Item[]>, key: string, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** Adds a file's fills to the history. A known fill answers for one row of the file, so true twins are both kept. */
export function mergeFills(history: KnownFill[], file: IncomingFill[], rules: MergeRules): Merged {
  const positions = byPosition(history);
  const incoming = [...byPosition(file)];
  const reversed = runsBackwards(incoming, rules.newestFirst);
  const merged: Merged = { positions: [], inFile: new Set(), toSave: [], added: 0 };
  for (const [key, fills] of incoming) {
    const known = positions.get(key) ?? [];
    positions.set(key, known);
    if (reversed) fills.reverse();
    fills.sort((a, b) => a.timeMs - b.timeMs);
    const twins = findTwins(known, fills);
    let rank = 0;
    for (const [index, fill] of fills.entries()) {
      rank = fills[index - 1]?.timeMs === fill.timeMs ? rank + 1 : 0;
      const twin = twins.get(fill);
      const entry = twin ?? Object.assign(fill, { number: rules.lastNumber + ++merged.added, rank });
      if (!twin) known.push(entry);
      if (!twin || correct(twin, fill, rank, rules)) merged.toSave.push(entry);
      merged.inFile.add(entry);
    }
  }
  for (const fills of positions.values()) {
    merged.positions.push(fills.sort((a, b) => a.timeMs - b.timeMs || a.rank - b.rank || a.number - b.number));
  }
  return merged;
}

function runsBackwards(positions: [string, Fill[]][], usually: boolean): boolean {
  let rising = 0;
  for (const [, fills] of positions) {
    for (let index = 1; index < fills.length; index += 1)
      rising += Math.sign(fills[index].timeMs - fills[index - 1].timeMs);
  }
  return rising === 0 ? usually : rising < 0;
}

/** Pairs fills of equal size and price: by the broker's id first, then by time where one of the two has no id. */
function findTwins(known: KnownFill[], fills: Fill[]): Map<Fill, KnownFill> {
  const twins = new Map<Fill, KnownFill>();
  const free = new Set(known);
  const marks: ((fill: Fill) => string | number | undefined)[] = [
    (fill): string | undefined => fill.id,
    (fill): number => fill.wallMs,
    (fill): number => fill.timeMs,
  ];
  for (const mark of marks) {
    if (free.size === 0 || twins.size === fills.length) break;
    const keyOf = (fill: Fill): string => `${mark(fill)}|${Number(fill.quantity)}|${Number(fill.price)}`;
    const candidates = new Map<string, KnownFill[]>();
    for (const fill of [...free].reverse()) if (mark(fill) !== undefined) addTo(candidates, keyOf(fill), fill);
    for (const fill of fills) {
      const group = twins.has(fill) ? undefined : candidates.get(keyOf(fill));
      const at = group?.findLastIndex((other) => !fill.id || !other.id || fill.id === other.id) ?? -1;
      if (!group || at < 0) continue;
      const [twin] = group.splice(at, 1);
      twins.set(fill, twin);
      free.delete(twin);
    }
  }
  return twins;
}

/** Returns whether the known fill changed. */
function correct(known: KnownFill, fill: IncomingFill, rank: number, rules: MergeRules): boolean {
  const moved = rules.retime && known.timeMs !== fill.timeMs;
  const revalued =
    rules.revalue && (known.rate !== fill.rate || known.instrument.pointValue !== fill.instrument.pointValue);
  // The file that shows more fills before this one knows its place better.
  const outranked = rank > known.rank;
  if (moved) known.timeMs = fill.timeMs;
  if (revalued) Object.assign(known, { instrument: fill.instrument, rate: fill.rate });
  if (outranked) known.rank = rank;
  return moved || revalued || outranked;
}
