import { describe, expect, test } from "vitest";
import { planned } from "../../apis/journal/imports/planned.ts";

/** A purchase on line 2 and a sale on line 3, each with these further cells. */
const trip = (headings: string, buy: string, sell: string, symbol = "ACME") =>
  `Time,Symbol,Side,${headings}\n2025-03-17 10:00,${symbol},Buy,${buy}\n2025-03-18 10:00,${symbol},Sell,${sell}`;
const warning = (pattern: RegExp) => expect.stringMatching(pattern);

describe("a row's own amount", () => {
  const file = (sale: string) => trip("Qty,Price,Fee,Net Amount", "100,10,1,-1001", `100,12,1,${sale}`);

  test("that agrees is counted", () => {
    const checks = [{ kind: "row_amount", column: "Net Amount", agreed: 2, adjusted: 0, unresolved: 0, lines: [] }];
    expect(planned(file("1199"))).toMatchObject({ net: [198], status: "reconciled", checks, warnings: [] });
  });

  test("that differs by what could be a cost is used, and its line named", () => {
    expect(planned(file("1196.50"))).toMatchObject({
      net: [195.5],
      status: "adjusted",
      checks: [{ agreed: 1, adjusted: 1, lines: [3] }],
      warnings: [warning(/^Line 3: .* 1199, but Net Amount is 1196.50/)],
    });
  });

  test("that is far off stops the import, unless the user turns the column off", () => {
    expect(() => planned(file("3199"))).toThrow(/^Line 3, column "Net Amount": "3199" is far from the 1199/);
    expect(planned(file("3199"), { columns: { net_amount: "" } })).toMatchObject({ net: [198], status: "unchecked" });
  });

  test.each([
    ["before fees", "100,10,1,1000", "100,12,1,1200", "ACME", 198],
    ["after fees", "100,10,1,1001", "100,12,1,1199", "ACME", 198],
    ["for a rounded average price", "1000,10.00,0,10003.21", "1000,10.01,0,10006.50", "ACME", 3.29],
    ["for an option priced by the contract", "2,150,0,300", "2,210,0,420", "ACME250321C00040000", 120],
    ["for a bond priced per 100", "5000,98.5,0,4925", "5000,99,0,4950", "912797AA1", 25],
  ])("%s gives the broker's P&L", (_, buy, sell, symbol, net) => {
    expect(planned(trip("Qty,Price,Fee,Amount", buy, sell, symbol))).toMatchObject({
      net: [net],
      status: "reconciled",
    });
  });

  test("shows the fees of a file that lists none", () => {
    const plan = planned(trip("Qty,Price,Amount", "10,10,-104.95", "10,12,115.05"));
    expect(plan).toMatchObject({ trades: [{ gross_pnl: "20", fees: "9.9" }], not_checked: [warning(/lists no fees/)] });
  });

  test("is not taken from a column of another meaning", () => {
    const plan = planned(trip("Qty,Price,Total", "10,10,5000", "10,12,5120"));
    expect(plan).toMatchObject({
      net: [20],
      status: "unchecked",
      warnings: [warning(/"Total" is not quantity times/)],
    });
  });
});

test("the broker's P&L wins over the prices, and its line is named", () => {
  const fills = planned(trip("Qty,Price,Realized P&L", "10,10,0", "10,12,35"));
  expect(fills).toMatchObject({ net: [35], status: "adjusted", warnings: [warning(/^Line 3: .* give 20, but/)] });
  const header = "Symbol,Side,Qty,Entry Time,Entry Price,Exit Price,Profit";
  expect(planned(`${header}\nDE40,Long,2,2025-03-17,100,103,150`)).toMatchObject({
    net: [150],
    checks: [{ lines: [2] }],
  });
  expect(planned(`${header}\nESH5,Long,2,2025-03-17,100,103,3`)).toMatchObject({ net: [300], status: "unchecked" });
});

