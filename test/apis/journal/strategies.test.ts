import { expect, test } from "vitest";
import { ok, useServer } from "../../support/server.ts";
import { at, journalUser, NOW, refused } from "./journal-user.ts";

const server = useServer({ clock: NOW });

/** A strategy with two setups, and a trade that has answered the first one's checklist. */
async function story() {
  const me = await journalUser(server);
  const setups = [{ name: "Fade", confirmations: [{ name: "Wick" }, { name: "Volume" }] }, { name: "Retest" }];
  const strategy = await me.strategy({ name: "Range", risk_rules: { z: 1, a: [null] }, setups });
  const { strategy_id } = strategy;
  const [fade, retest] = strategy.setups;
  const [wick, volume] = fade.confirmations.map((row: any) => row.confirmation_id);
  await me.log({ strategy_id, setup_id: fade.setup_id });
  const confirmations = [
    { confirmation_id: wick, notes: "Long one." },
    { confirmation_id: volume, was_present: false },
  ];
  await ok(me.put(1, "confirmations", { confirmations }));
  const path = at({ strategy_id });
  const edit = (body: any) => me.api.PATCH("/api/v1/strategies/{strategy_id}", { ...path, body });
  return { me, strategy, strategy_id, path, edit, fade, retest, wick };
}

test("a strategy is read back whole, and listed with a count", async () => {
  const { me, strategy, path } = await story();
  expect((await ok(me.api.GET("/api/v1/strategies/{strategy_id}", path))).data.strategy).toEqual(strategy);
  expect([strategy.color_tag, JSON.stringify(strategy.risk_rules)]).toEqual(["#1d4ed8", '{"z":1,"a":[null]}']);
  expect((await ok(me.api.GET("/api/v1/strategies/{strategy_id}/setups", path))).data.setups).toEqual(strategy.setups);
  const [listed] = (await ok(me.api.GET("/api/v1/strategies"))).data.strategies;
  expect([listed.setup_count, "setups" in listed]).toEqual([2, false]);
  await refused(me.api.POST("/api/v1/strategies", { body: { name: "range" } }), 409, "duplicate_name");
});

test("editing setups keeps ids and answers, and deletes what is left out", async () => {
  const { me, edit, fade, wick } = await story();
  await ok(edit({ setups: [{ name: "Gap" }, { setup_id: fade.setup_id, name: "False break" }] }));
  expect(await me.read(1)).toMatchObject({
    setup: "False break",
    confirmations: [{ was_present: true }, { was_present: false }],
  });

  const confirmations = [{ confirmation_id: wick, name: "Long wick" }, { name: "Divergence" }];
  const { setups } = (await ok(edit({ setups: [{ setup_id: fade.setup_id, confirmations }] }))).data.strategy;
  expect(setups).toMatchObject([{ name: "False break", confirmations }]);
  expect((await me.read(1)).confirmations).toEqual([
    { confirmation_id: wick, name: "Long wick", was_present: true, notes: "Long one." },
  ]);

  await ok(edit({ setups: [{ setup_id: fade.setup_id, confirmations: [] }] }));
  expect((await me.read(1)).confirmations).toEqual([]);
  await ok(edit({ setups: [] }));
  expect(await me.read(1)).toMatchObject({ strategy: "Range", setup: null });
});

test("an id from elsewhere is named, and nothing of the edit is kept", async () => {
  const { me, strategy, path, edit, fade, retest, wick } = await story();
  const [{ setup_id }] = (await me.strategy({ name: "Trend", setups: [{ name: "Pullback" }] })).setups;
  expect((await refused(edit({ name: "New", setups: [{ setup_id }] }))).details).toEqual({
    unknown_setup_ids: [setup_id],
  });
  const moved = { setups: [{ setup_id: retest.setup_id, confirmations: [{ confirmation_id: wick }] }] };
  expect((await refused(edit(moved))).details).toEqual({ unknown_confirmation_ids: [wick] });
  for (const setups of [[{}], [fade, fade], Array(51).fill({ name: "x" })]) await refused(edit({ setups }));
  expect((await ok(me.api.GET("/api/v1/strategies/{strategy_id}", path))).data.strategy).toEqual(strategy);

  await refused(me.edit(1, { setup_id }));
  const answer = (fields: object) =>
    me.put(1, "confirmations", { confirmations: [{ confirmation_id: wick, ...fields }] });
  expect((await refused(answer({ confirmation_id: 987654 }))).details).toEqual({ unknown_confirmation_ids: [987654] });
  await refused(answer({ notes: "é".repeat(40_000) }));
});

test("a strategy is kept to one account or one group", async () => {
  const { me, strategy_id, edit } = await story();
  const account_id = await me.account("Second");
  const copy_group_id = await me.group([{ account_id: me.main }]);
  const count = async (query: object) => (await ok(me.api.GET("/api/v1/strategies", at({}, query)))).data.total_count;
  await refused(edit({ account_id, copy_group_id }));

  await ok(edit({ account_id }));
  await refused(me.tryLog({ strategy_id }));
  await me.log({ strategy_id, account_id });
  expect([await count({ account_id }), await count({ copy_group_id })]).toEqual([1, 0]);

  expect((await ok(edit({ copy_group_id }))).data.strategy).toMatchObject({ account_id: null, copy_group_id });
  await refused(me.edit(2, { strategy_id }));
  await me.log({ strategy_id });
  await ok(me.api.DELETE("/api/v1/copy-groups/{copy_group_id}", at({ copy_group_id })));
  await ok(me.edit(2, { strategy_id }));
});

test("changing a trade's strategy drops its setup, and deleting a strategy unlinks its trades", async () => {
  const { me, strategy_id, path, fade } = await story();
  await me.log({ strategy_id, setup_id: fade.setup_id });
  const trend = await me.strategy({ name: "Trend" });
  expect((await ok(me.edit(2, { strategy_id: trend.strategy_id }))).data.trade).toMatchObject({
    strategy: "Trend",
    setup: null,
  });
  const { response } = await me.api.DELETE("/api/v1/strategies/{strategy_id}", path);
  expect([response.status, response.headers.get("X-Trades-Unlinked")]).toEqual([204, "1"]);
  expect(await me.read(1)).toMatchObject({ strategy: null, setup: null, confirmations: [] });
});
