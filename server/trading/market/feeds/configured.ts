import type { Settings } from "../../../runtime/context.ts";
import type { Market } from "../listing.ts";
import { createCryptoFeed } from "./crypto.ts";
import type { Feed } from "./feed.ts";
import { createStockFeed } from "./stocks.ts";

const kinds: Partial<Record<Market, { setting: string; create: typeof createCryptoFeed }>> = {
  Crypto: { setting: "TRADEFLOOR_CRYPTO_FEED", create: createCryptoFeed },
  USStock: { setting: "TRADEFLOOR_STOCK_FEED", create: createStockFeed },
};

const created: Map<string, Promise<Feed>> = new Map();

export function hasFeed(settings: Settings, market: Market): boolean {
  return Boolean(settings[kinds[market]?.setting ?? ""]);
}

/** The feed that the operator turned on for this market. Its library loads at the first call. */
export function feedOf(settings: Settings, market: Market): Promise<Feed> | undefined {
  const kind = kinds[market];
  const name = kind && settings[kind.setting];
  if (!name) return undefined;
  const origin = settings[`${kind.setting}_URL`];
  const key = `${market} ${name} ${origin}`;
  if (!created.has(key)) created.set(key, kind.create(name, origin));
  return created.get(key);
}
