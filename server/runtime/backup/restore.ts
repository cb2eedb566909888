import { createReadStream } from "node:fs";
import { pipeline as connect } from "node:stream";
import { pipeline } from "node:stream/promises";
import { isDeepStrictEqual } from "node:util";
import { createGunzip } from "node:zlib";
import { sql } from "kysely";
import copyStreams from "pg-copy-streams";
import { checkText } from "../database/check.ts";
import { appliedMigrations, migrate, refuseUnknownMigrations } from "../database/migrate.ts";
import { Failure } from "../failure.ts";
import { requeueUnfinished } from "../jobs/queue.ts";
import { migrateQueue } from "../jobs/worker.ts";
import { createLog } from "../log.ts";
import { inSession, type Session } from "./session.ts";
import { listTables, type Manifest, tableEnd } from "./tables.ts";

type Lines = AsyncGenerator<string, undefined>;

async function* linesOf(file: string): Lines {
  let rest = "";
  try {
    // The callback is empty because an error also ends the loop below.
    for await (const text of connect(createReadStream(file), createGunzip(), () => {}).setEncoding("utf8")) {
      const [first, ...others]: string[] = text.split("\n");
      rest += first;
      for (const next of others) {
        yield `${rest}\n`;
        rest = next;
      }
    }
  } catch (error) {
    throw new Failure("invalid", `${file} is not a whole Tradefloor backup (${(error as Error).message}).`);
  }
}

async function* rowsOfNextTable(lines: Lines): AsyncGenerator<string> {
  for (let line = await lines.next(); line.value !== tableEnd; line = await lines.next()) {
    if (line.done) throw new Failure("invalid", "The backup ends in the middle of a table.");
    yield line.value;
  }
}

/** Foreign keys are dropped and added again, as pg_restore does, so the tables' order is free and no superuser is needed. */
async function load({ db, client }: Session, manifest: Manifest, lines: Lines): Promise<void> {
  const { rows: keys } = await sql<{ drop: string; add: string }>`select
      format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
    from pg_constraint where contype = 'f' and connamespace = current_schema()::regnamespace`.execute(db);
  for (const { drop } of keys) await client.query(drop);
  for (const { name, columns } of manifest.tables) {
    await client.query(`truncate ${name}; alter table ${name} disable trigger user`);
    await pipeline(rowsOfNextTable(lines), client.query(copyStreams.from(`copy ${name} (${columns}) from stdin`)));
    await client.query(`alter table ${name} enable trigger user`);
  }
  // Reading to the end has gzip check its checksum.
  if (!(await lines.next()).done) throw new Failure("invalid", "The backup has data after its last table.");
  for (const { add } of keys) await client.query(add);
  for (const [name, value] of Object.entries(manifest.sequences)) {
    await sql`select setval(${name}::regclass, ${value})`.execute(db);
  }
}

/** Fills an empty database from a backup, all or nothing. An older backup is migrated at the next start. */
export async function restoreBackup(databaseUrl: string, file: string): Promise<Manifest> {
  const lines = linesOf(file);
  const { value: firstLine } = await lines.next();
  if (!firstLine?.startsWith('{"tradefloorBackup":1,'))
    throw new Failure("invalid", `${file} is not a Tradefloor backup.`);
  const manifest: Manifest = JSON.parse(firstLine);
  refuseUnknownMigrations(manifest.migrations);
  return inSession(databaseUrl, "read committed", async (session) => {
    const { db, pool } = session;
    if ((await appliedMigrations(db)).length > 0 || (await listTables(db)).length > 0) {
      throw new Failure(
        "conflict",
        "The database already has tables. Restore into a new --data folder or an empty database.",
      );
    }
    await checkText(db, createLog());
    await migrateQueue(pool, createLog("silent"));
    await migrate(db, manifest.migrations);
    // The manifest's names go into SQL, so they must be the schema's own.
    if (!isDeepStrictEqual(await listTables(db), manifest.tables)) {
      throw new Failure("invalid", "The backup's tables do not match its migrations.");
    }
    await load(session, manifest, lines);
    await requeueUnfinished(db);
    return manifest;
  });
}
