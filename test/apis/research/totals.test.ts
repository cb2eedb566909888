// The counts and lists that triggers keep beside the rows of research and signals.
import { readdirSync } from "node:fs";
import { sql } from "kysely";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../../../scripts/support/process.ts";
import { restoreBackup } from "../../../server/runtime/backup/restore.ts";
import { writeBackup } from "../../../server/runtime/backup/write.ts";
import { createDb, createPool } from "../../../server/runtime/database/connect.ts";
import { migrate } from "../../../server/runtime/database/migrate.ts";
import type { Db } from "../../../server/runtime/database/schema.ts";
import { createLog } from "../../../server/runtime/log.ts";
import { HOUR_MS } from "../../../server/trading/bars.ts";
import { createDatabase } from "../../support/database.ts";
import { ok, useServer } from "../../support/server.ts";
import { crossNodes, submission } from "../../trading/languages/graph/graphs.ts";
import { createTrader } from "../signals/trader.ts";
import { at, candles, researcher } from "./researcher.ts";

const server = useServer({ clock: "2026-03-02T00:00:00Z" });
const confirm = { body: { confirm: true } } as const;
const short = { range: { start: "3m" } };
let user: Awaited<ReturnType<typeof researcher>>;
let trader: Awaited<ReturnType<typeof createTrader>>;
let versions: { id: string; strategyId: string }[];

const trash = (strategyId: string, { api } = user) =>
  ok(api.POST("/public/v1/strategies/{strategyId}/trash", { ...at({ strategyId }), ...confirm }));

async function keptIn(db: Db) {
  const read = async (query: string) => (await sql.raw(`${query} order by 1`).execute(db)).rows;
  return {
    counts: await read("select name, count from row_counts where name ~ '^(research|signal)_'"),
    outcomes: await read("select id, outcome from research_backtests"),
    trades: await read("select * from signal_trades"),
  };
}

async function emptyDatabase() {
  const { url } = await createDatabase({ empty: true });
  const db = createDb(createPool(url, createLog("silent"), 1));
  onTestFinished(() => db.destroy());
  return { url, db };
}

async function backedUpAndRestored(databaseUrl: string) {
  const [file, { url, db }] = [`${scratchFolder()}/backup.gz`, await emptyDatabase()];
  await writeBackup(databaseUrl, file);
  await restoreBackup(url, file);
  await migrate(db);
  return db;
}

beforeAll(async () => {
  [user, trader] = [await researcher(server), await createTrader(server)];
  versions = [];
  for (const name of ["Slow 100% cross", "Fast CROSS", "Old_idea"]) {
    versions.push(await user.ready(submission(crossNodes()), name));
  }
  for (const { id } of [versions[0], ...versions]) await ok(user.queue(id, "BTC", short));
  await server.settle();
  const long = await ok(user.queue(versions[1].id, "BTC", { timeframe: "5m" }));
  await ok(user.platform.POST("/v1/users/{userId}/jobs/{jobId}/cancel", at({ userId: user.id, jobId: long.id })));
  await trash(versions[2].strategyId);

  await server.importCandles(
    "Crypto",
    "ZIGZAG",
    candles("2026-03-02", HOUR_MS, [9, 10, 11, 12, 13, 11, 12, 13, 12, 11]),
  );
  const execution_config = {
    cooldown_bars: 0,
    max_hold_bars: 1,
    stop_loss_calculation: "fixed",
    stop_loss_pct: 0.5,
  } as const;
  await trader.create({ asset: "ZIGZAG", status: "paper", execution_config });
  await ok(trader.setStatus((await trader.create()).id, "archived"));
  await server.advance(10 * HOUR_MS);
});

