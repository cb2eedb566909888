import { beforeAll, expect, it } from "vitest";
import { createSignalsClient } from "../../../generated/signals/client.ts";
import { ok, useServer } from "../../support/server.ts";
import { createTrader, hourly, onEveryRise, rule } from "./trader.ts";

const server = useServer({ clock: "2025-01-02T00:00:00Z", settings: { TRADEFLOOR_SIGNALS_RULE_COUNTS: "sdk" } });
const HOUR_MS = 3_600_000;
const execution_config = {
  stop_loss_calculation: "fixed",
  stop_loss_pct: 0.05,
  cooldown_bars: 0,
  max_open_positions: 1,
  max_hold_bars: 4,
} as const;
// From the clock's start: a rise that reaches its target, one that is stopped, and one that runs out of time.
const closes = [...Array(24).fill(99), 100, 100, 112, 112, 113, 113, 100, 100, 101, 101, 101, 101, 101, 101];
const fills = (orders) =>
  orders
    .filter(({ status }) => status === "filled")
    .map((order) => `${order.side} ${order.order_type} ${Number(order.price.toFixed(2))}`);

beforeAll(() => server.importCandles("Crypto", "BOT", hourly(closes)));

it("lists each fill once, to a bot that calls every hour, one that calls late, and one that keeps its own state", async () => {
  const { api, at, create, setStatus } = await createTrader(server);
  const body = { asset: "BOT", entry: [rule("is_above_sma", "TRIGGER", { window: 2 })], execution_config };
  const [hourlyBot, lateBot] = [await create({ ...body, status: "paper" }), await create({ ...body, status: "paper" })];
  const evaluate = (id, persist = true) =>
    ok(api.POST("/api/v1/execution/evaluate/{strategy_id}", { ...at(id), body: { persist } }));
  const [stored, inline]: any[][] = [[], []];
  let kept: any = { open_positions: [] };
  const evaluateInline = async () => {
    const strategy = { ...body, execution_state: kept.execution_state };
    kept = await ok(
      api.POST("/api/v1/execution/evaluate", { body: { strategy, open_positions: kept.open_positions } }),
    );
    return kept.new_orders;
  };
  for (let hour = 1; hour <= 14; hour++) {
    await server.advance(HOUR_MS);
    const peeked = await evaluate(hourlyBot.id, false);
    stored.push(...(await evaluate(hourlyBot.id)).new_orders);
    inline.push(...(await evaluateInline()));
    expect(stored.slice(stored.length - peeked.new_orders.length)).toEqual(peeked.new_orders);
    expect([(await evaluate(hourlyBot.id)).new_orders, await evaluateInline()]).toEqual([[], []]);
    if (hour !== 2) continue;
    const position_id = `${hourlyBot.id}-1`;
    expect(stored).toMatchObject([
      { side: "enter_long", status: "pending" },
      {
        side: "enter_long",
        status: "filled",
        position_size: 20,
        position_id,
        stop_loss_price: 95,
        order_id: `${position_id}-entry`,
      },
      { order_type: "stop_loss", status: "pending", price: 95, position_id },
      { order_type: "take_profit", status: "pending", price: 110, position_id },
    ]);
    const { strategy } = await ok(
      api.PATCH("/api/v1/strategies/{strategy_id}/execution-state", {
        ...at(lateBot.id),
        body: { cash_balance: 18_000 },
      }),
    );
    expect(strategy.execution_state).toMatchObject({
      cash_balance: 18_000,
      account_value: 20_000,
      num_open_positions: 1,
    });
  }
  const expected = [
    ...["enter_long market 100", "exit_long take_profit 110", "enter_long market 112", "exit_long stop_loss 106.4"],
    ...["enter_long market 101", "exit_long market 101"],
  ];
  expect(fills(stored)).toEqual(expected);
  expect(fills(inline)).toEqual(expected);
  expect(
    stored
      .filter(({ order_type }) => order_type === "take_profit")
      .slice(0, 2)
      .map(({ id }) => id),
  ).toEqual(Array(2).fill(`${hourlyBot.id}-1-target`));
  expect(kept.execution_state).toMatchObject({ total_trades: 3, cash_balance: expect.closeTo(10_098) });
  expect((await evaluate(hourlyBot.id)).execution_state.cash_balance).toBeCloseTo(10_098);

  await ok(setStatus(lateBot.id, "inactive"));
  const bulk = await ok(
    api.POST("/api/v1/execution/evaluate/bulk", {
      body: { strategy_ids: [lateBot.id, "gone", hourlyBot.id], strategy_configs: [body] },
    }),
  );
  expect(bulk).toMatchObject({
    data_fetches: 1,
    results: [
      { message: expect.stringContaining("inactive") },
      { success: false },
      { success: true },
      { strategy_id: null },
    ],
  });
  expect(fills(bulk.results[0].new_orders)).toEqual(expected);
  const read = (position_id, client = api) =>
    client.GET("/api/v1/execution/positions/{position_id}", { params: { path: { position_id } } });
  expect(await ok(read(`${hourlyBot.id}-1`))).toMatchObject({
    open: false,
    value_at_close: 2200,
    stop_loss_price: 95,
    take_profit_price: 110,
  });
  const { trades } = await ok(
    api.GET("/api/v1/execution/trades", { params: { query: { strategy_id: hourlyBot.id } } }),
  );
  expect(trades.at(-1)).toMatchObject({ beginning_balance: 10_000, ending_balance: 10_200 });
  expect((await read(`${hourlyBot.id}-1`, (await createTrader(server)).api)).response.status).toBe(404);
});

