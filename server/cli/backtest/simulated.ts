// The simulated market with no server: the bars that a server with the same seed and no staged event would give.
import { closest } from "fastest-levenshtein";
import { Failure } from "../../runtime/failure.ts";
import type { Bars, Timeframe } from "../../trading/bars.ts";
import { type Listing, MARKETS, type Market, spellingsOf } from "../../trading/market/listing.ts";
import { type BarRange, readClosedBars } from "../../trading/market/load.ts";
import { ownValuation, valuationWarnings } from "../../trading/market/rates.ts";
import { simulatedSeries } from "../../trading/market/series.ts";
import { simulateBars } from "../../trading/market/simulated/bars.ts";
import { type CatalogueEntry, catalogue, catalogueEntry } from "../../trading/market/simulated/catalogue.ts";
import { PLAIN } from "../../trading/market/simulated/world.ts";
import type { PriceFlags, Prices } from "./prices.ts";

const DEFAULT_BARS = 1_000;

function findEntry(text: string, market?: Market): CatalogueEntry {
  const markets = market ? [market] : MARKETS;
  const [entry] = markets.flatMap((each) =>
    spellingsOf(each, text).flatMap((symbol) => catalogueEntry(each, symbol) ?? []),
  );
  if (entry) return entry;
  const shown = text.slice(0, 40);
  const symbols = catalogue.filter((each) => markets.includes(each.market)).map(({ symbol }) => symbol);
  const missing = `The simulated market has no symbol "${shown}"${market ? ` in ${market}` : ""}`;
  throw new Failure(
    "invalid",
    `${missing}; the nearest is ${closest(shown.toUpperCase(), symbols)}. For any other, pass --candles FILE.`,
  );
}

export async function simulatedPrices(symbol: string, flags: PriceFlags): Promise<Prices> {
  const { seed = null, timeframe: traded = "1d" } = flags;
  const clock = { now: new Date() };
  const load = (
    entry: CatalogueEntry,
    timeframe: Timeframe,
    range: BarRange & { warmupBars: number },
  ): Promise<Bars> => {
    const listing: Listing = { ...entry, source: "simulated", isSeeded: seed !== null };
    const series = simulatedSeries(listing, entry, timeframe, (fromMs, toMs) =>
      simulateBars(entry, timeframe, fromMs, toMs, { ...PLAIN, seed }),
    );
    return readClosedBars(clock, series, listing, timeframe, range);
  };
  const entry = findEntry(symbol, flags.market);
  const toMs = flags.to?.getTime() ?? Infinity;
  const fromMs =
    flags.from?.getTime() ??
    (await load(entry, traded, { fromMs: toMs, toMs, warmupBars: DEFAULT_BARS })).time[0] ??
    toMs;
  const valuation = ownValuation(entry);
  return {
    source: "simulated",
    name: `${entry.symbol} (simulated prices${seed === null ? "" : `, seed ${seed}`})`,
    timeframe: traded,
    startMs: fromMs,
    valuation,
    warnings: valuationWarnings(entry, valuation),
    read: (series, warmupBars): Promise<Bars> =>
      load(series.symbol ? findEntry(series.symbol) : entry, series.timeframe ?? traded, { fromMs, toMs, warmupBars }),
  };
}
