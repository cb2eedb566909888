import { groupBy } from "../../../runtime/group-by.ts";
import { DAY_MS } from "../../bars.ts";
import type { Fill, Instrument } from "../statement.ts";
import { findMisreadings, findTwins } from "./twins.ts";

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
  /** The `READER` that read it. Absent for version 0.1, whose readings any later one replaces. */
  reader?: number;
  /** Set on a row that version 0.1 stored, and that is no fill of this account. */
  isVoid?: true;
}

export type IncomingFill = Fill & Pick<KnownFill, "rate">;

export interface Merged {
  /** Each position's fills, oldest first. Positions that a change of ticker joins count as one. */
  positions: KnownFill[][];
  /** The fills that the file holds, whether new or known, each with its line. */
  inFile: Map<KnownFill, number | undefined>;
  /** Known fills that the file shows to be in another instrument. */
  renamed: Set<KnownFill>;
  /** New fills, and known ones that the file corrects. */
  toSave: KnownFill[];
  added: number;
  /** Symbols with new fills at the very times of other known ones, as when two reports hold the same trades. */
  perhapsDoubled: Set<string>;
}

export interface MergeRules {
  /** New fills are numbered on from this. */
  lastNumber: number;
  newestFirst: boolean;
  /** Whether the file's reading of a known fill's time replaces the stored one. */
  retime: boolean;
  /** Whether the file's reading of a known fill's instrument, rate and fee does. */
  revalue: boolean;
}

const READER = 2;

/** A position is held per broker account and contract. A fill with no rate is in the account's own currency. */
export function positionKey(fill: IncomingFill, instrument: Instrument = fill.instrument): string {
  const { symbol, contract = symbol, assetType, currency } = instrument;
  return `${fill.brokerAccount.toLowerCase()}|${contract}|${assetType === "futures"}|${fill.rate ? currency : ""}`;
}

/** Adds a file's fills to the history. A known fill answers for one row of the file, so true twins are both kept. */
export function mergeFills(
  history: KnownFill[],
  file: { fills: IncomingFill[]; lookalikes: Fill[] },
  rules: MergeRules,
): Merged {
  const live = history.filter((fill) => !fill.isVoid);
  const incoming = oldestFirst(file.fills, rules.newestFirst);
  const stored = groupBy(live, positionKey);
  const twins = new Map<Fill, KnownFill>();
  for (const [key, fills] of incoming) findTwins(stored.get(key) ?? [], fills, twins);

  const paired = new Set(twins.values());
  const doubtful = new Set(live.filter((fill) => !paired.has(fill) && (!fill.reader || rules.revalue)));
  const unpaired = doubtful.size > 0 ? [...incoming.values()].flat().filter((fill) => !twins.has(fill)) : [];
  const misread = findMisreadings(doubtful, unpaired);
  const merged: Merged = {
    positions: [],
    inFile: new Map(),
    renamed: new Set(),
    toSave: [],
    added: 0,
    perhapsDoubled: new Set(),
  };
  // A fill that was converted from its own currency was read rightly, though this import leaves it out.
  const unconverted = new Set([...doubtful].filter((fill) => !fill.reader && !fill.rate));
  for (const known of findMisreadings(unconverted, file.lookalikes).values()) {
    merged.toSave.push(Object.assign(known, { isVoid: true, flatAtMs: known.timeMs }));
  }

  const rereads = new Set(misread.values());
  for (const [key, fills] of incoming) {
    const others = stored.get(key)?.filter((fill) => !paired.has(fill) && !rereads.has(fill) && !fill.isVoid);
    const otherTimes = new Set(others?.map((fill) => fill.wallMs));
    let rank = 0;
    for (const [index, fill] of fills.entries()) {
      rank = fills[index - 1]?.timeMs === fill.timeMs ? rank + 1 : 0;
      const { line } = fill;
      fill.line = fill.writtenSymbol = undefined;
      const twin = twins.get(fill) ?? misread.get(fill);
      const entry = twin ?? Object.assign(fill, { number: rules.lastNumber + ++merged.added, rank, reader: READER });
      merged.inFile.set(entry, line);
      if (!twin) {
        live.push(entry);
        if (fill.wallMs % DAY_MS !== 0 && otherTimes.has(fill.wallMs))
          merged.perhapsDoubled.add(fill.instrument.symbol);
      } else if (misread.has(fill)) {
        merged.renamed.add(twin);
        replace(twin, fill, rank);
      } else if (!correct(twin, fill, rank, rules)) continue;
      merged.toSave.push(entry);
    }
  }
  merged.positions = joinedPositions(live.filter((fill) => !fill.isVoid));
  return merged;
}

