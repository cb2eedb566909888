import { readdir, readFile } from "node:fs/promises";
import { sql } from "kysely";
import { Failure } from "../failure.ts";
import { packagePath } from "../package-path.ts";
import { inTransaction, lock } from "./connect.ts";
import type { Db } from "./schema.ts";

const folder: string = packagePath("server/runtime/migrations");

async function knownMigrations(): Promise<string[]> {
  return (await readdir(folder)).filter((name) => name.endsWith(".sql")).sort();
}

export async function appliedMigrations(db: Db): Promise<string[]> {
  const { rows: found } = await sql`select from to_regclass('migrations') as id where id is not null`.execute(db);
  if (found.length === 0) return [];
  return (await sql<{ name: string }>`select name from migrations order by name`.execute(db)).rows.map(
    (row) => row.name,
  );
}

export async function refuseUnknownMigrations(names: readonly string[]): Promise<void> {
  const known = await knownMigrations();
  const unknown = names.find((name) => !known.includes(name));
  if (unknown)
    throw new Failure("conflict", `This data was written by a newer Tradefloor (${unknown}). Upgrade to open it.`);
}

/** In the current schema, and without recording them. */
export async function runMigrationFiles(db: Db, names: readonly string[]): Promise<void> {
  await refuseUnknownMigrations(names);
  for (const name of names) await sql.raw(await readFile(`${folder}/${name}`, "utf8")).execute(db);
}

/** Applies the missing migrations, or `only` those, in one transaction. Newer data is refused before any write. */
export function migrate(pool: Db, only?: readonly string[]): Promise<void> {
  return inTransaction(pool, async (db) => {
    await lock(db, "migrations");
    const applied = await appliedMigrations(db);
    await refuseUnknownMigrations(applied);
    if (applied.length === 0) await sql`create table migrations (name text primary key)`.execute(db);
    for (const name of (only ?? (await knownMigrations())).filter((candidate) => !applied.includes(candidate))) {
      await runMigrationFiles(db, [name]);
      await sql`insert into migrations values (${name})`.execute(db);
    }
  });
}
