// The symbols that a market data request names, and the time at which it sees the market.
import type { Context } from "../../../runtime/context.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { MINUTE_MS } from "../../../trading/bars.ts";
import { isSymbolText } from "../../../trading/market/listing.ts";
import { learnSymbols } from "../../../trading/market/symbols.ts";
import { type Asset, type AssetClass, bySymbol, findAsset } from "../symbols.ts";

export const MAX_SYMBOLS = 1_000;
const MAX_NAMED_UNKNOWN = 20;
const FEED_DELAY_MS: number = 15 * MINUTE_MS;

export interface Selection {
  context: Context;
  assetClass: AssetClass;
  /** In the order of their symbols. */
  assets: Asset[];
  /** The vendor's replies have no field for a source, or for a symbol that was left out. */
  headers: Record<string, string>;
}

export interface Named {
  symbols: string;
  feed?: string;
}

export function sourceHeader(assets: readonly Asset[]): Record<string, string> {
  const sources = new Set(assets.map(({ listing }) => listing.source));
  return sources.size > 0 ? { "X-Tradefloor-Source": [...sources].sort().join(",") } : {};
}

async function selectAmong(live: Context, assetClass: AssetClass, names: string[], feed?: string): Promise<Selection> {
  const context = feed === "delayed_sip" ? { ...live, now: new Date(live.now.getTime() - FEED_DELAY_MS) } : live;
  const market = assetClass === "crypto" ? "Crypto" : "USStock";
  await learnSymbols(
    context,
    names.map((symbol) => ({ market, symbol })),
  );
  const found = new Map<string, Asset>();
  const unknown: string[] = [];
  for (const name of names) {
    const asset = await findAsset(context, name, assetClass);
    if (asset) found.set(asset.symbol, asset);
    else unknown.push(name);
  }
  const assets = [...found.values()].sort(bySymbol);
  const headers = sourceHeader(assets);
  if (unknown.length > 0) headers["X-Tradefloor-Unknown-Symbols"] = unknown.slice(0, MAX_NAMED_UNKNOWN).join(",");
  return { context, assetClass, assets, headers };
}

/** As at the vendor, one symbol that the market lacks does not fail the rest. */
export function select(context: Context, assetClass: AssetClass, { symbols, feed }: Named): Promise<Selection> {
  const names = [...new Set(symbols.split(",").map((name) => name.trim()))].filter(Boolean);
  if (names.length === 0 || names.length > MAX_SYMBOLS)
    throw invalidField("symbols", `must name from 1 to ${MAX_SYMBOLS} symbols`, "query");
  // A pair among stocks is a call to the wrong route.
  const wrong = names.find((name) => !isSymbolText(name) || (assetClass === "us_equity" && name.includes("/")));
  if (wrong) throw new Failure("invalid", `invalid symbol: ${wrong.slice(0, 40).toWellFormed()}`);
  return selectAmong(context, assetClass, names, feed);
}

export async function selectStock(
  context: Context,
  symbol: string,
  feed: string,
): Promise<Selection & { symbol: string }> {
  const selection = await selectAmong(context, "us_equity", [symbol], feed);
  const [asset] = selection.assets;
  if (!asset)
    throw new Failure("not_found", `The market has no stock ${symbol}. Use a listed symbol, or import its candles.`);
  return { ...selection, symbol: asset.symbol };
}
