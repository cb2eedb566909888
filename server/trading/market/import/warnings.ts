// What an operator should know about candles that were stored as they came.
import type { Context } from "../../../runtime/context.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import { type Bars, concatBars, countClosed, HOUR_MS, sliceBars, TIMEFRAME_MS } from "../../bars.ts";
import { doubtAbout } from "../../instruments/instrument.ts";
import { hasFeed } from "../feeds/configured.ts";
import type { Listing } from "../listing.ts";
import { catalogueEntry } from "../simulated/catalogue.ts";
import { findSuspects, type Split } from "../splits.ts";
import { readChunks, unpack } from "../store.ts";
import { type ImportedSeries, importedFor } from "../stored.ts";
import type { CandleFile } from "./read.ts";

const SHOWN_SPLITS = 10;
/** A file is compared with the stored bar before it, if that is this recent. */
const NEIGHBOUR_MS: number = 10 * 24 * HOUR_MS;
/** Fewer bars than this leave the usual indicators without a value. */
const SHORT_HISTORY_BARS = 200;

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

/** Candles that are mostly still to come were likely meant to follow the symbol's history, and they replace it. */
function hiddenHistory(
  { now, runtime }: Context,
  { market, symbol }: Pick<Listing, "market" | "symbol">,
  { bars, timeframe }: CandleFile,
  stored: readonly ImportedSeries[],
): string | undefined {
  const isFed = hasFeed(runtime.settings, market);
  const closed = countClosed(bars, timeframe, now.getTime());
  const hasEarlier = stored.some((series) => Number(series.first_ms) < bars.time[0]);
  const isMostlyToCome = closed < SHORT_HISTORY_BARS && 2 * closed < bars.time.length;
  if (hasEarlier || !isMostlyToCome || !(isFed || catalogueEntry(market, symbol))) return undefined;
  return [
    `Imported candles replace all of ${symbol}'s ${isFed ? "bars from the feed" : "simulated bars"}.`,
    closed === 0
      ? "None of these has closed by the clock's time, so it now has no price and no history."
      : `Only ${closed} of these had closed by the clock's time, and that is now its whole history.`,
    "Import earlier bars too, or undo this with DELETE /platform/v1/candles.",
    ...(isFed ? [] : ["To add a crash or a gap to simulated prices, stage an event instead."]),
  ].join(" ");
}

/** Call it once the file is stored. */
export async function importWarnings(
  context: Context,
  listing: Pick<Listing, "market" | "symbol">,
  file: CandleFile,
): Promise<string[]> {
  const stored = await importedFor(context, listing);
  const splits = listing.market === "USStock" ? await unrecordedSplits(context, file, stored) : [];
  return [hiddenHistory(context, listing, file, stored), doubtAbout(listing), ...splits].filter(
    (warning) => warning !== undefined,
  );
}

async function unrecordedSplits(
  context: Context,
  { bars, timeframe }: CandleFile,
  held: readonly ImportedSeries[],
): Promise<string[]> {
  const series = held.find((each) => each.timeframe === timeframe);
  if (!series) return [];
  const stored = unpack(await readChunks(context.db, series, bars.time[0] - NEIGHBOUR_MS, bars.time[0]));
  const before = stored.time.findLastIndex((timeMs) => timeMs < bars.time[0]);
  const joined = before < 0 ? bars : concatBars([sliceBars(stored, before, before + 1), bars]);
  const advice = "If it is one, record it with POST /platform/v1/splits, or it counts as a gain or a loss.";
  return splitWarnings(joined, advice, series.splits, TIMEFRAME_MS[timeframe]);
}
