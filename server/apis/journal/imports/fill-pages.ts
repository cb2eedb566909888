// An account's imported fills are always read whole, so they are stored as compressed pages and not a row each.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { KnownFill } from "./matching/history.ts";

export interface FillPage {
  page: number;
  /** A deflated JSON array of `KnownFill`, in order of `number`. */
  fills: Uint8Array;
}

const PAGE_FILLS = 1_000;

export function readFillPages(pages: readonly Uint8Array[]): KnownFill[] {
  return pages.flatMap((page): KnownFill[] => JSON.parse(inflateRawSync(page).toString()));
}

/** The pages that hold any of `changed`, which are new fills or members of `known`. */
export function changedFillPages(known: readonly KnownFill[], changed: readonly KnownFill[]): FillPage[] {
  const all = [...known];
  const pages = new Set<number>();
  for (const fill of changed) {
    all[fill.number - 1] = fill;
    pages.add(Math.floor((fill.number - 1) / PAGE_FILLS));
  }
  return [...pages].map((page) => ({
    page,
    fills: deflateRawSync(JSON.stringify(all.slice(page * PAGE_FILLS, (page + 1) * PAGE_FILLS)), { level: 1 }),
  }));
}
