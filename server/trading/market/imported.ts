// What is stored about imported symbols. A transaction asks once for each, however many prices it reads.
import { type RawBuilder, sql } from "kysely";
import { prepared } from "../../runtime/database/prepared.ts";
import type { Db } from "../../runtime/database/schema.ts";
import type { Listing } from "./listing.ts";
import type { Split } from "./splits.ts";
import type { StoredSeries } from "./store.ts";

/** `splits` are the symbol's, oldest first. */
export type ImportedSeries = StoredSeries & { splits: Split[] };

const SPLITS: RawBuilder<unknown> = sql`select coalesce(json_agg(json_build_object(
  'id', id, 'atMs', extract(epoch from at) * 1000, 'newShares', new_shares, 'oldShares', old_shares, 'isApplied', is_applied
) order by at), '[]') as splits from splits`;

const knownTo: WeakMap<Db, Map<string, ImportedSeries[]>> = new WeakMap();

export async function importedUnder(db: Db, symbols: readonly string[]): Promise<ImportedSeries[]> {
  const known = knownTo.get(db) ?? new Map<string, ImportedSeries[]>();
  if (db.isTransaction) knownTo.set(db, known);
  const unknown = symbols.filter((symbol) => !known.has(symbol));
  if (unknown.length > 0) {
    const { rows } = await prepared<ImportedSeries>(sql`
      select series.*, (${SPLITS} where (symbol, market) = (series.symbol, series.market)) as splits
      from candle_series series where origin = 'imported' and symbol = any(${unknown}) order by id`).execute(db);
    for (const symbol of unknown)
      known.set(
        symbol,
        rows.filter((row) => row.symbol === symbol),
      );
  }
  return [...new Set(symbols)].flatMap((symbol) => known.get(symbol) ?? []);
}

export async function importedFor(db: Db, listing: Pick<Listing, "market" | "symbol">): Promise<ImportedSeries[]> {
  return (await importedUnder(db, [listing.symbol])).filter((series) => series.market === listing.market);
}

/** Oldest first, those still to come included. */
export async function splitsOf(db: Db, listing: Listing): Promise<Split[]> {
  const { market, symbol, source } = listing;
  if (market !== "USStock" || source === "simulated") return [];
  if (source === "imported") return (await importedFor(db, listing))[0]?.splits ?? [];
  const own = sql`${SPLITS} where (symbol, market) = (${symbol}, ${market})`;
  return (await prepared<{ splits: Split[] }>(own).execute(db)).rows[0].splits;
}

/** For a transaction that has changed the candles or the splits, and reads on. */
export function forgetImported(db: Db): void {
  knownTo.delete(db);
}
