import type { Bar, Timeframe } from "../../bars.ts";

/** From `atMs` on, one old share is `ratio` new ones. */
export interface Split {
  atMs: number;
  ratio: number;
}

export interface Fetched {
  /** In any order, and perhaps with the bar that is still forming. */
  bars: Bar[];
  /** Those in the range, from a feed that rewrites its history after one. */
  splits?: Split[];
}

/** An outside source of bars for one market. */
export interface Feed {
  /** Also names its cache. */
  name: string;
  /** What the feed itself serves, shortest first. Larger timeframes are resampled. */
  timeframes: readonly Timeframe[];
  /** No bar is older. */
  firstMs: number;
  /** How far back from the present it serves this timeframe; Infinity for a feed that keeps everything. */
  keptMs(timeframe: Timeframe): number;
  /** The longest that its market stays shut. A longer time without a bar is a hole. */
  maxClosedMs: number;
  hasSplits: boolean;
  lists(symbol: string): Promise<boolean>;
  /** At least the bars that open in [fromMs, toMs). `fromMs` is no earlier than `earliestMs` allows. */
  fetchBars(symbol: string, timeframe: Timeframe, fromMs: number, toMs: number): Promise<Fetched>;
}

/** The feed cannot be asked for bars that open before this. */
export function earliestMs(feed: Feed, timeframe: Timeframe): number {
  return Math.max(feed.firstMs, Date.now() - feed.keptMs(timeframe));
}
