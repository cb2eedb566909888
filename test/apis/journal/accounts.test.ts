import { expect, test } from "vitest";
import { paperTradeClosed } from "../../../server/trading/paper-trades.ts";
import { ok, useServer } from "../../support/server.ts";
import { at, journalUser, NOW, refused } from "./journal-user.ts";

const server = useServer({ clock: NOW });

test("an account is created, edited, archived and brought back", async () => {
  const me = await journalUser(server);
  const names = async (query = {}) =>
    (await ok(me.api.GET("/api/v1/accounts", at({}, query)))).data.accounts.map(({ name }) => name);
  const account_id = await me.account("Eurex", { currency: "eur", broker_key: "ibkr", account_type: "demo" });
  const edit = (body: any) => me.api.PATCH("/api/v1/accounts/{account_id}", { ...at({ account_id }), body });
  const archive = () => me.api.DELETE("/api/v1/accounts/{account_id}", at({ account_id }));
  expect(await names({ broker_key: "ibkr" })).toEqual(["Eurex"]);
  expect(await names({ account_type: "live" })).toEqual(["Main"]);

  await refused(edit({ name: "MAIN" }), 409, "duplicate_name");
  await refused(edit({ breakeven_offset_low: 5 }));
  await ok(edit({ breakeven_offset_low: -5, breakeven_offset_high: 5 }));
  await me.log({ account_id });
  await refused(edit({ currency: "USD" }));

  await ok(archive());
  await refused(archive(), 404, "not_found");
  await refused(me.tryLog({ account_id }));
  expect([await names(), await names({ include_archived: true })]).toEqual([["Main"], ["Main", "Eurex"]]);
  await ok(edit({ is_archived: false }));
  const { account } = (await ok(me.api.GET("/api/v1/accounts/{account_id}", at({ account_id }, { include: "basic" }))))
    .data;
  expect(account).toMatchObject({ currency: "EUR", is_archived: false, breakeven_offset_low: -5 });
});

test("closed paper trades land in one account named after their API", async () => {
  const me = await journalUser(server);
  const [openedAt, closedAt] = [new Date("2026-03-16T10:00:00Z"), new Date("2026-03-16T11:00:00Z")];
  const paper = {
    ...{ userId: me.user.id, api: "signals", symbol: "BTCUSDT", assetType: "crypto", direction: "long" },
    ...{ quantity: "0.1", grossPnl: "0.3", fees: "0.1", openedAt, closedAt },
    entries: [{ price: "60000", quantity: "0.1", at: openedAt }],
    exits: [{ price: "60003", quantity: "0.1", at: closedAt }],
  } as any;
  await Promise.all([1, 2].map(() => server.transact((context) => paperTradeClosed.emit(context, paper))));
  expect(await me.numbers({ account: "signals" })).toEqual([2, 1]);
  expect(await me.read(1)).toMatchObject({
    net_pnl: 0.2,
    holding_time: 3600,
    executions: [{ price: 60000 }, { price: 60003 }],
  });
});

test("tags live in categories, and leave their trades when deleted", async () => {
  const me = await journalUser(server);
  const [late, chased] = await me.tags("Late", "Chased");
  const [{ category_id, tag_count }] = (await ok(me.api.GET("/api/v1/tag-categories"))).data.categories;
  const category = at({ category_id });
  expect(tag_count).toBe(2);
  await ok(me.api.PATCH("/api/v1/tag-categories/{category_id}", { ...category, body: { name: "Discipline" } }));
  await refused(me.api.POST("/api/v1/tag-categories", { body: { name: "discipline" } }), 409, "duplicate_name");
  await refused(me.api.POST("/api/v1/tags", { body: { category_id, name: "LATE" } }), 409, "duplicate_name");
  await ok(me.api.PATCH("/api/v1/tags/{tag_id}", { ...at({ tag_id: chased }), body: { type: "mistake" } }));
  expect((await ok(me.api.GET("/api/v1/tags", at({}, { type: "mistake", category_id })))).data.tags).toEqual([
    { tag_id: chased, name: "Chased", color: "#3b82f6", type: "mistake", category_id, category_name: "Discipline" },
  ]);

  await me.log();
  await ok(me.put(1, "tags", { tag_ids: [chased, late, chased] }));
  expect((await me.read(1)).top_tag).toBe("Chased");
  expect((await refused(me.put(1, "tags", { tag_ids: [late, 987654] }))).details).toEqual({
    unknown_tag_ids: [987654],
  });
  await refused(me.put(1, "tags", { tag_ids: Array(101).fill(late) }));
  await refused(me.api.DELETE("/api/v1/tag-categories/{category_id}", category), 409, "category_has_tags");
  await ok(me.api.DELETE("/api/v1/tags/{tag_id}", at({ tag_id: chased })));
  expect((await me.read(1)).tags.map(({ name }) => name)).toEqual(["Late"]);
  expect((await ok<any>(me.put(1, "tags", { tag_ids: [] }))).data.tags).toEqual([]);
  await ok(me.api.DELETE("/api/v1/tags/{tag_id}", at({ tag_id: late })));
  await ok(me.api.DELETE("/api/v1/tag-categories/{category_id}", category));
});

test("a trade's emotion comes from the user's list", async () => {
  const me = await journalUser(server);
  expect((await refused(me.tryLog({ emotional_state: "Restless" }))).details.allowed).toContain("calm");
  await refused(me.api.POST("/api/v1/emotions", { body: { name: "Calm" } }), 409, "duplicate_name");
  const { emotion } = (await ok(me.api.POST("/api/v1/emotions", { body: { name: "Restless" } }))).data;
  expect((await ok(me.api.GET("/api/v1/emotions"))).data.emotions.at(-1)).toEqual(emotion);
  await me.log({ emotional_state: "restless" });
  await ok(me.api.DELETE("/api/v1/emotions/{emotion_id}", at({ emotion_id: emotion.emotion_id })));
  expect((await me.read(1)).emotional_state).toBe("Restless");
  await refused(me.edit(1, { emotional_state: "Restless" }));
});
