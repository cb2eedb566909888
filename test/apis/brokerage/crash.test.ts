import { expect, test } from "vitest";
import { createJournalClient } from "../../../generated/journal/client.ts";
import { Exact } from "../../../server/trading/exact.ts";
import { ok, useServer } from "../../support/server.ts";
import { listenToTradeUpdates } from "./sockets.ts";
import { newTrader } from "./trader.ts";

const server = useServer({ clock: "2026-03-01T17:00:00Z" });

test("a bracket placed on a Sunday enters at Monday's open, and is stopped out at Tuesday's gap", async () => {
  const trader = await newTrader(server);
  const updates = await listenToTradeUpdates(trader.user.on("brokerage"));
  const path = { symbol: "SPY" };
  const { trade } = await ok(trader.api.GET("/v2/stocks/{symbol}/trades/latest", { params: { path } }));
  const [target, stop] = [1.1, 0.9].map((share) => (trade.p * share).toFixed(2));
  const legs = { take_profit: { limit_price: target }, stop_loss: { stop_price: stop } };
  const order = await trader.place("SPY", { qty: 37, time_in_force: "gtc", order_class: "bracket", ...legs });
  expect(order.status).toBe("accepted");

  const crash = { market: "USStock", symbol: "SPY", kind: "gap", percent: -30, at: "2026-03-03T03:00:00Z" } as const;
  await ok(server.admin.POST("/v1/market-events", { body: crash }));
  await server.advance("2026-03-04T17:00:00Z");

  const query = { timeframe: "1Day", start: "2026-03-02" };
  const { bars } = await ok(trader.api.GET("/v2/stocks/{symbol}/bars", { params: { path, query } }));
  const [entry, exit] = bars.map(({ o }) => String(o));
  expect(Number(exit)).toBeLessThan(trade.p * 0.75);
  expect(await trader.order(order)).toMatchObject({
    status: "filled",
    filled_avg_price: entry,
    legs: [
      { type: "limit", status: "canceled", filled_qty: "0" },
      { type: "stop", status: "filled", stop_price: String(Number(stop)), filled_avg_price: exit },
    ],
  });
  const events = (await updates.take()).map(({ timestamp, event, order, price, position_qty }) =>
    [timestamp.slice(5, 16), event, order.type, price, position_qty].filter(Boolean).join(" "),
  );
  expect(events).toEqual([
    "03-01T17:00 accepted market",
    "03-01T17:00 held limit",
    "03-01T17:00 held stop",
    "03-02T14:30 new market",
    `03-02T14:31 fill market ${entry} 37`,
    "03-02T14:31 new limit",
    `03-03T14:31 fill stop ${exit} 0`,
    "03-03T14:31 canceled limit",
  ]);

  const loss = new Exact(exit).minus(entry).times(37);
  const cash = loss.plus(100_000).toDecimalPlaces(2);
  expect(await trader.account()).toMatchObject({
    cash: cash.toFixed(),
    equity: cash.toFixed(),
    last_equity: cash.toFixed(),
    buying_power: loss.plus(100_000).times(2).toDecimalPlaces(2).toFixed(),
  });
  expect(await trader.positions()).toEqual([]);
  const { data } = await ok(createJournalClient(trader.user.on("journal")).GET("/api/v1/trades"));
  expect(data.trades).toMatchObject([{ symbol: "SPY", net_pnl: loss.toNumber() }]);
});
