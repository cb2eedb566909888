import { DateTime } from "luxon";
import { Failure } from "../../../runtime/failure.ts";
import { type Bar, barOpenMs, DAY_MS, HOUR_MS, MINUTE_MS, TIMEFRAME_MS, type Timeframe } from "../../bars.ts";
import { FEED_TIMEOUT_MS, FeedCalls, redirected } from "./calls.ts";
import type { Feed, Fetched } from "./feed.ts";

type Interval = Exclude<Timeframe, "4h" | "1w">;

/** How far back Yahoo keeps each interval. It answers with an error beyond that. */
const KEPT_DAYS: Record<Interval, number> = { "1m": 30, "5m": 60, "15m": 60, "30m": 60, "1h": 730, "1d": Infinity };
/** Intraday requests reach this much further each way, to see the rows around a closing bell. */
const PADDING_MS: number = HOUR_MS;
/** The answer for an unknown symbol, and now and then for a known one. */
const UNKNOWN_SYMBOL = /No data found/i;
const BEFORE_LISTING = /Data doesn't exist/i;

/** Yahoo may add a row for the closing auction, with no volume, at 16:00 or on a half day at 13:00. */
function isClosingBell(row: Bar, next: Bar | undefined, askedToMs: number): boolean {
  const isLastOfDay = (next?.time ?? askedToMs) - row.time > 30 * MINUTE_MS;
  if (row.volume > 0 || row.time % HOUR_MS !== 0) return false;
  const { hour } = DateTime.fromMillis(row.time, { zone: "America/New_York" });
  return hour === 16 || (hour === 13 && isLastOfDay);
}

/** Joins a closing bell's row, and any row that lies within the bar before it, to that bar. */
function joinExtraRows(rows: Bar[], timeframe: Timeframe, askedToMs: number): Bar[] {
  const durationMs = TIMEFRAME_MS[timeframe];
  const bars: Bar[] = [];
  for (const [at, row] of rows.entries()) {
    const before = bars.at(-1);
    const sinceMs = row.time - (before?.time ?? -Infinity);
    const isExtra = (sinceMs > 0 && sinceMs < durationMs) || isClosingBell(row, rows[at + 1], askedToMs);
    if (!isExtra) bars.push(row);
    else if (before && sinceMs <= durationMs) {
      const [high, low] = [Math.max(before.high, row.high), Math.min(before.low, row.low)];
      bars[bars.length - 1] = { ...before, high, low, close: row.close, volume: before.volume + row.volume };
    }
  }
  return bars;
}

export async function createStockFeed(name: string, origin: string | undefined): Promise<Feed> {
  if (name !== "yahoo")
    throw new Failure("upstream", `TRADEFLOOR_STOCK_FEED is ${name}; the only stock feed is yahoo.`);
  const { default: YahooFinance } = await import("yahoo-finance2");
  const calls = new FeedCalls(name, (error) => error instanceof TypeError || error.name === "TimeoutError");
  const yahoo = new YahooFinance({
    // It would ask the npm registry for its own latest version.
    versionCheck: false,
    validation: { logErrors: false },
    async fetch(url, init): Promise<Response> {
      calls.checkNotBackingOff();
      const response = await fetch(redirected(String(url), origin), {
        ...init,
        signal: AbortSignal.timeout(FEED_TIMEOUT_MS),
      });
      if (response.status === 429) calls.backOff(response.headers.get("retry-after"));
      else if (response.status < 500) return response;
      await response.body?.cancel();
      // A TypeError is what fetch throws for a network fault, and those are retried.
      throw new TypeError(`HTTP ${response.status}`);
    },
  });

  async function chart(symbol: string, timeframe: Timeframe, range: number[], empty: RegExp[]): Promise<Fetched> {
    const [period1, period2] = range.map((timeMs) => new Date(timeMs));
    const query = { period1, period2, interval: timeframe as Interval, includePrePost: false };
    const result = await calls.run(() =>
      yahoo
        .chart(encodeURIComponent(symbol.replace(".", "-")), query)
        .catch((error: Error) => (empty.some((text) => text.test(error.message)) ? undefined : Promise.reject(error))),
    );
    const rows = (result?.quotes ?? []).flatMap(({ date, open, high, low, close, volume }) => {
      // Yahoo stamps a day with its opening bell, pads halts with nulls, and appends the latest trade off the minute.
      const time = timeframe === "1d" ? barOpenMs(date.getTime(), "1d") : date.getTime();
      return open && high && low && close && time % MINUTE_MS === 0
        ? { time, open, high, low, close, volume: volume ?? 0 }
        : [];
    });
    const splits = (result?.events?.splits ?? [])
      .map(({ date, numerator, denominator }) => ({ atMs: date.getTime(), ratio: numerator / denominator }))
      .filter(({ ratio }) => ratio > 0 && Number.isFinite(ratio));
    const askedToMs = Math.min(range[1], Date.now());
    return { bars: timeframe === "1d" ? rows : joinExtraRows(rows, timeframe, askedToMs), splits };
  }

  const listed = new Set<string>();
  return {
    name,
    timeframes: Object.keys(KEPT_DAYS) as Interval[],
    firstMs: Date.UTC(1970, 0, 5),
    keptMs: (timeframe): number => KEPT_DAYS[timeframe as Interval] * DAY_MS - 2 * PADDING_MS,
    // A weekend between two holidays.
    maxClosedMs: 5 * DAY_MS,
    hasSplits: true,
    async lists(symbol): Promise<boolean> {
      if (listed.has(symbol)) return true;
      const { bars } = await chart(
        symbol,
        "1d",
        [Date.now() - 14 * DAY_MS, Date.now()],
        [UNKNOWN_SYMBOL, BEFORE_LISTING],
      );
      if (bars.length > 0) listed.add(symbol);
      return bars.length > 0;
    },
    fetchBars(symbol, timeframe, fromMs, toMs): Promise<Fetched> {
      const paddingMs = timeframe === "1d" ? 0 : PADDING_MS;
      return chart(symbol, timeframe, [fromMs - paddingMs, toMs + paddingMs], [BEFORE_LISTING]);
    },
  };
}
