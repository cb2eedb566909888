import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { executionsFile } from "../../../../scripts/support/executions-file.ts";
import { historyWithin } from "../../../../server/apis/journal/imports/queries.ts";
import { lock } from "../../../../server/runtime/database/connect.ts";
import { ok, useServer } from "../../../support/server.ts";
import { workbookFile } from "../../../trading/files/workbook-file.ts";
import { SAMPLES } from "../../../trading/statements/samples.ts";
import { newTrader } from "./trader.ts";

const server = useServer();
const EXAMPLE = "examples/ninjatrader-executions.csv";
const example = readFileSync(EXAMPLE, "utf8");
const fills = (...rows: string[]) => ["Time,Symbol,Side,Qty,Price", ...rows].join("\n");
const path = (trade_number: number) => ({ params: { path: { trade_number } } });

test("a trader previews the example, imports it and reads the trades back", async () => {
  const trader = await newTrader(server, { timezone: "America/New_York" });
  const preview = await trader.import(example, { dry_run: true });
  expect(await trader.trades()).toEqual([]);

  const result = await trader.import(example);
  expect(result).toEqual({ ...preview, dry_run: false });
  expect(result).toMatchObject({ format: "ninjatrader", trades_created: 5, net_pnl: 251.69, warnings: [] });
  expect(result.open_positions).toMatchObject([
    { symbol: "MGCJ5", direction: "long", quantity: 1, average_price: 2921.4 },
  ]);
  expect(await trader.trade(1)).toMatchObject({
    trade_date: "2025-03-03T14:35:12Z",
    symbol: "MES",
    multiplier: 5,
    net_pnl: 80.02,
    executions: [
      { type: "entry", quantity: 2, price: 5950.25 },
      { type: "exit", quantity: 1, price: 5956.5 },
      { type: "exit", quantity: 1, price: 5960.5 },
    ],
  });
});

test("the same file again, even re-saved, adds nothing and keeps edits and archiving", async () => {
  const trader = await newTrader(server);
  await trader.import(example);
  await ok(trader.journal.PATCH("/api/v1/trades/{trade_number}", { ...path(1), body: { general_notes: "Patient." } }));
  await ok(trader.journal.DELETE("/api/v1/trades/{trade_number}", path(2)));

  const resaved = Buffer.from(`\ufeffMy trades\r\n\r\n${example.replaceAll(",", ";").replaceAll(".", ",")}`, "utf16le");
  for (const file of [example, resaved]) {
    expect(await trader.import(file)).toMatchObject({ trades_created: 0, trades_updated: 0, duplicates_skipped: 5 });
  }
  expect((await trader.trades()).map((trade) => trade.trade_number)).toEqual([1, 3, 4, 5]);
  expect((await trader.trade(1)).general_notes).toBe("Patient.");
});

test("two identical fills are both kept, and an overlapping file closes them", async () => {
  const trader = await newTrader(server);
  const buy = "2025-03-03 10:00,ACME,Buy,1,10";
  expect((await trader.import(fills(buy, buy))).open_positions).toMatchObject([{ quantity: 2 }]);
  const later = await trader.import(fills(buy, buy, "2025-03-04 10:00,ACME,Sell,2,13"));
  expect(later).toMatchObject({ trades_created: 1, net_pnl: 6, open_positions: [] });
});

test("an earlier file corrects trades that were paired without it, and keeps their notes", async () => {
  const trader = await newTrader(server);
  await trader.import(
    fills(
      "2025-03-04,ACME,Sell,1,12",
      "2025-03-05,ACME,Buy,1,11",
      "2025-03-06,ACME,Sell,1,15",
      "2025-03-07,ACME,Buy,1,9",
    ),
  );
  await ok(trader.journal.PATCH("/api/v1/trades/{trade_number}", { ...path(1), body: { general_notes: "Mine." } }));

  const earlier = await trader.import(fills("2025-03-03,ACME,Buy,5,10"));
  expect(earlier).toMatchObject({ trades_archived: 2, open_positions: [{ quantity: 5 }] });
  expect(await trader.trades()).toEqual([]);

  const other = await newTrader(server);
  await other.import(fills("2025-03-04,ACME,Sell,1,12", "2025-03-05,ACME,Buy,1,11", "2025-03-06,ACME,Sell,1,15"));
  await ok(other.journal.PATCH("/api/v1/trades/{trade_number}", { ...path(1), body: { general_notes: "Mine." } }));
  expect(await other.import(fills("2025-03-03,ACME,Buy,1,10"))).toMatchObject({ trades_created: 1, trades_updated: 1 });
  expect(await other.trade(1)).toMatchObject({
    direction: "long",
    net_pnl: 2,
    general_notes: "Mine.",
    executions: [{ price: 10 }, { price: 12 }],
  });
});

