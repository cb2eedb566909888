// Events over imported candles. Where a symbol has several timeframes, the finest says what happened within a larger bar.
import { type Bars, closesMs, countClosed, opensMs, sliceBars, TIMEFRAME_MS, type Timeframe } from "../../bars.ts";
import { LATEST_CLOSE_MS } from "../hours.ts";
import type { Series } from "../series.ts";
import type { MarketEvent } from "./event.ts";
import { haltedBars, keepBars, type Overlay, overlaysOf, repriced, spanOf, withEvents } from "./overlay.ts";

/** Stored candles of one timeframe, with no events. */
export interface Layer {
  timeframe: Timeframe;
  series: Series;
}

const SIGNIFICANT_DIGITS = 10;
/** A closure of the market that is longer than this is not looked across. */
const SEARCH_MS: number = 5 * TIMEFRAME_MS["1d"];

function round(price: number): number {
  const scale = 10 ** (SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(Math.abs(price) || 1)));
  return Math.round(price * scale) / scale;
}

/** The bars that are open at some time between these two. */
async function readTouching({ timeframe, series }: Layer, atMs: number, endMs: number): Promise<Bars> {
  const bars = await series.read(atMs - TIMEFRAME_MS[timeframe] - LATEST_CLOSE_MS, endMs);
  return sliceBars(bars, ...spanOf(bars, timeframe, { atMs, endMs }));
}

/** From the finest layer that has bars there. A long spell is read at its two ends only. */
async function readEnds(layers: readonly Layer[], fromMs: number, toMs: number): Promise<[number, number] | undefined> {
  for (const layer of layers) {
    const head = await readTouching(layer, fromMs, Math.min(toMs, fromMs + SEARCH_MS));
    if (head.time.length === 0) continue;
    const tail = toMs - fromMs > SEARCH_MS ? await readTouching(layer, toMs - SEARCH_MS, toMs) : head;
    const last = tail.close.at(-1) ?? (await readTouching(layer, fromMs, toMs)).close.at(-1);
    if (head.open[0] > 0 && last && last > 0) return [head.open[0], last];
  }
  return undefined;
}

/** Runs of bars within which some event is under way, as [first, end) indexes. */
function touchedRuns(bars: Bars, timeframe: Timeframe, overlays: readonly Overlay[]): [number, number][] {
  const runs: [number, number][] = [];
  for (const [first, end] of overlays.map((overlay) => spanOf(bars, timeframe, overlay))) {
    const last = runs.at(-1);
    if (last && first <= last[1]) last[1] = Math.max(last[1], end);
    else if (first < end) runs.push([first, end]);
  }
  return runs;
}

/** A touched bar is made again from the finest bars, if they reach from its open to its close. */
async function coarseWithEvents(bars: Bars, timeframe: Timeframe, overlays: Overlay[], finest: Layer): Promise<Bars> {
  const [changed, halted] = [repriced(bars, timeframe, overlays, round), haltedBars(bars, timeframe, overlays)];
  const volume = bars.volume.slice();
  for (const [first, end] of touchedRuns(bars, timeframe, overlays)) {
    const plain = await readTouching(finest, opensMs(bars, first), closesMs(bars, end - 1, timeframe));
    const fine = withEvents(plain, finest.timeframe, overlays, round);
    for (let at = first; at < end; at++) {
      const [fromMs, toMs] = [opensMs(bars, at), closesMs(bars, at, timeframe)];
      const [before, after] = [plain, fine].map((each) =>
        sliceBars(each, countClosed(each, finest.timeframe, fromMs), countClosed(each, finest.timeframe, toMs)),
      );
      const isCovered = finest.series.firstMs <= fromMs && finest.series.endMs + TIMEFRAME_MS[finest.timeframe] > toMs;
      if (!isCovered || before.time.length === 0) continue;
      halted[at] = Number(after.time.length === 0);
      if (halted[at]) continue;
      changed.open[at] = after.open[0];
      changed.high[at] = after.high.reduce((a, b) => Math.max(a, b));
      changed.low[at] = after.low.reduce((a, b) => Math.min(a, b));
      changed.close[at] = after.close[after.close.length - 1];
      if (after.time.length < before.time.length) volume[at] = after.volume.reduce((a, b) => a + b);
    }
  }
  return keepBars({ ...changed, volume }, (index) => !halted[index]);
}

/** `layers` are all of the symbol's, finest first, and `layer` is the one to read. */
export function seriesWithEvents(layer: Layer, layers: readonly Layer[], events: readonly MarketEvent[]): Series {
  const { timeframe, series } = layer;
  return {
    ...series,
    async read(fromMs, toMs): Promise<Bars> {
      const bars = await series.read(fromMs, toMs);
      const begun = events.filter(({ atMs }) => atMs < closesMs(bars, bars.time.length - 1, timeframe));
      if (begun.length === 0) return bars;
      const overlays = await overlaysOf(begun, (from, to) => readEnds(layers, from, to));
      return layer === layers[0]
        ? withEvents(bars, timeframe, overlays, round)
        : coarseWithEvents(bars, timeframe, overlays, layers[0]);
    },
  };
}
