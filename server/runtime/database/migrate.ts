import { readdir, readFile } from "node:fs/promises";
import { sql } from "kysely";
import { Failure } from "../failure.ts";
import { packagePath } from "../package-path.ts";
import { lock } from "./connect.ts";
import type { Db } from "./schema.ts";

const folder: string = packagePath("server/runtime/migrations");

export async function knownMigrations(): Promise<string[]> {
  return (await readdir(folder)).filter((name) => name.endsWith(".sql")).sort();
}

/** Applies the missing migrations in one transaction. Data from a newer version is refused before any write. */
export async function migrate(pool: Db): Promise<void> {
  const known = await knownMigrations();
  await pool.transaction().execute(async (db) => {
    await lock(db, "migrations");
    await sql`create table if not exists migrations (name text primary key)`.execute(db);
    const { rows } = await sql<{ name: string }>`select name from migrations`.execute(db);
    const applied = rows.map((row) => row.name);
    const foreign = applied.find((name) => !known.includes(name));
    if (foreign) {
      throw new Failure("conflict", `This data was written by a newer Tradefloor (${foreign}). Upgrade to open it.`);
    }
    for (const name of known.filter((candidate) => !applied.includes(candidate))) {
      await sql.raw(await readFile(`${folder}/${name}`, "utf8")).execute(db);
      await sql`insert into migrations values (${name})`.execute(db);
    }
  });
}
