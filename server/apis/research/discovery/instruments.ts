import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { firstSimulatedMs } from "../../../trading/market/simulated/bars.ts";
import { catalogueEntry } from "../../../trading/market/simulated/catalogue.ts";
import { importedSeries } from "../../../trading/market/store.ts";
import { listSymbols } from "../../../trading/market/symbols.ts";

/** The vendor writes a pair with no slash. */
export const spell = ({ symbol }: Listing): string => symbol.replace("/", "");

export async function listInstruments(context: Context): Promise<Schemas["Capabilities"]["instruments"]> {
  const imported = new Map<string, { firstMs: number; lastMs: number }>();
  for (const { market, symbol, first_ms: first, last_ms: last } of await importedSeries(context.db)) {
    const { firstMs = Infinity, lastMs = -Infinity } = imported.get(`${market} ${symbol}`) ?? {};
    const span = { firstMs: Math.min(Number(first), firstMs), lastMs: Math.max(Number(last), lastMs) };
    imported.set(`${market} ${symbol}`, span);
  }
  const listings = await listSymbols(context);
  // The vendor's clients expect coins, and take the first instrument as their default.
  listings.sort((a, b) => Number(b.market === "Crypto") - Number(a.market === "Crypto"));
  return listings.map((listing) => {
    const { market, symbol, source } = listing;
    const entry = source === "simulated" && catalogueEntry(market, symbol);
    const span = imported.get(`${market} ${symbol}`);
    const firstMs = entry ? firstSimulatedMs(entry) : span?.firstMs;
    const [base, quote = "USD"] = market === "Forex" ? [symbol.slice(0, 3), symbol.slice(3)] : symbol.split("/");
    const dataStart = firstMs === undefined ? null : utcDay(firstMs);
    const dataEnd = utcDay(Math.min(span?.lastMs ?? Infinity, context.now.getTime()));
    return { symbol: spell(listing), base, quote, market, source, dataStart, dataEnd };
  });
}
