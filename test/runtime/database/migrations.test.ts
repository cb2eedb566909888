import { readdirSync } from "node:fs";
import { sql } from "kysely";
import { expect, it, onTestFinished } from "vitest";
import { createDb, createPool } from "../../../server/runtime/database/connect.ts";
import { migrate } from "../../../server/runtime/database/migrate.ts";
import { createLog } from "../../../server/runtime/log.ts";
import { packagePath } from "../../../server/runtime/package-path.ts";
import { createDatabase } from "../../support/database.ts";

it("an upgrade gives timers their owners, and masks the secrets that were kept in clear", async () => {
  const pool = createPool((await createDatabase({ empty: true })).url, createLog("silent"), 2);
  onTestFinished(() => pool.end());
  const db = createDb(pool);
  await migrate(
    db,
    readdirSync(packagePath("server/runtime/migrations")).filter((name) => name < "0018"),
  );
  const [user, run] = ["11111111", "22222222"].map((start) => `${start}-0000-4000-8000-000000000000`);
  const key = `qd_agent_${"k".repeat(43)}`;
  const fields = {
    strategy_code: "# https://example.com",
    notification_config: { note: 'a "b"', to: ["https://chat.example/1"] },
  };
  await pool.query(`
    insert into users (id, timezone, plan, created_at) values ('${user}', 'UTC', 'pro', now());
    insert into paper_runs (id, user_id, api, market, symbol, timeframe, source, strategy, state, first_bar_ms, next_bar_ms, started_at)
      values ('${run}', '${user}', 'gateway', 'Crypto', 'BTC/USDT', '1m', 'simulated', '{}', '{}', 0, 0, now());
    insert into timers (kind, key, due_at, payload) values ('paper.step', '${run}', now(), '"${run}"'),
      ('journal.purge', 'a', now(), '{"userId": "${user}"}'), ('decisions.distillation', '2026-01-05', now(), 'null');
    insert into request_log (at, request_id, api, method, path, status, duration_ms, scopes, idempotency_key, error)
      values (now(), 'r', 'gateway', 'GET', '/jobs/${key}', 404, 1, '{}', '${key}', '{"message": "No ${key}."}');
    insert into gateway_strategies (user_id, market, status, fields, created_at, updated_at)
      values ('${user}', 'Crypto', 'stopped', '${JSON.stringify(fields)}', now(), now())`);

  await migrate(db);
  const rows = async (query: string) => (await sql.raw<any>(query).execute(db)).rows;
  expect((await rows("select user_id from timers order by kind")).map((row) => row.user_id)).toEqual([
    null,
    user,
    user,
  ]);
  const masked = "qd_agent_kkkkkkkk***";
  expect(await rows("select path, idempotency_key, error from request_log")).toEqual([
    { path: `/jobs/${masked}`, idempotency_key: masked, error: { message: `No ${masked}.` } },
  ]);
  expect(await rows("select fields from gateway_strategies")).toEqual([
    { fields: { ...fields, notification_config: { note: 'a "b"', to: ["***"] } } },
  ]);
});
