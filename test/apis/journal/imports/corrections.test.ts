// Importing again a file that version 0.1 misread. Each case first stores that version's reading of the file.
import { deflateRawSync } from "node:zlib";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { readFillPages } from "../../../../server/apis/journal/imports/fill-pages.ts";
import { ok, useServer } from "../../../support/server.ts";
import { SAMPLES } from "../../../trading/statements/samples.ts";
import { newTrader } from "./trader.ts";

const server = useServer();
const path = (trade_number: number) => ({ params: { path: { trade_number } } });

/** That version's fills have no `reader`. */
async function traderWith(misread: string, notes = ["Mine."]) {
  const trader = await newTrader(server, { timezone: "America/New_York" });
  await trader.import(misread);
  const { db } = server.runtime;
  const ofAccount = sql`account_id = ${trader.accountId}`;
  const { rows } = await sql<{ fills: Buffer }>`select fills from journal_imported_fills where ${ofAccount}`.execute(
    db,
  );
  const fills = readFillPages(rows.map((row) => row.fills)).map(({ reader, ...fill }) => fill);
  await sql`update journal_imported_fills set fills = ${deflateRawSync(JSON.stringify(fills))} where ${ofAccount}`.execute(
    db,
  );
  for (const [at, general_notes] of notes.entries()) {
    await ok(trader.journal.PATCH("/api/v1/trades/{trade_number}", { ...path(at + 1), body: { general_notes } }));
  }
  return trader;
}

const fills = (...rows: string[]) => ["Time,Symbol,Side,Qty,Price,Fee", ...rows].join("\n");
const ROBINHOOD = `Activity Date,Instrument,Description,Trans Code,Quantity,Price,Amount
3/18/2025,ACME,ACME 3/21/2025 Put $40.00,BTC,1,$0.25,($25.04)
3/17/2025,ACME,ACME 3/21/2025 Put $40.00,STO,1,$1.25,$124.96`;

test.each([
  [
    "an option as shares",
    fills("2025-03-17,ACME,Sell,1,1.25,0", "2025-03-18,ACME,Buy,1,0.25,0"),
    ROBINHOOD,
    { symbol: "ACME 21MAR25 40 P", net_pnl: 99.92, asset_config: { strike_price: 40 } },
  ],
  [
    "a price in 32nds as thousands",
    fills("2025-03-17 10:00,ZNM5,Sell,1,110125,0", "2025-03-17 10:05,ZNM5,Buy,1,110120,0"),
    SAMPLES["Tradovate, position history in 32nds"].file,
    { net_pnl: 15.62 },
  ],
  [
    "a year as the day",
    fills("2017-03-25 10:00Z,ETHUSDT,Sell,1,2000,0.8", "2018-03-25 10:00Z,ETHUSDT,Buy,1,1950,0.78"),
    SAMPLES["Binance, futures with two-digit years"].file,
    { trade_date: "2025-03-17T10:00:00Z", net_pnl: 48.42 },
  ],
  [
    "costs as income, and a conversion of currency as a trade",
    fills(
      "2025-03-17 10:00,OLDCO,Buy,200,12.5,-1",
      "2025-03-20 11:00,OLDCO,Sell,200,13,9",
      "2025-03-20 12:00,EUR.USD,Buy,500,1.08,5",
    ),
    SAMPLES["IBKR Flex, CSV"].file.replace("NEWCO", "OLDCO"),
    { net_pnl: 99.2 },
  ],
  [
    "one fee of several in a whole trade",
    SAMPLES["NinjaTrader, trades"].file.replace(/,Profit.*/, ",Commission").replace(/\$16.96.*/, "1.56"),
    SAMPLES["NinjaTrader, trades"].file,
    { net_pnl: 16.96 },
  ],
  [
    "spaces between thousands in a whole trade",
    "Symbol;Side;Qty;Entry Time;Entry Price;Exit Price\nACME;Long;2;2025-03-17;2301125;2310,5",
    "Symbol;Side;Qty;Entry Time;Entry Price;Exit Price\nACME;Long;2;2025-03-17;2 301,125;2 310,5",
    { net_pnl: 18.75 },
  ],
])("%s is corrected, and keeps its number and notes", async (_, misread, file, right) => {
  const trader = await traderWith(misread);
  expect(await trader.import(file)).toMatchObject({ trades_created: 0, trades_updated: 1, open_positions: [] });
  expect(await trader.trade(1)).toMatchObject({ ...right, general_notes: "Mine." });
  expect(await trader.import(file)).toMatchObject({ trades_updated: 0, duplicates_skipped: 1 });
  expect(await trader.trades()).toHaveLength(1);
});

test("a trade that never happened hands its notes and tags to the one that did", async () => {
  const header =
    "Trades,Header,DataDiscriminator,Asset Category,Currency,Symbol,Date/Time,Quantity,T. Price,Comm/Fee,Code";
  const rows = ["17,10,20,-1,O", "17,-10,20,0,Ca", "17,10,20,0,O", "18,-10,23,-1,C"];
  const file = [
    header,
    ...rows.map((row) => `Trades,Data,Order,Stocks,USD,ACME,2025-03-${row.replace(",", " 10:00,")}`),
  ].join("\n");
  const trader = await traderWith(file.replace(",Ca", ","), ["Entered early.", "Held well."]);
  const { journal } = trader;
  const { category } = (await ok(journal.POST("/api/v1/tag-categories", { body: { name: "Habits" } }))).data;
  const { tag } = (
    await ok(journal.POST("/api/v1/tags", { body: { category_id: category.category_id, name: "Early" } }))
  ).data;
  await ok(journal.PUT("/api/v1/trades/{trade_number}/tags", { ...path(1), body: { tag_ids: [tag.tag_id] } }));

  expect(await trader.import(file)).toMatchObject({ trades_updated: 1, trades_archived: 1 });
  expect(await trader.trade(2)).toMatchObject({
    net_pnl: 28,
    general_notes: "Held well.\n\nEntered early.",
    tags: [{ name: "Early" }],
  });
});

test("another day's fills of the same size are not taken for misread ones", async () => {
  const trader = await traderWith(fills("2025-03-04,ACME,Buy,1,10,0", "2025-03-05,ACME,Sell,1,11,0"));
  const later = await trader.import(fills("2025-04-03,ACME,Buy,1,10,0", "2025-05-03,ACME,Sell,1,11,0"));
  expect(later).toMatchObject({ trades_created: 1, trades_updated: 0 });
});

test("a split, a new ticker and a cancellation in later files act on the fills of earlier ones", async () => {
  const trader = await newTrader(server);
  const schwab = (...rows: string[]) =>
    ["Date,Action,Symbol,Description,Quantity,Price,Fees & Comm,Amount", ...rows].join("\n");
  await trader.import(schwab("01/15/2024,Buy,OLD,OLD CO,100,2,,-200", "01/16/2024,Buy,OLD,OLD CO,7,3,,-21"));
  await trader.import(schwab("03/15/2024,Cancel Buy,OLD,OLD CO,7,3,,21"));
  const change = await trader.import(
    schwab("06/14/2024,Reverse Split,NEW,NEW CO,10,,,", "06/14/2024,Reverse Split,OLD,OLD CO,-100,,,"),
  );
  expect(change.open_positions).toMatchObject([{ symbol: "NEW", quantity: 10, average_price: 20, in_file: false }]);
  const sale = await trader.import(schwab("01/15/2025,Sell,NEW,NEW CO,10,25,,250"));
  expect(sale).toMatchObject({ preview: [{ symbol: "NEW", quantity: 10, net_pnl: 50 }], open_positions: [] });
});
