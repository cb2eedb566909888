// A point and a currency are worth the same in orders, backtests and paper runs.
import { describe, expect, it } from "vitest";
import { createSignalsClient } from "../../../generated/signals/client.ts";
import { HOUR_MS } from "../../../server/trading/bars.ts";
import { tenant, v1 } from "../../apis/gateway/agent.ts";
import { researcher } from "../../apis/research/researcher.ts";
import { ok, useServer } from "../../support/server.ts";
import { csvOf, newClient } from "../exchange/floor.ts";
import { action, compare, price, submission } from "../languages/graph/graphs.ts";

const server = useServer({ clock: "2021-02-01T01:00:00Z" });

/** The first price has just closed. */
async function stage(market: any, symbol: string, prices: number[]) {
  const fromMs = (await server.runtime.clock.now()).getTime() - HOUR_MS;
  await server.importCandles(market, symbol, csvOf(fromMs, prices), "1h");
}

describe.each([
  { market: "Futures", symbol: "ES", quantity: 1, from: 3800, to: 3810, profit: 500, quoted: "USD" },
  { market: "Forex", symbol: "USDJPY", quantity: 100_000, from: 104, to: 105, profit: 952.38, quoted: "JPY" },
  {
    market: "Forex",
    symbol: "EURJPY",
    quantity: 100_000,
    from: 126,
    to: 127,
    profit: 800,
    quoted: "JPY",
    rate: ["USDJPY", 125],
  },
  {
    market: "Futures",
    symbol: "FDAX",
    quantity: 1,
    from: 14_000,
    to: 14_010,
    profit: 300,
    quoted: "EUR",
    rate: ["EURUSD", 1.2],
  },
  {
    market: "Crypto",
    symbol: "ETH/BTC",
    quantity: 10,
    from: 0.04,
    to: 0.05,
    profit: 0.1,
    quoted: "BTC",
    booked: "BTC",
  },
] as any[])(
  "$quantity $symbol from $from to $to",
  ({ market, symbol, quantity, from, to, profit, quoted, rate, booked = "USD" }) => {
    it(`gains ${profit} ${booked} as orders, and as a backtest`, async () => {
      await server.advance(10 * HOUR_MS);
      await stage(market, symbol, [from, from, to, to]);
      if (rate)
        await stage(
          "Forex",
          rate[0],
          [0.9, 0.9, 1, 1].map((share) => share * rate[1]),
        );
      const me = await newClient(server);
      await me.order("buy", quantity, symbol, undefined, market);
      expect((await ok(me.gateway.GET(`${v1}/portfolio/positions`))).data).toMatchObject([{ currency: quoted }]);
      await server.advance(3 * HOUR_MS);
      const worth = async () => {
        const { equity, other_balances } = await me.account();
        return { USD: equity, ...Object.fromEntries(other_balances.map((other) => [other.currency, other.amount])) };
      };
      const expected = { USD: 0, [booked]: expect.closeTo(profit, 2) };
      expect(await worth()).toEqual(expected);
      await me.order("sell", quantity, symbol, undefined, market);
      expect(await worth()).toEqual(expected);
      expect(await me.journal()).toMatchObject([{ net_pnl: expected[booked], account: { currency: booked } }]);

      const user = await researcher(server);
      const nodes = [price, compare("enter", "price", "eq", from), compare("leave", "price", "eq", to)];
      const { id } = await user.ready(submission(nodes, { entry: { action: action(quantity) } }));
      const initialBalance = symbol === "ES" ? 10_000 : 1e7;
      const backtest = await user.backtest(id, symbol, { timeframe: "1h", initialBalance });
      expect(backtest.summaryJson?.netProfit).toEqual(expected[booked]);
      expect(JSON.stringify(backtest.warnings).includes("are in BTC")).toBe(booked === "BTC");
    });
  },
);

