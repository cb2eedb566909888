import { sql } from "kysely";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { createJournalClient } from "../../generated/journal/client.ts";
import { listSequences, listTables } from "../../server/runtime/backup/tables.ts";
import { Walker, walkable } from "../contract/walker.ts";
import { ok, TestServer, useServer } from "../support/server.ts";
import { newTrader, stageOn } from "./stage.ts";

const server = useServer(walkable);
const { save, restore, clock, run } = stageOn(server);
let trader: Awaited<ReturnType<typeof newTrader>>;

/** Every row and sequence but the snapshots' own, and the moment at which the clock was last set. */
async function everything({ db, requests }) {
  await requests.flush();
  const names = [...(await listTables(db)).map(({ name }) => name), "rate_slots"].filter(
    (name) => !/^(snapshot|clock)/.test(name),
  );
  const tables = names.map(async (name) => {
    const { rows } = await sql`select whole::text from ${sql.raw(name)} whole order by 1`.execute(db);
    return [name, rows.map(({ whole }) => whole)];
  });
  return { ...Object.fromEntries(await Promise.all(tables)), sequences: await listSequences(db) };
}

async function furnish(apis) {
  const user = await server.createUser();
  for (const api of apis) await new Walker(api, server.url, user).furnish();
  await server.settle();
}

beforeAll(async () => {
  trader = await newTrader(server, "pro");
  await trader.order({ order_type: "limit", limit_price: 1 });
  await furnish(["journal", "autotrade", "predictions"]);
  await save("start");
});

test("every row and sequence goes back, and later keys stop working", async () => {
  const [before, { now }] = [await everything(server.runtime), await clock()];
  const later = await newTrader(server);
  await furnish(["journal", "gateway", "decisions"]);
  await trader.reject({ api: "gateway" });
  await server.advance(3_600_000);
  await run(60);

  expect(await restore("start")).toEqual({ now });
  expect(await everything(server.runtime)).toEqual(before);
  expect(await clock()).toMatchObject({ now, speed: 0 });
  expect((await later.gateway.GET("/api/agent/v1/whoami")).response.status).toBe(401);
  expect((await trader.order()).status).toBe("filled");
});

test("a large world, whose tables are emptied another way, goes back just the same", async () => {
  await restore("start");
  const before = await everything(server.runtime);
  await sql`insert into idempotent_replies (api, owner, key, fingerprint, reply, expires_at)
    select 'journal', 'filler', number, repeat('x', 1500), '{}', '2100-01-01' from generate_series(1, 15000) number`.execute(
    server.runtime.db,
  );
  await restore("start");
  expect(await everything(server.runtime)).toEqual(before);
});

test("a second process sees the restored world, while a bot keeps it busy", async () => {
  await restore("start");
  const other = await new TestServer({ ...walkable, databaseUrl: server.options.databaseUrl }).start();
  onTestFinished(() => other.stop());
  const journal = createJournalClient({ ...trader.on("journal"), baseUrl: `${other.url}/journal` });
  let isBusy = true;
  const statuses = new Set();
  const bot = (async () => {
    for (let count = 0; isBusy; count++) {
      const { response } = await journal.POST("/api/v1/strategies", { body: { name: `plan ${count}` } });
      statuses.add(response.status);
    }
  })();
  await other.advance(60_000);
  for (let round = 0; round < 3; round++) await restore("start");
  isBusy = false;
  await bot;
  expect(statuses).toContain(201);
  expect([...statuses].filter((status) => ![201, 429, 503].includes(status))).toEqual([]);

  const { now } = await restore("start");
  expect((await ok(other.admin.GET("/v1/clock"))).now).toBe(now);
  expect((await ok(journal.GET("/api/v1/strategies"))).data.strategies).toEqual([]);
});

test("a restore that dies half way leaves the old world, and the server goes on", async () => {
  await trader.order();
  const before = await everything(server.runtime);
  const { db } = server.runtime;
  await sql`create function die() returns trigger language plpgsql as $$
    begin perform pg_terminate_backend(pg_backend_pid()); perform pg_sleep(5); return null; end $$`.execute(db);
  // The clock's speed is set last, after all the rows and sequences.
  await sql`create trigger die after update of speed on clock execute function die()`.execute(db);
  await sql`alter table clock enable always trigger die`.execute(db);
  const { response } = await server.admin.POST("/v1/snapshots/{name}/restore", { params: { path: { name: "start" } } });
  await sql`drop function die cascade`.execute(db);
  expect(response.status).toBe(503);
  expect(await everything(server.runtime)).toEqual(before);
  expect((await trader.order()).status).toBe("filled");
});

test("a job that was running at the snapshot runs again, and one from after it is gone", async () => {
  await restore("start");
  const user = await server.createUser();
  const walker = new Walker("gateway", server.url, user);
  const submit = async () => (await walker.call("submitBacktest")).data.job_id;
  const kept = await submit();
  await save("running");
  const lost = await submit();
  await restore("running");
  await server.settle();
  const statusOf = async (job_id) => (await walker.attempt("getJob", { params: { job_id } })).body.data?.status;
  expect([await statusOf(kept), await statusOf(lost)]).toEqual(["succeeded", undefined]);
});

test("snapshots are listed and deleted, and a name is used once", async () => {
  const params = { path: { name: "twice" } };
  await save("twice");
  expect((await server.admin.POST("/v1/snapshots", { body: params.path })).response.status).toBe(409);
  expect((await trader.platform.POST("/v1/snapshots/{name}/restore", { params })).response.status).toBe(401);
  await ok(server.admin.DELETE("/v1/snapshots/{name}", { params }));
  expect((await server.admin.POST("/v1/snapshots/{name}/restore", { params })).response.status).toBe(404);
  expect((await ok(server.admin.GET("/v1/snapshots"))).snapshots.map(({ name }) => name)).toEqual(["running", "start"]);
});

test("a snapshot from before a migration is brought up to date as it is restored", async () => {
  const { db } = server.runtime;
  await restore("start");
  const before = await everything(server.runtime);
  // Stands for an older release: the same rows, without the columns that 0028 added to the clock and the log.
  await sql`update snapshots set migrations = array(select name from unnest(migrations) name where name < '0028'),
    sequences = sequences - array(select key from jsonb_object_keys(sequences) key where key like '%counter')
    where name = 'running'`.execute(db);
  await sql`delete from snapshot_rows where snapshot = 'running' and table_name not in ('users', 'api_keys', 'clock')`.execute(
    db,
  );
  await sql`update snapshot_rows set items = array['(t,"2026-12-01 15:00:00+00")'] where snapshot = 'running' and table_name = 'clock'`.execute(
    db,
  );
  await restore("running");
  expect(await clock()).toMatchObject({ now: "2026-12-01T15:00:00.000Z", speed: 0 });
  expect((await trader.gateway.GET("/api/agent/v1/whoami")).response.status).toBe(200);
  await restore("start");
  expect(await everything(server.runtime)).toEqual(before);
});

test("once the data has run on wall time, no snapshot can wipe it", async () => {
  const past = await new TestServer({ clock: "2024-01-01T00:00:00Z" }).start();
  onTestFinished(() => past.stop());
  await stageOn(past).save("old");
  await past.restart({ clock: "wall" });
  await past.restart({ clock: "2100-01-01T00:00:00Z" });
  const { response, error } = await past.admin.POST("/v1/snapshots/{name}/restore", {
    params: { path: { name: "old" } },
  });
  expect([response.status, error.detail]).toEqual([409, expect.stringContaining("wall time")]);
});
