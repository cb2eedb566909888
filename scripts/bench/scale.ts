// Times each API's lists, lookups and writes over a history of N rows and then of 10 N. Arguments choose the APIs.
import { sql } from "kysely";
import { createDb, createPool } from "../../server/runtime/database/connect.ts";
import { embeddedUrlIfRunning } from "../../server/runtime/database/embedded/start.ts";
import type { Db } from "../../server/runtime/database/schema.ts";
import { createLog } from "../../server/runtime/log.ts";
import { launchServer, type ServerProcess, scratchFolder } from "../support/process.ts";
import { autotrade } from "./scale/autotrade.ts";
import { decisions } from "./scale/decisions.ts";
import { journal } from "./scale/journal.ts";
import { predictions } from "./scale/predictions.ts";
import { signals } from "./scale/signals.ts";
import { NOW, type Prepare, type Subject } from "./scale/subject.ts";

const ROWS = Number(process.env.ROWS ?? 10_000);
const RUNS = 15;
const MAX_RATIO = 2;
const subjects: Record<string, Prepare> = { journal, decisions, predictions, autotrade, signals };

/** The best run of each request, which is the one least disturbed by other work on the machine. */
async function bestMs(db: Db, { requests }: Subject): Promise<number[]> {
  await sql`vacuum analyze`.execute(db);
  const best = Object.keys(requests).map(() => Infinity);
  for (let run = 0; run < RUNS; run++) {
    for (const [at, request] of Object.values(requests).entries()) {
      const startMs = performance.now();
      await request();
      best[at] = Math.min(best[at], performance.now() - startMs);
    }
  }
  return best;
}

async function measure(server: ServerProcess, db: Db, api: string): Promise<void> {
  const subject = await subjects[api](server, db);
  await subject.grow(1, ROWS);
  const small = await bestMs(db, subject);
  await subject.grow(ROWS + 1, 10 * ROWS);
  const large = await bestMs(db, subject);
  const rows = Object.keys(subject.requests).map((request, at) => ({
    [api]: request,
    [`${ROWS} rows, ms`]: Number(small[at].toFixed(1)),
    [`${10 * ROWS} rows, ms`]: Number(large[at].toFixed(1)),
    ratio: Number((large[at] / small[at]).toFixed(2)),
  }));
  console.table(rows);
  for (const row of rows.filter(({ ratio }) => ratio > MAX_RATIO)) console.log(`Over ${MAX_RATIO}x: ${row[api]}`);
}

const named: string[] = process.argv.slice(2).filter((name) => Object.hasOwn(subjects, name));
const dataDir: string = scratchFolder();
const server: ServerProcess = await launchServer(["--data", dataDir, "--clock", NOW]);
try {
  const db = createDb(createPool(String(await embeddedUrlIfRunning(dataDir)), createLog("error"), 1));
  try {
    for (const api of named.length > 0 ? named : Object.keys(subjects)) await measure(server, db, api);
  } finally {
    await db.destroy();
  }
} finally {
  await server.stop();
}
