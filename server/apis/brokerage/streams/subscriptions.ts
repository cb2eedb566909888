import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { limitFor, type User } from "../../../runtime/identity/users.ts";
import type { AssetClass } from "../symbols.ts";
import type { Channel } from "./channels.ts";

export const EVERY_SYMBOL = "*";

const SHARED: readonly Channel[] = ["trades", "quotes", "bars", "updatedBars", "dailyBars"];
const CHANNELS: Readonly<Record<AssetClass, readonly Channel[]>> = {
  us_equity: [...SHARED, "statuses", "lulds", "imbalances", "corrections", "cancelErrors"],
  crypto: [...SHARED, "orderbooks"],
};
/** A subscription to trades brings these with it. */
const WITH_TRADES: readonly Channel[] = ["corrections", "cancelErrors"];

const MAX_SYMBOLS = 5_000;
/** For trades and quotes, as on the vendor's free plan. */
const MAX_TICK_SYMBOLS: Readonly<Record<string, number>> = { free: 30, pro: Number.POSITIVE_INFINITY };

type Symbols = ReadonlyMap<Channel, ReadonlySet<string>>;

function symbolsIn(symbols: Symbols, channels: readonly Channel[]): Set<string> {
  return new Set(channels.flatMap((channel) => [...(symbols.get(channel) ?? [])]));
}

/** Which symbols one connection wants on each channel. */
export class Subscriptions {
  readonly #channels: readonly Channel[];
  readonly #maxTickSymbols: number;
  #symbols: Symbols = new Map();

  constructor(assetClass: AssetClass, user: User) {
    this.#channels = CHANNELS[assetClass];
    this.#maxTickSymbols = limitFor(user, "brokerage", MAX_TICK_SYMBOLS);
  }

  on(channel: Channel): ReadonlySet<string> {
    return this.#symbols.get(channel) ?? new Set();
  }

  /** On any channel. */
  all(): Set<string> {
    return symbolsIn(this.#symbols, this.#channels);
  }

  /** It takes effect whole, or it throws. */
  change({ action, ...named }: Schemas["MarketSubscribe"]): void {
    const changed = new Map(this.#symbols);
    for (const [channel, symbols] of Object.entries(named) as [Channel, string[] | null][]) {
      if (!symbols?.length) continue;
      if (!this.#channels.includes(channel))
        throw new Failure("invalid", `This stream has no ${channel}. It has ${this.#channels.join(", ")}.`, {
          code: "channel_unknown",
        });
      const wanted = new Set(this.on(channel));
      for (const symbol of symbols) wanted[action === "subscribe" ? "add" : "delete"](symbol);
      changed.set(channel, wanted);
    }
    this.#checkLimits(changed);
    this.#symbols = changed;
  }

  #checkLimits(symbols: Symbols): void {
    const tooMany = (message: string): Failure => new Failure("forbidden", message, { code: "symbol_limit" });
    if (symbolsIn(symbols, this.#channels).size > MAX_SYMBOLS)
      throw tooMany(`A connection may name ${MAX_SYMBOLS} symbols.`);
    const ticking = symbolsIn(symbols, ["trades", "quotes"]);
    if ((ticking.has(EVERY_SYMBOL) ? Number.POSITIVE_INFINITY : ticking.size) > this.#maxTickSymbols)
      throw tooMany(`This plan allows trades and quotes of ${this.#maxTickSymbols} symbols.`);
  }

  /** It names every channel, since clients replace their own lists with these. */
  describe(): Schemas["MarketSubscription"] {
    const lists = this.#channels.map((channel) => [
      channel,
      [...this.on(WITH_TRADES.includes(channel) ? "trades" : channel)],
    ]);
    return { T: "subscription", ...Object.fromEntries(lists) };
  }
}
