import { existsSync, readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { sql } from "kysely";
import { Failure } from "../failure.ts";
import { packagePath } from "../package-path.ts";
import { inTransaction, lock } from "./connect.ts";
import type { Db } from "./schema.ts";

/** The core's come first, since an API's tables refer to them. */
function inOrder(names: readonly string[]): string[] {
  const sorted = [...names].sort();
  return [...sorted.filter((name) => !name.includes("/")), ...sorted.filter((name) => name.includes("/"))];
}

/** The core's are named `0001-identity.sql`, and an API's own `<api>/0001-accounts.sql`. */
export function migrationPath(name: string): string {
  const [file, api] = name.split("/").reverse();
  return packagePath(api ? `server/apis/${api}` : "server/runtime", "migrations", file);
}

/** Those of this release, in the order in which they run. */
export function knownMigrations(): string[] {
  const namesUnder = (prefix: string): string[] => {
    const folder = migrationPath(prefix);
    const files = existsSync(folder) ? readdirSync(folder) : [];
    return files.filter((file) => file.endsWith(".sql")).map((file) => prefix + file);
  };
  const apis = existsSync(packagePath("server/apis")) ? readdirSync(packagePath("server/apis")) : [];
  return inOrder(["", ...apis.map((api) => `${api}/`)].flatMap(namesUnder));
}

export async function appliedMigrations(db: Db): Promise<string[]> {
  const { rows: found } = await sql`select from to_regclass('migrations') as id where id is not null`.execute(db);
  if (found.length === 0) return [];
  const { rows } = await sql<{ name: string }>`select name from migrations`.execute(db);
  return inOrder(rows.map((row) => row.name));
}

export function refuseUnknownMigrations(names: readonly string[]): void {
  const known = knownMigrations();
  const unknown = names.find((name) => !known.includes(name));
  if (unknown)
    throw new Failure("conflict", `This data was written by a newer Tradefloor (${unknown}). Upgrade to open it.`);
}

/** In the current schema, and without recording them. */
export async function runMigrationFiles(db: Db, names: readonly string[]): Promise<void> {
  refuseUnknownMigrations(names);
  for (const name of names) await sql.raw(await readFile(migrationPath(name), "utf8")).execute(db);
}

/** Applies the missing migrations, or `only` those, in one transaction. Newer data is refused before any write. */
export function migrate(pool: Db, only?: readonly string[]): Promise<void> {
  return inTransaction(pool, async (db) => {
    await lock(db, "migrations");
    const applied = await appliedMigrations(db);
    refuseUnknownMigrations(applied);
    if (applied.length === 0) await sql`create table migrations (name text primary key)`.execute(db);
    for (const name of (only ?? knownMigrations()).filter((candidate) => !applied.includes(candidate))) {
      await runMigrationFiles(db, [name]);
      await sql`insert into migrations values (${name})`.execute(db);
    }
  });
}
