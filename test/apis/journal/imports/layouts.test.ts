import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { planned } from "./planned.ts";

const fills = (...rows: string[]) => ["Time,Symbol,Side,Qty,Price,Fee", ...rows].join("\n");

describe("fills become round trips", () => {
  test("a fill through zero ends one trade, starts the next and splits its fee", () => {
    const { trades } = planned(
      fills(
        "2025-03-03 09:00,ESH5,Buy,1,5000,2",
        "2025-03-03 10:00,ESH5,Sell,3,5002,6",
        "2025-03-04 10:00,ES MAR25,Buy,2,5001,-1",
      ),
    );
    expect(trades).toMatchObject([
      { symbol: "ES", direction: "long", quantity: "1", gross_pnl: "100", fees: "4", net_pnl: "96", total_points: "2" },
      { direction: "short", quantity: "2", gross_pnl: "100", fees: "3", multiplier: "50", holding_time: 86_400 },
    ]);
  });

  test("whatever the fills, a position that ends flat earns exactly its cash flow, in either row order", () => {
    const fill = fc.tuple(
      fc.integer({ min: -5, max: 5 }).filter(Boolean),
      fc.integer({ min: 1, max: 9999 }),
      fc.nat(99),
    );
    const property = fc.property(fc.array(fill, { minLength: 1, maxLength: 30 }), (drawn) => {
      const held = drawn.reduce((total, [quantity]) => total + quantity, 0);
      const all = held === 0 ? drawn : [...drawn, [-held, 100, 1]];
      const rows = all.map(
        ([size, cents, fee], at) =>
          `${1741000000 + at},ACME,${size > 0 ? "B" : "S"},${size},${cents / 100},${fee / 100}`,
      );
      const cashCents = all.reduce((total, [size, cents, fee]) => total - size * cents - fee, 0);
      const plan = planned(fills(...rows));
      expect(Number(plan.created.netPnl)).toBe(cashCents / 100);
      expect(plan.openPositions).toEqual([]);
      expect(planned(fills(...rows.reverse())).trades).toEqual(plan.trades);
    });
    fc.assert(property, { seed: 1 });
  });

  test("an option left open past its expiry is closed at zero", () => {
    const sale = "2025-01-10 10:00,SPY 17JAN25 590 P,Sell,2,1.25,1";
    expect(planned(fills(sale)).openPositions).toMatchObject([{ quantity: "-2" }]);
    const later = planned(fills(sale, "2025-01-21 10:00,ACME,Buy,1,5,0"));
    expect(later.trades).toMatchObject([{ net_pnl: "249", asset_config: { option_type: "put", strike_price: 590 } }]);
    expect(later.warnings).toEqual([expect.stringContaining("past its expiry")]);
  });

  test("a closing sale with nothing open is reported and starts no short", () => {
    const plan = planned(fills("2025-03-03 09:00,ACME,Sell to Close,10,5,0"));
    expect(plan).toMatchObject({ trades: [], openPositions: [], warnings: [expect.stringContaining("earlier file")] });
  });

  test("a point value is never a silent 1", () => {
    const trip = (symbol: string) =>
      fills(`2025-03-03 09:00,${symbol},Buy,1,900,0`, `2025-03-03 10:00,${symbol},Sell,1,901,0`);
    expect(() => planned(trip("FTIH5"))).toThrow(/Line 2, column "Symbol".*point_values/);
    expect(planned(trip("FTIH5"), { pointValues: { FTI: "200" } }).net).toEqual([200]);
    expect(planned(trip("CL"))).toMatchObject({ net: [1000], warnings: [expect.stringContaining("asset_type")] });
    expect(planned(trip("CL"), { assetType: "stocks" })).toMatchObject({ net: [1], warnings: [] });
    expect(planned(trip("US500")).warnings).toEqual([expect.stringContaining("point value of 1")]);
  });

  test("currencies are converted or refused, never added", () => {
    const dax = fills("2025-03-03 09:00,FDXMH5,Buy,1,22000,1", "2025-03-03 10:00,FDXMH5,Sell,1,22010,1");
    expect(() => planned(dax)).toThrow(/trades in EUR, but the account is in USD/);
    expect(planned(dax, { exchangeRates: { EUR: "1.5" } }).net).toEqual([72]);
    expect(planned(dax, { accountCurrency: "EUR" }).net).toEqual([48]);
  });
});

describe("a generic file", () => {
  test("may split date and time, sign its quantities, write costs as negative and end in a total", () => {
    const file =
      "Date;Time;Ticker;Shares;Price;Commission\n14.03.2025;09:30;ACME;10;5,5;-1\n14.03.2025;09:45;ACME;-10;6;-1\nTotal;;;;;-2";
    expect(planned(file, { timezone: "Europe/Berlin" }).trades).toMatchObject([
      { net_pnl: "3", trade_date: new Date("2025-03-14T08:30Z") },
    ]);
    expect(planned(file, { feeSign: "positive" }).net).toEqual([7]);
  });

  test("is read as Windows-1252, with a warning, when it is not UTF-8", () => {
    const { openPositions, warnings } = planned(Buffer.from(fills("2025-03-03,CAFÉ,Buy,1,10,0"), "latin1"));
    expect(openPositions).toMatchObject([{ symbol: "CAFÉ" }]);
    expect(warnings[0]).toMatch(/read as Windows-1252/);
  });

  test("says which columns it lacks, and takes a mapping", () => {
    const file = "Wann,Was,Qty,Price\n2025-03-03,ACME,1,5\n2025-03-04,ACME,-1,7";
    expect(() => planned(file)).toThrow(/no column for symbol, time/);
    expect(() => planned(file, { columns: { symbol: "Wer" } })).toThrow(/no such heading/);
    expect(planned(file, { columns: { symbol: "Was", time: "Wann" } }).net).toEqual([2]);
  });

  test("may hold one closed trade to a row", () => {
    const file =
      "Symbol,Direction,Qty,Entry Time,Entry Price,Exit Time,Exit Price,Fees\nZNM5,Short,1,2025-03-03,110'165,2025-03-04,110'000,4";
    expect(planned(file).net).toEqual([511.625]);
  });
});

