import { once } from "node:events";
import { createServer } from "node:http";
import { expect, it, onTestFinished } from "vitest";
import { useServer } from "../../support/server.ts";
import { btc, cross, daily, tenant } from "./agent.ts";

const server = useServer({ clock: "2025-01-02T00:00:00Z", settings: { AGENT_LIVE_TRADING_ENABLED: "true" } });

it("fills market orders at once and limit orders at their price, and journals the round trip", async () => {
  await server.importCandles(
    "USStock",
    "ACME",
    daily(100, [100, 104, 96, 101], [99, 99, 89, 92], [112, 115, 110, 111]),
  );
  const me = await tenant(server);
  const order = (side, quantity, limit_price?) =>
    me.post("/quick-trade/orders", {
      market: "USStock",
      symbol: "ACME",
      side,
      quantity,
      limit_price,
      order_type: limit_price ? "limit" : "market",
    });
  expect(await order("buy", 0.1)).toMatchObject({ status: "filled", fill_price: 100, fill_value: 10, paper: true });
  expect(await order("buy", 0.2, 105)).toMatchObject({ status: "filled", fill_price: 100 });
  for (const [side, quantity, limit] of [
    ["buy", 0.3, 90],
    ["sell", 1, 110],
    ["buy", 1, 50],
  ]) {
    expect(await order(side, quantity, limit)).toMatchObject({ status: "open", fill_price: null });
  }
  expect(await me.get("/portfolio/positions")).toMatchObject([{ quantity: 0.3, avg_price: 100 }]);
  await server.advance("2025-01-10T00:00:00Z");
  expect((await me.get("/portfolio/paper-orders")).slice(0, 3)).toMatchObject([
    { status: "open" },
    { fill_price: 112, filled_at: "2025-01-05T00:00:00.000Z" },
    { fill_price: 90, filled_at: "2025-01-03T21:00:00.000Z" },
  ]);
  expect(await me.get("/portfolio/positions")).toMatchObject([{ quantity: -0.4, avg_price: 112 }]);
  expect(await me.journal()).toMatchObject([{ symbol: "ACME", net_pnl: 10.2 }]);
  expect(await (await tenant(server)).post("/quick-trade/kill-switch")).toEqual({ cancelled_open_paper_orders: 0 });
  expect(await me.post("/quick-trade/kill-switch")).toEqual({ cancelled_open_paper_orders: 1 });
  expect((await me.get("/portfolio/paper-orders"))[0].status).toBe("cancelled");
});

it("places one order for racing retries, and none when both live switches are on", async () => {
  const me = await tenant(server);
  const body = { ...btc, side: "buy", qty: 1 };
  const replies = await Promise.all(
    [1, 2, 3].map(() => me.send("POST", "/quick-trade/orders", body, { "Idempotency-Key": "k" })),
  );
  expect(replies.filter(({ data }) => data.data.duplicate)).toHaveLength(2);
  const { error } = await (await me.issue({ scopes: "T", paper_only: false })).send(
    "POST",
    "/quick-trade/orders",
    body,
  );
  expect(error).toMatchObject({ code: 501, retriable: false, message: expect.stringContaining("No live venue") });
  expect(await me.get("/portfolio/paper-orders")).toHaveLength(1);
});

it("creates a strategy stopped, starts it only with T, and then trades as a backtest does", async () => {
  const me = await tenant(server);
  const writer = await me.issue({ scopes: "R,W" });
  const trading_config = { symbol: "BTC/USDT", timeframe: "4H" };
  const draft = {
    strategy_name: "Cross",
    strategy_code: cross,
    trading_config,
    exchange_config: { api_key: "hunter2" },
    status: "running",
  };
  const { strategy_id, strategy } = await writer.post("/strategies", draft);
  const path = `/strategies/${strategy_id}`;
  expect([strategy.status, await writer.status("PATCH", path, { status: "running" })]).toEqual(["stopped", 403]);
  await me.patch(path, { status: "running" });
  expect(await writer.status("PATCH", path, { trading_config: { leverage: 5 } })).toBe(403);
  await server.advance("2025-02-10T00:00:00Z");
  expect(await writer.get(path)).toMatchObject({ status: "running", note: null, exchange_config: { api_key: "***" } });
  const { paper } = await writer.patch(path, { status: "stopped" });
  const range = { start_date: "2025-01-10", end_date: "2025-02-10", initial_capital: 1000 };
  const backtest = await me.run("/backtests", { code: cross, ...trading_config, ...range });
  expect(backtest.totalTrades).toBeGreaterThan(1);
  expect(paper).toMatchObject({
    closed_trades: backtest.totalTrades,
    equity: expect.closeTo(1000 + backtest.totalProfit, 1),
    positions: [],
  });
  expect(await me.journal()).toHaveLength(backtest.totalTrades);
  expect(await me.get("/strategies")).toMatchObject([{ id: strategy_id, status: "stopped" }]);
  expect(await (await tenant(server)).status("GET", path)).toBe(404);
});

it("answers a feed's failure with a retriable 502", async () => {
  const feed = createServer((_, response) => response.writeHead(503).end()).listen(0, "127.0.0.1");
  onTestFinished(() => void feed.close());
  await once(feed, "listening");
  const url = `http://127.0.0.1:${(feed.address() as any).port}`;
  await server.restart({ settings: { TRADEFLOOR_STOCK_FEED: "yahoo", TRADEFLOOR_STOCK_FEED_URL: url } });
  const { response, error } = await (await tenant(server)).send("GET", "/klines?market=USStock&symbol=AAPL");
  expect([response.status, error]).toMatchObject([502, { code: 500, retriable: true }]);
});
