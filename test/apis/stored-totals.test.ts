// The totals that decisions and autotrade keep beside their rows: as the APIs give them, and as an upgrade fills them in.
import { readdirSync } from "node:fs";
import fc from "fast-check";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { createDb, createPool } from "../../server/runtime/database/connect.ts";
import { migrate } from "../../server/runtime/database/migrate.ts";
import { createLog } from "../../server/runtime/log.ts";
import { createDatabase } from "../support/database.ts";
import { ok, useServer } from "../support/server.ts";
import { HOUR, newTrader, usd, when } from "./autotrade/trader.ts";
import { newAgent } from "./decisions/agent.ts";

const server = useServer({ clock: "2021-01-01T00:00:00Z" });

test("wisdom counts any dates, pattern and conditions as a search of the records does", async () => {
  const agent = await newAgent(server);
  const days = "2021-11-30 2021-12-31 2022-01-01 2022-06-15 2022-12-31 2023-01-01 2023-02-01 2023-02-28".split(" ");
  const [patterns, conditions] = [
    ["dip", 'a "b", c'],
    ["calm", "Zürich", "{thin}"],
  ];
  const records = days.map((day, n) => ({
    day,
    pattern: patterns[n % 3],
    held: conditions.filter((_, bit) => (n + 1) & (1 << bit)),
  }));
  for (const { day, pattern, held } of records) {
    await server.advance(`${day}T23:59:59Z`);
    await agent.submit({
      time_frame: { type: "backtest", horizon_days: 30 },
      approach: { signal_pattern: pattern },
      market_conditions: held,
    });
  }
  const maybe = (values: string[]) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 3 });
  const edge = maybe([...days, "0001-01-01", "2021-12-01", "2023-01-31", "9999-12-31"]);
  async function compare(ends: (string | undefined)[], signal_pattern?: string, wanted: string[] = []) {
    const [date_from, date_to] = ends.every(Boolean) ? ends.toSorted() : ends;
    const matches = records.filter(
      ({ day, pattern, held }) =>
        day >= (date_from ?? day) &&
        day <= (date_to ?? day) &&
        pattern === (signal_pattern ?? pattern) &&
        wanted.every((condition) => held.includes(condition)),
    );
    const filters = { date_from, date_to, signal_pattern, market_conditions: wanted.join() };
    expect((await ok(agent.query(filters))).index.total_matches).toBe(matches.length);
  }
  const [dates, pattern, some] = [fc.tuple(edge, edge), maybe(patterns), fc.subarray(conditions)];
  await fc.assert(fc.asyncProperty(dates, compare), { seed: 16, numRuns: 25 });
  await fc.assert(fc.asyncProperty(fc.constant([]), pattern, some, compare), { seed: 16, numRuns: 15 });
  await fc.assert(fc.asyncProperty(dates, pattern, fc.subarray(conditions, { maxLength: 1 }), compare), {
    seed: 16,
    numRuns: 25,
  });
});

test("autotrade's lists give their totals as orders expire and strategies are shared", async () => {
  const [me, other] = [await newTrader(server, { USDC: 10 }), await newTrader(server)];
  const expiresAt = new Date((await server.runtime.clock.now()).getTime() + HOUR).toISOString();
  const dip = (symbol: string) => me.place("buy", symbol, usd(1), when("drop", 90), { expiresAt });
  const [jup] = [await dip("JUP"), await dip("JUP"), await dip("RAY")];
  await server.advance(HOUR);
  await ok(me.api.DELETE("/api/v1/users/{userId}/orders/{orderId}", me.at({ orderId: jup.id })));
  const expired = async (query: object) =>
    (await ok(me.api.GET("/api/v1/users/{userId}/orders", me.asking({ status: "expired", pageSize: 1, ...query }))))
      .meta.total;
  const filters = [{}, { tokenAddress: jup.tokenAddress }, { type: "sell" }];
  expect(await Promise.all(filters.map(expired))).toEqual([3, 2, 0]);

  for (const { api, own } of [me, me, other])
    await ok(api.POST("/api/v1/users/{userId}/conversations", { ...own, body: { message: "Hello" } }));
  const conversations = me.api.GET("/api/v1/users/{userId}/conversations", me.asking({ pageSize: 1 }));
  expect((await ok(conversations)).meta.total).toBe(2);

  const save = (owner: typeof me, name: string, isPublic: boolean) =>
    owner.save({ name, isPublic, strategy: "CUSTOM" });
  const [shared, withdrawn, deleted] = [
    await save(other, "shared", false),
    await save(other, "withdrawn", true),
    await save(other, "deleted", true),
  ].map(({ id }) => other.at({ strategyId: id }));
  for (const name of ["my private", "my public"]) await save(me, name, name === "my public");
  const one = "/api/v1/users/{userId}/auto-trade-settings/strategies/{strategyId}";
  await ok(other.api.PATCH(one, { ...shared, body: { isPublic: true } }));
  await ok(other.api.PATCH(one, { ...withdrawn, body: { isPublic: false } }));
  await ok(other.api.DELETE(one, deleted));
  async function list(scope: "all" | "public", page: number) {
    const asking = me.asking({ scope, page, pageSize: 2 });
    const { data, meta } = await ok(me.api.GET("/api/v1/users/{userId}/auto-trade-settings/strategies", asking));
    return [meta.total, ...data.map(({ name }) => name)];
  }
  expect([await list("all", 1), await list("all", 2), await list("public", 1)]).toEqual([
    [3, "my public", "my private"],
    [3, "shared"],
    [2, "my public", "shared"],
  ]);
  await server.runtime.db.deleteFrom("users").where("id", "=", other.userId).execute();
  expect(await list("all", 1)).toEqual([2, "my public", "my private"]);
});

test("an upgrade from the first release works out the same totals from the rows above", async () => {
  const live = server.runtime.db;
  const old = createDb(createPool((await createDatabase({ empty: true })).url, createLog("silent"), 1));
  const rowsOf = async (db: typeof live, table: string, where = "true") =>
    (await sql`select * from ${sql.table(table)} item where ${sql.raw(where)} order by item`.execute(db)).rows;
  const before = readdirSync("server/runtime/migrations").filter((name) => name < "0014");
  await migrate(old, before.sort());
  // Without foreign keys, the rows need no users or wallets.
  await sql`set session_replication_role = replica`.execute(old);
  for (const [table, where] of [
    ["decisions"],
    ["decision_days"],
    ["decision_counts", "facet !~ '^[{0-9]'"],
    ["autotrade_conversations"],
    ["autotrade_strategies"],
  ]) {
    const rows = JSON.stringify(await rowsOf(live, table, where));
    await sql`insert into ${sql.table(table)} overriding system value
      select * from json_populate_recordset(null::${sql.table(table)}, ${rows})`.execute(old);
  }
  await migrate(old);
  for (const [table, where] of [["decision_counts"], ["decision_periods"], ["row_counts", "name like 'autotrade%'"]]) {
    const filled = await rowsOf(old, table, where);
    expect(filled.length).toBeGreaterThan(1);
    expect(filled).toEqual(await rowsOf(live, table, where));
  }
  await old.destroy();
});