test("a total that the rows do not add up to is reported, and SUM is still a ticker", () => {
  const file = `Symbol,Time,Qty,Price,Net Amount,Note\nSUM,2025-03-17,1,10,-10,\nSUM,2025-03-18,-1,12,12,\nTotal,,,,`;
  expect(planned(`${file}2,`)).toMatchObject({ net: [2], status: "reconciled", skipped: { total: 1 } });
  expect(planned(`${file}50,`)).toMatchObject({
    net: [2],
    status: "unresolved",
    warnings: [warning(/^Line 4: .* add up to 2/)],
  });
});

describe("a generic file's columns", () => {
  test("of costs are all added, and a total of them counts once", () => {
    expect(planned(trip("Qty,Price,Comm,SEC,TAF,ECN Fee", "10,10,1,0,0,-0.2", "10,12,1,0.03,0.01,-0.2")).net).toEqual([
      18.36,
    ]);
    expect(planned(trip("Qty,Price,Commission,Tax,Total Fees", "10,10,1,0.5,1.5", "10,12,1,0,1")).net).toEqual([17.5]);
    expect(planned(trip("Qty,Price,Commission,Fees", "10,10,-1,0.5", "10,12,-1,0.5")).net).toEqual([17]);
  });

  test("keep their sign despite one rebate", () => {
    const file = `${trip("Qty,Price,Commission", "10,10,-1", "5,12,0.25")}\n2025-03-19 10:00,ACME,Sell,5,12,-1`;
    expect(planned(file).net).toEqual([18.25]);
  });

  test("that are not read are listed, and named in a warning if they look as if they matter", () => {
    const cells = "10,10,-0.4,1.1,25,a";
    expect(planned(trip("Qty,Price,Swap,FX Rate,Lot Size,Memo", cells, cells))).toMatchObject({
      ignored: ["Swap", "FX Rate", "Lot Size", "Memo"],
      warnings: [
        warning(/"Swap" looks like a cost/),
        warning(/"FX Rate"/),
        warning(/"Lot Size" looks like a multiplier/),
      ],
    });
    expect(() => planned(trip("Qty,Price,Strike", "1,1,40", "1,2,45"))).toThrow(/Line 2, column "Strike"/);
  });

  test("may give a bond's interest, or a fee in the coin that was bought", () => {
    const bond = trip("Qty,Price,Accrued Interest,Net Amount", "5000,98.5,30,-4955", "5000,99,65,5015", "912797AA1");
    expect(planned(bond)).toMatchObject({ net: [25], status: "reconciled" });
    const coin = trip("Qty,Price,Fee,Fee Currency", "1,2000,0.001,ETH", "0.999,2100,2,USDT", "ETH/USDT");
    expect(planned(coin)).toMatchObject({ net: [95.9], open: {}, warnings: [] });
  });

  test("may price shares in pence", () => {
    const options = { accountCurrency: "GBP" };
    expect(planned(trip("Qty,Price,Currency", "100,250,GBp", "100,262,GBX"), options).net).toEqual([12]);
    expect(planned(trip("Qty,Price", "100,250p", "100,262p"), options).net).toEqual([12]);
    expect(planned(trip("Qty,Price (p)", "100,250", "100,262"), options).net).toEqual([12]);
    const inPounds = trip("Qty,Price,Currency,Fee,Net Amount", "100,250,GBX,5,255", "100,262,GBX,5,257");
    expect(planned(inPounds, options)).toMatchObject({ net: [2], status: "reconciled" });
  });

  test.each([
    "ACME 3/21/2025 Call $40.00",
    "ACME 03/21/2025 40.00 C",
    "ACME Mar 21 2025 40.0 Call",
    "ACME Mar 21 '25 $40 Call",
    "CALL ACME 03/21/25 40.000",
    "CALL (ACME) ACME CORP MAR 21 25 $40 (100 SHS)",
    "Bought 1 ACME 2025-03-21 C 40 @ 1.00",
  ])("may describe an option as %s", (description) => {
    const plan = planned(trip("Qty,Price,Description", `1,1,${description}`, `1,1.5,${description}`));
    expect(plan.trades).toMatchObject([{ symbol: "ACME 21MAR25 40 C", net_pnl: "50" }]);
  });
});

