import { setTimeout as pause } from "node:timers/promises";
import { Failure } from "../../../runtime/failure.ts";
import { retryAfterMs } from "../../../runtime/retry-after.ts";

export const FEED_TIMEOUT_MS = 10_000;
const RETRY_PAUSES_MS: readonly number[] = [250, 1000];
const DEFAULT_BACK_OFF_MS = 60_000;
/** Binance's longest ban. */
const MAX_BACK_OFF_MS: number = 3 * 86_400_000;

/** Every call to one feed. A feed that fails is an error, never simulated data. */
export class FeedCalls {
  readonly #name: string;
  readonly #mayPass: (error: Error) => boolean;
  #notBeforeMs = 0;

  /** `mayPass` tells a passing fault of the network from a refusal. */
  constructor(name: string, mayPass: (error: Error) => boolean) {
    this.#name = name;
    this.#mayPass = mayPass;
  }

  /** Stops all calls for as long as the feed asks. Exchanges ban an address that goes on. */
  backOff(retryAfter: string | null): void {
    const waitMs = Math.min(retryAfterMs(retryAfter) ?? DEFAULT_BACK_OFF_MS, MAX_BACK_OFF_MS);
    this.#notBeforeMs = Math.max(this.#notBeforeMs, Date.now() + Math.max(waitMs, 1000));
  }

  get isBackingOff(): boolean {
    return Date.now() < this.#notBeforeMs;
  }

  checkNotBackingOff(): void {
    if (!this.isBackingOff) return;
    const seconds = Math.ceil((this.#notBeforeMs - Date.now()) / 1000);
    throw new Failure("upstream", `The ${this.#name} feed failed: its rate limit was reached. Retry in ${seconds} s.`, {
      headers: { "Retry-After": String(seconds) },
    });
  }

  /** Tries a call up to three times while its error may pass. */
  async run<T>(call: () => Promise<T>): Promise<T> {
    for (let attempt = 0; ; attempt++) {
      this.checkNotBackingOff();
      try {
        return await call();
      } catch (cause) {
        this.checkNotBackingOff();
        const error = cause as Error;
        if (attempt === RETRY_PAUSES_MS.length || !this.#mayPass(error)) {
          // The library's message may hold the feed's address, and with it an operator's credentials.
          const reason = error.message
            .replace(/https?:\S+/g, "")
            .replace(/\s+/g, " ")
            .slice(0, 200);
          throw new Failure("upstream", `The ${this.#name} feed failed: ${reason}`, { cause });
        }
        await pause(RETRY_PAUSES_MS[attempt]);
      }
    }
  }
}

/** Sends a library's request to the operator's mirror or proxy, if they set one. */
export function redirected(url: string, origin: string | undefined): string {
  return origin ? url.replace(/^https?:\/\/[^/]+/, origin.replace(/\/$/, "")) : url;
}
