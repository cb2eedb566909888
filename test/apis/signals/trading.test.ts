import { beforeAll, describe, expect, it } from "vitest";
import { createJournalClient } from "../../../generated/journal/client.ts";
import type { Schemas } from "../../../generated/signals/client.ts";
import { ok, useServer } from "../../support/server.ts";
import { createTrader, hourly, onEveryRise, rule } from "./trader.ts";

const flat = Array<number>(24).fill(100);
const free = { fee_pct: 0, slippage_pct: 0 };

describe("on paper", () => {
  const server = useServer({ clock: "2025-01-01T20:00:00Z" });

  it("trades as the clock moves, sized by its ATR stop, and the trade reaches the journal", async () => {
    await server.importCandles("Crypto", "COIN1", hourly([...flat, 102, 102, 102, 115, 115]));
    const { api, at, user, create, get, setStatus } = await createTrader(server);
    const [{ id }, idle] = [
      await create({ asset: "COIN1", execution_config: { atr_period: 2 } }),
      await create({ asset: "COIN1" }),
    ];
    await ok(setStatus(id, "paper"));
    await server.advance("2025-01-02T01:00:00Z");
    const evaluation = await ok(api.POST("/api/v1/execution/evaluate/{strategy_id}", at(id)));
    expect(evaluation).toMatchObject({ current_price: 102, new_orders: [{ side: "enter_long" }] });

    // The true range went from 2 to 4, so ATR(2) is 3, the stop 6 away, and 1% of the account is 100 ÷ 6 units.
    await server.advance("2025-01-02T02:00:00Z");
    const { positions } = await ok(api.GET("/api/v1/execution/positions", { params: { query: { status: "open" } } }));
    expect(positions).toMatchObject([
      { entry_price: 102, stop_loss_price: 96, take_profit_price: 114, position_size: expect.closeTo(100 / 6) },
    ]);
    expect((await ok(get(id))).strategy.execution_state).toMatchObject({
      cash_balance: expect.closeTo(8300),
      num_open_positions: 1,
    });

    await server.advance("2025-01-02T05:00:00Z");
    const trades = async (query = {}) => (await ok(api.GET("/api/v1/execution/trades", { params: { query } }))).trades;
    expect(await trades()).toMatchObject([
      { id: positions[0].id, outcome: "win", exit_price: 114, exit_reason: "TP", profit_loss: expect.closeTo(200) },
    ]);
    expect([await trades({ outcome: "loss" }), await trades({ account_id: idle.id })]).toEqual([[], []]);
    expect((await ok(api.GET("/api/v1/execution/positions"))).positions).toMatchObject([
      { open: false, exit_price: 114 },
    ]);
    const portfolio = await ok(
      api.GET("/api/v1/execution/portfolio", { params: { query: { strategy_ids: `${id},gone` } } }),
    );
    expect(portfolio).toMatchObject({
      results: [{ execution_state: { account_value: expect.closeTo(10_200), total_trades: 1 }, recent_trades: [{}] }],
      missing: ["gone"],
    });
    const journal = await ok(createJournalClient(user.on("journal")).GET("/api/v1/trades"));
    expect(journal.data.trades).toMatchObject([{ net_pnl: 200, account: { name: expect.stringMatching(/signals/i) } }]);
    expect(
      (
        await ok(
          (await createTrader(server)).api.GET("/api/v1/execution/trades", { params: { query: { account_id: id } } }),
        )
      ).trades,
    ).toEqual([]);
  });

  it("makes the backtest's trades over the same days, and closes its positions when stopped", async () => {
    const { api, create, setStatus } = await createTrader(server);
    await server.advance("2025-02-01T00:59:59Z");
    const entry = [rule("rsi_cross_up", "TRIGGER"), rule("is_above_sma", "FILTER", { window: 5 }, "4h")];
    const { id } = await create({
      asset: "ETH",
      entry,
      status: "paper",
      execution_config: { ...free, cooldown_bars: 2 },
    });
    await server.advance("2025-02-21T00:00:00Z");
    const { strategy } = await ok(setStatus(id, "inactive"));
    const { trade_history, metrics } = await ok(
      api.POST("/api/v1/backtesting/backtest", { body: { strategy_id: id, interval: "1h", start_date: "2025-02-01" } }),
    );
    const { trades } = await ok(api.GET("/api/v1/execution/trades"));
    const essence = ({ opened_at, closed_at, profit_loss }: Schemas["Trade"]) => [
      opened_at,
      closed_at,
      profit_loss.toFixed(6),
    ];
    expect(trades.length).toBeGreaterThan(3);
    // The backtest dates its last exit to its last bar, and the paper run to the stop.
    const expected = trade_history!.map(essence);
    expected.at(-1)![1] = "2025-02-21T00:00:00Z";
    expect(trades.reverse().map(essence)).toEqual(expected);
    expect(strategy.execution_state).toMatchObject({
      num_open_positions: 0,
      cash_balance: expect.closeTo(metrics!.ending_balance),
    });
  });
});