it("under the cash check, a currency with no rate is refused by name, and a future takes a deposit", async () => {
  await stage("Crypto", "SOL/BTC", [0.001]);
  await stage("Futures", "NQ", [10_000]);
  const me = await newClient(server, { cash: 15_000 });
  expect((await me.order("buy", 1, "SOL/BTC")).note).toContain("no rate from BTC to USD");
  expect((await me.order("sell", 1, "NQ", undefined, "Futures")).status).toBe("filled");
  expect(await me.account()).toMatchObject({ cash: 5000, equity: 15_000 });
  expect((await me.order("sell", 1, "NQ", undefined, "Futures")).status).toBe("rejected");
});

it("says so when it does not know a future's point value", async () => {
  const { now } = await server.advance(0);
  const { warnings } = await server.importCandles("Futures", "QQQQQ", csvOf(Date.parse(now) - HOUR_MS, [5]), "1h");
  expect(warnings).toEqual([expect.stringContaining("counts as 1 USD")]);
  expect((await (await newClient(server)).order("buy", 1, "QQQQQ", undefined, "Futures")).note).toContain(
    "counts as 1 USD",
  );
});

it("a strategy that stakes its capital on a future holds contracts, and journals their multiplier", async () => {
  await stage("Futures", "MES", [4000, 4000, 4000, 4040]);
  const me = await tenant(server);
  const trading_config = { symbol: "MES", timeframe: "1H", initial_capital: 40_000, commission: 0 };
  const draft = {
    strategy_name: "Hold",
    market_category: "Futures",
    strategy_code: 'output = {"signal": close > 0}',
    trading_config,
  };
  const path = `/strategies/${(await me.post("/strategies", draft)).strategy_id}`;
  await me.patch(path, { status: "running" });
  await server.advance(3 * HOUR_MS);
  expect((await me.get(path)).paper).toMatchObject({ equity: 40_400, positions: [{ quantity: 2 }] });
  await me.patch(path, { status: "stopped" });
  expect(await me.journal()).toMatchObject([{ net_pnl: 400, quantity: 2 }]);
  const [trade] = await server.runtime.db
    .selectFrom("journal_trades")
    .select("multiplier")
    .where("user_id", "=", me.user.id)
    .execute();
  expect(Number(trade.multiplier)).toBe(5);
});

it("a signals trade's return on a future counts its point value", async () => {
  await stage(
    "Futures",
    "MNQ",
    Array.from({ length: 60 }, (_, hour) => (hour < 40 ? 1000 + (hour % 2) : 1100)),
  );
  await server.advance(60 * HOUR_MS);
  const signals = createSignalsClient((await server.createUser()).on("signals"));
  const always = { name: "daily_return_negative", timeframe: "1h", params: { threshold: 100 } };
  const entry = ["TRIGGER", "FILTER"].map((signal_type) => ({ ...always, signal_type }));
  const { strategy } = await ok(signals.POST("/api/v1/strategies", { body: { name: "Micro", asset: "MNQ", entry } }));
  const body = { strategy_id: strategy.id, interval: "1h", lookback_months: 1, fee_pct: 0, slippage_pct: 0 };
  const [trade] = (await ok(signals.POST("/api/v1/backtesting/backtest", { body }))).trade_history;
  expect(trade.profit_loss).toBeCloseTo(2 * trade.position_size * (trade.exit_price - trade.entry_price), 6);
  expect(trade.profit_loss_pct).toBeCloseTo(trade.exit_price / trade.entry_price - 1, 9);
  expect(trade.profit_loss_pct).not.toBe(0);
});

it("the gateway's overview never adds an open profit in bitcoin to one in dollars", async () => {
  await stage("Crypto", "LTC/BTC", [1, 1, 1, 1.5]);
  const agent = await tenant(server);
  const trading_config = { symbol: "LTC/BTC", timeframe: "1H", initial_capital: 100, commission: 0 };
  const strategy = { strategy_name: "Cross", strategy_code: 'output = {"signal": close > 0}', trading_config };
  const { strategy_id } = await agent.post("/strategies", strategy);
  await agent.patch(`/strategies/${strategy_id}`, { status: "running" });
  await server.advance(3 * HOUR_MS);
  expect(await agent.get("/runtime/overview")).toMatchObject({
    unrealized_pnl: 0,
    unrealized_pnl_unconverted: { BTC: 50 },
  });
});
