// Tells which of a file's fills are known already.
import { DAY_MS } from "../../bars.ts";
import type { Fill } from "../statement.ts";
import type { KnownFill } from "./history.ts";

/** Equal for a known fill and the file's. A fill with no mark pairs with nothing. */
type Mark = (fill: Fill) => string | number | undefined;

interface Rule {
  mark: Mark;
  accepts?(known: KnownFill, fill: Fill): boolean;
}

/** A pair that needs a second look is sought among this many, which keeps the cost in step with the file. */
const MAX_LOOKS = 200;

function terms({ quantity, price, converts }: Fill): string {
  return `${Number(quantity)}|${Number(price)}|${converts !== undefined}`;
}

function isSale({ quantity }: Fill): boolean {
  return quantity.startsWith("-");
}

function hasSameId(known: Fill, fill: Fill): boolean {
  return !fill.id || !known.id || fill.id === known.id;
}

/** Pairs by one rule, oldest first. `namesOf` gives the symbols under which a file's fill may be known. */
function pair(
  free: Set<KnownFill>,
  fills: Fill[],
  twins: Map<Fill, KnownFill>,
  { mark, accepts = hasSameId }: Rule,
  namesOf?: (fill: Fill) => string[],
): void {
  if (free.size === 0 || fills.every((fill) => twins.has(fill))) return;
  const candidates = new Map<string, KnownFill[]>();
  for (const known of [...free].reverse()) {
    if (mark(known) === undefined) continue;
    const key = `${namesOf ? known.instrument.symbol : ""}|${mark(known)}`;
    (candidates.get(key) ?? candidates.set(key, []).get(key))?.push(known);
  }
  for (const fill of fills) {
    for (const name of namesOf?.(fill) ?? [""]) {
      const group = twins.has(fill) ? undefined : candidates.get(`${name}|${mark(fill)}`);
      const looked = group?.slice(-MAX_LOOKS) ?? [];
      const at = looked.findLastIndex((known) => accepts(known, fill));
      if (!group || at < 0) continue;
      const [twin] = group.splice(group.length - looked.length + at, 1);
      twins.set(fill, twin);
      free.delete(twin);
    }
  }
}

const SAME_FILL: Rule[] = [
  { mark: (fill) => fill.id && `${fill.id}|${terms(fill)}` },
  { mark: (fill) => `${fill.wallMs}|${terms(fill)}` },
  { mark: (fill) => `${fill.timeMs}|${terms(fill)}` },
];

/** Within one position, pairs fills of equal size and price: by the broker's id, then by time where one has no id. */
export function findTwins(known: KnownFill[], fills: Fill[], twins: Map<Fill, KnownFill>): void {
  const free = new Set(known);
  for (const rule of SAME_FILL) pair(free, fills, twins, rule);
}

/** The numbers of a date in no order, and the time of day. A date alone is too little to go by. */
function jumbledTime({ wallMs }: Fill): string | undefined {
  const date = new Date(wallMs);
  const numbers = [date.getUTCFullYear() % 100, date.getUTCMonth() + 1, date.getUTCDate()].sort((a, b) => a - b);
  return wallMs % DAY_MS === 0 ? undefined : `${numbers}|${wallMs % DAY_MS}`;
}

/** Version 0.1 left the account empty where it did not know the heading. */
function mayBeSame(known: KnownFill, fill: Fill): boolean {
  const [stored, given] = [known.brokerAccount.toLowerCase(), fill.brokerAccount.toLowerCase()];
  const [held, named] = [known.instrument.contract, fill.instrument.contract];
  const isSameAccount = stored === given || (stored === "" && !known.reader && known.partOf === undefined);
  return isSameAccount && !fill.converts && !known.converts && (!held || !named || held === named);
}

/** Of time, size and price, two are equal and the third differs as a wrong reading would make it. */
const MISREADINGS: Rule[] = [
  ...SAME_FILL.map(({ mark }) => ({
    mark,
    accepts: (known: KnownFill, fill: Fill): boolean => mayBeSame(known, fill) && hasSameId(known, fill),
  })),
  {
    // A price by the contract, in 32nds, or with a space between its thousands.
    mark: (fill) => `${fill.wallMs}|${Number(fill.quantity)}`,
    accepts: (known, fill) =>
      !known.reader &&
      mayBeSame(known, fill) &&
      hasSameId(known, fill) &&
      Math.abs(Math.log10(Number(known.price) / Number(fill.price))) > 0.6 &&
      (known.instrument.assetType === "options") === (fill.instrument.assetType === "options"),
  },
  {
    // An order's running total, or a size with a space between its thousands.
    mark: (fill) => (fill.wallMs % DAY_MS === 0 ? undefined : `${fill.wallMs}|${isSale(fill)}|${Number(fill.price)}`),
    accepts: (known, fill) =>
      !known.reader &&
      mayBeSame(known, fill) &&
      (known.instrument.symbol !== fill.instrument.symbol || Number(known.quantity) / Number(fill.quantity) > 999),
  },
  {
    // The day taken for the month or the year.
    mark: (fill) => jumbledTime(fill) && `${jumbledTime(fill)}|${terms(fill)}`,
    accepts: (known, fill) => !known.reader && mayBeSame(known, fill) && hasSameId(known, fill),
  },
];

/** Pairs the file's fills with those of `doubtful` that are the same rows read another way, and takes those out. */
export function findMisreadings(doubtful: Set<KnownFill>, fills: Fill[]): Map<Fill, KnownFill> {
  const twins = new Map<Fill, KnownFill>();
  const namesOf = ({ instrument, writtenSymbol = "" }: Fill): string[] => [
    instrument.symbol,
    writtenSymbol.toUpperCase().replace(/\s+/g, " "),
  ];
  for (const rule of MISREADINGS) pair(doubtful, fills, twins, rule, namesOf);
  return twins;
}
