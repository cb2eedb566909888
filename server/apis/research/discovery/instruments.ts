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
  const imported = new Map<string, number>();
  for (const { market, symbol, first_ms: firstMs } of await importedSeries(context.db)) {
    imported.set(`${market} ${symbol}`, Math.min(Number(firstMs), imported.get(`${market} ${symbol}`) ?? Infinity));
  }
  const listings = await listSymbols(context);
  // The vendor's clients expect coins, and take the first instrument as their default.
  listings.sort((a, b) => Number(b.market === "Crypto") - Number(a.market === "Crypto"));
  return listings.map((listing) => {
    const { market, symbol, source } = listing;
    const entry = source === "simulated" && catalogueEntry(market, symbol);
    const firstMs = entry ? firstSimulatedMs(entry) : imported.get(`${market} ${symbol}`);
    const [base, quote = "USD"] = market === "Forex" ? [symbol.slice(0, 3), symbol.slice(3)] : symbol.split("/");
    const dataStart = firstMs === undefined ? null : utcDay(firstMs);
    return { symbol: spell(listing), base, quote, market, source, dataStart };
  });
}
