import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { runsOf } from "../../../server/apis/journal/stats/figures.ts";
import { ok, useServer } from "../../support/server.ts";
import { at, type JournalUser, journalUser, NOW } from "./journal-user.ts";

const server = useServer({ clock: NOW });
const stats = async (who: JournalUser, route: string, query = {}) =>
  ((await ok(who.api.GET(`/api/v1/stats/${route}` as any, at({}, query)))) as any).data;

let me: JournalUser;

// In New York, by when each was realised: Mon 9th +100.1, Tue 10th -60 and +2, Wed 11th -50.2, Fri 13th +30 twice
// (one decision), and +500 in euros.
beforeAll(async () => {
  me = await journalUser(server, { timezone: "America/New_York" });
  const body = { breakeven_offset_low: -2, breakeven_offset_high: 2 };
  await ok(me.api.PATCH("/api/v1/accounts/{account_id}", { ...at({ account_id: me.main }), body }));
  await me.group([{ account_id: me.main }, { account_id: await me.account("Follower") }]);
  const { strategy_id, setups } = await me.strategy({ name: "Range", setups: [{ name: "Fade" }] });
  await me.log({
    trade_date: "2026-03-10T01:00:00Z",
    net_pnl: 100.1,
    fees: 0.2,
    rr_realized: 2,
    strategy_id,
    setup_id: setups[0].setup_id,
  });
  await me.log({ trade_date: "2026-03-10T14:00:00Z", net_pnl: -60, fees: 0.1, rr_realized: -1, strategy_id });
  await me.log({ trade_date: "2026-03-10T14:30:00Z", net_pnl: 2, symbol: "CL" });
  await me.log({ trade_date: "2026-01-05T15:00:00Z", net_pnl: -50.2, symbol: "CL" });
  await me.put(4, "executions", { exits: [{ price: 70, quantity: 1, execution_time: "2026-03-11T15:00:00Z" }] });
  await me.log({ trade_date: "2026-03-13T14:00:00Z", net_pnl: 30, rr_realized: 0.5 });
  await ok(me.copy(5));
  await me.log({
    trade_date: "2026-03-13T14:00:00Z",
    net_pnl: 500,
    account_id: await me.account("Eurex", { currency: "EUR" }),
  });
  await me.log({ trade_date: "2025-12-01", net_pnl: 1000 });
  await me.archive((await me.log({ net_pnl: 9999 })).trade_number);
  const [news, late] = await me.tags("News", "Late");
  await me.put(1, "tags", { tag_ids: [news] });
  await me.put(2, "tags", { tag_ids: [news, late] });
});

test("the summary counts rows and decisions apart, and never adds currencies", async () => {
  const summary = await stats(me, "summary");
  expect(summary).toMatchObject({ currency: "USD", range: { name: "30d", from: "2026-02-15", to: "2026-03-17" } });
  expect(summary.totals).toEqual({
    ...{ trade_rows: 6, total_net_pnl: 51.9, total_gross_pnl: 52.2, total_fees: 0.3 },
    ...{ best_trade: 100.1, worst_trade: -60, avg_pnl: 8.65 },
  });
  expect(summary.decisions).toEqual({
    ...{ count: 5, wins: 2, losses: 2, breakevens: 1, win_rate_pct: 50, avg_win: 80.05, avg_loss: -55.1 },
    ...{ expectancy: 10.38, profit_factor: 1.4528, avg_r: 0.5 },
  });
  expect(summary).toMatchObject({ max_drawdown: 108.2, streaks: { longest_win: 1, longest_loss: 2, current: 1 } });
  expect(summary.by_currency.map((row: any) => [row.currency, row.totals.total_net_pnl])).toEqual([
    ["USD", 51.9],
    ["EUR", 500],
  ]);
});

