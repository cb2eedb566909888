import { expect, it } from "vitest";
import { DAY_MS } from "../../../server/trading/bars.ts";
import { audit } from "../../../server/trading/ledger/audit.ts";
import { newTrader, usd } from "../../apis/autotrade/trader.ts";
import { newAgent } from "../../apis/decisions/agent.ts";
import { tenant } from "../../apis/gateway/agent.ts";
import { ok, useServer } from "../../support/server.ts";
import { csvOf, newClient, type Row } from "../exchange/floor.ts";

const server = useServer({ clock: "2021-02-01T00:00:00Z" });
const hold = 'output = {"signal": close > 0}';
const daily = (symbol: string, first: string, rows: Row[]) =>
  server.importCandles("USStock", symbol, csvOf(first, rows, DAY_MS), "1d");
const split = (symbol: string, date: string, new_shares: number, old_shares = 1) =>
  server.admin.POST("/v1/splits", { body: { symbol, date, new_shares, old_shares } });

it("an import warns of a jump like a split, also from the stored bars, until it is recorded", async () => {
  expect((await daily("WARN", "2021-01-04", [400, 400, 100, 69])).warnings).toEqual([
    expect.stringContaining("from 400 to 100 on 2021-01-06, which looks like a 4-for-1 split"),
  ]);
  expect((await daily("WARN", "2021-01-08", [700])).warnings).toEqual([expect.stringContaining("1-for-10")]);
  await ok(split("WARN", "2021-01-06", 4));
  expect((await daily("WARN", "2021-01-04", [400, 400, 100])).warnings).toEqual([]);
  expect((await ok(server.admin.GET("/v1/splits", { params: { query: { symbol: "WARN" } } }))).splits).toHaveLength(1);
  const refusals = [
    await split("WARN", "2021-01-06", 2),
    await split("WARN", "2021-01-07", 1),
    await split("MSFT", "2021-01-07", 2),
  ];
  expect(refusals.map(({ response }) => response.status)).toEqual([409, 400, 400]);
});

it("everything that holds the stock follows a split that was recorded ahead", async () => {
  await daily("NVDA", "2021-02-01", [400, 400, 400, 100, [100, 111, 100, 100]]);
  await ok(split("NVDA", "2021-02-04", 4));
  const [me, strategist, agent] = [await newClient(server), await tenant(server), await newAgent(server)];
  const trading_config = {
    symbol: "NVDA",
    initial_capital: 4000,
    commission: 0,
    strategy_config: { risk: { stopLossPct: 0.05 } },
  };
  const { strategy_id } = await strategist.post("/strategies", {
    strategy_name: "Hold",
    market_category: "USStock",
    strategy_code: hold,
    trading_config,
  });
  await strategist.patch(`/strategies/${strategy_id}`, { status: "running" });
  await server.advance("2021-02-02T22:00:00Z");
  const [wallet, holder] = [await newTrader(server, { USDC: 800, NVDAx: 1 }), await newTrader(server, { NVDAx: 3 })];
  const { id } = await wallet.place("buy", "NVDAx", usd(800), undefined, {
    stopLosses: [{ percentage: 100, lossPercentage: 5 }],
  });
  await me.order("buy", 10, "NVDA", undefined, "USStock");
  await me.order("sell", 10, "NVDA", 440, "USStock");
  await me.order("buy", 1, "NVDA", 360, "USStock");
  const call = await agent.submit({ symbol: "NVDA", time_frame: { type: "day_trade", horizon_days: 2 } });

  await server.advance("2021-02-04T06:00:00Z");
  expect(await me.account()).toMatchObject({
    equity: 0,
    positions: [{ quantity: 40, average_price: 100, price: 100 }],
  });
  await server.advance("2021-02-06T00:00:00Z");
  expect(await me.orders()).toMatchObject([
    { quantity: 10 },
    { quantity: 40, average_price: 110 },
    { quantity: 4, limit_price: 90, status: "open" },
  ]);
  expect(await me.journal()).toMatchObject([{ quantity: 40, net_pnl: 400 }]);
  expect([await wallet.balances(), await holder.balances()]).toEqual([{ NVDAx: "12" }, { NVDAx: "12" }]);
  expect((await wallet.read(id)).dependants[0].order).toMatchObject({ status: "active", triggerPriceUsd: 95 });
  expect((await strategist.get(`/strategies/${strategy_id}`)).paper).toMatchObject({
    equity: 4000,
    closed_trades: 0,
    positions: [{ quantity: 40, entry_price: 100 }],
  });
  expect((await ok(agent.check(call))).final_outcome?.metrics).toMatchObject({ horizon_return: 0, mae: 0 });
  const range = { market: "USStock", symbol: "NVDA", start_date: "2021-02-01", end_date: "2021-02-05", commission: 0 };
  expect(await strategist.run("/backtests", { code: hold, ...range })).toMatchObject({
    totalProfit: 0,
    maxDrawdown: 0,
  });
  expect(await audit(server.runtime.db)).toEqual([]);
});

it("one that is recorded late restates only what came before it, and a reverse split follows a short", async () => {
  await daily("LATE", "2021-02-08", [10, 30, 30]);
  await server.advance("2021-02-08T22:00:00Z");
  const me = await newClient(server);
  await me.order("sell", 30, "LATE", undefined, "USStock");
  await server.advance("2021-02-09T22:00:00Z");
  await me.order("buy", 4, "LATE", undefined, "USStock");
  await me.order("buy", 1, "LATE", 20, "USStock");
  await ok(split("LATE", "2021-02-09", 1, 3));
  expect(await me.account()).toMatchObject({ equity: 0, positions: [{ quantity: -6, average_price: 30 }] });
  expect((await me.orders())[2]).toMatchObject({ quantity: 1, limit_price: 20 });
  await me.order("buy", 6, "LATE", undefined, "USStock");
  expect(await me.journal()).toMatchObject([{ quantity: 10, net_pnl: 0 }]);
});
