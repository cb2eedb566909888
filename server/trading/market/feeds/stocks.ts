import { Failure } from "../../../runtime/failure.ts";
import { type Bar, barOpenMs, DAY_MS, MINUTE_MS, type Timeframe } from "../../bars.ts";
import { callFeed, FEED_TIMEOUT_MS, type Feed, redirected } from "./feed.ts";

type Interval = Exclude<Timeframe, "4h" | "1w">;

/** How far back Yahoo keeps each interval, less room for the chunk that a read starts in. */
const KEPT_DAYS: Record<Interval, number> = { "1m": 20, "5m": 50, "15m": 45, "30m": 40, "1h": 690, "1d": Infinity };
const NO_DATA = /No data found|Data doesn't exist/i;

export async function createStockFeed(name: string, origin: string | undefined): Promise<Feed> {
  if (name !== "yahoo")
    throw new Failure("upstream", `TRADEFLOOR_STOCK_FEED is ${name}; the only stock feed is yahoo.`);
  const { default: YahooFinance } = await import("yahoo-finance2");
  const yahoo = new YahooFinance({
    // It would ask the npm registry for its own latest version.
    versionCheck: false,
    validation: { logErrors: false },
    async fetch(url, init): Promise<Response> {
      const response = await fetch(redirected(String(url), origin), {
        ...init,
        signal: AbortSignal.timeout(FEED_TIMEOUT_MS),
      });
      if (response.status !== 429 && response.status < 500) return response;
      // A TypeError is what fetch throws for a network fault, and those are retried.
      throw new TypeError(`HTTP ${response.status}`);
    },
  });

  async function fetchBars(symbol: string, timeframe: Timeframe, fromMs: number, toMs: number): Promise<Bar[]> {
    const query = {
      period1: new Date(fromMs),
      period2: new Date(toMs),
      interval: timeframe as Interval,
      includePrePost: false,
    };
    const { quotes } = await callFeed(
      name,
      (error) => error instanceof TypeError || error.name === "TimeoutError",
      () =>
        yahoo
          .chart(encodeURIComponent(symbol.replace(".", "-")), query)
          .catch((error: Error) => (NO_DATA.test(error.message) ? { quotes: [] } : Promise.reject(error))),
    );
    return quotes.flatMap(({ date, open, high, low, close, volume }) => {
      // Yahoo stamps a day with its opening bell, pads halts with nulls, and appends the latest trade off the minute.
      const time = timeframe === "1d" ? barOpenMs(date.getTime(), "1d") : date.getTime();
      return open && high && low && close && time % MINUTE_MS === 0
        ? { time, open, high, low, close, volume: volume ?? 0 }
        : [];
    });
  }

  const listed = new Set<string>();
  return {
    name,
    firstMs: Date.UTC(1970, 0, 5),
    timeframes: (atMs): Timeframe[] =>
      (Object.keys(KEPT_DAYS) as Interval[]).filter((interval) => Date.now() - atMs < KEPT_DAYS[interval] * DAY_MS),
    async lists(symbol): Promise<boolean> {
      if (!listed.has(symbol) && (await fetchBars(symbol, "1d", Date.now() - 14 * DAY_MS, Date.now())).length > 0)
        listed.add(symbol);
      return listed.has(symbol);
    },
    fetchBars,
  };
}