/** The file's fills by position. */
function oldestFirst(fills: IncomingFill[], isUsuallyNewestFirst: boolean): Map<string, IncomingFill[]> {
  const positions = groupBy(fills, positionKey);
  const steps = (list: Fill[]): number[] => list.slice(1).map((fill, at) => Math.sign(fill.timeMs - list[at].timeMs));
  let rising = [...positions.values()].flatMap(steps).reduce((total, step) => total + step, 0);
  if (rising === 0) {
    // No position spans two days of a file that has only dates, but the file as a whole may.
    const directions = new Set(steps(fills));
    rising = Number(directions.has(1)) - Number(directions.has(-1));
  }
  for (const list of positions.values()) {
    if (rising === 0 ? isUsuallyNewestFirst : rising < 0) list.reverse();
    list.sort((a, b) => a.timeMs - b.timeMs);
  }
  return positions;
}

function joinedPositions(fills: KnownFill[]): KnownFill[][] {
  const parents = new Map<string, string>();
  const rootOf = (key: string): string => {
    let root = key;
    while (parents.has(root)) root = parents.get(root) ?? root;
    if (root !== key) parents.set(key, root);
    return root;
  };
  for (const fill of fills) {
    if (!fill.converts?.into) continue;
    const [from, into] = [rootOf(positionKey(fill)), rootOf(positionKey(fill, fill.converts.into))];
    if (from !== into) parents.set(into, from);
  }
  const positions = [...groupBy(fills, (fill) => rootOf(positionKey(fill))).values()];
  return positions.map((list) => list.sort((a, b) => a.timeMs - b.timeMs || a.rank - b.rank || a.number - b.number));
}

/** Gives a known fill the file's reading. It keeps its number, by which its trade is found. */
function replace(known: KnownFill, fill: IncomingFill, rank: number): void {
  const unset = { value: undefined, closes: undefined, realized: undefined, rate: undefined, partOf: undefined };
  Object.assign(known, unset, fill, { id: fill.id ?? known.id, rank, reader: READER });
}

/** Takes from the file what it knows better about a fill in the same position. Returns whether anything changed. */
function correct(known: KnownFill, fill: IncomingFill, rank: number, { retime, revalue }: MergeRules): boolean {
  const { instrument, rate, fee, timeMs, wallMs, brokerAccount } = known;
  if (!known.reader) {
    const isRevalued =
      revalue || fill.instrument.pointValueFrom === "file" || instrument.assetType !== fill.instrument.assetType;
    replace(known, fill, Math.max(rank, known.rank));
    // What the user set for the earlier import still holds.
    if (!isRevalued) Object.assign(known, { instrument, rate });
    if (!retime && wallMs === fill.wallMs) known.timeMs = timeMs;
    if (Number(fill.fee) === 0) known.fee = fee;
    known.brokerAccount = brokerAccount;
    return true;
  }
  const moved = retime && timeMs !== fill.timeMs;
  const revalued = revalue && (rate !== fill.rate || instrument.pointValue !== fill.instrument.pointValue);
  const charged = Number(fill.fee) !== 0 && Number(fill.fee) !== Number(fee) && (revalue || Number(fee) === 0);
  // The file that shows more fills before this one knows its place better.
  const outranked = rank > known.rank;
  if (moved) Object.assign(known, { timeMs: fill.timeMs, wallMs: fill.wallMs });
  if (revalued) Object.assign(known, { instrument: fill.instrument, rate: fill.rate, value: fill.value });
  if (charged) Object.assign(known, { fee: fill.fee, value: fill.value });
  if (outranked) known.rank = rank;
  return moved || revalued || charged || outranked;
}
