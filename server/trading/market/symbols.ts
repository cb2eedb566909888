// The one symbol table: imported candles, then a feed that is on, then the simulated catalogue.
import type { Context, Runtime } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";
import { feedOf, hasFeed } from "./feeds/configured.ts";
import { isSymbolText, type Listing, MARKETS, type Market, type Source, spellingsOf } from "./listing.ts";
import { catalogue, catalogueEntry } from "./simulated/catalogue.ts";
import { importedSeries } from "./store.ts";
import { importedUnder } from "./stored.ts";

function listingOf({ seed }: Runtime, market: Market, symbol: string, source: Source): Listing {
  const entry = catalogueEntry(market, symbol);
  return { market, symbol, name: entry?.name ?? symbol, sector: entry?.sector, source, isSeeded: seed !== null };
}

/** Looks in one market, or in several in order of preference; by default in all. */
export async function findSymbol(
  context: Context,
  text: string,
  where: Market | readonly Market[] = MARKETS,
): Promise<Listing | undefined> {
  const { runtime } = context;
  if (!isSymbolText(text)) return undefined;
  const candidates = [where]
    .flat()
    .flatMap((market) => spellingsOf(market, text).map((symbol) => ({ market, symbol })));
  const series = await importedUnder(
    context,
    candidates.map((candidate) => candidate.symbol),
  );
  const imported = candidates.find(({ market, symbol }) =>
    series.some((row) => row.market === market && row.symbol === symbol),
  );
  if (imported) return listingOf(runtime, imported.market, imported.symbol, "imported");

  const known = candidates.find(({ market, symbol }) => catalogueEntry(market, symbol));
  if (known && !hasFeed(runtime.settings, known.market))
    return listingOf(runtime, known.market, known.symbol, "simulated");
  for (const { market, symbol } of candidates.filter((candidate) => candidate.market === (known ?? candidate).market)) {
    if (await (await feedOf(runtime.settings, market))?.lists(symbol))
      return listingOf(runtime, market, symbol, "feed");
  }
  return undefined;
}

/** For a transaction that is about to look up several symbols: asks the database about all of them at once. */
export async function learnSymbols(
  context: Context,
  wanted: readonly { market: Market; symbol: string | null }[],
): Promise<void> {
  await importedUnder(
    context,
    wanted.flatMap(({ market, symbol }) => (symbol ? spellingsOf(market, symbol) : [])),
  );
}

/** Like `findSymbol`, and an unknown symbol is a `Failure` whose `details.cause` is `unknown_symbol`. */
export async function requireSymbol(
  context: Context,
  text: string,
  where?: Market | readonly Market[],
): Promise<Listing> {
  const listing = await findSymbol(context, text, where);
  if (listing) return listing;
  const place = typeof where === "string" ? ` in ${where}` : "";
  const message = `The market has no symbol ${JSON.stringify(text.slice(0, 40))}${place}. Use a listed symbol, or import its candles.`;
  throw new Failure("invalid", message, { details: { cause: "unknown_symbol" } });
}

/** The catalogue, best known first, and then the other imported symbols. A feed may know more than these. */
export async function listSymbols(
  { db, runtime }: Context,
  filter: { market?: Market; keyword?: string } = {},
): Promise<Listing[]> {
  const listings = new Map<string, Listing>();
  for (const { market, symbol } of catalogue) {
    listings.set(
      `${market} ${symbol}`,
      listingOf(runtime, market, symbol, hasFeed(runtime.settings, market) ? "feed" : "simulated"),
    );
  }
  for (const { market, symbol } of await importedSeries(db))
    listings.set(`${market} ${symbol}`, listingOf(runtime, market, symbol, "imported"));
  const plain = (text: string): string => text.toUpperCase().replace(/[/_-]/g, "");
  return [...listings.values()].filter(
    ({ market, symbol, name }) =>
      market === (filter.market ?? market) && plain(`${symbol} ${name}`).includes(plain(filter.keyword ?? "")),
  );
}
