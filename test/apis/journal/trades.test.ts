import { beforeAll, describe, expect, test } from "vitest";
import { ok, useServer } from "../../support/server.ts";
import { at, type JournalUser, journalUser, NOW, onTrade, refused } from "./journal-user.ts";

const server = useServer({ clock: NOW });

describe("logging a trade", () => {
  let me: JournalUser;
  beforeAll(async () => {
    me = await journalUser(server, { timezone: "Asia/Tokyo" });
  });

  test("fills in defaults, and never works out the net P&L", async () => {
    const trade = await me.log({
      symbol: "mnq",
      trade_date: "2026-03-10",
      net_pnl: 0.1,
      fees: 0.2,
      trade_quality_grade: "A",
    });
    expect(trade).toMatchObject({ trade_number: 1, symbol: "MNQ", trade_date: "2026-03-10T00:00:00Z", grade: "A" });
    expect(trade).toMatchObject({ gross_pnl: 0.3, multiplier: 1, asset_type: "futures", created_at: NOW });
    expect(trade.account).toEqual({ account_id: me.main, name: "Main", currency: "USD" });
    expect(await me.read(1)).toEqual(trade);
    expect(await me.log({ net_pnl: 5, gross_pnl: 100 })).toMatchObject({ net_pnl: 5, gross_pnl: 100, fees: 0 });
  });

  test("keeps values at the documented limits, and text as it was sent", async () => {
    const fields = {
      ...{ net_pnl: -999999999999999.9, quantity: 9999999999.99, multiplier: -99999999.99, rr_realized: 99999999.99 },
      ...{
        sl_price: 0.00000001,
        tp_price: 9999999999.99,
        holding_time: 2147483647,
        trade_date: "2026-03-18T23:59:59Z",
      },
      ...{ general_notes: "é".repeat(65535), thought_process: "<b>'; --</b>", exit_type: "Partial / Scale Out" },
    };
    expect(await me.log(fields)).toMatchObject(fields);
  });

  test.each([
    ["trade_date", "2026-03-19T00:00:00Z"],
    ["trade_date", "1999-12-31"],
    ["trade_date", "2026-02-30"],
    ["symbol", " "],
    ["net_pnl", null],
    ["net_pnl", 2e15],
    ["quantity", -1],
    ["sl_price", 0],
    ["tp_price", 0.000000001],
    ["bias", "bullish"],
    ["asset_type", "bonds"],
    ["account_id", 987654],
    ["strategy_id", 987654],
    ["setup_id", 1],
    ["tags", []],
  ])("refuses %s = %j", async (field, value) => {
    expect((await refused(me.tryLog({ [field]: value }))).details.fields).toHaveProperty(field);
  });

  test("checks asset_config for forex and options, and ignores it otherwise", async () => {
    const asset_config = { option_type: "put", strike_price: 560, expiration: "2026-04-17" };
    expect((await me.log({ asset_type: "options", asset_config })).asset_config).toEqual(asset_config);
    expect((await me.log({ asset_type: "stocks", asset_config })).asset_config).toBeNull();
    const bad = me.tryLog({ asset_type: "forex", asset_config: { lot_type: "nano", pip_value: "10", constructor: 1 } });
    expect(Object.keys((await refused(bad)).details.asset_config_errors)).toEqual(["lot_type", "constructor"]);
  });
});

test("trade numbers have no gaps or repeats when writes race and some fail", async () => {
  const me = await journalUser(server);
  await Promise.all(Array.from({ length: 30 }, (_, n) => me.tryLog(n % 3 ? {} : { strategy_id: 987654 })));
  expect(await me.numbers()).toEqual(Array.from({ length: 20 }, (_, n) => 20 - n));
});

test("paging neither skips nor repeats when trades share a timestamp or arrive mid-way", async () => {
  const me = await journalUser(server);
  for (let n = 0; n < 7; n++) await me.log({ trade_date: "2026-03-16T14:30:00.123456Z" });
  const seen: number[] = [];
  let page = await me.list({ limit: 3 });
  await me.log({ trade_date: "2026-03-16T14:30:00.123456Z" });
  await me.log({ trade_date: "2026-03-01" });
  await me.archive(5);
  for (; ; page = await me.list({ limit: 3, cursor: page.meta.next_cursor })) {
    seen.push(...page.data.trades.map((trade) => trade.trade_number));
    if (!page.meta.has_more) break;
  }
  expect(seen).toEqual([7, 6, 5, 4, 3, 2, 1, 9]);
  for (const query of [
    { cursor: "abc" },
    { limit: 201 },
    { from: "03/04/2026" },
    { from: "2026-03-02", to: "2026-03-01" },
  ]) {
    await refused(me.api.GET("/api/v1/trades", at({}, query)));
  }
});

