// Times each API's lists, lookups and writes on one server with a history of N rows and on another with 10 N.
// Arguments choose the APIs, and ROWS sets N.
import { existsSync } from "node:fs";
import { sql } from "kysely";
import { apiNames } from "../../generated/api-names.ts";
import { createDb, createPool } from "../../server/runtime/database/connect.ts";
import { embeddedUrlIfRunning } from "../../server/runtime/database/embedded/start.ts";
import type { Db } from "../../server/runtime/database/schema.ts";
import { createLog } from "../../server/runtime/log.ts";
import { launchServer, type ServerProcess, scratchFolder } from "../support/process.ts";
import { NOW, type Prepare, type Subject } from "./scale/subject.ts";

const ROWS = Number(process.env.ROWS ?? 10_000);
const RUNS = 15;
const MAX_RATIO = 2;
/** An API takes part with a file in `scale/` that has its name, and exports a `Prepare` by that name. */
const subjects: Record<string, Prepare> = {};
for (const api of [...apiNames, "platform"]) {
  const file = new URL(`scale/${api}.ts`, import.meta.url);
  if (existsSync(file)) subjects[api] = (await import(file.href))[api];
}

interface Installation {
  server: ServerProcess;
  db: Db;
}

async function withServer(work: (installation: Installation) => Promise<void>): Promise<void> {
  const dataDir = scratchFolder();
  const server = await launchServer(["--data", dataDir, "--clock", NOW]);
  try {
    const db = createDb(createPool(String(await embeddedUrlIfRunning(dataDir)), createLog("error"), 1));
    await work({ server, db }).finally(() => db.destroy());
  } finally {
    await server.stop();
  }
}

async function load(api: string, { server, db }: Installation, rows: number): Promise<Subject["requests"]> {
  const subject = await subjects[api](server, db);
  await subject.grow(rows);
  await sql`vacuum analyze`.execute(db);
  return subject.requests;
}

/** The sizes take turns and each keeps its best run, so that other work on the machine does not tilt the ratio. */
async function compare(api: string, sizes: Subject["requests"][]): Promise<void> {
  const rows = [];
  for (const request of Object.keys(sizes[0])) {
    const bestMs = [Infinity, Infinity];
    for (let run = 0; run < 2 * RUNS; run++) {
      const startMs = performance.now();
      await sizes[run % 2][request]();
      bestMs[run % 2] = Math.min(bestMs[run % 2], performance.now() - startMs);
    }
    rows.push({
      [api]: request,
      [`${ROWS} rows, ms`]: Number(bestMs[0].toFixed(1)),
      [`${10 * ROWS} rows, ms`]: Number(bestMs[1].toFixed(1)),
      ratio: Number((bestMs[1] / bestMs[0]).toFixed(2)),
    });
  }
  console.table(rows);
  for (const row of rows.filter(({ ratio }) => ratio > MAX_RATIO)) console.log(`Over ${MAX_RATIO}x: ${row[api]}`);
}

const named: string[] = process.argv.slice(2).filter((name) => Object.hasOwn(subjects, name));
await withServer((small) =>
  withServer(async (large) => {
    for (const api of named.length > 0 ? named : Object.keys(subjects)) {
      await compare(api, await Promise.all([load(api, small, ROWS), load(api, large, 10 * ROWS)]));
    }
  }),
);