describe("backtests", () => {
  const server = useServer({ clock: "2025-02-01T00:00:00Z" });
  let trader: Awaited<ReturnType<typeof createTrader>>;
  const strategy_json = JSON.stringify({ name: "rise", entry: onEveryRise });
  const request = { strategy_json, asset: "RAMP", interval: "1h", start_date: "2025-01-01" } as const;
  // A stop too wide to be hit, and no pause, so that each setting shows by itself.
  const wide = { ...free, stop_loss_calculation: "fixed", stop_loss_pct: 0.5, cooldown_bars: 0 } as const;
  const run = (body: Partial<Schemas["BacktestRequest"]>) =>
    trader.api.POST("/api/v1/backtesting/backtest", { body: { ...request, ...body } });

  beforeAll(async () => {
    trader = await createTrader(server);
    await server.importCandles("Crypto", "RAMP", hourly([...flat, ...flat.map((price, at) => price + 1 + at)]));
    await server.importCandles(
      "Crypto",
      "SAW",
      hourly([...flat, ...flat.map((price, at) => price + (at % 2 ? 0 : 2))]),
    );
  });

  it.each<[Schemas["ExecutionConfig"], number, object?, string?]>([
    [{}, 10, { entry_price: 101, position_size: 100 / 50.5, exit_reason: "END" }],
    [
      { max_risk_per_trade: 0.02, initial_balance: 500, max_open_positions: 3, min_trade_amount: 1 },
      3,
      { position_size: 10 / 50.5 },
    ],
    [{ max_trades_per_day: 2 }, 2],
    [{ cooldown_bars: 9 }, 3],
    [{ max_hold_bars: 3, max_open_positions: 1 }, 8, { exit_price: 104, exit_reason: "TIME" }],
    [{ max_hold_time_hours: 2, max_open_positions: 1 }, 12, { exit_price: 103 }],
    [{ exit_on_profit_after_bars: 1, max_open_positions: 1 }, 4, { exit_price: 107 }],
    [
      { stop_loss_pct: 0.02, reward_factor: 3, max_trades_per_day: 1 },
      1,
      { exit_price: expect.closeTo(107.06), exit_reason: "TP" },
    ],
    [{ max_units_per_trade: 0.5 }, 10, { position_size: 0.5 }],
    [{ max_trade_amount: 101 }, 10, { position_size: 1 }],
    [{ min_trade_amount: 500 }, 0],
    [
      { fee_pct: 0.01, slippage_pct: 0.1, max_open_positions: 1, max_units_per_trade: 1 },
      1,
      { entry_price: expect.closeTo(111.1), fees: expect.closeTo(2.227) },
    ],
    [
      { enable_volatility_adjustment: true, volatility_window: 4, target_volatility: 0.005, max_open_positions: 1 },
      1,
      { position_size: expect.closeTo(50 / 50.5) },
    ],
    [{ stop_loss_pct: 0.01, cooldown_config: {}, daily_momentum_limit: 2 }, 2, { exit_reason: "SL" }, "SAW"],
    [{ stop_loss_pct: 0.01 }, 4, {}, "SAW"],
    [{ stop_loss_pct: 0.01, max_risk_per_trade: 0.005, min_balance_threshold: 0.999 }, 1, {}, "SAW"],
    [{ exit_on_loss_after_bars: 1, max_trades_per_day: 1 }, 1, { exit_price: 100, exit_reason: "TIME" }, "SAW"],
  ])("%j gives %i trades", async (settings, count, first = {}, asset = "RAMP") => {
    const { trade_history } = await ok(run({ asset, execution_config: { ...wide, ...settings } }));
    expect(trade_history).toHaveLength(count);
    expect(trade_history![0] ?? {}).toMatchObject(first);
  });

  it("fire a larger timeframe's trigger once, after its bar has closed, and obey an exit rule", async () => {
    const entry = [rule("is_above_sma", "TRIGGER", { window: 2 }, "4h"), onEveryRise[1]];
    const slow = await ok(run({ strategy_json: JSON.stringify({ entry }), execution_config: wide }));
    expect(slow.trade_history!.map((trade) => trade.opened_at.slice(11, 13))).toEqual(["04", "08", "12", "16", "20"]);
    const exit = [rule("sma_cross_down", "TRIGGER", { window_fast: 1, window_slow: 2 })];
    const saw = await ok(
      run({ asset: "SAW", strategy_json: JSON.stringify({ entry: onEveryRise, exit }), execution_config: wide }),
    );
    expect(saw.trade_history![0]).toMatchObject({ exit_price: 100, exit_reason: "SIGNAL" });
  });

  it("take the SDK's request, are polled to completed, and name their source", async () => {
    const sdk = {
      volatility_mode: "stddev",
      enable_volatility_adjustment: false,
      cooldown_bars: 24,
      daily_momentum_limit: 3,
      weekly_momentum_limit: 3,
    } as const;
    const body = {
      ...request,
      ...sdk,
      asset: "BTC",
      start_date: undefined,
      end_date: "2025-01-15",
      lookback_months: 2,
    };
    const { backtest_id } = await ok(trader.api.POST("/api/v2/backtests", { body }));
    await server.settle();
    const params = { path: { backtest_id } };
    const status = await ok(trader.api.GET("/api/v2/backtests/{backtest_id}/status", { params }));
    expect(status).toMatchObject({
      status: "completed",
      success: true,
      data_source: "simulated",
      config: { fee_pct: 0.0085 },
    });
    expect([
      status.trade_history![0].opened_at.slice(0, 10),
      status.trade_history!.at(-1)!.closed_at < "2025-01-16",
    ]).toEqual(["2024-11-16", true]);
    expect(await ok(trader.api.GET("/api/v1/backtests/{backtest_id}", { params }))).toEqual(status);
    expect((await ok(trader.api.GET("/api/v1/backtests/{backtest_id}/trades", { params }))).trades).toEqual(
      status.trade_history,
    );
  });

  it("run in bulk, where one failure spares the rest", async () => {
    const { id } = await trader.create({ asset: "RAMP" });
    const body = {
      strategy_ids: [id, "gone"],
      strategy_configs: [{ asset: "SAW", entry: onEveryRise }],
      start_date: "2025-01-01",
      end_date: "2025-01-02",
    };
    const { results } = await ok(trader.api.POST("/api/v1/backtests/bulk", { body }));
    expect(results).toMatchObject([
      { success: true, trade_count: 1 },
      { success: false, error: "There is no such strategy." },
      { success: true },
    ]);
  });

  it.each([
    [{ strategy_id: "also" }, 400, /exactly one/],
    [{ strategy_json: undefined, strategy_id: "gone" }, 404, /no such strategy/],
    [{ start_date: undefined }, 400, /start_date or lookback_months/],
    [{ asset: undefined }, 400, /asset is required/],
    [{ strategy_json: "{" }, 400, /JSON text/],
    [{ strategy_json: '{"entry": [{"name": 1}]}' }, 400, /strategy_json.entry.0/],
    [{ interval: "5m" as const }, 400, /cannot be made/],
  ])("refuse %j at once", async (body, status, message) => {
    const { response, error } = await run(body);
    expect([response.status, error?.message]).toEqual([status, expect.stringMatching(message)]);
  });
});
