import { Failure } from "../../../runtime/failure.ts";
import { type Bar, TIMEFRAME_MS, TIMEFRAMES } from "../../bars.ts";
import { FEED_TIMEOUT_MS, FeedCalls, redirected } from "./calls.ts";
import type { Feed, Fetched } from "./feed.ts";

/** The part of ccxt that we use. Its own types describe a hundred exchanges and would double the type check. */
interface Exchange {
  timeframes?: Record<string, unknown>;
  features?: { spot?: { fetchOHLCV?: { limit?: number } } };
  fetch(url: string, ...rest: unknown[]): Promise<unknown>;
  handleRestResponse(response: { status: number }, ...rest: unknown[]): Promise<unknown>;
  getResponseHeaders(response: unknown): Record<string, string>;
  loadMarkets(reload: boolean): Promise<Record<string, unknown>>;
  markets?: Record<string, unknown>;
  fetchOHLCV(symbol: string, timeframe: string, sinceMs: number, limit: number): Promise<number[][]>;
}

interface Ccxt extends Record<"NetworkError" | "RateLimitExceeded" | "DDoSProtection", new () => Error> {
  exchanges: Record<string, new (options: object) => Exchange>;
}

const MAX_PAGE_BARS = 300;
/** Where ccxt states no page size. Some exchanges fill a page from its end, so asking for too many loses bars. */
const SAFE_PAGE_BARS = 100;
/** Exchanges that serve only their latest bars. Gate answers with an error beyond 10,000, so it gets a margin. */
const KEPT_BARS: Record<string, number> = { kraken: 720, gate: 9_990, gateeu: 9_990 };
/** An unknown symbol has the list of markets loaded again, at most this often. */
const RELOAD_MARKETS_MS = 300_000;

export async function createCryptoFeed(name: string, origin: string | undefined): Promise<Feed> {
  const { exchanges, NetworkError, RateLimitExceeded, DDoSProtection }: Ccxt = await import("ccxt" as string);
  if (!Object.hasOwn(exchanges, name)) {
    throw new Failure(
      "upstream",
      `TRADEFLOOR_CRYPTO_FEED is ${name}, which is not a ccxt exchange id such as binance.`,
    );
  }
  const exchange = new exchanges[name]({ timeout: FEED_TIMEOUT_MS, options: { fetchMarkets: { types: ["spot"] } } });
  const calls = new FeedCalls(name, (error) => error instanceof NetworkError);
  const [send, handle] = [exchange.fetch.bind(exchange), exchange.handleRestResponse.bind(exchange)];
  exchange.fetch = async (url, ...rest): Promise<unknown> => {
    // A call may have waited in ccxt's own throttle since it was last checked.
    calls.checkNotBackingOff();
    return send(redirected(url, origin), ...rest).catch((error) => {
      // Some exchanges report their rate limit in the body of a 200.
      const isLimited = error instanceof RateLimitExceeded || error instanceof DDoSProtection;
      if (isLimited && !calls.isBackingOff) calls.backOff(null);
      throw error;
    });
  };
  exchange.handleRestResponse = (response, ...rest): Promise<unknown> => {
    if (response.status === 429 || response.status === 418)
      calls.backOff(exchange.getResponseHeaders(response)["Retry-After"] ?? null);
    return handle(response, ...rest);
  };

  let loadedMs = 0;
  async function loadMarkets(): Promise<void> {
    await calls.run(() => exchange.loadMarkets(true));
    loadedMs = Date.now();
  }
  const isListed = (symbol: string): boolean => Object.hasOwn(exchange.markets ?? {}, symbol);
  const pageBars = Math.min(MAX_PAGE_BARS, exchange.features?.spot?.fetchOHLCV?.limit ?? SAFE_PAGE_BARS);

  return {
    name,
    // Exchanges disagree on the day that starts a week.
    timeframes: TIMEFRAMES.filter((timeframe) => timeframe !== "1w" && exchange.timeframes?.[timeframe]),
    firstMs: Date.UTC(2011, 0),
    keptMs: (timeframe): number => (KEPT_BARS[name] ?? Infinity) * TIMEFRAME_MS[timeframe],
    maxClosedMs: 0,
    hasSplits: false,
    async lists(symbol): Promise<boolean> {
      if (!exchange.markets) await loadMarkets();
      if (isListed(symbol) || Date.now() - loadedMs < RELOAD_MARKETS_MS) return isListed(symbol);
      // Any spelling of any market's symbol is tried here, so a failed reload leaves the old list to answer.
      loadedMs = Date.now();
      await loadMarkets().catch(() => {});
      return isListed(symbol);
    },
    async fetchBars(symbol, timeframe, fromMs, toMs): Promise<Fetched> {
      if (!exchange.markets) await loadMarkets();
      const bars: Bar[] = [];
      const durationMs = TIMEFRAME_MS[timeframe];
      // On the grid, so that a page that is filled from its end starts with the first bar wanted.
      for (let sinceMs = Math.ceil(fromMs / durationMs) * durationMs; sinceMs < toMs; ) {
        const page = await calls.run(() => exchange.fetchOHLCV(symbol, timeframe, sinceMs, pageBars));
        for (const [time, open, high, low, close, volume = 0] of page)
          bars.push({ time, open, high, low, close, volume });
        const lastMs = page.at(-1)?.[0] ?? Number.NEGATIVE_INFINITY;
        sinceMs = lastMs >= sinceMs ? lastMs + durationMs : sinceMs + pageBars * durationMs;
      }
      return { bars };
    },
  };
}
