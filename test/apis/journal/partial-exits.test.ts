import fc from "fast-check";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { fillInPartialExits } from "../../../server/apis/journal/trades/upgrade.ts";
import { ok, useServer } from "../../support/server.ts";
import { newTrader } from "./imports/trader.ts";

const server = useServer({ clock: "2026-06-01T12:00:00Z" });
type Trader = Awaited<ReturnType<typeof newTrader>>;

const fills = (...rows: string[]) => ["Time,Symbol,Side,Qty,Price,Fee", ...rows].join("\n");
const IN_STEPS = fills(
  "2026-03-02 10:00,A,Buy,100,10,2",
  "2026-03-03 10:00,A,Sell,25,12,1",
  "2026-03-04 10:00,A,Sell,75,9,3",
);

async function days({ journal }: Trader, query: object = { range: "all" }) {
  const { days } = (await ok(journal.GET("/api/v1/stats/by-day", { params: { query } }))).data;
  const { equity_curve } = (await ok(journal.GET("/api/v1/stats/equity-curve", { params: { query } }))).data;
  expect(equity_curve.map(({ day, net_pnl }) => [day, net_pnl])).toEqual(
    days.map((row) => [row.day, row.total_net_pnl]),
  );
  return days;
}

const netByDay = async (...request: Parameters<typeof days>) =>
  Object.fromEntries((await days(...request)).map((row) => [row.day, row.total_net_pnl]));

test("each exit's profit counts on its own day, and the trade on its last", async () => {
  const trader = await newTrader(server);
  await trader.import(IN_STEPS);
  expect(await days(trader)).toMatchObject([
    {
      day: "2026-03-03",
      total_gross_pnl: 50,
      total_fees: 1.5,
      total_net_pnl: 48.5,
      trade_rows: 0,
      count: 0,
      avg_pnl: null,
    },
    { day: "2026-03-04", total_gross_pnl: -75, total_fees: 4.5, total_net_pnl: -79.5, losses: 1, worst_trade: -31 },
  ]);
  expect(await netByDay(trader, { from: "2026-03-01", to: "2026-03-03" })).toEqual({ "2026-03-03": 48.5 });
  expect(await netByDay(trader, { from: "2026-03-04", to: "2026-03-09" })).toEqual({ "2026-03-04": -79.5 });
  expect(await netByDay(trader, { range: "all", symbol: "B" })).toEqual({});
  const { weekdays } = (
    await ok(trader.journal.GET("/api/v1/stats/by-weekday", { params: { query: { range: "all" } } }))
  ).data;
  expect(weekdays).toMatchObject([
    { weekday: 2, total_net_pnl: 48.5 },
    { weekday: 3, total_net_pnl: -79.5 },
  ]);
});

test("a position that is still open says what it has realised", async () => {
  const trader = await newTrader(server);
  const { open_positions } = await trader.import(IN_STEPS.replace(/\n.*$/, ""));
  expect(open_positions).toMatchObject([{ quantity: 75, realized_pnl: 48.5 }]);
});

test("a trade entered by hand is divided by its executions, even with its multiplier left out", async () => {
  const trader = await newTrader(server);
  const body = { account_id: trader.accountId, trade_date: "2026-03-02T10:00:00Z", symbol: "ES", net_pnl: 150 };
  await ok(trader.journal.POST("/api/v1/trades", { body: { ...body, direction: "short" } }));
  const fill = (day: number, quantity: number, price: number) => ({
    execution_time: `2026-03-0${day}T10:00:00Z`,
    quantity,
    price,
  });
  const setExits = (...exits: ReturnType<typeof fill>[]) => {
    const request = { params: { path: { trade_number: 1 } }, body: { entries: [fill(2, 2, 5000)], exits } };
    return ok(trader.journal.PUT("/api/v1/trades/{trade_number}/executions", request));
  };
  await setExits(fill(4, 1, 5001), fill(3, 1, 4996));
  expect(await netByDay(trader)).toEqual({ "2026-03-03": 200, "2026-03-04": -50 });
  await setExits(fill(4, 2, 4998.5));
  expect(await netByDay(trader)).toEqual({ "2026-03-04": 150 });
});

test("trades from before partial exits were kept get theirs at the next start", async () => {
  const trader = await newTrader(server);
  await trader.import(IN_STEPS.replaceAll(/,\d$/gm, ",0"));
  const { db } = server.runtime;
  await sql`update journal_trades set partial_exits = '[]' where account_id = ${trader.accountId}`.execute(db);
  await fillInPartialExits({ db, now: new Date(), runtime: server.runtime });
  expect(await netByDay(trader)).toEqual({ "2026-03-03": 50, "2026-03-04": -75 });
});

test("whatever the fills, the days add up to the trades", async () => {
  const fill = fc.tuple(fc.constantFrom(-3, -1, 1, 2, 7), fc.integer({ min: 1, max: 999 }));
  const property = fc.asyncProperty(fc.array(fill, { minLength: 20, maxLength: 27 }), async (drawn) => {
    const held = drawn.reduce((total, [size]) => total + size, 0);
    const rows = [...drawn, [-held, 500]]
      .filter(([size]) => size !== 0)
      .map(([size, cents], at) => `2026-02-${at + 1} 10:00,A,${size > 0 ? "Buy" : "Sell"},${size},${cents / 100},0.35`);
    const trader = await newTrader(server);
    const { net_pnl } = await trader.import(fills(...rows));
    expect((await days(trader)).reduce((total, day) => total + day.total_net_pnl, 0)).toBeCloseTo(net_pnl, 7);
  });
  await fc.assert(property, { seed: 1, numRuns: 4 });
});

test("statistics that the default range leaves empty point to range=all", async () => {
  const trader = await newTrader(server);
  const summary = async (query = {}) =>
    (await ok(trader.journal.GET("/api/v1/stats/summary", { params: { query } }))).data;
  expect((await summary()).hint).toBeUndefined();
  await trader.import(IN_STEPS);
  expect((await summary()).hint).toContain("range=all");
  expect((await ok(trader.journal.GET("/api/v1/stats/equity-curve"))).data.hint).toContain("range=all");
  expect((await summary({ range: "7d" })).hint).toBeUndefined();
});