test("overlapping files in any order give the trades of the whole", async () => {
  const sizes = fc.array(fc.constantFrom(-2, -1, 1, 2), { minLength: 15, maxLength: 15 });
  const order = fc.shuffledSubarray([0, 4, 8, 12], { minLength: 4 });
  const property = fc.asyncProperty(sizes, order, async (quantities, starts) => {
    const rows = quantities.map(
      (size, at) => `${2005 + at}-03-10,ACME,${size > 0 ? "Buy" : "Sell"},${Math.abs(size)},${50 + at * at}`,
    );
    const [whole, pieces] = await Promise.all([newTrader(server), newTrader(server)]);
    await whole.import(fills(...rows));
    for (const start of starts) await pieces.import(fills(...rows.slice(start, start + 6)));
    const figures = async (trader: typeof whole) =>
      (await trader.trades()).map(({ trade_date, direction, net_pnl }) => [trade_date, direction, net_pnl]);
    expect(await figures(pieces)).toEqual(await figures(whole));
  });
  await fc.assert(property, { seed: 1, numRuns: process.env.SOAK ? 60 : 3 });
});

test("one file sent twice at once is imported once", async () => {
  const trader = await newTrader(server);
  const results = await Promise.all([trader.import(example), trader.import(example)]);
  expect(results.map((result) => result.trades_created).sort()).toEqual([0, 5]);
});

test("importing again with the right time zone or point value corrects the trades", async () => {
  const trader = await newTrader(server);
  await trader.import(example);
  expect(await trader.import(example, { timezone: "Asia/Tokyo" })).toMatchObject({
    trades_created: 0,
    trades_updated: 5,
  });
  expect(await trader.import(example, { point_values: '{"mes": 50}' })).toMatchObject({ trades_updated: 3 });
  expect(await trader.trade(1)).toMatchObject({ trade_date: "2025-03-03T00:35:12Z", gross_pnl: 825 });
});

test("one broker account can be taken from a file of several", async () => {
  const trader = await newTrader(server);
  const file = example.replace(/(MNQ.*)Sim101/g, "$1Funded");
  const result = await trader.import(file, { broker_account: "Funded" });
  expect(result.broker_accounts).toEqual([{ name: "Funded", trades_created: 1, net_pnl: -64.48 }]);
});

test("a bad row is named, and nothing is stored", async () => {
  const trader = await newTrader(server);
  const { response, error } = await trader.send(example.replace("5762.25", "57G2.25"));
  expect(response.status).toBe(400);
  expect(error?.error).toMatchObject({ code: "validation_error", details: { line: 12, column: "Price" } });
  // This fault shows only once the first thousand trades have been written.
  const huge = ["Buy,999999999999,1,1/2/2030 10:00,h1,Entry", "Sell,999999999999,99999,1/2/2030 11:00,h2,Exit"];
  const late = [executionsFile(2_002), ...huge.map((cells) => `MES MAR25,${cells},-,,,0,1,Sim101,Demo,`)].join("\n");
  expect((await trader.send(late)).error?.error.message).toMatch(/P&L or size of 10\^15/);
  expect(await trader.trades()).toEqual([]);
  expect((await trader.import(example)).trades_created).toBe(5);
});

test("ambiguous dates ask for date_order, and other bad fields are named", async () => {
  const trader = await newTrader(server);
  const file = fills("03/04/2025,ACME,Buy,1,10", "03/04/2025,ACME,Sell,1,11");
  expect((await trader.send(file)).error?.error.message).toContain("date_order");
  for (const [field, value] of Object.entries({
    format: "ibkr",
    timezone: "Nowhere",
    columns: "[",
    point_values: '{"A":0}',
  })) {
    const { error } = await trader.send(file, { date_order: "dmy", [field]: value });
    expect(error?.error.details?.fields).toHaveProperty(field);
  }
  expect((await trader.import(file, { date_order: "dmy" })).preview[0].trade_date).toMatch(/^2025-04-03/);
});

test("a workbook, and a file that needs its day, import like any other", async () => {
  const trader = await newTrader(server);
  const rows = SAMPLES.DAS.file.split("\n").map((line) => line.split(","));
  const result = await trader.import(workbookFile({ Trades: rows }), { date: "2025-03-17" });
  expect(result).toMatchObject({
    format: "das",
    preview: [{ trade_date: "2025-03-17T13:45:00.000Z", net_pnl: 30 }],
    reconciliation: { status: "reconciled", checks: [{ kind: "realized_pnl", agreed: 1 }] },
    ignored_columns: ["Route", "Type"],
  });
});

