import { expect, test } from "vitest";
import { ok, useServer } from "../../support/server.ts";
import { at, fileForm, journalUser, NOW, onTrade, refused } from "./journal-user.ts";

const server = useServer({ clock: NOW });
const GROUP = "/api/v1/copy-groups/{copy_group_id}";

/** Trade 1 in Main, with a group that doubles it in one account and halves it in another. */
async function story(group = {}) {
  const me = await journalUser(server);
  const [double, half] = [await me.account("Double"), await me.account("Half")];
  const members = [
    { account_id: me.main },
    { account_id: double, quantity_multiplier: 2 },
    { account_id: half, quantity_multiplier: 0.5 },
  ];
  const copy_group_id = await me.group(members, group);
  await me.log({ quantity: 2, net_pnl: 96, fees: 4 });
  const editGroup = (body: any) => me.api.PATCH(GROUP, { ...at({ copy_group_id }), body });
  return { me, double, half, copy_group_id, editGroup };
}

/** Puts a screenshot, a confirmation and a protocol response on a trade. */
async function attach(me: Awaited<ReturnType<typeof journalUser>>, trade_number: number) {
  const { setups } = await me.strategy({
    name: "Range",
    setups: [{ name: "Fade", confirmations: [{ name: "Wick" }] }],
  });
  await ok(
    me.put(trade_number, "confirmations", {
      confirmations: [{ confirmation_id: setups[0].confirmations[0].confirmation_id }],
    }),
  );
  await ok(me.upload(trade_number, fileForm("%PDF-1.7", "plan.pdf", "application/pdf")));
  const { protocol_id } = await me.protocol();
  const body = { trade_number, status: "draft", item_values: {} } as const;
  return (await ok(me.api.POST("/api/v1/protocols/{protocol_id}/responses", { ...at({ protocol_id }), body }))).data
    .response;
}

test("a group's members, master and name follow its rules", async () => {
  const { me, double, copy_group_id, editGroup } = await story();
  const setMembers = (members: any[]) =>
    me.api.PUT(`${GROUP}/members`, { ...at({ copy_group_id }), body: { members } });
  expect((await ok(me.api.GET("/api/v1/copy-groups"))).data.copy_groups).toMatchObject([
    { member_count: 3, copy_mode: "master", scale_fees: true },
  ]);
  await expect(me.group([])).rejects.toThrow(/409.*duplicate_name/);
  await expect(me.group([{ account_id: double }], { name: "Rival" })).rejects.toThrow(/409.*"conflict"/);
  await refused(editGroup({ master_account_id: await me.account("Outside") }));
  await refused(setMembers([{ account_id: double }, { account_id: double }]));
  await refused(setMembers([{ account_id: double, quantity_multiplier: 0 }]));

  await ok(editGroup({ master_account_id: double }));
  await ok(setMembers([{ account_id: me.main }]));
  expect((await ok(me.api.GET(GROUP, at({ copy_group_id })))).data.copy_group).toMatchObject({
    master_account_id: null,
    members: [{ account_name: "Main", quantity_multiplier: 1, sort_order: 0, is_archived: false }],
  });
});

test("copies are scaled, and each account gets one", async () => {
  const { me, double, editGroup } = await story();
  await me.put(1, "executions", { entries: [{ price: 5700, quantity: 2 }] });
  await ok(me.copy(1, { account_ids: [double] }));
  await ok(editGroup({ scale_fees: false }));
  expect((await ok(me.copy(1))).data.trades).toMatchObject([
    { trade_number: 3, quantity: 1, gross_pnl: 50, fees: 4, net_pnl: 46 },
  ]);
  expect(await me.read(2)).toMatchObject({
    net_pnl: 192,
    fees: 8,
    is_copy: true,
    source_trade_number: 1,
    executions: [{ price: 5700, quantity: 4 }],
  });
  expect(await me.read(1)).toMatchObject({ is_copy: false, is_copy_source: true });
  expect(await me.numbers({ is_copy: true })).toEqual([3, 2]);
  for (const number of [1, 2]) await refused(me.copy(number), 409, "conflict");
});

