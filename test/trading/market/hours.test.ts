// Each test takes a later week of February and March 2021, in which New York trades from 14:30 to 21:00 UTC.
import { describe, expect, it } from "vitest";
import { DAY_MS, HOUR_MS } from "../../../server/trading/bars.ts";
import { newTrader, usd, when } from "../../apis/autotrade/trader.ts";
import { newAgent } from "../../apis/decisions/agent.ts";
import { tenant, v1 } from "../../apis/gateway/agent.ts";
import { ok, useServer } from "../../support/server.ts";
import { csvOf, newClient, type Row } from "../exchange/floor.ts";

const server = useServer({ clock: "2021-01-29T00:00:00Z" });
const daily = (symbol: string, first: string, rows: (Row | null)[]) =>
  server.importCandles("USStock", symbol, csvOf(first, rows, DAY_MS), "1d");
const candles = async (symbol: string, timeframe: "1d" | "1w" | "4h") =>
  (await ok(server.admin.GET("/v1/candles", { params: { query: { symbol, timeframe } } }))).candles;
const stock = (me: any, side: string, symbol: string, limit?: number) => me.order(side, 10, symbol, limit, "USStock");
const oneDay = { type: "day_trade", horizon_days: 1 } as const;

it("with hourly and daily candles, orders stay on the hourly ones overnight", async () => {
  const quiet = [100, 101, 99, 100];
  const session = (dip: Row) => [quiet, dip, ...Array(5).fill(quiet)];
  const hours = [
    ...session(quiet),
    ...Array(65).fill(null),
    ...session([100, 101, 90, 100]),
    ...Array(17).fill(null),
    ...session(quiet),
  ];
  await server.importCandles("USStock", "TSLA", csvOf("2021-01-29T14:00Z", hours), "1h");
  await daily("TSLA", "2021-01-29", [quiet, null, null, [100, 101, 90, 100], quiet]);
  await server.advance("2021-02-01T09:00:00Z");
  const [early, late] = [await newClient(server), await newTrader(server, { USDC: 5000 })];
  await stock(early, "buy", "TSLA", 95);
  await server.advance("2021-02-01T19:00:00Z");
  const dip = await late.place("buy", "TSLAx", usd(910), when("lte", 91));
  const held = await late.place("buy", "TSLAx", usd(1000), undefined, {
    stopLosses: [{ percentage: 100, lossPercentage: 5 }],
  });
  await server.advance("2021-02-03T00:00:00Z");
  expect(await early.fills()).toMatchObject([{ price: 95, at: "2021-02-01T16:00:00.000Z" }]);
  expect([(await late.read(dip.id)).status, (await late.read(held.id)).dependants[0].order?.status]).toEqual([
    "active",
    "active",
  ]);
});

it("a morning order or call meets that day's session, and a finished session's close is the latest price", async () => {
  await daily("AAA", "2021-02-05", [100, null, null, [100, 101, 85, 100], [100, 121, 100, 120], 120, 120]);
  await server.advance("2021-02-08T09:00:00Z");
  const [me, agent] = [await newClient(server), await newAgent(server)];
  await stock(me, "buy", "AAA", 95);
  const levels = { price_targets: { stop_loss: 95, target: 103 }, time_frame: { ...oneDay, horizon_days: 2 } };
  const morning = await agent.submit({ symbol: "AAA", ...levels });
  await server.advance("2021-02-09T20:59:59Z");
  expect((await candles("AAA", "1d")).at(-1)?.close).toBe(100);
  await server.advance("2021-02-09T23:00:00Z");
  expect(await stock(me, "buy", "AAA")).toMatchObject({
    fill_price: 120,
    price_as_of: "2021-02-09T21:00:00.000Z",
    note: "Filled at the latest price, which is from 2021-02-09T21:00:00.000Z: 2 hours old.",
  });
  const evening = await agent.submit({ symbol: "AAA", time_frame: oneDay });
  await server.advance("2021-02-12T00:00:00Z");
  expect((await me.fills())[0]).toMatchObject({ price: 95, at: "2021-02-08T21:00:00.000Z" });
  expect((await ok(agent.check(morning))).final_outcome).toMatchObject({
    metrics: { mae: -0.15, stop_loss_triggered: true },
    grade_breakdown: { risk_management: 0 },
  });
  expect((await ok(agent.check(evening))).final_outcome?.metrics).toMatchObject({
    entry_price: 120,
    horizon_return: 0,
  });
});

