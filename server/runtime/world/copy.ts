// Copies the current schema's rows and sequences into a snapshot, and back.
import { type RawBuilder, sql } from "kysely";
import { listSequences, listTables, type Table } from "../backup/tables.ts";
import type { Db } from "../database/schema.ts";

/** The snapshots themselves, and what every process has read once: the seed and the key that signs login tokens. */
const NOT_IN_A_WORLD: readonly string[] = ["snapshots", "snapshot_rows", "settings"];
/** It is unlogged, and so not in a backup, but it holds the daily quotas. */
const RATE_SLOTS: Table = { name: "rate_slots", columns: "window_key, slot, leaves_ms, hits" };
/** Rows from so many pages share a batch. A row that may hold a file or a large result has one to itself. */
const PAGES_PER_BATCH = 4;
/** TRUNCATE costs some milliseconds for each table however small, and DELETE a little for each row. */
const TRUNCATE_FROM_BYTES: number = 16 * 2 ** 20;

/** Where a snapshot's rows are. The table is named with its schema, since an upgrade works in another. */
export interface Shelf {
  table: RawBuilder<unknown>;
  snapshot: string;
}

async function worldTables(db: Db): Promise<Table[]> {
  return [...(await listTables(db)).filter(({ name }) => !NOT_IN_A_WORLD.includes(name)), RATE_SLOTS];
}

/** Returns the sequences' values, and how many rows it stored, less the rate windows, which follow wall time. */
export async function copyOut(db: Db, { table, snapshot }: Shelf): Promise<{ sequences: string; row_count: number }> {
  const { rows: binary } = await sql<{ name: string }>`select table_name as name from information_schema.columns
    where table_schema = current_schema() and data_type in ('bytea', 'json')`.execute(db);
  const hasFiles = new Set(binary.map(({ name }) => name));
  const batches = (await worldTables(db)).map(({ name }) => {
    const batch = hasFiles.has(name) ? sql`ctid` : sql`(ctid::text::point)[0]::bigint / ${sql.lit(PAGES_PER_BATCH)}`;
    return sql`select ${sql.lit(name)}, array_agg(whole_row::text) from ${sql.raw(name)} whole_row group by ${batch}`;
  });
  const { rows } = await sql<{ row_count: number }>`
    with stored as (
      insert into ${table} select ${snapshot}, * from (${sql.join(batches, sql` union all `)}) batches
      returning table_name, cardinality(items)
    ) select coalesce(sum(cardinality), 0) as row_count from stored where table_name <> ${RATE_SLOTS.name}`.execute(db);
  return { sequences: JSON.stringify(await listSequences(db)), row_count: rows[0].row_count };
}

/** All in one statement, so that foreign keys are checked only once all of them have run. */
function together(statements: string[]): string {
  return `with ${statements.map((statement, at) => `step${at} as (${statement})`).join(", ")} select`;
}

async function emptyTables(db: Db, names: string[]): Promise<void> {
  const { rows } = await sql<{ name: string; bytes: number }>`
    select name, pg_relation_size(name::regclass) as bytes from unnest(${names}::text[]) name`.execute(db);
  const used = rows.filter(({ bytes }) => bytes > 0);
  const isLarge = used.reduce((total, { bytes }) => total + bytes, 0) > TRUNCATE_FROM_BYTES;
  if (isLarge) await sql.raw(`truncate ${names.join(", ")}`).execute(db);
  else if (used.length > 0) await sql.raw(together(used.map(({ name }) => `delete from ${name}`))).execute(db);
}

/** `setval` alone would outlast a rollback. After `restart` it acts on the transaction's own copy of the sequence. */
async function setSequences(db: Db, wanted: Record<string, number>): Promise<void> {
  const current = await listSequences(db);
  const changed = Object.keys({ ...current, ...wanted }).filter((name) => current[name] !== wanted[name]);
  const statements = changed.map((name) => {
    const setting = name in wanted ? sql`select setval(${sql.lit(name)}, ${sql.lit(wanted[name])});` : sql``;
    return sql`alter sequence ${sql.id(name)} restart; ${setting}`;
  });
  if (statements.length > 0) await sql`${sql.join(statements, sql` `)}`.execute(db);
}

/** Replaces every row and sequence. Triggers are off meanwhile, since the totals that they keep are rows too. */
export async function copyIn(db: Db, { table, snapshot }: Shelf, sequences: Record<string, number>): Promise<void> {
  const tables = await worldTables(db);
  const { rows: triggered } = await sql<{ name: string }>`select distinct tgrelid::regclass::text as name
    from pg_trigger join pg_class on pg_class.oid = tgrelid
    where not tgisinternal and relnamespace = current_schema()::regnamespace`.execute(db);
  const switchTriggers = async (state: "enable" | "disable"): Promise<void> =>
    void (await sql
      .raw(triggered.map(({ name }) => `alter table ${name} ${state} trigger user`).join("; "))
      .execute(db));
  const { rows: stored } = await sql<{ table_name: string }>`
    select distinct table_name from ${table} where snapshot = ${snapshot}`.execute(db);
  const inserts = tables
    .filter(({ name }) => stored.some(({ table_name }) => table_name === name))
    .map(({ name, columns }, at) => {
      const items = sql`select unnest(items)::${sql.raw(name)} as item from ${table}
        where snapshot = ${snapshot} and table_name = ${sql.lit(name)} offset 0`;
      return sql`${sql.raw(`step${at}`)} as (
        insert into ${sql.raw(`${name} (${columns})`)} overriding system value
        select ${sql.raw(columns)} from (select (item).* from (${items}) items) whole_rows)`;
    });

  await switchTriggers("disable");
  await emptyTables(
    db,
    tables.map(({ name }) => name),
  );
  await sql`with ${sql.join(inserts)} select`.execute(db);
  await switchTriggers("enable");
  await setSequences(db, sequences);
}