describe("brokers' layouts", () => {
  test("Tradovate's performance rows share fills, and its dates are month first", () => {
    const plan = planned(`symbol,buyFillId,sellFillId,qty,buyPrice,sellPrice,pnl,boughtTimestamp,soldTimestamp
MNQH5,11,13,1,20000,19990,$(20.00),03/04/2025 09:30:00,03/04/2025 09:40:00
MNQH5,12,13,1,19980,19990,$20.00,03/04/2025 09:35:00,03/04/2025 09:40:00`);
    expect(plan).toMatchObject({ format: "tradovate", fillsRead: 3, net: [0] });
    expect(plan.trades[0].trade_date).toEqual(new Date("2025-03-04T09:30Z"));
    expect(plan.trades[0].executions?.map((fill) => fill.quantity)).toEqual(["1", "1", "2"]);
  });

  test("Interactive Brokers' own P&L values shares bought before the statement", () => {
    const plan = planned(`Statement,Data,Title,Activity Statement
Trades,Header,DataDiscriminator,Asset Category,Currency,Symbol,Date/Time,Quantity,T. Price,Proceeds,Comm/Fee,Realized P/L,Code
Trades,Data,Order,Stocks,USD,ACME,"2025-03-03, 10:00:00",-50,20,1000,-1,149,C
Trades,Data,Order,Futures,USD,ZRK5,"2025-03-04, 10:00:00",1,13.5,-27000,-2,0,O
Trades,Data,Order,Futures,USD,ZRK5,"2025-03-04, 11:00:00",-1,13.6,27200,-2,196,C
Trades,Data,Order,Forex,USD,EUR.USD,"2025-03-04, 12:00:00",100,1.05,-105,-2,,`);
    expect(plan.trades).toMatchObject([
      { direction: "long", net_pnl: "149", trade_date: new Date("2025-03-03T15:00Z") },
      { symbol: "ZR", multiplier: "2000", net_pnl: "196" },
    ]);
    expect(plan.warnings.join()).toMatch(/Forex.*opened before the file/);
  });

  test("thinkorswim's spread legs share a time and a fee", () => {
    const plan = planned(`Cash Balance
DATE,TIME,TYPE,REF #,DESCRIPTION,Misc Fees,Commissions & Fees,AMOUNT
3/3/25,10:00:07,TRD,1,BOT +1 VERTICAL SPY 100 21 MAR 25 590/595 CALL @2.00,-0.10,-1.30,-200
Account Trade History
,Exec Time,Spread,Side,Qty,Pos Effect,Symbol,Exp,Strike,Type,Price
,3/4/25 11:00:00,VERTICAL,SELL,-1,TO CLOSE,SPY,21 MAR 25,590,CALL,6
,,,BUY,+1,TO CLOSE,SPY,21 MAR 25,595,CALL,3.5
,3/3/25 10:00:07,VERTICAL,BUY,+1,TO OPEN,SPY,21 MAR 25,590,CALL,5
,,,SELL,-1,TO OPEN,SPY,21 MAR 25,595,CALL,3`);
    expect(plan.net.sort()).toEqual([-50.7, 99.3]);
  });

  test("Binance spot takes a fee in kind from the position, and reports one in a third coin", () => {
    const file = `Date(UTC),Pair,Side,Price,Executed,Amount,Fee
2025-03-04 10:00:00,ETHUSDT,SELL,2100,0.999ETH,2097.9USDT,0.002BNB
2025-03-03 10:00:00,ETHUSDT,BUY,2000,1ETH,2000USDT,0.001ETH`;
    expect(planned(file)).toMatchObject({ net: [97.9], openPositions: [], warnings: [expect.stringContaining("BNB")] });
    expect(planned(file, { exchangeRates: { BNB: "500" } }).net).toEqual([96.9]);
  });

  test("MetaTrader's tickets keep the statement's profit", () => {
    const row = (cells: string) => `<tr><td>${cells.replaceAll(",", "</td><td>")}</td></tr>`;
    const plan = planned(
      `<html><table>${[
        "Account: 77,Currency: USD",
        "Closed Transactions:",
        "Ticket,Open Time,Type,Size,Item,Price,S / L,T / P,Close Time,Price,Commission,Taxes,Swap,Profit",
        "1,2025.03.03 08:00:00,balance,500.00",
        "2,2025.03.03 09:00:00,sell,0.10,usdjpy.m,150.50,151.00,0,2025.03.04 09:00:00,150.00,-0.70,0,-1.10,33.33",
        "3,2025.03.03 09:30:00,buy,0.02,xauusd,2890.00,0,0,2025.03.03 10:00:00,2895.00,0,0,0,10.00",
      ]
        .map(row)
        .join("\n")}</table></html>`,
    );
    expect(plan.trades).toMatchObject([
      { symbol: "USDJPY", direction: "short", net_pnl: "31.53", sl_price: "151.00", tp_price: null },
      { symbol: "XAUUSD", multiplier: "100", net_pnl: "10" },
    ]);
  });
});
