// A price path that can be read at any day without walking there. Changing it would change users' stored results.
import { DAY_MS } from "../../bars.ts";
import type { CatalogueEntry } from "./catalogue.ts";

const ANCHOR_DAYS: readonly number[] = [2015, 2020, 2025].map((year) => Date.UTC(year, 0) / DAY_MS);
/** The wandering forgets its past over about this long, which keeps prices near their anchors. */
export const MEMORY_DAYS = 256;

/** MurmurHash3's finaliser over two integers. */
export function hash(seed: number, value: number): number {
  let mixed = seed ^ Math.imul(value, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

/** Near normal, with deviation 1: the sum of the hash's four bytes. */
export function normal(bits: number): number {
  return ((bits & 255) + ((bits >>> 8) & 255) + ((bits >>> 16) & 255) + (bits >>> 24) - 510) / 147.8;
}

export function hashText(text: string): number {
  return [...text].reduce((seed, character) => hash(seed, character.charCodeAt(0)), 1);
}

export function seedOf({ market, symbol }: CatalogueEntry): number {
  return hashText(`${market}:${symbol}`);
}

/** Brownian motion with a daily deviation of 1, by Lévy's midpoint construction. */
function wander(seed: number, day: number): number {
  let left = Math.floor(day / MEMORY_DAYS) * MEMORY_DAYS;
  let [atLeft, atRight] = [left, left + MEMORY_DAYS].map(
    (end) => (normal(hash(seed, end)) * Math.sqrt(MEMORY_DAYS)) / 2,
  );
  for (let span = MEMORY_DAYS; left !== day; span /= 2) {
    const middle = left + span / 2;
    const atMiddle = (atLeft + atRight) / 2 + (normal(hash(seed, middle)) * Math.sqrt(span)) / 2;
    if (day < middle) atRight = atMiddle;
    else [left, atLeft] = [middle, atMiddle];
  }
  return atLeft;
}

export function dailyVolatility(entry: CatalogueEntry): number {
  return entry.volatility / Math.sqrt(365);
}

/** The line through a symbol's anchors, which is level before the first and after the last. */
export function trendOn(anchors: readonly number[], day: number): number {
  const leg = day < ANCHOR_DAYS[1] ? 0 : 1;
  const share = Math.min(1, Math.max(0, (day - ANCHOR_DAYS[leg]) / (ANCHOR_DAYS[leg + 1] - ANCHOR_DAYS[leg])));
  return anchors[leg] * (anchors[leg + 1] / anchors[leg]) ** share;
}

/** The price at the midnight that starts this day, counted from the epoch. */
export function priceAtMidnight(entry: CatalogueEntry, seed: number, day: number): number {
  return trendOn(entry.anchors, day) * Math.exp(dailyVolatility(entry) * wander(seed, day));
}
