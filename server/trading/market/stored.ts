// What the database holds about a symbol: its imported candles, splits and events. One unit of work asks once.
import { type RawBuilder, sql } from "kysely";
import type { Context } from "../../runtime/context.ts";
import { prepared } from "../../runtime/database/prepared.ts";
import { EVENT_COLUMNS, type MarketEvent } from "./events/event.ts";
import type { Listing } from "./listing.ts";
import type { Split } from "./splits.ts";
import type { StoredSeries } from "./store.ts";

/** `splits` are the symbol's, oldest first. */
export type ImportedSeries = StoredSeries & { splits: Split[] };

type Reader = Pick<Context, "db" | "now">;

/** Under one spelling, in all markets. */
interface Stored {
  symbol: string;
  series: ImportedSeries[];
  events: MarketEvent[];
}

const SPLITS: RawBuilder<unknown> = sql`select coalesce(json_agg(json_build_object(
  'id', id, 'atMs', extract(epoch from at) * 1000, 'newShares', new_shares, 'oldShares', old_shares, 'isApplied', is_applied
) order by at), '[]') as splits from splits`;

const knownTo: WeakMap<object, Map<string, Stored>> = new WeakMap();

/** Outside a transaction, a unit of work is known by its reading of the clock. */
function workOf({ db, now }: Reader): object {
  return db.isTransaction ? db : now;
}

async function storedUnder(reader: Reader, symbols: readonly string[]): Promise<Stored[]> {
  const known = knownTo.get(workOf(reader)) ?? new Map<string, Stored>();
  knownTo.set(workOf(reader), known);
  const unknown = symbols.filter((symbol) => !known.has(symbol));
  if (unknown.length > 0) {
    const { rows } = await prepared<Stored>(sql`select wanted as symbol,
      (select coalesce(json_agg(found order by id), '[]') from (
        select series.*, (${SPLITS} where (symbol, market) = (series.symbol, series.market)) as splits
        from candle_series series where origin = 'imported' and symbol = wanted) found) as series,
      (select coalesce(json_agg(found order by "atMs", id), '[]') from (
        select ${EVENT_COLUMNS} from market_events where symbol = wanted) found) as events
      from unnest(${unknown}::text[]) wanted`).execute(reader.db);
    for (const row of rows) known.set(row.symbol, row);
  }
  return [...new Set(symbols)].flatMap((symbol) => known.get(symbol) ?? []);
}

export async function importedUnder(reader: Reader, symbols: readonly string[]): Promise<ImportedSeries[]> {
  return (await storedUnder(reader, symbols)).flatMap(({ series }) => series);
}

export async function importedFor(
  reader: Reader,
  listing: Pick<Listing, "market" | "symbol">,
): Promise<ImportedSeries[]> {
  return (await importedUnder(reader, [listing.symbol])).filter((series) => series.market === listing.market);
}

/** Earliest first, those still to come included. */
export async function eventsOf(reader: Reader, { market, symbol, source }: Listing): Promise<MarketEvent[]> {
  if (source === "feed") return [];
  const [{ events }] = await storedUnder(reader, [symbol]);
  return events.filter((event) => event.market === market);
}

/** Oldest first, those still to come included. */
export async function splitsOf(reader: Reader, listing: Listing): Promise<Split[]> {
  const { market, symbol, source } = listing;
  if (market !== "USStock" || source === "simulated") return [];
  if (source === "imported") return (await importedFor(reader, listing))[0]?.splits ?? [];
  const own = sql`${SPLITS} where (symbol, market) = (${symbol}, ${market})`;
  return (await prepared<{ splits: Split[] }>(own).execute(reader.db)).rows[0].splits;
}

/** For work that has changed the candles or the splits, and reads on. */
export function forgetStored(reader: Reader): void {
  knownTo.delete(workOf(reader));
}
