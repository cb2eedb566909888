// The random walks that move prices under a seed. Symbols that share one move together.
// Changing any of this would change users' stored results.

import { LRUCache } from "lru-cache";
import { DAY_MINUTES } from "../../../bars.ts";
import { hash, hashText, MEMORY_DAYS, normal } from "../path.ts";
import { deviationOn, type Family, rhythmOn } from "./rhythms.ts";

/** Its deviation over a year is 1. */
export interface Driver {
  name: string;
  family: Family;
  /** One company's or one coin's, which also has wild days that are its alone. */
  isOwn?: boolean;
}

/** `MEMORY_DAYS` of a driver. Each is made from the seed alone, so no day needs the years before it. */
interface Block {
  seed: number;
  /** At each midnight, the last included. */
  levels: Float64Array;
  deviations: Float64Array;
}

/** The log of the volatility is the sum of two slow noises: [days between draws, deviation]. */
const SPELLS: readonly [number, number][] = [
  [6, 0.38],
  [40, 0.33],
];
/** So many days in a thousand are three times as wild. */
const WILD_DAYS = { shared: 25, own: 12 } as const;
const WILD_FACTOR = 3;

const blocks = new LRUCache<string, Block>({ max: 2_000 });

/** Of deviation 1 on every day. */
function slowNoise(seed: number, day: number, span: number): number {
  const knot = Math.floor(day / span);
  const angle = (Math.PI / 2) * (day / span - knot);
  return normal(hash(seed, knot)) * Math.cos(angle) + normal(hash(seed, knot + 1)) * Math.sin(angle);
}

/** Its mean square is 1, as is that of `spell`. */
function wildness(seed: number, day: number, perThousand: number): number {
  const factor = (hash(seed, day) >>> 0) % 1000 < perThousand ? WILD_FACTOR : 1;
  return factor / Math.sqrt(1 + (perThousand / 1000) * (WILD_FACTOR ** 2 - 1));
}

function spell(seed: number, day: number): number {
  return Math.exp(
    SPELLS.reduce((sum, [span, size]) => sum + size * slowNoise(hash(seed, span), day, span) - size ** 2, 0),
  );
}

/** A free walk, bent to end where the next block begins. Those ends are drawn apart, so the walk never strays far. */
function makeBlock(worldSeed: number, { name, family, isOwn }: Driver, firstDay: number): Block {
  const [seed, familySeed] = [name, `family ${family}`].map((text) => hashText(`${worldSeed} ${text}`));
  const [stepSeed, endSeed, wildSeed] = [1, 2, 3].map((part) => hash(seed, part));
  const deviations = Float64Array.from({ length: MEMORY_DAYS }, (_, index) => {
    const day = firstDay + index;
    const own = isOwn ? wildness(wildSeed, day, WILD_DAYS.own) : 1;
    return (
      deviationOn(family, day) * spell(familySeed, day) * wildness(hash(familySeed, -1), day, WILD_DAYS.shared) * own
    );
  });
  const steps = deviations.map((deviation, index) => deviation * normal(hash(stepSeed, firstDay + index)));
  const [start, end] = [firstDay, firstDay + MEMORY_DAYS].map(
    (day) => normal(hash(endSeed, day)) * Math.sqrt(MEMORY_DAYS / 365 / 2),
  );
  const miss = end - steps.reduce((level, step) => level + step, start);
  const bend = miss / deviations.reduce((sum, deviation) => sum + deviation ** 2, 0);
  const levels = new Float64Array(MEMORY_DAYS + 1).fill(start);
  for (let at = 0; at < MEMORY_DAYS; at++) levels[at + 1] = levels[at] + steps[at] + bend * deviations[at] ** 2;
  levels[MEMORY_DAYS] = end;
  return { seed: hash(seed, 4), levels, deviations };
}

const walk: Float64Array = new Float64Array(DAY_MINUTES + 1);

/** Adds `weight` times the driver's level at each minute of the day to `path`. Returns the deviation that it added. */
export function addDriver(path: Float64Array, worldSeed: number, driver: Driver, weight: number, day: number): number {
  const firstDay = Math.floor(day / MEMORY_DAYS) * MEMORY_DAYS;
  const key = `${worldSeed} ${driver.name} ${firstDay}`;
  const block = blocks.get(key) ?? makeBlock(worldSeed, driver, firstDay);
  blocks.set(key, block);
  const index = day - firstDay;
  const [start, end, deviation] = [block.levels[index], block.levels[index + 1], block.deviations[index]];
  const { deviations, passed } = rhythmOn(driver.family, day);
  const daySeed = hash(block.seed, day);
  for (let minute = 0; minute < DAY_MINUTES; minute++)
    walk[minute + 1] = walk[minute] + deviation * deviations[minute] * normal(hash(daySeed, minute));
  const miss = end - start - walk[DAY_MINUTES];
  for (let minute = 0; minute < DAY_MINUTES; minute++)
    path[minute] += weight * (start + walk[minute] + miss * passed[minute]);
  path[DAY_MINUTES] += weight * end;
  return Math.abs(weight) * deviation;
}
