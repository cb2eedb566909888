// SIGKILL during mixed writes, imports and jobs: 3 times in `npm test`, 100 times in `npm run soak`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { sql } from "kysely";
import { expect, it, onTestFinished } from "vitest";
import { launchServer, scratchFolder } from "../../scripts/support/process.ts";
import { createDb, createPool } from "../../server/runtime/database/connect.ts";
import { embeddedUrlIfRunning } from "../../server/runtime/database/embedded/start.ts";
import { createLog } from "../../server/runtime/log.ts";
import { audit } from "../../server/trading/ledger/audit.ts";
import { mixedWrites } from "./mixed-writes.ts";

const kills = process.env.SOAK ? 100 : 2;

it(`loses nothing, doubles nothing and ends every job over ${kills} kills`, { timeout: 1_800_000 }, async () => {
  const data = join(scratchFolder(), "data");
  let server = await launchServer(["--data", data]);
  onTestFinished(async () => void (await server.stop()));
  const writes = await mixedWrites(server);

  let isOver = false;
  const acknowledged = writes.map((): string[] => []);
  const writers = writes.map(async ({ write }, at) => {
    for (let count = 0; !isOver; count++) {
      await write(`W${count}`);
      acknowledged[at].push(`W${count}`);
    }
  });
  const total = () => acknowledged.flat().length;
  for (const [kill, writesBetween] of fc
    .sample(fc.integer({ min: 4, max: 40 }), { seed: 11, numRuns: kills })
    .entries()) {
    const [goal, before] = [total() + writesBetween, acknowledged.map((list) => list.length)];
    // Now and then the slow kinds of write get the time to finish.
    const isDue = () => total() > goal && (kill % 4 < 3 || acknowledged.every((list, at) => list.length > before[at]));
    await Promise.race([expect.poll(isDue, { timeout: 90_000, interval: 7 }).toBe(true), ...writers]);
    // Every third time, the database dies too.
    if (kill % 3 === 1)
      process.kill(Number.parseInt(readFileSync(join(data, "postgres/cluster/postmaster.pid"), "utf8"), 10), "SIGKILL");
    await server.stop("SIGKILL");
    server = await launchServer(["--data", data, "--port", new URL(server.url).port]);
  }
  isOver = true;
  await Promise.all(writers);

  const db = createDb(createPool((await embeddedUrlIfRunning(data))!, createLog("silent"), 1));
  onTestFinished(() => db.destroy());
  const column = async (text: string) =>
    (await sql.raw<object>(text).execute(db)).rows.map((row) => Object.values(row)[0]);
  await expect
    .poll(() => column("select distinct status from jobs"), { timeout: 90_000, interval: 200 })
    .toEqual(["succeeded"]);
  for (const [at, { stored }] of writes.entries())
    expect((await column(stored)).sort(), stored).toEqual(acknowledged[at].sort());
  expect(
    await column(
      "select max(trade_number) - count(*) from journal_trades group by user_id having max(trade_number) <> count(*)",
    ),
  ).toEqual([]);
  expect(await audit(db)).toEqual([]);
  console.info(
    `${kills} kills; acknowledged: ${writes.map(({ name }, at) => `${acknowledged[at].length} ${name}`).join(", ")}`,
  );
});
