// Lays events over bars. A bar's new prices depend on that bar alone, so every range and timeframe agrees.
import {
  allocateBars,
  type Bars,
  closesMs,
  countClosed,
  firstIndexFrom,
  mapColumns,
  opensMs,
  type Timeframe,
} from "../../bars.ts";
import { endMsOf, type MarketEvent } from "./event.ts";

/** An event, ready to lay over bars. It is plain data, since bars are also made on threads. */
export interface Overlay extends Pick<MarketEvent, "kind" | "atMs"> {
  endMs: number;
  /** What it leaves behind: the log of the factor on every later price. */
  shift: number;
  /** For volatility: a price is multiplied by (price / `base`) to this power. */
  power: number;
  base: number;
}

/** The price before and after a stretch of time, with no events. Undefined if it has no bars. */
export type ReadEnds = (fromMs: number, toMs: number) => Promise<[first: number, last: number] | undefined>;

/** Sums of such numbers are exact, so they do not depend on the order of adding. */
function onGrid(log: number): number {
  return Math.round(log * 2 ** 42) / 2 ** 42;
}

export async function overlaysOf(events: readonly MarketEvent[], readEnds: ReadEnds): Promise<Overlay[]> {
  const overlays: Overlay[] = [];
  for (const event of events) {
    const { kind, atMs, percent, factor } = event;
    const [endMs, power] = [endMsOf(event), (factor ?? 1) - 1];
    const ends = power === 0 ? [1, 1] : await readEnds(atMs, endMs);
    if (!ends) continue;
    const shift = onGrid(Math.log1p((percent ?? 0) / 100) + power * Math.log(ends[1] / ends[0]));
    overlays.push({ kind, atMs, endMs, shift, power, base: ends[0] });
  }
  return overlays;
}

/** The indexes from the first bar that an event touches to the first that opens after it. */
export function spanOf(
  bars: Bars,
  timeframe: Timeframe,
  { atMs, endMs }: Pick<Overlay, "atMs" | "endMs">,
): [number, number] {
  return [countClosed(bars, timeframe, atMs), firstIndexFrom({ time: bars.hours?.opens ?? bars.time }, endMs)];
}

export function keepBars(bars: Bars, isKept: (index: number) => boolean): Bars {
  const pick = (column: Float64Array): Float64Array => column.filter((_, index) => isKept(index));
  const kept = mapColumns((name) => pick(bars[name]));
  return bars.hours ? { ...kept, hours: { opens: pick(bars.hours.opens), closes: pick(bars.hours.closes) } } : kept;
}

/** The bars that a halt takes: those that would close during it. */
export function haltedBars(bars: Bars, timeframe: Timeframe, overlays: readonly Overlay[]): Uint8Array {
  const halted = new Uint8Array(bars.time.length);
  for (const { kind, atMs, endMs } of overlays)
    if (kind === "halt") halted.fill(1, countClosed(bars, timeframe, atMs), countClosed(bars, timeframe, endMs));
  return halted;
}

/** New bars with the events' prices, which `round` gets to round. Halted bars are still among them. */
export function repriced(
  bars: Bars,
  timeframe: Timeframe,
  overlays: readonly Overlay[],
  round: (price: number) => number = (price): number => price,
): Bars {
  const count = bars.time.length;
  // For each price, the log of its factor from events that are under way.
  const { open, high, low, close } = allocateBars(count);
  const lasting = new Float64Array(count + 1);
  for (const overlay of overlays) {
    const { kind, atMs, endMs, shift, power, base } = overlay;
    const [first, end] = spanOf(bars, timeframe, overlay);
    const ramp = (timeMs: number): number => onGrid(shift * Math.min(1, Math.max(0, (timeMs - atMs) / (endMs - atMs))));
    lasting[end] += shift;
    for (let at = first; at < end && kind === "move"; at++) {
      const [atOpen, atClose] = [ramp(opensMs(bars, at)), ramp(closesMs(bars, at, timeframe))];
      open[at] += atOpen;
      high[at] += (atOpen + atClose) / 2;
      low[at] += (atOpen + atClose) / 2;
      close[at] += atClose;
    }
    for (let at = first; at < end && kind === "volatility"; at++) {
      open[at] += onGrid(power * Math.log(bars.open[at] / base));
      high[at] += onGrid(power * Math.log(bars.high[at] / base));
      low[at] += onGrid(power * Math.log(bars.low[at] / base));
      close[at] += onGrid(power * Math.log(bars.close[at] / base));
    }
  }
  let [shift, factor] = [0, 1];
  // A price that no event has touched stays exactly as it is.
  const scaled = (price: number, log: number): number =>
    shift + log === 0 ? price : round(price * (log === 0 ? factor : Math.exp(shift + log)));
  for (let at = 0; at < count; at++) {
    if (lasting[at] !== 0) [shift, factor] = [shift + lasting[at], Math.exp(shift + lasting[at])];
    open[at] = scaled(bars.open[at], open[at]);
    close[at] = scaled(bars.close[at], close[at]);
    high[at] = Math.max(scaled(bars.high[at], high[at]), open[at], close[at]);
    low[at] = Math.min(scaled(bars.low[at], low[at]), open[at], close[at]);
  }
  return { ...bars, open, high, low, close };
}

/** For the finest bars that a symbol has. */
export function withEvents(
  bars: Bars,
  timeframe: Timeframe,
  overlays: readonly Overlay[],
  round?: (price: number) => number,
): Bars {
  const lastCloseMs = closesMs(bars, bars.time.length - 1, timeframe);
  const begun = overlays.filter(({ atMs }) => atMs < lastCloseMs);
  if (begun.length === 0) return bars;
  const [changed, halted] = [repriced(bars, timeframe, begun, round), haltedBars(bars, timeframe, begun)];
  return halted.includes(1) ? keepBars(changed, (index) => !halted[index]) : changed;
}
