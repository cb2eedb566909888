// The real libraries, against a loopback stand-in for Binance's spot API and Yahoo's chart API.
import express from "express";
import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";
import { type Listener, listen } from "../../../server/http/listen.ts";
import { DAY_MS, HOUR_MS } from "../../../server/trading/bars.ts";
import { ok, TestServer } from "../../support/server.ts";

let failures = 0;
let calls: string[] = [];
const app = express().use((request, response, next) => {
  calls.push(request.path);
  if (failures-- > 0) response.status(503).send("Service Unavailable");
  else next();
});
app.get("/api/v3/exchangeInfo", (_request, response) => {
  const pair = (baseAsset: string) => ({
    symbol: `${baseAsset}USDT`,
    status: "TRADING",
    baseAsset,
    quoteAsset: "USDT",
    isSpotTradingAllowed: true,
    permissions: ["SPOT"],
    filters: [],
  });
  response.json({ timezone: "UTC", symbols: ["BTC", "ETH", "RARE"].map(pair) });
});
app.get("/api/v3/klines", ({ query }, response) => {
  const firstMs = Math.ceil(Number(query.startTime) / HOUR_MS) * HOUR_MS;
  const kline = (openMs: number) => [
    openMs,
    "10",
    "1000000",
    "1",
    String(openMs / HOUR_MS),
    "2",
    openMs + HOUR_MS - 1,
    "0",
    1,
    "0",
    "0",
    "0",
  ];
  response.json(Array.from({ length: Number(query.limit) }, (_, at) => kline(firstMs + at * HOUR_MS)));
});
app.get("/v8/finance/chart/:symbol", ({ params, query }, response) => {
  if (params.symbol !== "BRK-B") {
    return void response.status(404).json({
      chart: { result: null, error: { code: "Not Found", description: "No data found, symbol may be delisted" } },
    });
  }
  const timestamp = [];
  for (let day = Math.floor(Number(query.period1) / 86_400); day * 86_400 < Number(query.period2); day++)
    timestamp.push(day * 86_400 + 52_200);
  const period = { timezone: "EST", start: 1, end: 2, gmtoffset: -18_000 };
  const meta = {
    currency: "USD",
    symbol: "BRK-B",
    exchangeName: "NYQ",
    instrumentType: "EQUITY",
    firstTradeDate: 831_648_600,
    regularMarketTime: 1_704_488_400,
    gmtoffset: -18_000,
    timezone: "EST",
    exchangeTimezoneName: "America/New_York",
    regularMarketPrice: 365,
    priceHint: 2,
    currentTradingPeriod: { pre: period, regular: period, post: period },
    dataGranularity: "1d",
    range: "",
    validRanges: ["1d"],
  };
  const column = (value: number) => timestamp.map((seconds) => (Math.floor(seconds / 86_400) % 7 === 2 ? null : value));
  const quote = [{ open: column(360), high: column(370), low: column(350), close: column(365), volume: column(5) }];
  response.json({ chart: { result: [{ meta, timestamp, indicators: { quote } }], error: null } });
});

let mock: Listener;
let server: TestServer;
beforeAll(async () => {
  mock = await listen("127.0.0.1", 0, app);
  const settings = {
    TRADEFLOOR_CRYPTO_FEED: "binance",
    TRADEFLOOR_CRYPTO_FEED_URL: mock.url,
    TRADEFLOOR_STOCK_FEED: "yahoo",
    TRADEFLOOR_STOCK_FEED_URL: mock.url,
  };
  server = await new TestServer({ clock: "2024-03-01T00:30:00Z", settings }).start();
});
afterAll(() => server.stop().then(() => mock.close(0)));
beforeEach(() => {
  calls = [];
});
const get = (symbol: string, timeframe: "1h" | "1d", limit: number, market: "Crypto" | "USStock" = "Crypto") =>
  server.admin.GET("/v1/candles", { params: { query: { market, symbol, timeframe, limit } } });

it("pages an exchange, retries a passing fault, and then reads from the database", async () => {
  failures = 1;
  const { source, candles } = await ok(get("RARE", "1h", 700));
  const lastHour = Date.UTC(2024, 1, 29, 23) / HOUR_MS;
  expect(source).toBe("feed");
  expect(candles.map((bar) => bar.close)).toEqual(Array.from({ length: 700 }, (_, at) => lastHour - 699 + at));
  expect(calls.filter((path) => path.endsWith("klines")).length).toBeGreaterThan(2);
  calls = [];
  expect((await ok(get("RAREUSDT", "1h", 700))).candles).toEqual(candles);
  expect(calls).toEqual([]);
});

it("answers 502 when the feed stays down, and never simulates instead", async () => {
  failures = 3;
  expect((await get("BTC", "1h", 5)).error).toMatchObject({
    status: 502,
    detail: expect.stringContaining("binance feed failed"),
  });
  expect((await get("SOL", "1h", 5)).error?.detail).toContain("no symbol");
});

it("reads Yahoo's days onto the UTC grid, without its null rows", async () => {
  failures = 1;
  const { source, candles } = await ok(get("BRK.B", "1d", 10, "USStock"));
  expect(source).toBe("feed");
  expect(candles.at(-1)).toEqual({
    time: "2024-02-29T00:00:00.000Z",
    open: 360,
    high: 370,
    low: 350,
    close: 365,
    volume: 5,
  });
  expect(Date.parse(candles[9].time) - Date.parse(candles[0].time)).toBe(10 * DAY_MS);
  expect((await get("NOSUCH", "1d", 1, "USStock")).response.status).toBe(400);
});