describe("a generic file's rows", () => {
  const file = (...rows: string[]) => ["Date,Action,Symbol,Quantity,Price", ...rows].join("\n");

  test("that are not trades are counted by kind, and an unknown one with a price stops the import", () => {
    const plan = planned(file("2025-03-17,Dividend,ACME,10,0.2", "2025-03-17,Deposit,,,", "2025-03-18,Deposit,,,"));
    expect(plan.skipped).toEqual({ dividend: 1, deposit: 2 });
    expect(() => planned(file("2025-03-17,Byu,ACME,10,5"))).toThrow(/Line 2, column "Action": "Byu" is not a side/);
  });

  test("count the part of a cancelled order that filled", () => {
    const plan = planned(trip("Filled Qty,Qty,Price,Status", "4,10,10,Cancelled", "4,4,12,Filled"));
    expect(plan).toMatchObject({ net: [8], open: {} });
    expect(planned(trip("Qty,Filled,Price,Status", "10,4,10,Cancelled", "4,4,12,Filled")).net).toEqual([8]);
  });

  test("leave out a trade that was busted, and name a status that is not known", () => {
    const plan = planned(trip("Qty,Price,Status", "1,10,Queued", "1,12,Busted"));
    expect(plan.open).toEqual({ ACME: 1 });
    expect(plan.warnings).toContainEqual(warning(/status "Queued" were read as fills/));
  });

  test("with dates alone are read newest first when the file runs that way", () => {
    const plan = planned(file("2025-03-18,Sell,B,1,7", "2025-03-18,Buy,B,1,5", "2025-03-17,Buy,A,1,5"));
    expect(plan.trades).toMatchObject([{ direction: "long", net_pnl: "2" }]);
  });

  test("close what the same day opened, whichever comes first", () => {
    const plan = planned(file("2025-03-17,Sell to Close,A,1,7", "2025-03-17,Buy to Open,A,1,5"));
    expect(plan).toMatchObject({ net: [2], open: {}, warnings: [warning(/^Line 2: .* put after/)] });
  });

  test("sell an earlier holding where short sales are marked, and are warned of where they are not", () => {
    expect(planned(file("2025-03-17,Sell,HELD,5,7", "2025-03-18,Sell Short,A,1,5")).open).toEqual({ A: -1 });
    expect(planned(file("2025-03-17,Sell,HELD,5,7")).warnings).toEqual([warning(/read as a short sale/)]);
  });

  test("follow a split, which restates the entries, and an expiry", () => {
    const split = planned(file("2025-03-17,Buy,A,10,90", "2025-03-18,Stock Split,A,20,", "2025-03-19,Sell,A,30,31"));
    const executions = [{ quantity: "30", price: "30" }, { price: "31" }];
    expect(split).toMatchObject({ trades: [{ net_pnl: "30", executions }], warnings: [warning(/split 3 for 1/)] });
    const option = "A250321C00040000";
    expect(planned(file(`2025-03-17,Sell,${option},2,1`, `2025-03-21,Expired,${option},2,`)).net).toEqual([200]);
  });

  test("may have numbers with exponents", () => {
    expect(planned(file("2025-03-17,Buy,A,2.5E-03,8E+04", "2025-03-18,Sell,A,2.5E-03,8.2E+04")).net).toEqual([5]);
  });

  test("belong to one account whatever its case, and may have spaces between thousands", () => {
    const plan = planned(trip("Qty,Price,Account", '10,"2 301,125",MAIN', '10,"2 310,50",Main'));
    expect(plan).toMatchObject({ net: [93.75], open: {} });
  });
});