it("each filter of the lists gives its total, to the workspace only", async () => {
  const total = async (list: "strategies" | "backtests", query: object, { api } = user) => {
    const page = (more) => ok(api.GET(`/public/v1/${list}`, { params: { query: { ...query, ...more } } }));
    // A later page cannot tell the total from its own length.
    const [{ data }, { pagination }] = [await page({}), await page({ page: 2, limit: 1 })];
    expect(pagination.total, JSON.stringify(query)).toBe(data.length);
    return pagination.total;
  };
  const [slow, fast] = versions;
  const strategies = [{}, { status: "trashed" }, { status: "all" }, { search: "Cross" }, { search: "%" }];
  expect(await Promise.all(strategies.map((query) => total("strategies", query)))).toEqual([2, 1, 3, 2, 1]);
  for (const [query, expected] of [
    [{}, 5],
    [{ status: "succeeded" }, 4],
    [{ status: "queued" }, 0],
    [{ status: "cancelled", strategyId: fast.strategyId }, 1],
    [{ strategyVersionId: slow.id, strategyId: slow.strategyId }, 2],
    [{ strategyVersionId: slow.id, strategyId: fast.strategyId }, 0],
    [{ search: "cross", status: "succeeded" }, 3],
    [{ search: "_" }, 1],
    [{ search: "\\" }, 0],
  ] as const) {
    expect(await total("backtests", query), JSON.stringify(query)).toBe(expected);
  }
  const stranger = await researcher(server);
  for (const query of [{ strategyId: slow.strategyId }, { strategyVersionId: slow.id }]) {
    expect(await total("backtests", query, stranger)).toBe(0);
  }
  const query = { include_archived: true, limit: 1 };
  expect((await ok(trader.api.GET("/api/v1/strategies", { params: { query } }))).total).toBe(2);
});

it("writers that race each other and the jobs leave the counts right", async () => {
  const before = await keptIn(server.runtime.db);
  const racer = await researcher(server);
  const race = async (lane: number) => {
    const { id, strategyId } = await racer.ready(submission(crossNodes()));
    const queued = await Promise.all([0, 1, 2].map(() => ok(racer.queue(id, "BTC", short))));
    await ok(racer.api.DELETE("/public/v1/backtests/{backtestId}", at({ backtestId: queued[0].id })));
    await trash(strategyId, racer);
    const path = at({ strategyId });
    if (lane % 2) await ok(racer.api.POST("/public/v1/strategies/{strategyId}/restore", path));
    else await ok(racer.api.POST("/public/v1/strategies/{strategyId}/purge", { ...path, ...confirm }));
  };
  await Promise.all([0, 1, 2, 3].map(race));
  await server.settle();
  expect((await ok(racer.api.GET("/public/v1/usage"))).limits).toMatchObject({
    strategies: { used: 2 },
    retainedStrategies: { used: 2 },
    savedResults: { used: 4 },
  });
  await sql`delete from users where id = ${racer.id}`.execute(server.runtime.db);
  expect(await keptIn(server.runtime.db)).toEqual(before);
});

it("a backup holds them, and one from before they were kept has them worked out", async () => {
  const live = await keptIn(server.runtime.db);
  expect(new Set(live.trades.map((trade: any) => trade.is_win)).size).toBe(2);
  const old = await emptyDatabase();
  const earlier = readdirSync("server/runtime/migrations").filter((name) => name < "0014");
  await migrate(old.db, earlier.sort());
  const tables = `users jobs research_workspaces research_strategies research_versions research_backtests
    paper_runs paper_run_trades signal_strategies signal_runs`;
  for (const table of tables.split(/\s+/).map(sql.table)) {
    const { rows } = await sql<any>`select json_agg(item)::text as json from ${table} item`.execute(server.runtime.db);
    await sql`insert into ${table} overriding system value
      select * from json_populate_recordset(null::${table}, ${rows[0].json})`.execute(old.db);
  }
  for (const db of await Promise.all([server.options.databaseUrl!, old.url].map(backedUpAndRestored))) {
    expect(await keptIn(db)).toEqual(live);
    await sql`delete from users`.execute(db);
    expect(await keptIn(db)).toEqual({ counts: [], outcomes: [], trades: [] });
  }
});
