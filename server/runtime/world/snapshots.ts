// Saving the whole world under a name, and going back to it while the server runs.
import { type Generated, type Selectable, sql } from "kysely";
import type { Runtime } from "../context.ts";
import { lock } from "../database/connect.ts";
import { appliedMigrations, runMigrationFiles } from "../database/migrate.ts";
import type { Db, Json } from "../database/schema.ts";
import { Failure } from "../failure.ts";
import { replaceQueue } from "../jobs/queue.ts";
import { whileClockIsStill } from "../time/advance.ts";
import { requireSimulated, setSpeed } from "../time/clock.ts";
import { copyIn, copyOut, type Shelf } from "./copy.ts";
import { withWorldPaused } from "./pause.ts";

interface SnapshotsTable {
  name: string;
  at: Date;
  migrations: string[];
  sequences: Json<Record<string, number>>;
  row_count: Generated<number>;
  is_sealed: Generated<boolean>;
}

declare module "../database/schema.ts" {
  interface Database {
    snapshots: SnapshotsTable;
  }
}

export type Snapshot = Selectable<SnapshotsTable>;

const MAX_SNAPSHOTS = 100;
const WHY_SIMULATED = "Snapshots need a simulated clock, so that real work is never wiped.";

async function shelfOf(db: Db, snapshot: string): Promise<Shelf> {
  const { rows } = await sql<{ schema: string }>`select current_schema() as schema`.execute(db);
  return { table: sql.id(rows[0].schema, "snapshot_rows"), snapshot };
}

function noSuchSnapshot(name: string): Failure {
  return new Failure("not_found", `There is no snapshot named ${name}.`);
}

export function listSnapshots(db: Db): Promise<Snapshot[]> {
  return db.selectFrom("snapshots").selectAll().orderBy("name").execute();
}

export async function deleteSnapshot(db: Db, name: string): Promise<void> {
  await lock(db, "snapshots");
  const deleting = db.deleteFrom("snapshots").where("name", "=", name).returning("name");
  await deleting.executeTakeFirstOrThrow(() => noSuchSnapshot(name));
}

/** Requests go on meanwhile. The clock stands still, since timers that are in a jump have read ahead of it. */
export async function takeSnapshot(runtime: Runtime, name: string): Promise<Snapshot> {
  await runtime.requests.flush();
  return whileClockIsStill(runtime, async (holder) => {
    await lock(holder, "snapshots");
    const consistent = runtime.db.transaction().setIsolationLevel("repeatable read");
    return consistent.execute(async (db) => {
      const at = await requireSimulated(db, WHY_SIMULATED);
      const known = await listSnapshots(db);
      if (known.some((snapshot) => snapshot.name === name))
        throw new Failure("conflict", `A snapshot is already named ${name}. Delete it first.`);
      if (known.length >= MAX_SNAPSHOTS)
        throw new Failure("conflict", `There are ${MAX_SNAPSHOTS} snapshots, which is the limit. Delete one.`);
      const migrations = await appliedMigrations(db);
      await db.insertInto("snapshots").values({ name, at, migrations, sequences: "{}" }).execute();
      const contents = await copyOut(db, await shelfOf(db, name));
      return db
        .updateTable("snapshots")
        .set(contents)
        .where("name", "=", name)
        .returningAll()
        .executeTakeFirstOrThrow();
    });
  });
}

/** Loads a snapshot of an older release into a schema of its own, migrates that, and saves it again. */
async function upgrade(db: Db, snapshot: Snapshot, migrations: string[]): Promise<Snapshot> {
  const { name } = snapshot;
  const shelf = await shelfOf(db, name);
  const { rows } = await sql<{ path: string }>`select current_setting('search_path') as path`.execute(db);
  const usePath = (path: string): Promise<unknown> => sql`select set_config('search_path', ${path}, true)`.execute(db);
  const settings = await db.selectFrom("settings").selectAll().execute();
  await sql`create schema snapshot_upgrade`.execute(db);
  await usePath(`snapshot_upgrade, ${rows[0].path}`);
  await runMigrationFiles(db, snapshot.migrations);
  if (settings.length > 0) await db.insertInto("settings").values(settings).execute();
  await copyIn(db, shelf, snapshot.sequences);
  await runMigrationFiles(
    db,
    migrations.filter((migration) => !snapshot.migrations.includes(migration)),
  );
  await sql`delete from ${shelf.table} where snapshot = ${name}`.execute(db);
  const contents = await copyOut(db, shelf);
  await usePath(rows[0].path);
  await sql`drop schema snapshot_upgrade cascade`.execute(db);
  const saving = db.updateTable("snapshots").set({ ...contents, migrations });
  return saving.where("name", "=", name).returningAll().executeTakeFirstOrThrow();
}

async function restorable(db: Db, name: string): Promise<Snapshot> {
  await requireSimulated(db, WHY_SIMULATED);
  const named = db.selectFrom("snapshots").selectAll().where("name", "=", name);
  const snapshot = await named.executeTakeFirstOrThrow(() => noSuchSnapshot(name));
  if (!snapshot.is_sealed) return snapshot;
  throw new Failure(
    "conflict",
    `This data has run on wall time since ${name} was saved. Restoring it could wipe real work.`,
  );
}

/** All or nothing, in every process. The clock is left standing at the snapshot's time, which is returned. */
export async function restoreSnapshot(runtime: Runtime, name: string): Promise<Date> {
  // Asked first so that a refusal interrupts nobody, and again once nothing can change the answer.
  await restorable(runtime.db, name);
  return withWorldPaused(runtime, async (db) => {
    const [stored, migrations] = [await restorable(db, name), await appliedMigrations(db)];
    const snapshot = stored.migrations.length === migrations.length ? stored : await upgrade(db, stored, migrations);
    await copyIn(db, await shelfOf(db, name), snapshot.sequences);
    await setSpeed(db, 0);
    await replaceQueue(db);
    return snapshot.at;
  });
}
