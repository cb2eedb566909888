import { expect, it } from "vitest";
import { useServer } from "../../support/server.ts";
import { btc, cross, daily, tenant } from "./agent.ts";

const server = useServer({ clock: "2025-03-01T00:00:00Z" });

it("checks a script, saves it, and runs a strategy that names it", async () => {
  const agent = await tenant(server);
  const { starter_template: code } = await agent.get("/indicators/authoring-contract");
  const check = (script) => agent.post("/indicators/validate", { code: script });
  expect(await check(code)).toMatchObject({ success: true, plots_count: 1, hints: [] });
  expect((await check("output = {'plots': []}")).hints).toHaveLength(1);
  const ahead = "for i in range(len(df)):\n x = close[i + 1]";
  expect(await check(ahead)).toMatchObject({ success: false, error_type: "look_ahead" });
  expect((await agent.send("POST", "/indicators", { code: ahead })).error.details.success).toBe(false);
  expect(await agent.status("POST", "/indicators", { code: ahead, validate: false })).toBe(200);

  const { indicator_id, indicator } = await agent.post("/indicators", { code });
  expect(indicator.name).toBe("Average cross");
  await agent.post("/indicators", { code: cross, name: "Cross", indicator_id });
  expect(await agent.get(`/indicators/${indicator_id}`)).toMatchObject({ name: "Cross", code: cross });
  const link = { indicator_config: { indicator_code: cross } };
  expect((await agent.post("/indicators/link-config", link)).indicator_id).toBe(indicator_id);
  expect(await agent.get("/indicators")).toHaveLength(2);

  const body = { strategy_name: "S", indicator_config: { indicator_id }, trading_config: { symbol: btc.symbol } };
  const stranger = await tenant(server);
  expect(await stranger.status("POST", "/strategies", body)).toBe(400);
  expect(await stranger.status("POST", "/indicators", { code, indicator_id })).toBe(404);
  const { strategy_id } = await agent.post("/strategies", body);
  expect((await agent.patch(`/strategies/${strategy_id}`, { status: "running" })).paper).not.toBeNull();
  const order = { ...btc, side: "buy", qty: 1, market_type: "spot", leverage: 1, order_type: "limit", limit_price: 1 };
  await agent.post("/quick-trade/orders", order);
  expect(await agent.get("/runtime/overview")).toMatchObject({
    counts: { strategies_total: 1, running_total: 1, pending_orders: 1, agent_paper_orders: 1 },
    running_strategies: [{ id: strategy_id, symbol: btc.symbol }],
  });
  for (const executor_stopped of [true, false])
    expect(await agent.post(`/strategies/${strategy_id}/stop`, {})).toMatchObject({ executor_stopped });
});

it("fills by strictMode before signalTiming, with the later clients' slippage", async () => {
  await server.importCandles("USStock", "STRICT", daily(100, 110, [120, 120, 120, 120], 130), "1d");
  const agent = await tenant(server);
  const run = { code: "df['buy'] = close == 110", market: "USStock", symbol: "STRICT", exchangeId: "any" };
  const price = async (more) =>
    (await agent.run("/backtests", { ...run, start_date: "2025-01-01", end_date: "2025-01-04", ...more })).trades[0]
      .price;
  const strategy_config = { execution: { signalTiming: "same_bar_close" } };
  expect(await price({ strategy_config })).toBe(110);
  expect(await price({ strategy_config, strictMode: true, slippage: 0 })).toBe(120);
  expect(await price({ strictMode: false })).toBeCloseTo(110.055, 1);
});

it("names the event-driven version when it refuses it", async () => {
  const agent = await tenant(server);
  for (const path of ["/strategies", "/backtest/run", "/strategy-sources/compile"])
    expect((await agent.send("POST", path, { sourceId: 1 })).error.message).toContain("event-driven");
});
