import { existsSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import type { operations } from "../../../generated/platform/client.ts";
import { packagePath } from "../../../server/runtime/package-path.ts";
import { barOpenMs, HOUR_MS } from "../../../server/trading/bars.ts";
import { readCandles } from "../../../server/trading/market/import/read.ts";
import { latestQuote } from "../../../server/trading/market/load.ts";
import { requireSymbol } from "../../../server/trading/market/symbols.ts";
import { ok, useServer } from "../../support/server.ts";
import { csvOf } from "../exchange/floor.ts";

const server = useServer({ clock: "2024-01-01T10:30:00Z" });
const header = "Date,Open,High,Low,Close,Volume";
const hour = (at: number) =>
  `${new Date(Date.UTC(2024, 0, 1, at)).toISOString()},${100 + at},${102.5 + at},${99 + at},${101 + at},10`;
const hours = (from: number, to: number) => Array.from({ length: to - from }, (_, at) => hour(from + at));
const csv = (...rows: string[]) => [header, ...rows].join("\n");
const read = (text: string, options = {}) => readCandles(Buffer.from(text), options);
const post = (symbol: string, body: string, query = {}) =>
  server.admin.POST("/v1/candles", { params: { query: { market: "Crypto", symbol, ...query } }, body });
const get = (symbol: string, timeframe: operations["getCandles"]["parameters"]["query"]["timeframe"]) =>
  server.admin.GET("/v1/candles", { params: { query: { symbol, timeframe } } });

describe("a candle file", () => {
  const clean = read(csv("2024-03-12,1.5,2.25,1.25,2,1200", "2024-03-13,2,3,1.75,2.5,900")).bars;

  it.each([
    [
      "newest first, with a title and blank rows",
      `Prices\n\n${csv("2024-03-13,2,3,1.75,2.5,900", "", "2024-03-12,1.5,2.25,1.25,2,1200")}`,
    ],
    [
      "semicolons, decimal commas and day-first dates",
      "\ufeffDate;Open;High;Low;Close;Volume\r\n12.03.2024;1,5;2,25;1,25;2;1200\r\n13.03.2024;2;3;1,75;2,5;900",
    ],
    [
      "month-first dates under an empty heading",
      ",Open,High,Low,Close,Volume\n3/12/2024,1.5,2.25,1.25,2,1200\n3/13/2024,2,3,1.75,2.5,900",
    ],
    [
      "dates under an empty heading at the end",
      "Open,High,Low,Close,Volume,\n1.5,2.25,1.25,2,1200,2024-03-12\n2,3,1.75,2.5,900,2024-03-13",
    ],
    ["no header, and epoch milliseconds", "1710201600000,1.5,2.25,1.25,2,1200,0\n1710288000000,2,3,1.75,2.5,900,0"],
    [
      "no header, and the time in two cells",
      "2024.03.12,00:00,1.5,2.25,1.25,2,1200\n2024.03.13,00:00,2,3,1.75,2.5,900",
    ],
    [
      "Adj Close, a holiday and a repeated row",
      "Date,Open,High,Low,Close,Adj Close,Volume\n2024-03-11,null,null,null,null,null,null\n2024-03-12,1.5,2.25,1.25,2,1,1200\n2024-03-12,1.5,2.25,1.25,2,1,1200\n2024-03-13,2,3,1.75,2.5,1.25,900",
    ],
  ])("with %s gives the clean file's bars", (_, text) => {
    expect(read(text)).toMatchObject({ bars: clean, timeframe: "1d" });
  });

  it("gives adjusted prices when asked", () => {
    const { bars } = read("Date,Open,High,Low,Close,Adj Close\n2024-03-12,4,8,2,6,3", {
      adjusted: true,
      timeframe: "1d",
    });
    expect([bars.open[0], bars.high[0], bars.low[0], bars.close[0]]).toEqual([2, 4, 1, 3]);
  });

  it.each([
    [csv(hour(0), "2024-01-01T01:00:00Z,5,4,6,5,1"), /Line 3.*below the bar's low/],
    [csv(hour(0), "2024-01-01T01:00:00Z,5,6,4,9,1"), /Line 3.*outside/],
    [csv(hour(0), hour(1), "2024-01-01T00:00:00Z,5,6,4,5,1"), /Line 4.*line 2/],
    [csv("01/02/2024,1,1,1,1,1", "02/02/2024,1,1,1,1,1"), /date_order/],
    ["Tag,Schluss,Hoch,Tief,Start\n2024-01-01,1,1,1,1", /No candle layout/],
    [csv(hour(0), "2024-01-01T00:05:00Z,5,6,4,5,1"), /not 1h bars.*5m/],
  ])("is refused with its cause, and nothing is stored: %#", async (text, message) => {
    expect((await post("BAD", text, { timeframe: "1h" })).error?.detail).toMatch(message);
    expect((await get("BAD", "1h")).error?.detail).toContain("no symbol");
  });
});

describe("imported candles", () => {
  it("report gaps, merge with what is stored, and change nothing when imported again", async () => {
    const file = csv(...hours(0, 3), ...hours(5, 8));
    const gaps = [{ from: "2024-01-01T03:00:00.000Z", to: "2024-01-01T05:00:00.000Z", missing_bars: 2 }];
    expect(await ok(post("solusdt", file))).toMatchObject({
      symbol: "SOL/USDT",
      bars: 6,
      added: 6,
      last: "2024-01-01T07:00:00.000Z",
      gaps,
    });
    expect(await ok(post("SOL", file))).toMatchObject({ bars: 6, added: 0, replaced: 0 });
    expect(await ok(post("SOL/USDT", csv(...hours(2, 30))))).toMatchObject({ added: 24 });
    const { symbols } = await ok(server.admin.GET("/v1/symbols", { params: { query: { keyword: "solana" } } }));
    expect(symbols).toMatchObject([{ source: "imported", imported: [{ timeframe: "1h", bars: 30 }] }]);
  });

  it("are resampled, and never show a bar that is unfinished", async () => {
    expect((await ok(get("SOL", "1h"))).candles).toHaveLength(10);
    expect((await ok(get("SOL", "4h"))).candles).toEqual([
      { time: "2024-01-01T00:00:00.000Z", open: 100, high: 105.5, low: 99, close: 104, volume: 40 },
      { time: "2024-01-01T04:00:00.000Z", open: 104, high: 109.5, low: 103, close: 108, volume: 40 },
    ]);
    expect((await get("SOL", "15m")).error?.detail).toContain("cannot be made");
    const quote = await server.transact(async (context) => latestQuote(context, await requireSymbol(context, "SOL")));
    expect(quote).toMatchObject({ price: 110, timeframe: "1h" });
    await server.advance("2024-02-01T00:00:00Z");
    expect((await ok(get("SOL", "1d"))).candles.map((bar) => bar.close)).toEqual([124]);
  });

  it("keep a stored bar unless told to replace it, and can be deleted", async () => {
    const changed = csv("2024-01-01T00:00:00Z,5,6,4,5,1", hour(1));
    expect((await post("SOL", changed)).error?.detail).toMatch(/Line 2.*differs/);
    expect((await post("SOL", changed.replaceAll(":00:00", ":30:00"))).error?.detail).toContain("overlaps");
    expect(await ok(post("SOL", changed, { replace: true }))).toMatchObject({ added: 0, replaced: 1 });
    expect((await ok(get("SOL", "1h"))).candles[0].close).toBe(5);
    await ok(server.admin.DELETE("/v1/candles", { params: { query: { market: "Crypto", symbol: "SOL" } } }));
    expect((await ok(get("SOL", "1h"))).source).toBe("simulated");
  });
});

it("warns when candles that are still to come hide a simulated symbol's history", async () => {
  const nowMs = barOpenMs((await server.runtime.clock.now()).getTime(), "1h");
  const warnings = async (symbol: string, from: number, to: number) =>
    (await ok(post(symbol, csvOf(nowMs + from * HOUR_MS, Array(to - from).fill(100))))).warnings.join();
  expect(await warnings("DOGE", 1, 6)).toMatch(/replace all of DOGE\/USDT's simulated bars.*no price and no history/);
  expect(await warnings("DOGE", -2, 6)).toContain("Only 2 of these had closed");
  expect(await warnings("DOGE", -20, 6)).toBe("");
  expect(await warnings("DOGE", 6, 10)).toBe("");
  expect(await warnings("UNLISTED", 1, 6)).toBe("");
});

const samples = packagePath("../shared/data/candles");

it.skipIf(!existsSync(samples)).each([
  ["GOOG.csv", "USStock", "1d", 2148, 806.19],
  ["EURUSD.csv", "Forex", "1h", 5000, 1.22904],
  ["nvda-1999-2014.csv", "USStock", "1d", 4012, 20.049999],
  ["BTCUSDT-1h-binance.csv", "Crypto", "1h", 2158, 58740.55],
  ["BTCUSDT-1d-tradingview.csv", "Crypto", "1d", 1565, 54324.37],
] as const)("%s is recognised and read back", async (file, market, timeframe, bars, close) => {
  const [symbol] = file.split(/[-.]/);
  expect(await server.importCandles(market, symbol, readFileSync(`${samples}/${file}`, "utf8"))).toMatchObject({
    timeframe,
    bars,
    warnings: [],
  });
  expect((await ok(get(symbol, timeframe))).candles.at(-1)?.close).toBe(close);
});

it("takes `before` in every spelling that the contract allows", async () => {
  await ok(post("SPELT", csv(...hours(-3, 5))));
  const before = async (before: string) =>
    (await ok(server.admin.GET("/v1/candles", { params: { query: { symbol: "SPELT", timeframe: "1h", before } } })))
      .candles;
  const midnight = await before("2024-01-01T00:00:00Z");
  expect(midnight).toHaveLength(3);
  for (const spelling of [
    "2024-01-01T01:00:00+01",
    "2024-01-01 01:30:00+0130",
    "2024-01-01t00:00:00z",
    "2023-12-31T23:59:60Z",
    "2023-12-31T18:59:60.000-05",
  ]) {
    expect(await before(spelling), spelling).toEqual(midnight);
  }
});