test("the group's mode, state and currencies decide what may be copied", async () => {
  const { me, double, half, editGroup } = await story();
  await ok(editGroup({ master_account_id: double }));
  await refused(me.copy(1), 409, "conflict");
  await ok(editGroup({ copy_mode: "manual" }));
  await refused(me.copy(1));
  await ok(editGroup({ copy_mode: "any_to_all", is_active: false }));
  await refused(me.copy(1), 409, "conflict");
  await ok(editGroup({ is_active: true }));
  await ok(me.api.PATCH("/api/v1/accounts/{account_id}", { ...at({ account_id: half }), body: { currency: "EUR" } }));
  expect((await refused(me.copy(1))).message).toMatch(/not in USD/);
  expect(await me.numbers()).toEqual([1]);
});

test("strategy, setup and grade spread; notes, levels, tags and fills do not", async () => {
  const { me, double } = await story();
  await ok(me.copy(1));
  const { strategy_id, setups } = await me.strategy({ name: "Scoped", account_id: double, setups: [{ name: "Fade" }] });
  const shared = { strategy_id, setup_id: setups[0].setup_id, trade_quality_grade: "A" };
  expect((await ok(me.edit(3, { ...shared, general_notes: "Mine.", sl_price: 5 }))).data.propagated).toBe(true);
  expect((await ok(me.edit(3, { bias: "Neutral" }))).data.propagated).toBe(false);
  await me.put(3, "tags", { tag_ids: await me.tags("Late") });
  await me.put(3, "executions", { entries: [{ price: 1, quantity: 1 }] });

  const untouched = { general_notes: null, sl_price: null, bias: null, tags: [], executions: [] };
  expect(await me.read(1)).toMatchObject({ grade: "A", strategy: null, setup: null, ...untouched });
  expect(await me.read(2)).toMatchObject({ grade: "A", strategy: "Scoped", setup: "Fade", ...untouched });
  expect(await me.read(3)).toMatchObject({ grade: "A", strategy: null, general_notes: "Mine.", top_tag: "Late" });
});

test("confirmations, screenshots and responses live on the source, and show as scopes allow", async () => {
  const { me } = await story();
  await ok(me.copy(1));
  const { protocol_id, trade_number } = await attach(me, 2);
  expect(trade_number).toBe(1);
  for (const [number, source] of [
    [1, "trade"],
    [3, "source"],
  ] as const) {
    const shared = {
      confirmations: [{ name: "Wick" }],
      screenshots: [{ trade_number: number }],
      protocol_responses: [{ source }],
    };
    expect(await me.read(number)).toMatchObject(shared);
  }
  const responses = me.api.GET(
    "/api/v1/protocols/{protocol_id}/responses",
    at({ protocol_id }, { trade_number: 3, status: "all" }),
  );
  expect((await ok(responses)).data.total_count).toBe(1);

  const narrow = await me.withScopes(["read:trades"]);
  const { trade } = (await ok(narrow.GET("/api/v1/trades/{trade_number}", onTrade(3)))).data;
  expect([trade.screenshots, trade.protocol_responses]).toEqual([undefined, undefined]);
});

test("archiving and restoring cascade only from the source", async () => {
  const { me } = await story();
  await ok(me.copy(1));
  await refused(me.archive(2, { including_copies: true }));
  const { headers } = (await me.archive(1, { including_copies: true })).response;
  expect([headers.get("X-Trades-Archived"), headers.get("X-Copies-Archived"), await me.numbers()]).toEqual([
    "3",
    "2",
    [],
  ]);
  const restored = await ok(
    me.api.POST("/api/v1/trades/{trade_number}/restore", onTrade(1, { including_copies: true })),
  );
  expect([restored.data.copies_restored, await me.numbers()]).toEqual([2, [3, 2, 1]]);
});

test("when a source is purged, its oldest copy inherits what they shared", async () => {
  const { me } = await story();
  await ok(me.copy(1));
  await attach(me, 1);
  await me.archive(1);
  await server.advance(30 * 86_400_000);
  expect(await me.read(2)).toMatchObject({ is_copy: false, is_copy_source: true });
  expect(await me.read(3)).toMatchObject({
    source_trade_number: 2,
    confirmations: [{}],
    screenshots: [{}],
    protocol_responses: [{}],
  });
  await me.archive(2);
  await server.advance(30 * 86_400_000);
  expect(await me.read(3)).toMatchObject({ is_copy: false, is_copy_source: false, screenshots: [{}] });
});
