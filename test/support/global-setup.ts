// One PostgreSQL for the whole run, with a migrated template that each test server clones.
import { rmSync } from "node:fs";
import { mkdtemp, statfs } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import type { TestProject } from "vitest/node";
import { bundle, isStale } from "../../scripts/bundle.mjs";
import { createDb, createPool } from "../../server/runtime/database/connect.ts";
import { startEmbeddedPostgres } from "../../server/runtime/database/embedded/start.ts";
import { migrate } from "../../server/runtime/database/migrate.ts";
import { migrateQueue } from "../../server/runtime/jobs/worker.ts";
import { createLog } from "../../server/runtime/log.ts";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
    scratchDir: string;
  }
}

async function createTemplate(postgresUrl: string) {
  const admin = new pg.Client(postgresUrl);
  await admin.connect();
  await admin.query("create database template_tradefloor");
  await admin.end();
  const log = createLog("silent");
  const pool = createPool(Object.assign(new URL(postgresUrl), { pathname: "/template_tradefloor" }).href, log, 2);
  await migrate(createDb(pool))
    .then(() => migrateQueue(pool, log))
    .finally(() => pool.end());
}

/** Each test file copies and drops a database of a thousand files, which costs least in memory. */
async function quickestFolder() {
  const memory = await statfs("/dev/shm").catch(() => undefined);
  return memory && memory.bavail * memory.bsize > 4 * 2 ** 30 ? "/dev/shm" : tmpdir();
}

export default async function setup(project: TestProject) {
  if (isStale()) await bundle();
  const scratchDir = await mkdtemp(join(tmpdir(), "tradefloor-test-"));
  const databaseDir = await mkdtemp(join(await quickestFolder(), "tradefloor-test-"));
  const postgres = await startEmbeddedPostgres({ dataDir: join(databaseDir, "data"), durable: false });
  const teardown = async () => {
    await postgres.stop();
    for (const folder of [scratchDir, databaseDir]) rmSync(folder, { recursive: true, force: true });
  };
  await createTemplate(postgres.url).catch(async (error) => {
    await teardown();
    throw error;
  });
  project.provide("postgresUrl", postgres.url);
  project.provide("scratchDir", scratchDir);
  return teardown;
}
