import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, it, onTestFinished, vi } from "vitest";
import { chromiumPath, launchBrowser } from "../../scripts/support/browser.ts";
import { candlesOf, chartData } from "../../server/cli/backtest/report/charts.ts";
import { backtestFile } from "../../server/cli/backtest/run.ts";
import { runBacktest } from "../../server/trading/backtests.ts";
import { BAR_COLUMNS } from "../../server/trading/bars.ts";
import { requireSymbol } from "../../server/trading/market/symbols.ts";
import { useServer } from "../support/server.ts";
import { randomWalk, run } from "../trading/engine/market.ts";
import { csvOf } from "../trading/exchange/floor.ts";

const server = useServer({ clock: "2025-01-01T00:00:00Z", seed: 7 });
const EXAMPLE = "examples/sma-cross.json";
const example = JSON.parse(readFileSync(EXAMPLE, "utf8"));

it("backtests a file, and writes a report in which the strategy's name stays text", async () => {
  const folder = mkdtempSync(join(tmpdir(), "backtest-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [path, candles, report] = ["strategy.json", "bars.csv", "report.html"].map((name) => join(folder, name));
  const strategy = { ...example, name: "<b>Cross</b>" };
  const bars = randomWalk(300);
  const rows = [...bars.time].map((timeMs, i) => [
    new Date(timeMs).toISOString(),
    ...BAR_COLUMNS.slice(1).map((name) => bars[name][i]),
  ]);
  writeFileSync(candles, [BAR_COLUMNS, ...rows].join("\n"));
  writeFileSync(path, `\uFEFF${JSON.stringify(strategy)}`);
  const printed = vi.spyOn(console, "log").mockImplementation(() => {});
  vi.spyOn(console, "error").mockImplementation(() => {});

  await backtestFile(path, { candles, report, json: true });
  expect(JSON.parse(printed.mock.calls[0][0]).metrics.finalEquity).toBeCloseTo(
    run(strategy, bars).metrics.finalEquity,
    2,
  );
  expect(readFileSync(report, "utf8")).toContain("<h1>&#60;b&#62;Cross");
  await expect(backtestFile(candles, { candles })).rejects.toThrow("is not a strategy");
  await expect(backtestFile(path, { candles, timeframe: "5m" })).rejects.toThrow(
    "cannot be made from the file's 1h bars",
  );
});

it.each([
  [
    "leaves out a day that the file stops within",
    Array.from({ length: 54 }, (_, hour) => 100 + hour),
    "00:00",
    {},
    147,
  ],
  [
    "keeps a stock's last whole session",
    [100, 101, 102, 103].flatMap((price) => [...Array(7).fill(price), ...Array(17).fill(null)]),
    "14:30",
    {},
    103,
  ],
  ["counts a future's points", Array(72).fill(100).fill(102, 48), "00:00", { market: "Futures", symbol: "ES" }, 102],
] as const)("resampled to days, it %s", async (_, rows, firstTime, flags, exitPrice) => {
  const folder = mkdtempSync(join(tmpdir(), "backtest-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [path, candles] = ["strategy.json", "bars.csv"].map((name) => join(folder, name));
  writeFileSync(candles, csvOf(`2021-02-01T${firstTime}Z`, [...rows]));
  writeFileSync(path, JSON.stringify({ entries: [{ side: "long", when: 1, size: { kind: "quantity", value: 1 } }] }));
  const printed = vi.spyOn(console, "log").mockImplementation(() => {});
  await backtestFile(path, { candles, timeframe: "1d", json: true, ...flags });
  const [trade] = JSON.parse(printed.mock.lastCall![0]).trades;
  expect(trade).toMatchObject({ exitPrice, pnl: (exitPrice - trade.entryPrice) * ("symbol" in flags ? 50 : 1) });
});

it.each([
  ["AAPL", "1d"],
  ["btc-usd", "4h"],
  ["ES", "1d"],
] as const)("with no file, %s gives what a server with that seed gives", async (symbol, timeframe) => {
  const printed = vi.spyOn(console, "log").mockImplementation(() => {});
  const [from, to] = [new Date("2024-01-01"), new Date("2024-09-01")];
  await backtestFile(EXAMPLE, { symbol, timeframe, seed: 7, from, to, cash: 1e6, json: true });
  const strategy = { ...example, account: { cash: 1e6 } };
  const { metrics, trades } = await server.transact(async (context) => {
    const listing = await requireSymbol(context, symbol);
    return runBacktest(context, { strategy, listing, timeframe, fromMs: from.getTime(), toMs: to.getTime() });
  });
  expect(trades.length).toBeGreaterThan(1);
  expect(JSON.parse(printed.mock.lastCall![0])).toMatchObject({ source: "simulated", metrics });
});

it("says that prices are simulated, and what to pass instead of a wrong flag", async () => {
  const printed = vi.spyOn(console, "log").mockImplementation(() => {});
  await backtestFile(EXAMPLE, { symbol: "EURUSD" });
  expect(printed.mock.lastCall![0]).toContain("EURUSD (simulated prices): 1000 bars of 1d");
  await expect(backtestFile(EXAMPLE, {})).rejects.toThrow("Pass --candles FILE, or --symbol");
  await expect(backtestFile(EXAMPLE, { symbol: "APPL" })).rejects.toThrow("the nearest is AAPL");
  await expect(backtestFile(EXAMPLE, { symbol: "ES", to: new Date(0) })).rejects.toThrow("no 1d bar in that range");
  await expect(backtestFile(EXAMPLE, { candles: EXAMPLE, seed: 0 })).rejects.toThrow("--seed is for simulated prices");
});

it("joins a long run's bars into larger candles, and keeps its extremes and its end", () => {
  const bars = randomWalk(2_000);
  const result = run(example, bars);
  const candles = candlesOf(bars.time, "1h", 100);
  const data = chartData(candles, bars, result, []);
  expect(candles.timeframe).toBe("1d");
  expect(Math.max(...data.high)).toBeCloseTo(Math.max(...bars.high), 4);
  expect(Math.min(...data.low)).toBeCloseTo(Math.min(...bars.low), 4);
  expect(Math.min(...data.drawdown)).toBeCloseTo(-100 * result.metrics.maxDrawdown, 2);
  expect(data.equity.at(-1)).toBeCloseTo(result.metrics.finalEquity, 2);
  expect(data.buyAndHold.at(-1)).toBeCloseTo(10_000 * (1 + result.metrics.buyAndHoldReturn!), 2);
  for (const [candle, , price] of data.fills)
    expect(price >= data.low[candle] && price <= data.high[candle]).toBe(true);
});

it.skipIf(!chromiumPath && !process.env.CI)("the report draws offline, on a phone", async () => {
  const printed = vi.spyOn(console, "log").mockImplementation(() => {});
  vi.spyOn(console, "error").mockImplementation(() => {});
  const report = join(inject("scratchDir"), "phone.html");
  const range = { from: new Date("2024-01-01"), to: new Date("2025-01-01") };
  await backtestFile("examples/signal-graph.json", { symbol: "BTC", timeframe: "1h", ...range, report, json: true });
  const { metrics } = JSON.parse(printed.mock.lastCall![0]);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("request", (request) => request.url().startsWith("file:") || problems.push(request.url()));
  await page.goto(pathToFileURL(report).href);
  await page.getByText("Zoom in to see the fills.").waitFor();
  expect((await page.locator("figcaption").allTextContents()).map((text) => text.replace(/ -?[\d,.]+/g, " "))).toEqual([
    "PriceClose ema(100) ",
    "Indicatorrsi(7) ",
    "EquityStrategy Buy and hold ",
    "Drawdown% from the peak ",
  ]);
  expect(await page.locator(".year dd").first().textContent()).toBe(`${(100 * metrics.totalReturn).toFixed(2)}%`);
  await page.locator("tbody button").first().click();
  await page.getByText("An arrow up is a buy").waitFor();
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(390);
  expect(problems).toEqual([]);
});