it("refuses positions that it would have to store, or that are in another asset", async () => {
  const { api } = await createTrader(server);
  const send = async (more) =>
    (
      await api.POST("/api/v1/execution/evaluate", {
        body: { strategy: { asset: "BTC", entry: onEveryRise }, ...more },
      })
    ).error?.message;
  expect(await send({ persist: true, open_positions: [] })).toMatch(/persist must be false/);
  expect(await send({ open_positions: [{ id: "a", asset: "ETH", entry_price: 1, position_size: 1 }] })).toMatch(
    /one is in ETH/,
  );
});

it("backtests with its own defaults spread at the top level, and names the settings that do nothing", async () => {
  const { api, create } = await createTrader(server);
  const { id: strategy_id } = await create({
    entry: [...onEveryRise, rule("nvi_bullish", "FILTER"), rule("psar_bullish", "FILTER")],
    asset: "AAVE",
  });
  const defaults = await ok(api.GET("/api/v1/config/execution-defaults"));
  const cooldown_config = { "1h": { ...defaults.cooldown_config!["1h"], max_hold_time_hours: 1 } };
  const range = { start_date: "2024-11-01T06:30:00.123456+02:00", end_date: "2024-12-20T00:00:00+00:00" };
  const done = await ok(
    api.POST("/api/v1/backtesting/backtest", {
      body: { ...defaults, ...range, cooldown_config, strategy_id, interval: "4h", data_source: "kraken" },
    }),
  );
  expect(done.warnings).toEqual([
    expect.stringMatching(/^interval has no/),
    expect.stringMatching(/^data_source has no/),
  ]);
  const trades = done.trade_history!;
  expect(done.metrics!.net_pnl).toBeCloseTo(trades.reduce((sum, trade) => sum + trade.profit_loss, 0));
  expect(Math.max(...trades.map((trade) => Date.parse(trade.closed_at) - Date.parse(trade.opened_at)))).toBe(HOUR_MS);
  const one = { params: { path: { backtest_id: done.id } } };
  await ok(api.POST("/api/v1/backtests/{backtest_id}/archive", one));
  expect(await ok(api.GET("/api/v1/backtests/{backtest_id}", one))).toMatchObject({
    archived: true,
    strategy_names: ["My Rise"],
  });
  await ok(api.POST("/api/v1/backtests/{backtest_id}/unarchive", one));
  expect((await ok(api.GET("/api/v1/backtests/{backtest_id}", one))).archived).toBe(false);
});

