// The real libraries, against loopback stand-ins, with this process's wall clock set by hand.
import { sql } from "kysely";
import { afterAll, beforeAll, beforeEach, expect, it, vi } from "vitest";
import { type Listener, listen } from "../../../server/http/listen.ts";
import { barsFromRows, DAY_MS, HOUR_MS, MINUTE_MS } from "../../../server/trading/bars.ts";
import { pack } from "../../../server/trading/market/store.ts";
import { subscribeToMarket } from "../../apis/brokerage/sockets.ts";
import { alpaca3 } from "../../apis/brokerage/vendors.ts";
import { cross, tenant } from "../../apis/gateway/agent.ts";
import { refusal, researcher } from "../../apis/research/researcher.ts";
import { ok, TestServer } from "../../support/server.ts";
import { compare, price, submission } from "../languages/graph/graphs.ts";
import { outside, resetOutside, standIns } from "./feed-stand-ins.ts";

const settings: Record<string, string> = { TRADEFLOOR_STOCK_FEED: "yahoo" };
const server = new TestServer({ settings });
let mock: Listener;

const setTime = (to: string | number) => void vi.setSystemTime(new Date(to));
const later = (ms: number) => setTime(Date.now() + ms);

let feeds = 0;
/** Each test gets feeds of its own, which remember no other's markets or rate limit. */
function useExchange(name: string) {
  settings.TRADEFLOOR_CRYPTO_FEED = name;
  settings.TRADEFLOOR_CRYPTO_FEED_URL = `${mock.url}/feed${++feeds}`;
  settings.TRADEFLOOR_STOCK_FEED_URL = settings.TRADEFLOOR_CRYPTO_FEED_URL;
}

beforeAll(async () => {
  mock = await listen("127.0.0.1", 0, (request, response) => {
    request.url = request.url?.replace(/^\/feed\d+/, "");
    standIns(request, response);
  });
  await server.start();
  // The pauses between an exchange's calls would make up most of this file's time.
  const { BaseExchange }: any = await import("ccxt" as string);
  vi.spyOn(BaseExchange.prototype, "throttle").mockResolvedValue(undefined);
});
afterAll(async () => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  await server.stop().then(() => mock.close(0));
});
beforeEach(() => {
  resetOutside();
  useExchange("binance");
  setTime("2024-03-01T00:30:00Z");
});

const get = (symbol: string, timeframe: any, limit: number, market: any = "Crypto", before?: string) =>
  server.admin.GET("/v1/candles", { params: { query: { market, symbol, timeframe, limit, before } } });
const closes = async (...args: Parameters<typeof get>) => (await ok(get(...args))).candles.map((bar) => bar.close);
const stock = async (symbol: string, timeframe: string, limit: number, before?: string) =>
  (await ok(get(symbol, timeframe, limit, "USStock", before))).candles;
/** The closes of the last `count` finished bars. */
const finished = (count: number, barMs: number) =>
  Array.from({ length: count }, (_, at) => Math.floor(Date.now() / barMs) - count + at);

async function researching() {
  const user = await researcher(server);
  const { id } = await user.ready(
    submission([price, compare("enter", "price", "gt", 1), compare("leave", "price", "lt", 1)]),
  );
  return {
    queue: (symbol: string, config: object) => user.queue(id, symbol, config),
    backtest: (symbol: string, config: object) => user.backtest(id, symbol, config),
  };
}

it("pages an exchange, retries a passing fault, and then reads from the database", async () => {
  outside.failures = 1;
  const { source, candles } = await ok(get("RARE", "1h", 700));
  expect([source, candles.map((bar) => bar.close)]).toEqual(["feed", finished(700, HOUR_MS)]);
  outside.calls = [];
  expect((await ok(get("RAREUSDT", "1h", 700))).candles).toEqual(candles);
  expect(outside.calls).toEqual([]);
});

it("answers 502 when the feed stays down or sends an impossible bar, and never simulates instead", async () => {
  outside.failures = 3;
  expect((await get("BTC", "1h", 5)).error).toMatchObject({
    status: 502,
    detail: expect.stringContaining("binance feed failed"),
  });
  expect((await get("SOL", "1h", 5)).error?.detail).toContain("no symbol");
  expect((await get("ODD", "1h", 5)).error?.detail).toContain("impossible bar");
});

