// A simulated symbol's minutes, given the world's seed and the symbol's events.
import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { type Bars, barsBetween, DAY_MS } from "../../bars.ts";
import type { MarketEvent } from "../events/event.ts";
import { type Overlay, overlaysOf, withEvents } from "../events/overlay.ts";
import type { CatalogueEntry } from "./catalogue.ts";
import { minutesOf } from "./minutes.ts";
import { seededMinutesOf } from "./seeded/minutes.ts";

/** What a symbol's bars depend on beside the symbol. It is plain data, since bars are also made on threads. */
export interface World {
  seed: number | null;
  overlays: readonly Overlay[];
  /** The same for equal overlays. */
  digest: string;
}

export const PLAIN: World = { seed: null, overlays: [], digest: "" };

/** With no events. The next call writes over them. */
function plainMinutes(entry: CatalogueEntry, seed: number | null, day: number): Bars {
  return seed === null ? minutesOf(entry, day) : seededMinutesOf(entry, seed, day);
}

/** The open of the first minute between two times, and the close of the last. */
function endsOf(
  entry: CatalogueEntry,
  seed: number | null,
  fromMs: number,
  toMs: number,
): [number, number] | undefined {
  const search = (firstDay: number, step: 1 | -1, pick: (bars: Bars) => number | undefined): number | undefined => {
    for (let day = firstDay; day * DAY_MS < toMs && (day + 1) * DAY_MS > fromMs; day += step) {
      const price = pick(barsBetween(plainMinutes(entry, seed, day), fromMs, toMs));
      if (price !== undefined) return price;
    }
    return undefined;
  };
  const first = search(Math.floor(fromMs / DAY_MS), 1, ({ open }) => open.at(0));
  const last = search(Math.ceil(toMs / DAY_MS) - 1, -1, ({ close }) => close.at(-1));
  return first && last ? [first, last] : undefined;
}

const recentWorlds = new LRUCache<string, World>({ max: 200 });

export async function worldOf(
  entry: CatalogueEntry,
  seed: number | null,
  events: readonly MarketEvent[],
): Promise<World> {
  if (events.length === 0) return { ...PLAIN, seed };
  const digest = hash("sha1", JSON.stringify([seed, events]));
  const world = recentWorlds.get(digest) ?? {
    seed,
    digest,
    overlays: await overlaysOf(events, async (fromMs, toMs) => endsOf(entry, seed, fromMs, toMs)),
  };
  recentWorlds.set(digest, world);
  return world;
}

/** The prices are not rounded yet, and the next call may write over them. */
export function minutesIn({ seed, overlays }: World, entry: CatalogueEntry, day: number): Bars {
  return withEvents(plainMinutes(entry, seed, day), "1m", overlays);
}