it("keeps accounts and keys, and gives a price with nulls for what it has no source for", async () => {
  const { api, user, create } = await createTrader(server);
  const trading = await create({ status: "live" });
  const made = await ok(
    api.POST("/api/v1/execution/accounts", { body: { account_type: "paper", initial_balance: 500 } }),
  );
  const one = (account_id) => ({ params: { path: { account_id } } });
  await ok(api.PUT("/api/v1/execution/accounts/{account_id}", { ...one(made.id), body: { name: "Small" } }));
  expect((await ok(api.GET("/api/v1/execution/accounts"))).accounts).toMatchObject([
    { name: "Small", account_value: 500, message: expect.stringContaining("no effect") },
    { id: trading.id, account_type: "live", cash_balance: 10_000 },
  ]);
  expect(
    (await api.PUT("/api/v1/execution/accounts/{account_id}", { ...one(trading.id), body: {} })).response.status,
  ).toBe(400);

  const { key, key_id, expires_at } = await ok(
    api.POST("/api/v1/auth/api-keys", { body: { name: "bot", expires_days: 2 } }),
  );
  const bot = createSignalsClient({ ...user.on("signals"), key });
  expect(await ok(bot.POST("/api/v1/auth/api-keys", { body: { name: "child" } }))).toMatchObject({ expires_at });
  const { data } = await ok(
    bot.GET("/api/v1/crypto-assets/market-data/{symbol}", { params: { path: { symbol: "BOT" } } }),
  );
  const traded = closes.slice(-24).reduce((sum, close) => sum + 10 * close, 0);
  expect(data).toMatchObject({ current_price: 101, market_cap: null, volume_24h: traded });
  await ok(api.DELETE("/api/v1/auth/api-keys/{key_id}", { params: { path: { key_id: Number(key_id) } } }));
  expect((await bot.GET("/api/v1/crypto-assets/global-market")).response.status).toBe(401);
  expect((await ok(api.GET("/api/v1/auth/api-keys"))).keys.map(({ is_active }) => is_active)).toEqual([
    true,
    false,
    true,
  ]);
});

it("lists 500 closed trades at a time, each entry before its exit, also of a position held across pages", async () => {
  const { api, at, create } = await createTrader(server);
  const { now } = await ok(server.admin.GET("/v1/clock"));
  const hoursGone = (Date.parse(now) - Date.parse("2025-01-01T00:00:00Z")) / HOUR_MS;
  // The first entry, at 102, is held at a loss to the end. Each of the next 510 breaks even, and so is closed.
  const swings = Array(510).fill([99, 100, 100]).flat();
  const prices = [102, ...swings, ...Array(10).fill(100)];
  await server.importCandles("Crypto", "BUSY", hourly([...Array(hoursGone).fill(99), ...prices]));
  const { id } = await create({
    asset: "BUSY",
    status: "paper",
    entry: [rule("is_above_sma", "TRIGGER", { window: 2 })],
    execution_config: {
      ...execution_config,
      max_open_positions: 2,
      max_hold_bars: swings.length + 5,
      exit_on_loss_after_bars: 2000,
      exit_on_profit_after_bars: 1,
      profit_threshold_pct: 0,
    },
  });
  await server.advance(prices.length * HOUR_MS);
  const evaluate = () => ok(api.POST("/api/v1/execution/evaluate/{strategy_id}", { ...at(id), body: {} }));
  const [first, second] = [await evaluate(), await evaluate()];
  const numbers = ({ new_orders }, side) =>
    new_orders.filter((order) => order.side === side).map((order) => Number(order.position_id.slice(id.length + 1)));
  const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
  expect([first.has_more, second.has_more]).toEqual([true, undefined]);
  expect([numbers(first, "enter_long"), numbers(first, "exit_long")]).toEqual([range(1, 501), range(2, 501)]);
  expect([numbers(second, "enter_long"), numbers(second, "exit_long")]).toEqual([
    range(502, 511),
    [...range(502, 511), 1],
  ]);
});