it("refuses a market event on a feed", async () => {
  const body = { market: "Crypto", symbol: "BTC/USDT", kind: "gap", percent: -5 } as const;
  expect((await server.admin.POST("/v1/market-events", { body })).error?.detail).toContain("is on a live feed");
});

it("loses no bar of an exchange whose pages are small and filled from their end", async () => {
  useExchange("upbit");
  expect(await closes("BTC", "1h", 1000)).toEqual(finished(1000, HOUR_MS));
});

it("holds back a bar that the exchange has not finished, and gives its final close soon after", async () => {
  setTime("2024-03-01T00:00:01Z");
  outside.lagMs = 5000;
  expect(await closes("ETH", "1d", 2)).toEqual(finished(3, DAY_MS).slice(0, 2));
  later(6000);
  expect(await closes("ETH", "1d", 2)).toEqual(finished(2, DAY_MS));
});

it.each([
  ["1d", DAY_MS, Date.UTC(2024, 2, 1), 23 * HOUR_MS],
  // The last of its chunk.
  ["1m", MINUTE_MS, 55_640 * 512 * MINUTE_MS, 5 * MINUTE_MS],
])("picks up a %s bar that is published late", async (timeframe, barMs, closeMs, delayMs) => {
  setTime(closeMs + 1000);
  outside.isMissing = (openMs) => openMs === closeMs - barMs;
  expect(await closes("LATE", timeframe, 10)).not.toContain(closeMs / barMs - 1);
  outside.isMissing = () => false;
  later(delayMs);
  expect(await closes("LATE", timeframe, 10)).toEqual(finished(10, barMs));
});

it("warns of a hole, asks for it again ever more rarely, and fills it", async () => {
  const me = await tenant(server);
  const request = {
    market: "Crypto",
    symbol: "HOLE/USDT",
    timeframe: "1H",
    code: cross,
    start_date: "2024-01-02",
    end_date: "2024-01-10",
  };
  outside.isMissing = (openMs) => Math.floor(openMs / DAY_MS) === Date.UTC(2024, 0, 5) / DAY_MS;
  const warning = "The binance feed's 1h bars of HOLE/USDT have a gap of 24 bars, from 2024-01-05 00:00 UTC.";
  expect((await me.run("/backtests", request)).warnings).toContain(warning);
  const { code, start_date: startDate, end_date: endDate, ...series } = request;
  const tune = {
    base: { ...series, indicatorCode: code, startDate, endDate },
    parameterSpace: { "indicator_params.fast": [5] },
  };
  expect((await me.run("/experiments/structured-tune", tune)).warnings).toEqual([warning]);

  const callsAfter = async (ms: number) => {
    later(ms);
    outside.calls = [];
    await ok(get("HOLE", "1h", 48, "Crypto", "2024-01-07T00:00:00Z"));
    return outside.calls.length > 0;
  };
  expect([await callsAfter(0), await callsAfter(2 * MINUTE_MS), await callsAfter(2 * MINUTE_MS)]).toEqual([
    false,
    true,
    false,
  ]);
  outside.isMissing = () => false;
  later(HOUR_MS);
  expect((await me.run("/backtests", request)).warnings).not.toContain(warning);
});

it("heals what an earlier release cached wrongly", async () => {
  await ok(get("OLD", "1h", 2000));
  const bar = { time: Date.UTC(2024, 0, 20), open: 10, high: 200, low: 1, close: 101, volume: 2 };
  await sql`update candle_chunks set final_to_ms = null, stale_at_ms = null,
      columns = case when chunk = ${Math.floor(bar.time / HOUR_MS / 512)} then ${pack(barsFromRows([bar]))} else ''::bytea end
    where series_id = (select id from candle_series where symbol = 'OLD/USDT')`.execute(server.runtime.db);
  expect(await closes("OLD", "1h", 2000)).toEqual(finished(2000, HOUR_MS));
});

