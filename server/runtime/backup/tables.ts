// A backup is gzipped text: a manifest line, then each table's rows in COPY's text format, ended by a `\.` line.
import { sql } from "kysely";
import type { Db } from "../database/schema.ts";

export interface Table {
  /** Quoted for SQL, as is the list of columns. */
  name: string;
  columns: string;
}

export interface Manifest {
  tradefloorBackup: 1;
  version: string;
  migrations: string[];
  /** In the order in which their rows follow. */
  tables: Table[];
  /** The last id given out, by sequence. */
  sequences: Record<string, number>;
}

export const tableEnd = "\\.\n";

/** Every table that holds data. Unlogged ones hold only what a crash may lose too. */
export async function listTables(db: Db): Promise<Table[]> {
  const { rows } = await sql<Table>`
    select quote_ident(relname) as name, string_agg(quote_ident(attname), ', ' order by attnum) as columns
    from pg_class join pg_attribute on attrelid = pg_class.oid
    where relnamespace = current_schema()::regnamespace and relkind = 'r' and relpersistence = 'p'
      and relname <> 'migrations' and attnum > 0 and not attisdropped and attgenerated = ''
    group by relname order by relname collate "C"`.execute(db);
  return rows;
}

export async function listSequences(db: Db): Promise<Record<string, number>> {
  const { rows } = await sql<{ name: string; value: number }>`select sequencename as name, last_value as value
    from pg_sequences where schemaname = current_schema() and last_value is not null`.execute(db);
  return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
}