test("an empty or loss-free set gives null, and a filtered account brings its own window", async () => {
  expect(await stats(me, "summary", { symbol: "NONE" })).toMatchObject({
    totals: { trade_rows: 0, total_net_pnl: 0, best_trade: null, avg_pnl: null },
    decisions: { count: 0, win_rate_pct: null, expectancy: null, profit_factor: null, avg_r: null },
    max_drawdown: null,
  });
  expect(await stats(me, "summary", { account: "eurex" })).toMatchObject({
    ...{ currency: "EUR", breakeven_offset: { low: 0, high: 0 }, max_drawdown: 0 },
    decisions: { win_rate_pct: 100, avg_loss: null, profit_factor: null },
  });
});

test.each([
  [{ range: "all", from: "2026-03-13" }, 7],
  [{ range: "ytd" }, 6],
  [{ range: "mtd" }, 6],
  [{ range: "7d" }, 5],
  [{ range: "yesterday" }, 0],
  [{ from: "2026-03-11", to: "2026-03-11" }, 1],
  [{ to: "2025-12-15" }, 1],
  [{ tag: "news", outcome: "loss" }, 1],
])("%j covers %i trades", async (query, rows) => {
  expect((await stats(me, "summary", query)).totals.trade_rows).toBe(rows);
});

test.each([
  [
    "symbol",
    "symbols",
    [
      ["MES", 100.1, 3],
      ["CL", -48.2, 2],
    ],
  ],
  [
    "strategy",
    "strategies",
    [
      ["Range", 40.1, 2],
      [null, 11.8, 3],
    ],
  ],
  [
    "setup",
    "setups",
    [
      ["Fade", 100.1, 1],
      [null, -48.2, 4],
    ],
  ],
  [
    "tag",
    "tags",
    [
      ["News", 40.1, 2],
      ["Late", -60, 1],
    ],
  ],
  [
    "day",
    "days",
    [
      ["2026-03-09", 100.1, 1],
      ["2026-03-10", -58, 2],
      ["2026-03-11", -50.2, 1],
      ["2026-03-13", 60, 1],
    ],
  ],
  [
    "weekday",
    "weekdays",
    [
      [1, 100.1, 1],
      [2, -58, 2],
      [3, -50.2, 1],
      [5, 60, 1],
    ],
  ],
  [
    "hour",
    "hours",
    [
      [10, -48.2, 4],
      [21, 100.1, 1],
    ],
  ],
])("grouping by %s", async (field, list, expected) => {
  const rows = (await stats(me, `by-${field}`))[list].filter((row: any) => row.currency === "USD");
  expect(rows.map((row: any) => [row[field], row.total_net_pnl, row.count])).toEqual(expected);
});

test("a zone that looks like an abbreviation keeps its summer time", async () => {
  const trader = await journalUser(server, { timezone: "CET" });
  await trader.log({ trade_date: "2025-07-01T08:00:00Z" });
  expect((await stats(trader, "by-hour", { range: "all" })).hours).toMatchObject([{ hour: 10 }]);
});

test("each currency has its own equity curve", async () => {
  const { equity_curve } = await stats(me, "equity-curve");
  expect(equity_curve.map((point: any) => [point.currency, point.equity, point.drawdown])).toEqual([
    ["USD", 100.1, 0],
    ["USD", 42.1, 58],
    ["USD", -8.1, 108.2],
    ["EUR", 500, 0],
    ["USD", 51.9, 48.2],
  ]);
});

test("the maximum drawdown is the worst sum of any run of decisions", () => {
  const zero = "0.00000000";
  const property = fc.property(fc.array(fc.integer({ min: -99_999, max: 99_999 }), { minLength: 1 }), (cents) => {
    const sums = cents.flatMap((_, start) =>
      cents.map((_, end) => cents.slice(start, end + 1).reduce((a, b) => a + b, 0)),
    );
    const { max_drawdown } = runsOf(
      cents.map((amount) => (amount / 100).toFixed(8)),
      { low: zero, high: zero },
    );
    expect(max_drawdown).toBe(Math.abs(Math.min(0, ...sums)) / 100);
  });
  fc.assert(property, { seed: 3 });
});
