// An account's imported fills are read many at a time, so they are stored as compressed pages and not a row each.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { KnownFill } from "../../../trading/statements/matching/history.ts";

/** All but `fills` is there to tell, without opening the page, whether a file can bear on it. */
export interface FillPage {
  page: number;
  /** A deflated JSON array of `KnownFill`, in order of `number`. */
  fills: Uint8Array;
  firstMs: number;
  lastMs: number;
  /** The latest of its fills' `flatAtMs`. Null while any of them is part of an open position. */
  flatAtMs: number | null;
  brokerIds: string[];
}

export const PAGE_FILLS = 1_000;

export function readFillPages(pages: readonly Uint8Array[]): KnownFill[] {
  return pages.flatMap((page): KnownFill[] => JSON.parse(inflateRawSync(page).toString()));
}

function pageOf({ number }: KnownFill): number {
  return Math.floor((number - 1) / PAGE_FILLS);
}

/** The pages that hold any of `changed`, which are new fills or members of `loaded`, a list of whole pages. */
export function changedFillPages(loaded: readonly KnownFill[], changed: readonly KnownFill[]): FillPage[] {
  const pages = new Map(changed.map((fill): [number, KnownFill[]] => [pageOf(fill), []]));
  for (const fill of [...loaded, ...changed]) {
    const fills = pages.get(pageOf(fill));
    if (fills) fills[(fill.number - 1) % PAGE_FILLS] = fill;
  }
  return [...pages].map(([page, fills]) => {
    const times = fills.map(({ timeMs }) => timeMs);
    const flatAtMs = Math.max(...fills.map((fill) => fill.flatAtMs ?? Infinity));
    return {
      page,
      fills: deflateRawSync(JSON.stringify(fills), { level: 1 }),
      firstMs: Math.min(...times),
      lastMs: Math.max(...times),
      flatAtMs: flatAtMs === Infinity ? null : flatAtMs,
      brokerIds: fills.flatMap(({ id }) => id ?? []),
    };
  });
}
