// What an operator should know about candles that were stored as they came.
import type { Context } from "../../../runtime/context.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import { type Bars, concatBars, HOUR_MS, sliceBars, TIMEFRAME_MS } from "../../bars.ts";
import { doubtAbout } from "../../instruments/instrument.ts";
import type { Listing } from "../listing.ts";
import { findSuspects, type Split } from "../splits.ts";
import { readChunks, unpack } from "../store.ts";
import { importedFor } from "../stored.ts";
import type { CandleFile } from "./read.ts";

const SHOWN_SPLITS = 10;
/** A file is compared with the stored bar before it, if that is this recent. */
const NEIGHBOUR_MS: number = 10 * 24 * HOUR_MS;

export function splitWarnings(bars: Bars, advice: string, recorded: readonly Split[] = [], barMs = 0): string[] {
  const isRecorded = (index: number): boolean =>
    recorded.some(({ atMs }) => atMs > bars.time[index - 1] && atMs < bars.time[index] + Math.max(barMs, 1));
  return findSuspects(bars)
    .filter(({ index }) => !isRecorded(index))
    .slice(0, SHOWN_SPLITS)
    .map(({ index, newShares, oldShares }) => {
      const jump = `The price jumps from ${bars.close[index - 1]} to ${bars.open[index]} on ${utcDay(bars.time[index] + 2 * HOUR_MS)}`;
      return `${jump}, which looks like a ${newShares}-for-${oldShares} split. ${advice}`;
    });
}

/** Call it once the file is stored. */
export async function importWarnings(
  context: Context,
  listing: Pick<Listing, "market" | "symbol">,
  { bars, timeframe }: CandleFile,
): Promise<string[]> {
  const doubt = doubtAbout(listing);
  if (listing.market !== "USStock") return doubt ? [doubt] : [];
  const series = (await importedFor(context, listing)).find((each) => each.timeframe === timeframe);
  if (!series) return [];
  const stored = unpack(await readChunks(context.db, series, bars.time[0] - NEIGHBOUR_MS, bars.time[0]));
  const before = stored.time.findLastIndex((timeMs) => timeMs < bars.time[0]);
  const joined = before < 0 ? bars : concatBars([sliceBars(stored, before, before + 1), bars]);
  const advice = "If it is one, record it with POST /platform/v1/splits, or it counts as a gain or a loss.";
  return splitWarnings(joined, advice, series.splits, TIMEFRAME_MS[timeframe]);
}
