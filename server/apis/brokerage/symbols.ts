// The vendor's symbols and asset ids, over the one symbol table.
import { createHash } from "node:crypto";
import type { Context } from "../../runtime/context.ts";
import { uuidFrom } from "../../runtime/ids.ts";
import type { Listing, Market } from "../../trading/market/listing.ts";
import { findSymbol, listSymbols } from "../../trading/market/symbols.ts";

export type AssetClass = "us_equity" | "crypto";

export interface Asset {
  id: string;
  /** As the vendor spells it: `AAPL`, `BTC/USD`. */
  symbol: string;
  assetClass: AssetClass;
  listing: Listing;
  /** A pair that is not quoted in dollars has market data only. */
  isTradable: boolean;
}

/** One coin's pairs with these share their prices, and one position. */
const DOLLARS: readonly string[] = ["USD", "USDT", "USDC"];
const PAIR = /^(.+)\/(.+)$|^(.+?)(USDT|USDC|USD|BTC)$/;
export const UUID: RegExp = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** The same on every server. */
export function assetIdOf(symbol: string): string {
  return uuidFrom(createHash("sha256").update(`brokerage ${symbol}`).digest());
}

export function assetClassOf({ market }: { market: Market }): AssetClass {
  return market === "Crypto" ? "crypto" : "us_equity";
}

export function bySymbol(a: { symbol: string }, b: { symbol: string }): number {
  return Number(a.symbol > b.symbol) - Number(a.symbol < b.symbol);
}

function assetOf(symbol: string, listing: Listing): Asset {
  const isTradable = listing.market === "USStock" || DOLLARS.includes(symbol.split("/")[1]);
  return { id: assetIdOf(symbol), symbol, assetClass: assetClassOf(listing), listing, isTradable };
}

async function findPair(context: Context, text: string): Promise<Asset | undefined> {
  const [base, quote] = PAIR.exec(text)?.slice(1).filter(Boolean) ?? [];
  const listing =
    base !== quote && (await findSymbol(context, `${base}/${DOLLARS.includes(quote) ? "USD" : quote}`, "Crypto"));
  return listing ? assetOf(`${base}/${quote}`, listing) : undefined;
}

export async function listAssets(context: Context): Promise<Asset[]> {
  const assets = new Map<string, Asset>();
  for (const listing of await listSymbols(context)) {
    const [base, quote] = listing.symbol.split("/");
    if (listing.market === "USStock") assets.set(listing.symbol, assetOf(listing.symbol, listing));
    if (listing.market !== "Crypto") continue;
    for (const each of DOLLARS.includes(quote) ? DOLLARS.filter((dollar) => dollar !== base) : [quote])
      assets.set(`${base}/${each}`, assetOf(`${base}/${each}`, listing));
  }
  return [...assets.values()];
}

/** By symbol, in any case and with or without a pair's slash, or by id. */
export async function findAsset(context: Context, text: string, assetClass?: AssetClass): Promise<Asset | undefined> {
  const named = UUID.test(text) ? (await listAssets(context)).find(({ id }) => id === text.toLowerCase()) : undefined;
  const symbol = named?.symbol ?? text.toUpperCase();
  const stock = assetClass === "crypto" ? undefined : await findSymbol(context, symbol, "USStock");
  if (stock) return assetOf(stock.symbol, stock);
  return assetClass === "us_equity" ? undefined : findPair(context, symbol);
}
