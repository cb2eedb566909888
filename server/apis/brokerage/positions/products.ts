// What the exchange trades for an asset. A coin's pairs with the dollar and its stand-ins share one position.
import type { Product } from "../../../trading/exchange/tables.ts";
import type { Asset } from "../symbols.ts";

/** For a pair in any spelling, as in `btc/usdt`. */
export function assetKeyOf(pair: string): string {
  return pair
    .trim()
    .toUpperCase()
    .replace(/\/?USD[TC]?$/, "USD");
}

export function productOf({ symbol, listing }: Asset): Product {
  const asset = listing.market === "Crypto" ? assetKeyOf(symbol) : symbol;
  return { asset, market: listing.market, symbol: listing.symbol };
}

/** As an order spells it: `AAPL` or `BTC/USD`. A position goes by `asset`, which has no slash. */
export function symbolOf({ asset, market }: Product): string {
  return market === "Crypto" ? `${asset.slice(0, -3)}/USD` : asset;
}
