import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readImport } from "../../../../server/apis/journal/imports/read.ts";
import { useServer } from "../../../support/server.ts";
import { plannedFrom } from "./planned.ts";
import { newTrader } from "./trader.ts";

const FOLDER = "../shared/data/brokers";

describe.skipIf(!existsSync(FOLDER))("real broker exports give the broker's figures, to the cent", () => {
  const server = useServer();
  const expectedFor = (name: string) => JSON.parse(readFileSync(`${FOLDER}/expected.json`, "utf8")).files[name];

  test.each([
    ["tradovate-performance.csv", "tradovate"],
    ["tradovate-orders.csv", "tradovate"],
    ["ninjatrader-executions.csv", "ninjatrader"],
    ["ibkr-activity-stocks.csv", "ibkr"],
    ["thinkorswim-statement.csv", "thinkorswim"],
    ["mt4-statement.htm", "metatrader"],
    ["binance-futures-trades.csv", "binance"],
  ])("%s", async (name, format) => {
    const expected = expectedFor(name);
    const trader = await newTrader(server);
    const file = readFileSync(`${FOLDER}/${name}`);
    const result = await trader.import(file);
    expect(result).toMatchObject({ format, fills_read: expected.fills.value, trades_created: expected.closedTrades });

    const trades = await trader.trades();
    const total = (field: "gross_pnl" | "fees" | "net_pnl") => trades.reduce((sum, trade) => sum + trade[field], 0);
    expect(total("gross_pnl")).toBeCloseTo(expected.grossPnl.value, 2);
    expect(total("fees")).toBeCloseTo(expected.fees.value ?? 0, 2);
    expect(total("net_pnl")).toBeCloseTo(expected.netPnl.value ?? expected.grossPnl.value, 2);
    for (const [name, net_pnl] of Object.entries(expected.netPnlByAccount ?? {})) {
      expect(result.broker_accounts).toContainEqual(expect.objectContaining({ name, net_pnl }));
    }
    for (const [symbol, size] of Object.entries<number>(expected.openPosition ?? {})) {
      expect(result.open_positions).toMatchObject([
        { symbol, direction: size < 0 ? "short" : "long", quantity: Math.abs(size) },
      ]);
    }
    expect(await trader.import(file)).toMatchObject({ trades_created: 0, duplicates_skipped: expected.closedTrades });
  });

  test("ibkr-activity-options.csv, with an expiry and sales of older shares in two currencies", async () => {
    const expected = expectedFor("ibkr-activity-options.csv");
    const [inKronor, inDollars] = expected.closedWithoutOpeningFill.map((sale: any) => sale.netPnl.value);
    const trader = await newTrader(server);
    const file = readFileSync(`${FOLDER}/ibkr-activity-options.csv`);
    const result = await trader.import(file);
    expect(result).toMatchObject({ fills_read: expected.fills.value, open_positions: [] });
    expect(result.warnings[0]).toContain(`${inKronor} SEK`);

    const near = (value: number) => expect.closeTo(value, 2);
    const calls = {
      gross_pnl: near(expected.grossPnl.value),
      fees: near(expected.fees.value),
      net_pnl: near(expected.netPnl.value),
    };
    expect(await trader.trades()).toMatchObject([
      { symbol: "UNIT", direction: "long", net_pnl: near(inDollars) },
      calls,
    ]);
    const converted = await trader.import(file, { exchange_rates: '{"SEK": 0.1}' });
    expect(converted).toMatchObject({ trades_created: 1, net_pnl: near(inKronor / 10) });
  });
});

const EXPORTS = "../shared/data/exports";

describe.skipIf(!existsSync(EXPORTS))("other exports give their figures, and agree with their own amounts", () => {
  const cases = (existsSync(EXPORTS) ? ["public", "cases"] : []).flatMap((folder) => {
    const { files } = JSON.parse(readFileSync(`${EXPORTS}/${folder}/expected.json`, "utf8"));
    return Object.entries<any>(files).map(([name, expected]) => [`${folder}/${name}`, expected] as const);
  });

  test.each(cases)("%s", async (name, expected) => {
    // These hold nothing in dollars.
    const accountCurrency = /trading212|bybit/.test(name) ? "EUR" : /binance-spot/.test(name) ? "BTC" : "USD";
    const options = { userTimezone: "UTC", accountCurrency, timezone: expected.options.timezone, date: "2018-09-05" };
    const plan = plannedFrom(await readImport(readFileSync(`${EXPORTS}/${name}`), options), options);
    expect(plan.status).not.toBe("unresolved");
    if (name.startsWith("public")) expect(plan.format).not.toBe("generic");
    if ("closedTrades" in expected) expect(plan.created.trades).toBe(expected.closedTrades);
    if ("netPnl" in expected) expect(Number(plan.created.netPnl)).toBeCloseTo(expected.netPnl, 2);
    // Options are spelled one way here, whichever broker wrote them.
    const sizes = (open: object) => Object.entries(open).map(([symbol, size]) => `${symbol.split(" ")[0]} ${size}`);
    if ("openPositions" in expected) expect(sizes(plan.open).sort()).toEqual(sizes(expected.openPositions).sort());
  });
});