it("says so when Kraken's window cuts a backtest short, and keeps the bars that have left the window", async () => {
  useExchange("kraken");
  const config = { timeframe: "1h", range: { start: "1y" } };
  expect((await (await researching()).backtest("BTCUSDT", config)).warnings).toEqual([
    expect.stringMatching(
      /kraken feed's 1h bars of BTC.USDT start at 2024-01-31 01:00 UTC, later than the 2023-03-01 .* only recent/,
    ),
  ]);
  expect(outside.calls.filter((path) => path.endsWith("OHLC")).length).toBeLessThan(6);
  later(60 * DAY_MS);
  expect((await (await researching()).backtest("BTCUSDT", config)).warnings).toEqual([
    expect.stringContaining("start at 2024-01-31 01:00 UTC"),
    expect.stringContaining("a gap of 721 bars, from 2024-03-01 00:00 UTC"),
  ]);
});

it("stays inside Gate's and Yahoo's history, and refuses too long a fetch at submission", async () => {
  const { backtest, queue } = await researching();
  expect(await refusal(queue("BTCUSDT", { timeframe: "15m" }), "message")).toMatch(/^400 One read may fetch/);
  for (const [timeframe, limit] of [
    ["30m", 400],
    ["15m", 1000],
    ["1h", 3000],
  ] as const)
    expect(await stock("BRK.B", timeframe, limit)).toHaveLength(limit);
  const cutShort = { status: "succeeded", warnings: [expect.stringContaining("It keeps only recent bars.")] };
  expect(await backtest("AAPL", { timeframe: "1h", range: { start: "23m" } })).toMatchObject({
    status: "succeeded",
    warnings: [],
  });
  expect(await backtest("AAPL", { timeframe: "1h" })).toMatchObject(cutShort);
  useExchange("gate");
  expect(await backtest("BTCUSDT", { timeframe: "4h" })).toMatchObject(cutShort);
});

it.each(["Crypto", "USStock"])("makes no call to a %s feed for as long as its 429 says", async (market) => {
  const read = () => get(market === "Crypto" ? "BTC" : "MSFT", "1d", 5, market);
  outside.isRateLimited = true;
  for (let tries = 0; tries < 3; tries++) {
    const { error, response } = await read();
    expect(error?.detail).toContain("rate limit");
    expect([error?.status, response.headers.get("retry-after")]).toEqual([502, "60"]);
  }
  expect(outside.calls).toHaveLength(1);
  outside.isRateLimited = false;
  later(MINUTE_MS);
  await ok(read());
});

it("finds a pair that was listed after the markets were loaded", async () => {
  expect((await get("NEW", "1h", 1)).response.status).toBe(400);
  outside.pairs.push("NEW");
  later(5 * MINUTE_MS);
  await ok(get("NEW", "1h", 1));
});

it("reads Yahoo's days onto the UTC grid, without its null rows", async () => {
  outside.failures = 1;
  const candles = await stock("BRK.B", "1d", 10);
  expect(candles.at(-1)).toEqual({
    time: "2024-02-29T00:00:00.000Z",
    open: 360,
    high: 370,
    low: 350,
    close: 365,
    volume: 5,
  });
  expect(Date.parse(candles[9].time) - Date.parse(candles[0].time)).toBe(13 * DAY_MS);
  expect((await get("NOSUCH", "1d", 1, "USStock")).response.status).toBe(400);
});

it("has Yahoo's hourly bar when it closes at half past, also across the end of a chunk", async () => {
  // A chunk ends at 16:00 on this day.
  const day = "2024-02-01";
  expect(Date.parse(`${day}T16:00Z`) % (512 * HOUR_MS)).toBe(0);
  const readAt = async (time: string) => {
    setTime(`${day}T${time}Z`);
    return (await stock("HALF", "1h", 2)).map((bar) => bar.time.slice(11, 16));
  };
  expect(await readAt("16:10")).toEqual(["20:30", "14:30"]);
  expect(await readAt("17:05")).toEqual(["14:30", "15:30"]);
  expect(await readAt("17:30:01")).toEqual(["15:30", "16:30"]);
});

