import { deflateRawSync, inflateRawSync } from "node:zlib";
import { type Kysely, sql } from "kysely";
import { expect, test } from "vitest";
import { migrate } from "../../../server/runtime/database/migrate.ts";
import { ok, useServer } from "../../support/server.ts";
import { at, fileForm, type JournalUser, journalUser, NOW, refused } from "./journal-user.ts";

const server = useServer({ clock: NOW });
const pdf = (bytes: number) => fileForm("%PDF-".padEnd(bytes), "plan.pdf", "application/pdf");
const RESPONSES = "/api/v1/protocols/{protocol_id}/responses";

/** A user with 30 bytes of screenshots beside a deleted one, and one draft and two completed responses. */
async function story(plan: "free" | "pro" = "pro") {
  const me = await journalUser(server, { plan });
  const { protocol_id, sections } = await me.protocol();
  const item_values = { [sections[0].items[0].item_id]: "1" };
  const respond = async (status: "draft" | "completed") =>
    (await ok(me.api.POST(RESPONSES, { ...at({ protocol_id }), body: { status, item_values } }))).data.response;
  const [first] = await Promise.all([respond("draft"), respond("completed"), respond("completed")]);
  for (const trade of [1, 2, 3]) {
    await me.log();
    const { screenshot_id } = (await ok(me.upload(trade, pdf(10 * trade)))).data;
    if (trade === 3) await me.fetch(`/trades/3/screenshots/${screenshot_id}`, { method: "DELETE" });
  }
  const count = async (status: string) =>
    (await ok(me.api.GET(RESPONSES, at({ protocol_id }, { status })))).data.total_count;
  const totals = async () => [
    (await ok(me.api.GET("/api/v1/me"))).data.storage.used_bytes,
    ...(await Promise.all(["draft", "completed", "all"].map(count))),
  ];
  return { me, totals, draft: at({ protocol_id, response_id: first.response_id }) };
}

async function importFills(me: JournalUser, ...rows: string[]) {
  const file = ["Time,Symbol,Side,Qty,Price", ...rows].join("\n");
  const body = fileForm(file, "fills.csv", "text/csv", { account_id: me.main });
  return (await ok(me.api.POST("/api/v1/imports", { body }))).data.import;
}

/** Leaves the journal's rows as migration 0013 had them. */
async function undoTotalsMigration(db: Kysely<any>) {
  for (const { account_id, page, fills } of await db.selectFrom("journal_imported_fills").selectAll().execute()) {
    const former = deflateRawSync(String(inflateRawSync(fills)).replace(/,"flatAtMs":\d+/g, ""));
    await sql`update journal_imported_fills set fills = ${former}
      where account_id = ${account_id} and page = ${page}`.execute(db);
  }
  await sql`
    drop function journal_count_screenshot, journal_count_response cascade;
    alter table journal_trade_counters drop counted_day, drop counted_month, drop counted_number, drop day_trades,
      drop month_trades, drop screenshot_bytes;
    alter table journal_protocols drop draft_responses, drop completed_responses;
    alter table journal_imported_fills drop first_ms, drop last_ms, drop flat_at_ms, drop broker_ids;
    create index on journal_protocol_responses (protocol_id);
    delete from migrations where name = '0014-journal-totals.sql'`.execute(db);
}

test("rows from before the totals were stored are counted, capped and imported over", async () => {
  const { me, totals } = await story("free");
  const earlier = ["2025-01-06,ACME,Buy,1,10", "2025-01-07,ACME,Sell,1,12", "2025-02-03,ACME,Buy,1,10"];
  await importFills(me, ...earlier);
  await undoTotalsMigration(server.runtime.db);
  await migrate(server.runtime.db);

  expect(await totals()).toEqual([30, 1, 2, 3]);
  expect(await importFills(me, "2025-06-02,ACME,Sell,1,15")).toMatchObject({ trades_created: 1, net_pnl: 5 });
  expect(await importFills(me, ...earlier)).toMatchObject({ trades_created: 0, duplicates_skipped: 2 });
  await Promise.all(Array.from({ length: 23 }, () => me.tryLog({})));
  expect((await refused(me.tryLog({}), 429, "limit_reached")).details.usage.day.used).toBe(25);
});

test("the count behind the caps leaves out imports, and starts again with each day and month", async () => {
  const me = await journalUser(server, { plan: "pro" });
  const counters = server.runtime.db.selectFrom("journal_trade_counters").where("user_id", "=", me.user.id);
  /** Logs a trade, and gives the day's and the month's count before it. */
  const log = async () => {
    await me.log();
    return Object.values(await counters.select(["day_trades", "month_trades"]).executeTakeFirstOrThrow());
  };
  await Promise.all([me.log(), me.log(), importFills(me, "2026-03-17,ACME,Buy,1,10", "2026-03-17,ACME,Sell,1,12")]);
  expect(await log()).toEqual([2, 2]);
  await server.advance("2026-03-18T00:00:00Z");
  expect([await log(), await log()].join(" ")).toBe("0,3 1,4");
  await server.advance("2026-04-01T00:00:00Z");
  expect(await log()).toEqual([0, 0]);
});

test("the totals follow edits, deletions and the purge, and go with their user", async () => {
  const { me, totals, draft } = await story();
  expect(await totals()).toEqual([30, 1, 2, 3]);
  await ok(me.api.PATCH(`${RESPONSES}/{response_id}`, { ...draft, body: { status: "completed" } }));
  expect(await totals()).toEqual([30, 0, 3, 3]);
  await ok(me.api.DELETE(`${RESPONSES}/{response_id}`, draft));
  await ok(me.archive(1));
  await server.advance(30 * 86_400_000);
  expect(await totals()).toEqual([20, 0, 2, 2]);

  const { db } = server.runtime;
  await db.deleteFrom("users").where("id", "=", me.user.id).execute();
  const counters = db.selectFrom("journal_trade_counters").selectAll().where("user_id", "=", me.user.id);
  expect(await counters.execute()).toEqual([]);
});