test("every filter and alias selects its trades", async () => {
  const me = await journalUser(server, { timezone: "America/New_York" });
  const account_id = await me.account("90210", { currency: "EUR", breakeven_offset_low: -5, breakeven_offset_high: 5 });
  const { strategy_id, setups } = await me.strategy({ name: "Range", setups: [{ name: "Fade" }] });
  await me.log({ trade_date: "2026-03-10T03:59:59Z", net_pnl: 5, trade_quality_grade: "A+" });
  await me.log({ trade_date: "2026-03-10T04:00:00Z", net_pnl: 5, account_id, symbol: "FDAX" });
  await me.log({
    trade_date: "2026-03-11T03:59:59Z",
    net_pnl: -40,
    direction: "short",
    strategy_id,
    setup_id: setups[0].setup_id,
  });
  await me.archive((await me.log()).trade_number);
  await me.put(1, "tags", { tag_ids: await me.tags("News", "Late") });

  const expected = {
    "from=2026-03-10&to=2026-03-10": [3, 2],
    "to=2026-03-09T23:59:59": [1],
    "from=2026-03-10T13:00:00+09:00": [3, 2],
    "from=2026-03-10 04:00:00 UTC": [3, 2],
    "from=2026-03-09 23:00 -05:00&to=9999-12-31": [3, 2],
    "from=March 10, 2026": [3, 2],
    "account=mAin": [3, 1],
    "account=90210": [2],
    [`account_id=${account_id}`]: [2],
    "account=nobody": [],
    "currency=eur": [2],
    "symbol=fdax": [2],
    "symbol=F%25": [],
    "direction=short": [3],
    "strategy=range": [3],
    [`strategy_id=${strategy_id}`]: [3],
    "setup=FADE": [3],
    "grade=A+": [1],
    "trade_quality_grade=A%2B": [1],
    "tag=late": [1],
    "tag=none": [],
    "outcome=win": [1],
    "outcome=breakeven": [2],
    "outcome=loss": [3],
    "pnl_min=5": [2, 1],
    "net_pnl_gte=0": [2, 1],
    "pnl_max=0": [3],
    "net_pnl_lte=-40": [3],
    "is_copy=true": [],
    "is_copy=0": [3, 2, 1],
    "include_archived=1": [4, 3, 2, 1],
  };
  for (const [query, numbers] of Object.entries(expected)) {
    const { data } = await (await me.fetch(`/trades?${query}`)).json();
    expect(
      data?.trades.map((trade: any) => trade.trade_number),
      query,
    ).toEqual(numbers);
  }
  expect((await me.list({ setup: "fade" })).data.trades[0]).toMatchObject({
    strategy: "Range",
    setup: "Fade",
    top_tag: null,
  });
});

test("a patch changes only what it names, and never the core fields", async () => {
  const me = await journalUser(server);
  const before = await me.log({ sl_price: 5700, general_notes: "Kept." });
  const { data } = await ok(me.edit(1, { sl_price: null, trade_quality_grade: "B", confidence_level: 7 }));
  expect(data).toEqual({ trade: { ...before, sl_price: null, grade: "B", confidence_level: 7 }, propagated: false });
  for (const body of [{ net_pnl: 1 }, { symbol: "ES" }, { tp_price: -1 }]) await refused(me.edit(1, body));
  expect((await refused(me.edit(1, {}))).message).toBe("The body must have at least one field.");
  expect((await refused(me.tryLog({ symbol: " " }))).message).toBe("symbol must not be blank.");
});

test("executions are replaced whole, leave P&L alone, and set when it was realised", async () => {
  const me = await journalUser(server);
  await me.log();
  const read = () => me.api.GET("/api/v1/trades/{trade_number}/executions", onTrade(1));
  const fill = (price: number, fields = {}) => ({ price, quantity: 1, ...fields });
  const exits = [fill(3, { execution_time: "2026-03-17T15:00:00Z" })];
  await ok(
    me.put(1, "executions", { entries: [fill(2, { sort_order: 1 }), fill(2.5), fill(1, { sort_order: -1 })], exits }),
  );
  const { executions } = (await ok(read())).data;
  expect(executions.map(({ type, price }) => `${type} ${price}`)).toEqual([
    "entry 1",
    "entry 2",
    "entry 2.5",
    "exit 3",
  ]);
  expect(await me.read(1)).toMatchObject({ net_pnl: 10, realized_at: "2026-03-17T15:00:00Z", executions });

  const tooMany = { entries: Array(101).fill(fill(1)), exits: Array(100).fill(fill(1)) };
  for (const body of [
    {},
    tooMany,
    { exits: [fill(0)] },
    { exits: [fill(1, { execution_time: "2026-03-18T20:00:01Z" })] },
  ]) {
    await refused(me.put(1, "executions", body));
  }
  const racing = await Promise.all(
    [4, 5, 6].map((price) => ok<any>(me.put(1, "executions", { entries: [fill(price)] }))),
  );
  expect(racing.map(({ data }) => data.executions[0].price)).toEqual([4, 5, 6]);
  expect((await ok(read())).data.executions).toHaveLength(1);
  await ok(me.put(1, "executions", { entries: [], exits: [] }));
  expect((await ok(read())).data.executions).toEqual([]);
});

test("an archived trade can be restored for 30 days, and is then gone", async () => {
  const me = await journalUser(server);
  const restore = (number: number) => me.api.POST("/api/v1/trades/{trade_number}/restore", onTrade(number));
  await Promise.all([me.log(), me.log()]);
  await refused(restore(1), 409, "conflict");
  const { headers } = (await me.archive(1)).response;
  expect([headers.get("X-Trades-Archived"), headers.get("X-Copies-Archived")]).toEqual(["1", "0"]);
  await me.archive(2);
  expect((await refused(me.archive(1), 404, "not_found")).message).toBe("Trade is already archived.");
  await refused(me.put(1, "executions", { entries: [] }), 404, "not_found");
  await refused(me.api.GET("/api/v1/trades/{trade_number}", onTrade(1)), 404, "not_found");
  const archived = await ok(me.api.GET("/api/v1/trades/{trade_number}", onTrade(1, { include_archived: true })));
  expect(archived.data.trade.archived_at).toBe(NOW);

  await server.advance(30 * 86_400_000 - 1000);
  await ok(restore(1));
  await server.advance(1000);
  await refused(restore(2), 404, "not_found");
  expect(await me.numbers({ include_archived: true })).toEqual([1]);
  expect((await me.log()).trade_number).toBe(3);
});
