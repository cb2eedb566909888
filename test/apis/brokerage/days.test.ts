// What takes more than one session. The tests share a clock, and each begins where the last one ended.
import { expect, test } from "vitest";
import { ok, useServer } from "../../support/server.ts";
import { csvOf } from "../../trading/exchange/floor.ts";
import { MINUTE, newTrader } from "./trader.ts";

const server = useServer({ clock: "2026-03-01T18:00:00Z" });
const DAY = 1440 * MINUTE;

/** Minute candles, from pairs of a time and the rows that begin there. */
function importMinutes(symbol, ...runs) {
  const csv = runs
    .map(([first, rows], at) =>
      csvOf(first, rows, MINUTE)
        .split("\n")
        .slice(at === 0 ? 0 : 1)
        .join("\n"),
    )
    .join("\n");
  return server.importCandles("USStock", symbol, csv, "1m");
}

test("orders wait for the open, the auctions and the bell", async () => {
  await importMinutes(
    "BELL",
    ["2026-02-27T20:59:00Z", [100]],
    ["2026-03-02T12:00:00Z", [90]],
    ["2026-03-02T14:30:00Z", [[102, 103, 96, 101]]],
    ["2026-03-02T20:58:00Z", [104, [104, 106, 104, 105], 80]],
  );
  const trader = await newTrader(server);
  const orders = {
    market: await trader.place("BELL"),
    opening: await trader.place("BELL", { time_in_force: "opg" }),
    missed: await trader.place("BELL", { time_in_force: "opg", limit_price: 97 }),
    closing: await trader.place("BELL", { time_in_force: "cls" }),
    day: await trader.place("BELL", { limit_price: 92 }),
    early: await trader.place("BELL", { limit_price: 92, extended_hours: true }),
    late: await trader.place("BELL", { limit_price: 85, extended_hours: true }),
    never: await trader.place("BELL", { limit_price: 70, extended_hours: true }),
  };
  expect(new Set(Object.values(orders).map(({ status }) => status))).toEqual(new Set(["accepted"]));
  expect((await trader.replace(orders.day, { qty: 1 })).error.message).toBe("cannot replace order in accepted status");
  await server.advance("2026-03-02T14:29:00Z");
  expect(await trader.refusal("BELL", { time_in_force: "opg" })).toContain("until 2 minutes before the open");
  await server.advance("2026-03-02T14:30:00Z");
  expect((await trader.order(orders.day)).status).toBe("new");
  await server.advance("2026-03-02T20:51:00Z");
  expect(await trader.refusal("BELL", { time_in_force: "cls" })).toContain("until 10 minutes before the close");
  await server.advance("2026-03-03T02:00:00Z");
  const ends = {};
  for (const [name, order] of Object.entries(orders)) {
    const { status, filled_avg_price, updated_at } = await trader.order(order);
    ends[name] = `${filled_avg_price ?? status} ${updated_at.slice(11, 16)}`;
  }
  expect(ends).toEqual({
    market: "102 14:31",
    opening: "102 14:31",
    missed: "canceled 14:31",
    closing: "105 21:00",
    day: "expired 21:00",
    early: "90 12:01",
    late: "80 21:01",
    never: "expired 01:00",
  });
});

test("a day bracket's legs end at its bell, and without `hours` an order fills at night", async () => {
  await importMinutes("LEGS", ["2026-03-02T20:59:00Z", [100]], ["2026-03-03T20:59:00Z", [100]]);
  const [trader, owl] = [await newTrader(server), await newTrader(server, { hours: false })];
  const order = await trader.place("LEGS", { order_class: "oto", stop_loss: { stop_price: 90 } });
  expect(await owl.order(await owl.place("LEGS"))).toMatchObject({
    status: "filled",
    note: expect.stringContaining("5 hours old"),
  });
  await server.advance("2026-03-04T00:00:00Z");
  expect(await trader.order(order)).toMatchObject({
    status: "filled",
    legs: [{ expired_at: "2026-03-03T21:00:00.000Z" }],
  });
});

