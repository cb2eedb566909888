import { Failure } from "../../../runtime/failure.ts";
import { type Bar, TIMEFRAME_MS, TIMEFRAMES, type Timeframe } from "../../bars.ts";
import { callFeed, FEED_TIMEOUT_MS, type Feed, redirected } from "./feed.ts";

/** The part of ccxt that we use. Its own types describe a hundred exchanges and would double the type check. */
interface Exchange {
  timeframes?: Record<string, unknown>;
  fetch(url: string, ...rest: unknown[]): Promise<unknown>;
  loadMarkets(reload: boolean): Promise<Record<string, unknown>>;
  markets?: Record<string, unknown>;
  fetchOHLCV(symbol: string, timeframe: string, sinceMs: number, limit: number): Promise<number[][]>;
}

interface Ccxt {
  exchanges: Record<string, new (options: object) => Exchange>;
  NetworkError: new () => Error;
}

/** Within the page size of the large exchanges. A shorter page is followed by another. */
const PAGE_BARS = 300;

export async function createCryptoFeed(name: string, origin: string | undefined): Promise<Feed> {
  const { exchanges, NetworkError }: Ccxt = await import("ccxt" as string);
  if (!Object.hasOwn(exchanges, name)) {
    throw new Failure(
      "upstream",
      `TRADEFLOOR_CRYPTO_FEED is ${name}, which is not a ccxt exchange id such as binance.`,
    );
  }
  const exchange = new exchanges[name]({ timeout: FEED_TIMEOUT_MS, options: { fetchMarkets: { types: ["spot"] } } });
  const send = exchange.fetch.bind(exchange);
  exchange.fetch = (url, ...rest): Promise<unknown> => send(redirected(url, origin), ...rest);
  const call = <T>(request: () => Promise<T>): Promise<T> =>
    callFeed(name, (error) => error instanceof NetworkError, request);
  // ccxt remembers a failed load, so ask again until one has worked.
  const markets = (): Promise<Record<string, unknown>> => call(() => exchange.loadMarkets(!exchange.markets));
  // Exchanges disagree on the day that starts a week.
  const timeframes = TIMEFRAMES.filter((timeframe) => timeframe !== "1w" && exchange.timeframes?.[timeframe]);

  return {
    name,
    firstMs: Date.UTC(2011, 0),
    timeframes: (): Timeframe[] => timeframes,
    lists: async (symbol): Promise<boolean> => Object.hasOwn(await markets(), symbol),
    async fetchBars(symbol, timeframe, fromMs, toMs): Promise<Bar[]> {
      await markets();
      const bars: Bar[] = [];
      const durationMs = TIMEFRAME_MS[timeframe];
      for (let sinceMs = fromMs; sinceMs < toMs; ) {
        const page = await call(() => exchange.fetchOHLCV(symbol, timeframe, sinceMs, PAGE_BARS));
        for (const [time, open, high, low, close, volume = 0] of page)
          bars.push({ time, open, high, low, close, volume });
        const lastMs = page.at(-1)?.[0] ?? Number.NEGATIVE_INFINITY;
        sinceMs = lastMs >= sinceMs ? lastMs + durationMs : sinceMs + PAGE_BARS * durationMs;
      }
      return bars;
    },
  };
}