describe("with the hours term, a market order", () => {
  it("waits out a weekend and a holiday, takes the close of a session that has begun, and waits where data has ended", async () => {
    await daily("BBB", "2021-02-12", [100, null, null, null, [110, 116, 109, 115], [117, 119, 117, 118]]);
    await server.advance("2021-02-14T12:00:00Z");
    const [me, anyHour] = [await newClient(server, { hours: true }), await newClient(server)];
    expect(await stock(me, "buy", "BBB")).toMatchObject({ status: "open", note: "Waiting for the next bar." });
    expect(await stock(anyHour, "buy", "BBB")).toMatchObject({
      fill_price: 100,
      note: expect.stringContaining("1 day, 15 hours old"),
    });
    await me.place(
      "BBB",
      { side: "buy", type: "limit", limit_price: "1", quantity: "1", time_in_force: "day" },
      "USStock",
    );
    await server.advance("2021-02-17T16:00:00Z");
    await stock(me, "sell", "BBB");
    await server.advance("2021-02-19T16:00:00Z");
    await stock(me, "buy", "BBB");
    await server.advance("2021-02-21T00:00:00Z");
    expect(await me.trades()).toEqual(["buy 10 at 110", "sell 10 at 118"]);
    expect(await me.orders()).toMatchObject([
      {},
      { status: "expired", updated_at: "2021-02-16T21:00:00.000Z" },
      {},
      { status: "open" },
    ]);
  });

  it("passes over bars from before the bell, and takes a price of this session at once", async () => {
    await server.importCandles("USStock", "CCC", csvOf("2021-02-22T11:30Z", [90, 91, 92, 100, 101]), "1h");
    await server.advance("2021-02-22T12:45:00Z");
    const me = await newClient(server, { hours: true });
    await stock(me, "buy", "CCC");
    await server.advance("2021-02-22T15:45:00Z");
    expect(await stock(me, "sell", "CCC")).toMatchObject({ status: "filled", note: "" });
    expect(await me.trades()).toEqual(["buy 10 at 100", "sell 10 at 100"]);
  });
});

it("whole sessions make whole days and weeks, which close at the bell or with a later bar", async () => {
  const session = (close: number, bars = 7) => [...Array(bars).fill(close), ...Array(24 - bars).fill(null)];
  await server.importCandles(
    "USStock",
    "DDD",
    csvOf(
      "2021-03-01T14:30Z",
      [1, 2, 3, 4, 5].flatMap((close) => session(close)),
    ),
    "1h",
  );
  await server.importCandles("USStock", "EEE", csvOf("2021-03-05T14:00Z", [...session(1).slice(0, 7), 2]), "1h");
  await server.importCandles("USStock", "FFF", csvOf("2021-03-04T14:30Z", [...session(1), ...session(2, 6)]), "1h");
  const counts = async () =>
    [
      await candles("DDD", "1d"),
      await candles("DDD", "1w"),
      await candles("EEE", "1d"),
      await candles("FFF", "1d"),
    ].map((bars) => bars.length);
  await server.advance("2021-03-05T20:59:00Z");
  expect(await counts()).toEqual([4, 0, 0, 1]);
  await server.advance("2021-03-05T21:00:00Z");
  expect(await counts()).toEqual([5, 1, 0, 1]);
  await server.advance("2021-03-05T22:00:00Z");
  expect(await counts()).toEqual([5, 1, 1, 1]);
});

it("a simulated stock's day closes with its fixed session, and a daily strategy acts then", async () => {
  await server.advance("2021-07-01T20:30:00Z");
  const me = await tenant(server);
  const draft = {
    strategy_name: "Hold",
    market_category: "USStock",
    strategy_code: 'output = {"signal": close > 0}',
    trading_config: { symbol: "MSFT" },
  };
  const path = `/strategies/${(await me.post("/strategies", draft)).strategy_id}`;
  await me.patch(path, { status: "running" });
  expect((await candles("MSFT", "1d")).at(-1)?.time).toBe("2021-06-30T00:00:00.000Z");
  await server.advance("2021-07-02T21:00:00Z");
  expect((await me.get(path)).paper.positions).toMatchObject([
    { entry_price: (await candles("MSFT", "1d")).at(-1)?.open },
  ]);
  await me.patch(path, { status: "stopped" });
});

it.each([
  ["followed by another", "ONE", "\n2021-11-08,3,4,3,4,1"],
  ["the file's last", "TWO", ""],
])("a 25-hour day that is %s closes at midnight in its zone", async (_, symbol, more) => {
  const body = `date,open,high,low,close,volume\n2021-11-06,1,2,1,2,1\n2021-11-07,2,3,2,3,1${more}`;
  const query = { market: "Crypto", symbol, timeframe: "1d", timezone: "America/New_York" } as const;
  await ok(server.admin.POST("/v1/candles", { params: { query }, headers: { "Content-Type": "text/csv" }, body }));
  await server.advance(new Date(Date.parse("2021-11-08T04:00:00Z") + (more ? 0 : HOUR_MS - 1)).toISOString());
  const { gateway } = await newClient(server);
  const price = async () =>
    (await ok(gateway.GET(`${v1}/price`, { params: { query: { market: "Crypto", symbol } } }))).data.price;
  expect(await price()).toBe(2);
  if (more) return;
  await server.advance(1);
  expect(await price()).toBe(3);
});

it("a holiday is no gap, and a missing session is", async () => {
  const { gaps } = await daily("GGG", "2021-11-24", [1, null, 1, null, null, null, 1]);
  expect(gaps).toEqual([{ from: "2021-11-27T00:00:00.000Z", to: "2021-11-30T00:00:00.000Z", missing_bars: 1 }]);
});
