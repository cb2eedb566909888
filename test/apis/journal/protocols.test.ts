import { expect, test } from "vitest";
import { ok, useServer } from "../../support/server.ts";
import { at, journalUser, NOW, refused } from "./journal-user.ts";

const server = useServer({ clock: NOW });
const ONE = "/api/v1/protocols/{protocol_id}";
const RESPONSE = `${ONE}/responses/{response_id}` as const;

async function story() {
  const me = await journalUser(server);
  const items = ["checkbox", "yes_no_na", "rating", "number", "select"].map((item_type) => ({
    item_type,
    label: item_type,
    options: ["up", "down"],
  }));
  const sections = [
    { name: "Plan", items },
    { name: "Mood", items: [{ item_type: "text", label: "Note", is_required: false }] },
  ];
  const protocol = await me.protocol({ sections });
  const { protocol_id } = protocol;
  const ids: number[] = protocol.sections.flatMap((section: any) => section.items.map((item: any) => item.item_id));
  const values = (...answers: unknown[]) => Object.fromEntries(answers.map((value, index) => [ids[index], value]));
  const respond = (body: any) => me.api.POST(`${ONE}/responses`, { ...at({ protocol_id }), body });
  const list = async (query = {}) => (await ok(me.api.GET(`${ONE}/responses`, at({ protocol_id }, query)))).data;
  return { me, protocol, protocol_id, ids, values, respond, list, complete: values("1", "na", 4, "1.5", "up") };
}

test("a protocol is read back with its items, and its shape is checked", async () => {
  const { me, protocol, protocol_id } = await story();
  expect((await ok(me.api.GET(ONE, at({ protocol_id })))).data.protocol).toEqual(protocol);
  expect(protocol.sections[0].items.map((item: any) => item.options)).toEqual([null, null, null, null, ["up", "down"]]);
  expect((await ok(me.api.GET("/api/v1/protocols"))).data.protocols).toMatchObject([
    { section_count: 2, item_count: 6 },
  ]);
  const select = (options?: string[]) => [{ name: "A", items: [{ item_type: "select", label: "Bias", options }] }];
  for (const sections of [[], select(), select(["one"]), select(["a", ""]), Array(9).fill(select(["a", "b"])[0])]) {
    await expect(me.protocol({ sections })).rejects.toThrow(/400.*sections/);
  }
  await refused(me.api.PATCH(ONE, { ...at({ protocol_id }), body: { sections: [] } as any }));
});

test("each type has at most one default", async () => {
  const me = await journalUser(server);
  const flags = async (query = "type=pre_trade") =>
    (await (await me.fetch(`/protocols?${query}`)).json()).data.protocols.map((row: any) => row.is_default);
  const edit = ({ protocol_id }: any, body: object) => ok(me.api.PATCH(ONE, { ...at({ protocol_id }), body }));
  await me.protocol({ set_as_default: true });
  const second = await me.protocol({ set_as_default: true });
  await me.protocol({ type: "weekly", set_as_default: true });
  expect(await flags()).toEqual([true, false]);
  await edit(second, { is_default: true });
  expect(await flags("")).toEqual([false, true, true]);
  await edit(second, { is_default: false, is_active: false });
  expect(await flags("active_only=1")).toEqual([false, true]);
});

test("each kind of bad response has its own details", async () => {
  const { ids, values, respond, complete } = await story();
  const details = async (item_values: object) => (await refused(respond({ item_values }))).details;
  expect(await details({ ...complete, 987654: "1" })).toEqual({ unknown_item_ids: [987654] });
  expect(await details(values("0", "", null, 0, "up"))).toEqual({ missing: [ids[1], ids[2]] });
  const { item_value_errors } = await details(values("2", "maybe", 6, "0x10", "flat", "any"));
  expect(Object.keys(item_value_errors).map(Number)).toEqual(ids.slice(0, 5));
  await refused(respond({ item_values: complete, trade_number: 9 }));
});

test("a draft is completed, linked to a trade, listed and deleted", async () => {
  const { me, protocol_id, values, respond, list, complete } = await story();
  await me.log();
  const draft = (await ok(respond({ status: "draft", item_values: values(true, "yes", 3) }))).data.response;
  const path = at({ protocol_id, response_id: draft.response_id });
  const edit = (body: any) => me.api.PATCH(RESPONSE, { ...path, body });
  expect(draft).toMatchObject({ completion_pct: 50, completed_at: null, trade_number: null });
  expect([(await list()).total_count, (await list({ status: "draft" })).total_count]).toEqual([0, 1]);
  expect((await refused(edit({ status: "completed" }))).details.missing).toHaveLength(2);

  await ok(edit({ status: "completed", item_values: complete, trade_number: 1 }));
  await server.advance(86_400_000);
  const { response } = (await ok(edit({ status: "completed" }))).data;
  expect(response).toMatchObject({ completed_at: NOW, completion_pct: 83, trade_number: 1 });
  expect(response.items.map(({ value }) => value)).toEqual(["1", "na", "4", "1.5", "up"]);
  expect((await ok(me.api.GET(RESPONSE, path))).data.response).toEqual(response);

  const later = (await ok(respond({ item_values: complete, trade_number: 1 }))).data.response;
  expect((await me.read(1)).protocol_responses).toMatchObject([{ response_id: later.response_id, source: "trade" }]);
  expect(await list({ limit: 1 })).toMatchObject({
    total_count: 2,
    has_more: true,
    responses: [{ response_id: later.response_id }],
  });
  expect((await list({ to: "2026-03-17" })).responses).toMatchObject([{ response_id: draft.response_id }]);
  expect((await list({ from: "2026-03-18" })).responses).toMatchObject([{ response_id: later.response_id }]);
  await ok(edit({ trade_number: null }));
  expect((await list({ trade_number: 1, status: "all" })).total_count).toBe(1);

  await ok(me.api.DELETE(RESPONSE, path));
  await refused(me.api.DELETE(RESPONSE, path), 404, "not_found");
  await ok(me.api.DELETE(ONE, at({ protocol_id })));
  expect((await me.read(1)).protocol_responses).toEqual([]);
});