test("a file is read before its import waits for the account, and a stored reply comes before any refusal", async () => {
  const trader = await newTrader(server);
  await server.runtime.db.transaction().execute(async (db) => {
    await lock(db, `journal-import:${trader.accountId}`);
    expect((await trader.send("Nothing,To,Read")).response.status).toBe(400);
  });
  const body = { file: new File([example], "export.csv"), account_id: trader.accountId };
  const send = () =>
    ok(trader.journal.POST("/api/v1/imports", { body, params: { header: { "Idempotency-Key": "once" } } }));
  const first = await send();
  await ok(
    trader.journal.DELETE("/api/v1/accounts/{account_id}", { params: { path: { account_id: trader.accountId } } }),
  );
  expect((await send()).data).toEqual(first.data);
});

test("nobody imports into another user's account", async () => {
  const [owner, stranger] = await Promise.all([newTrader(server), newTrader(server)]);
  const { error } = await stranger.send(example, { account_id: owner.accountId });
  expect(error?.error.details?.fields).toHaveProperty("account_id");
  expect(await owner.trades()).toEqual([]);
});

test("a plan's trade caps do not hold back an import", async () => {
  const trader = await newTrader(server, { plan: "free" });
  const rows = Array.from(
    { length: 2400 },
    (_, at) => `${1741000000 + at},ACME,${at % 2 ? "Sell" : "Buy"},1,${10 + (at % 2)}`,
  );
  expect(await trader.import(fills(...rows))).toMatchObject({ trades_created: 1200, net_pnl: 1200 });
  expect((await trader.trade(1200)).executions).toHaveLength(2);
});

test("both Tradovate reports in one account bring a warning that trades may be counted twice", async () => {
  const performance = `symbol,buyFillId,sellFillId,qty,buyPrice,sellPrice,pnl,boughtTimestamp,soldTimestamp
MNQH5,11,12,1,20000,20010,$20.00,03/04/2025 09:30:00,03/04/2025 09:40:00`;
  const orders = (day: string) => `orderId,Account,B/S,Contract,avgPrice,filledQty,Fill Time,Status
1${day},DEMO1,Buy,MNQH5,20000,1,03/${day}/2025 09:30:00,Filled
2${day},DEMO1,Sell,MNQH5,20010,1,03/${day}/2025 09:40:00,Filled`;
  const doubled = expect.stringMatching(/^MNQH5 has fills at the same times .* counted twice/);
  const trader = await newTrader(server);
  expect((await trader.import(performance)).warnings).not.toContainEqual(doubled);
  expect((await trader.import(orders("05"))).warnings).not.toContainEqual(doubled);
  expect((await trader.import(orders("04"))).warnings).toContainEqual(doubled);
});

test("a small file finds what it bears on in a long history: an old position, an old day, a known id", async () => {
  const trader = await newTrader(server);
  const file = (...rows: string[]) => ["Time,Symbol,Side,Qty,Price,Fill ID", ...rows].join("\n");
  const daily = Array.from({ length: 3_100 }, (_, day) => {
    const date = new Date(Date.UTC(2015, 0, 1 + day)).toISOString();
    return `${date},ACME,${day % 2 ? "Buy" : "Sell"},1,${10 + (day % 2)},F${day}`;
  });
  const unchanged = { trades_created: 0, trades_updated: 0, trades_archived: 0 };
  await trader.import(file("2014-06-02,HELD,Buy,1,100,H1", ...daily));

  const repeat = await trader.import(file(...daily.slice(1_500, 1_504)));
  expect(repeat).toMatchObject({ ...unchanged, duplicates_skipped: 2, open_positions: [{ symbol: "HELD" }] });
  const misdated = await trader.import(file("2024-03-04,ACME,Sell,1,10,F1200"));
  expect(misdated).toMatchObject({ ...unchanged, open_positions: [{ symbol: "HELD" }] });
  const sale = await trader.import(file("2024-06-03,HELD,Sell,1,150,H2"));
  expect(sale).toMatchObject({ ...unchanged, trades_created: 1, net_pnl: 50, open_positions: [] });
  expect(await trader.import(file("2025-01-02,NEW,Buy,1,5,N1"))).toMatchObject({ ...unchanged, open_positions: [{}] });
  const between = await trader.import(file("2020-01-02,HELD,Buy,1,110,H3", "2021-01-04,HELD,Sell,1,120,H4"));
  expect(between).toMatchObject({ ...unchanged, trades_updated: 1 });

  const { db } = server.runtime;
  const within = await historyWithin(db, trader.accountId, { fromMs: Date.UTC(2026, 0), brokerIds: [], rowKeys: [] });
  expect(within.fillPages).toHaveLength(1);
});

test("fills beyond the first stored page are remembered and added to", async () => {
  const trader = await newTrader(server, { plan: "unlimited" });
  expect(await trader.import(executionsFile(1_001))).toMatchObject({ trades_created: 500 });
  expect(await trader.import(executionsFile(1_010))).toMatchObject({ trades_created: 5, open_positions: [] });
  expect(await trader.import(executionsFile(1_010))).toMatchObject({ trades_created: 0 });
});