it("caches nothing when Yahoo does not find a listed symbol", async () => {
  outside.notFoundBeforeMs = Date.UTC(2023, 0);
  expect((await get("FLAKY", "1d", 1000, "USStock")).response.status).toBe(502);
  outside.notFoundBeforeMs = 0;
  expect(await stock("FLAKY", "1d", 1000)).toHaveLength(1000);
});

it.each(["1h", "30m"])("joins the row at the closing bell to the %s bar before it", async (timeframe) => {
  expect((await stock("BELL", timeframe, 1))[0]).toMatchObject({
    time: "2024-02-29T20:30:00.000Z",
    close: 366,
    volume: 5,
  });
});

it("never mixes prices from before and after a split", async () => {
  const pricesOf = (candles) => [...new Set(candles.map(({ close }) => close.toFixed(2)))];
  const [old, minutes] = ["2020-01-01T00:00:00Z", "2024-02-10T00:00:00Z"];
  await Promise.all([stock("SPLIT", "1d", 100), stock("OLDSPLIT", "1d", 100, old), stock("SPLIT", "1m", 100, minutes)]);
  outside.splitMs = Date.parse("2024-03-20T14:30:00Z");
  later(30 * DAY_MS);
  expect(pricesOf(await stock("SPLIT", "1d", 100))).toEqual(["36.50"]);
  expect(pricesOf(await stock("OLDSPLIT", "1d", 1500, old))).toEqual(["36.50"]);
  // Yahoo no longer has these.
  expect(pricesOf(await stock("SPLIT", "1m", 100, minutes))).toEqual(["36.50"]);
});

it("joins a feed's bars into a longer period only once it has all of them", async () => {
  const client = alpaca3((await server.createUser()).on("brokerage"));
  const coin = async () => (await client.getCryptoBars(["RARE/USD"], { timeframe: "7Min" })).get("RARE/USD");
  setTime("2024-03-01T00:14:01Z");
  expect((await coin()).map((bar) => bar.Volume)).toEqual([14]);
  later(15_000);
  expect((await coin()).at(-1)).toMatchObject({ Volume: 14, Close: finished(1, MINUTE_MS)[0] });
  expect((await client.getCryptoTrades(["RARE/USD"], {})).get("RARE/USD").map(({ Price }) => Price)).toEqual(
    finished(15, MINUTE_MS),
  );

  const last = async (timeframe: string) =>
    (await client.getMultiBarsV2(["JOIN"], { timeframe, start: "2024-02-01" })).get("JOIN").at(-1);
  setTime("2024-02-29T21:00:20Z");
  expect((await last("3Hour")).Timestamp).toBe("2024-02-29T15:00:00Z");
  later(30 * MINUTE_MS);
  const early = await last("3Hour");
  setTime("2024-03-01T00:30:00Z");
  const [hours, month] = [await last("3Hour"), await last("1Month")];
  expect([hours.Timestamp, month.Timestamp]).toEqual(["2024-02-29T18:00:00Z", "2024-02-01T05:00:00Z"]);
  expect(early).toEqual(hours);
  later(3 * DAY_MS);
  expect(await last("1Month")).toEqual(month);
});

it("streams a feed's bars on wall time, once each, also those that come late or after an outage", async () => {
  setTime("2024-05-01T00:30:20Z");
  const client = await subscribeToMarket((await server.createUser()).on("brokerage"), "/v1beta3/crypto/us", {
    bars: ["ETH/USD"],
  });
  const afterAMinute = async () => {
    later(MINUTE_MS);
    return (await client.take()).map(({ c }) => c);
  };
  expect(await afterAMinute()).toEqual(finished(1, MINUTE_MS));
  outside.isMissing = (openMs) => openMs >= Date.parse("2024-05-01T00:31:00Z");
  expect(await afterAMinute()).toEqual([]);
  outside.failures = Number.POSITIVE_INFINITY;
  expect(await afterAMinute()).toEqual([]);
  resetOutside();
  expect(await afterAMinute()).toEqual(finished(3, MINUTE_MS));
});
