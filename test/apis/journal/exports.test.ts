import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { guard, unguard } from "../../../server/apis/journal/exports/columns.ts";
import { insertTrades } from "../../../server/apis/journal/trades/store.ts";
import { ok, useServer } from "../../support/server.ts";
import { fileForm, type JournalUser, journalUser, NOW, refused } from "./journal-user.ts";

const server = useServer({ clock: NOW });
let me: JournalUser;

const exported = async (query: string, who = me) => (await who.fetch(`/exports?${query}`)).text();
const importInto = (account_id: number, text: string): Promise<any> =>
  me.api.POST("/api/v1/imports", { body: fileForm(text, "trades", "text/plain", { account_id }) });
const tradesIn = async (account: number) =>
  JSON.parse(await exported(`format=json&account=${account}`)).map(({ trade_number, account, ...trade }: any) => trade);

beforeAll(async () => {
  me = await journalUser(server, { timezone: "Asia/Tokyo" });
  const { strategy_id, setups } = await me.strategy({ name: "=Range", setups: [{ name: "Fade" }] });
  await me.log({
    ...{ trade_date: "2026-03-10T14:30:00.250Z", net_pnl: -12.345, fees: 1, quantity: 0.00000001, sl_price: 5700.25 },
    ...{
      strategy_id,
      setup_id: setups[0].setup_id,
      trade_quality_grade: "A+",
      emotional_state: "calm",
      holding_time: 60,
    },
    ...{
      general_notes: '=1+1;"a",\nline two ✓',
      thought_process: "'quoted",
      mistakes_made: "-late",
      news_events: "@desk",
    },
    ...{ asset_type: "options", asset_config: { option_type: "call", strike_price: 560, expiration: "2026-04-17" } },
  });
  await me.put(1, "tags", { tag_ids: await me.tags("News, big", "Late") });
  await me.put(1, "executions", {
    entries: [{ price: 1.5, quantity: 2 }],
    exits: [{ price: 1, quantity: 2, execution_time: "2026-03-11" }],
  });
  await me.log();
  await me.log();
});

test("no text in the CSV can run as a formula, and numbers stay numbers", async () => {
  const [row] = parse(await exported("account=Main"), { columns: true, bom: true }) as any[];
  expect(row).toMatchObject({
    net_pnl: "-12.345",
    strategy: "'=Range",
    mistakes_made: "'-late",
    news_events: "'@desk",
  });
  const text = fc.string({ unit: fc.constantFrom(..."'=+-@\t\r a") });
  fc.assert(
    fc.property(text, (value) => unguard(guard(value)) === value && !/^[\s=+\-@]/.test(guard(value))),
    { seed: 3 },
  );
});

test.each(["csv", "json"])("a %s export imports back to the same trades, once", async (format) => {
  const file = await exported(`format=${format}&account=Main`);
  const account = await me.account(format);
  expect((await ok<any>(importInto(account, file))).data.import).toMatchObject({
    format: "tradefloor",
    trades_created: 3,
  });
  expect(await tradesIn(account)).toEqual(await tradesIn(me.main));
  for (const holder of [account, me.main]) {
    expect((await ok<any>(importInto(holder, file))).data.import).toMatchObject({
      trades_created: 0,
      duplicates_skipped: 3,
    });
  }
});

test("a damaged export is refused with its place and cause", async () => {
  const [csv, json] = [await exported("account=Main"), await exported("account=Main&format=json")];
  const message = async (text: string) => (await refused(importInto(me.main, text))).message;
  expect(await message(csv.replace('"long"', '"up"'))).toMatch(/Line 2, column "direction".*long, short/);
  expect(await message(json.replace('"price":1.5', '"price":"x"'))).toMatch(
    /Item 1.*executions at 0.price must be number/,
  );
  expect(await message(json.slice(0, 300))).toMatch(/cut short/);
});

test("an export runs on past one batch, and an empty one is still a file", async () => {
  const busy = await journalUser(server);
  expect(JSON.parse(await exported("format=json", busy))).toEqual([]);
  expect(await exported("", busy)).toMatch(/^trade_number,.*executions\r\n$/);
  const trade = busy.tradeBody({
    trade_date: new Date(NOW),
    gross_pnl: 10,
    fees: 0,
    multiplier: 1,
    asset_type: "futures",
  });
  await server.transact(({ db, now }) => insertTrades(db, busy.user.id, now, Array(600).fill(trade)));
  const numbers = JSON.parse(await exported("format=json", busy)).map((row: any) => row.trade_number);
  expect(numbers).toEqual(Array.from({ length: 600 }, (_, n) => n + 1));
});