test("past equity follows fills, a split and a change of cash", async () => {
  // From Tuesday to the next Monday. Friday opens after a split of two for one.
  const days = [100, [100, 110, 100, 110], [112, 120, 112, 120], [61, 65, 61, 65], null, null, [66, 70, 66, 70]];
  await server.importCandles("USStock", "PAST", csvOf("2026-03-03", days, DAY), "1d");
  const split = { symbol: "PAST", date: "2026-03-06", new_shares: 2, old_shares: 1 };
  await ok(server.admin.POST("/v1/splits", { body: split }));
  const trader = await newTrader(server, { cash: 10_000 });
  expect(await trader.history()).toMatchObject({ equity: [10_000], profit_loss: [0], base_value: 10_000 });
  await trader.place("PAST");
  await server.advance("2026-03-05T02:00:00Z");
  await trader.place("PAST");
  await server.advance("2026-03-05T22:00:00Z");
  expect(await trader.account()).toMatchObject({ equity: "10280", last_equity: "10100", balance_asof: "2026-03-04" });
  expect(await trader.positions()).toMatchObject([
    {
      avg_entry_price: "106",
      unrealized_pl: "280",
      unrealized_intraday_pl: "180",
      lastday_price: "110",
      change_today: "0.090909091",
    },
  ]);
  await server.advance("2026-03-08T12:00:00Z");
  await trader.setTerms({ cash: 8880 });
  await server.advance("2026-03-09T21:00:00Z");
  expect(await trader.account()).toMatchObject({ equity: "11680", last_equity: "11480", balance_asof: "2026-03-06" });
  expect(await trader.history({ cashflow_types: "ALL" })).toEqual({
    timestamp: ["03-04T14", "03-05T14", "03-06T14", "03-09T13"].map((hour) => Date.parse(`2026-${hour}:30:00Z`) / 1000),
    equity: [10_100, 10_280, 10_480, 11_680],
    profit_loss: [100, 280, 480, 680],
    profit_loss_pct: [0.01, 0.028, 0.048, 0.061818182],
    base_value: 10_000,
    base_value_asof: "2026-03-03",
    timeframe: "1D",
    cashflow: { JNLC: [0, 0, 0, 1000] },
  });
  expect((await trader.history({ period: "2D", timeframe: "1D" })).profit_loss).toEqual([200, 400]);
  expect((await trader.history({ start: "2026-03-05", end: "2026-03-05", timeframe: "1D" })).equity).toEqual([10_280]);
  expect(await trader.activities({ activity_types: "SPLIT" })).toMatchObject([{ symbol: "PAST", qty: "20" }]);
});

test("every window of the history has the equity that the account showed at its end", async () => {
  await server.advance("2026-03-10T17:30:00Z");
  const trader = await newTrader(server);
  const seen = [];
  for (const [symbol, fields] of [
    ["AAPL", { qty: 50 }],
    ["ETH/USD", { notional: 5000 }],
    ["MSFT", { side: "sell" }],
    ["AAPL", { side: "sell", qty: 20.5 }],
    ["MSFT", {}],
  ]) {
    await server.advance(7 * MINUTE);
    await trader.place(symbol, fields);
    await server.advance(8 * MINUTE);
    seen.push(Number((await trader.account()).equity));
  }
  await server.advance(DAY);
  for (const intraday_reporting of ["market_hours", "continuous"])
    expect((await trader.history({ timeframe: "15Min", intraday_reporting })).equity.slice(0, 5)).toEqual(seen);
  const { equity, last_equity } = await trader.account();
  const today = await trader.history({ period: "1D" });
  expect(today).toMatchObject({ timeframe: "1Min", base_value: Number(last_equity) });
  expect(today.profit_loss.at(-1)).toBeCloseTo(equity - last_equity, 1);
});

test("a gtc order ends after 90 days, and a history has a limit", async () => {
  const trader = await newTrader(server);
  const order = await trader.place("BELL", { limit_price: 1, time_in_force: "gtc" });
  await server.advance(91 * DAY);
  expect(Date.parse((await trader.order(order)).expired_at) - Date.parse(order.created_at)).toBe(90 * DAY);
  const { error } = await trader.api.GET("/v2/account/portfolio/history", {
    params: { query: { period: "all", timeframe: "1Min" } },
  });
  expect(error.message).toContain("more than 12000 windows");
});
