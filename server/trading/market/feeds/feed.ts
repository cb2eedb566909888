import { setTimeout as pause } from "node:timers/promises";
import { Failure } from "../../../runtime/failure.ts";
import type { Bar, Timeframe } from "../../bars.ts";

/** An outside source of bars for one market. */
export interface Feed {
  /** Also names its cache. */
  name: string;
  /** What the feed itself serves for bars from that time, shortest first. Larger timeframes are resampled. */
  timeframes(atMs: number): readonly Timeframe[];
  /** No bar is older. */
  firstMs: number;
  lists(symbol: string): Promise<boolean>;
  /** At least the bars that open in [fromMs, toMs), in any order. */
  fetchBars(symbol: string, timeframe: Timeframe, fromMs: number, toMs: number): Promise<Bar[]>;
}

export const FEED_TIMEOUT_MS = 10_000;
const RETRY_PAUSES_MS: readonly number[] = [250, 1000];

/** Tries a call up to three times while its error may pass. A feed that fails is an error, never simulated data. */
export async function callFeed<T>(
  name: string,
  mayPass: (error: Error) => boolean,
  call: () => Promise<T>,
): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await call();
    } catch (cause) {
      const error = cause as Error;
      if (attempt === RETRY_PAUSES_MS.length || !mayPass(error)) {
        // The library's message may hold the feed's address, and with it an operator's credentials.
        const reason = error.message
          .replace(/https?:\S+/g, "")
          .replace(/\s+/g, " ")
          .slice(0, 200);
        throw new Failure("upstream", `The ${name} feed failed: ${reason}`, { cause });
      }
      await pause(RETRY_PAUSES_MS[attempt]);
    }
  }
}

/** Sends a library's request to the operator's mirror or proxy, if they set one. */
export function redirected(url: string, origin: string | undefined): string {
  return origin ? url.replace(/^https?:\/\/[^/]+/, origin.replace(/\/$/, "")) : url;
}
