/** Candles in columns, oldest first. Every column has the same length. */
export interface Bars {
  /** Each bar's stamp, in epoch milliseconds: when it opens, or for a session its date. Strictly rising. */
  readonly time: Float64Array;
  readonly open: Float64Array;
  readonly high: Float64Array;
  readonly low: Float64Array;
  readonly close: Float64Array;
  readonly volume: Float64Array;
  /** Only where bars do not simply last from their stamp for their timeframe. Read it with `opensMs` and `closesMs`. */
  readonly hours?: BarHours;
}

/** When each bar really opens and closes, in epoch milliseconds. */
export interface BarHours {
  readonly opens: Float64Array;
  readonly closes: Float64Array;
}

export const BAR_COLUMNS = ["time", "open", "high", "low", "close", "volume"] as const;
export type BarColumn = (typeof BAR_COLUMNS)[number];

/** One row of `Bars`. */
export type Bar = Readonly<Record<BarColumn, number>>;

/** Shortest first. */
export const TIMEFRAMES = ["1m", "5m", "15m", "30m", "1h", "4h", "1d", "1w"] as const;
export type Timeframe = (typeof TIMEFRAMES)[number];

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;
export const DAY_MINUTES = 1440;

/** A bar closes this long after its stamp, unless it has `hours`. */
export const TIMEFRAME_MS: Readonly<Record<Timeframe, number>> = {
  "1m": MINUTE_MS,
  "5m": 5 * MINUTE_MS,
  "15m": 15 * MINUTE_MS,
  "30m": 30 * MINUTE_MS,
  "1h": HOUR_MS,
  "4h": 4 * HOUR_MS,
  "1d": DAY_MS,
  "1w": 7 * DAY_MS,
};

/** The epoch fell on a Thursday, and weeks start on Monday. */
const FIRST_MONDAY_MS = 4 * DAY_MS;

export function isTimeframe(text: string): text is Timeframe {
  return Object.hasOwn(TIMEFRAME_MS, text);
}

/** The open of the UTC-aligned bar that holds `timeMs`. */
export function barOpenMs(timeMs: number, timeframe: Timeframe): number {
  const originMs = timeframe === "1w" ? FIRST_MONDAY_MS : 0;
  const durationMs = TIMEFRAME_MS[timeframe];
  return Math.floor((timeMs - originMs) / durationMs) * durationMs + originMs;
}

/** Builds `Bars` one column at a time. */
export function mapColumns(column: (name: BarColumn) => Float64Array): Bars {
  return {
    time: column("time"),
    open: column("open"),
    high: column("high"),
    low: column("low"),
    close: column("close"),
    volume: column("volume"),
  };
}

export function allocateBars(count: number): Bars {
  return mapColumns(() => new Float64Array(count));
}

export function barsFromRows(rows: readonly Bar[]): Bars {
  return mapColumns((name) => Float64Array.from(rows, (row) => row[name]));
}

export function barAt(bars: Bars, index: number): Bar {
  return {
    time: bars.time[index],
    open: bars.open[index],
    high: bars.high[index],
    low: bars.low[index],
    close: bars.close[index],
    volume: bars.volume[index],
  };
}

/** A view, not a copy. Indexes count as in `Array.slice`. */
export function sliceBars(bars: Bars, start: number, end?: number): Bars {
  const slice = mapColumns((name) => bars[name].subarray(start, end));
  if (!bars.hours) return slice;
  const { opens, closes } = bars.hours;
  return { ...slice, hours: { opens: opens.subarray(start, end), closes: closes.subarray(start, end) } };
}

export function opensMs(bars: Bars, index: number): number {
  return (bars.hours?.opens ?? bars.time)[index];
}

export function closesMs(bars: Bars, index: number, timeframe: Timeframe): number {
  return bars.hours ? bars.hours.closes[index] : bars.time[index] + TIMEFRAME_MS[timeframe];
}

function joinColumns(columns: readonly Float64Array[]): Float64Array {
  const joined = new Float64Array(columns.reduce((count, column) => count + column.length, 0));
  let offset = 0;
  for (const column of columns) {
    joined.set(column, offset);
    offset += column.length;
  }
  return joined;
}

/** For parts of one series: those that hold bars either all have `hours`, or none does. */
export function concatBars(parts: readonly Bars[]): Bars {
  const joined = mapColumns((name) => joinColumns(parts.map((part) => part[name])));
  const hours = parts.flatMap((part) => part.hours ?? []);
  if (hours.length === 0) return joined;
  const [opens, closes] = [hours.map((part) => part.opens), hours.map((part) => part.closes)].map(joinColumns);
  return { ...joined, hours: { opens, closes } };
}

/** The index of the first bar that opens at or after `timeMs`; the number of bars when none does. */
export function firstIndexFrom(bars: Pick<Bars, "time">, timeMs: number): number {
  let low = 0;
  let high = bars.time.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (bars.time[middle] < timeMs) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A view of the bars that open in [fromMs, toMs). */
export function barsBetween(bars: Bars, fromMs: number, toMs: number): Bars {
  return sliceBars(bars, firstIndexFrom(bars, fromMs), firstIndexFrom(bars, toMs));
}

/** How many of the bars have closed by `nowMs`. */
export function countClosed(bars: Bars, timeframe: Timeframe, nowMs: number): number {
  if (bars.hours) return firstIndexFrom({ time: bars.hours.closes }, nowMs + 1);
  return firstIndexFrom(bars, nowMs - TIMEFRAME_MS[timeframe] + 1);
}

/** A view of the bars that have closed by `nowMs`. */
export function closedBars(bars: Bars, timeframe: Timeframe, nowMs: number): Bars {
  return sliceBars(bars, 0, countClosed(bars, timeframe, nowMs));
}
