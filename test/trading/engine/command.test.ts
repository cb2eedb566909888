import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { backtestFile } from "../../../server/cli/backtest/run.ts";
import { BAR_COLUMNS } from "../../../server/trading/bars.ts";
import { csvOf } from "../exchange/floor.ts";
import { randomWalk, run } from "./market.ts";

it("backtests a file, and writes a report in which the strategy's name stays text", async () => {
  const folder = mkdtempSync(join(tmpdir(), "backtest-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [path, candles, report] = ["strategy.json", "bars.csv", "report.html"].map((name) => join(folder, name));
  const strategy = { ...JSON.parse(readFileSync("examples/sma-cross.json", "utf8")), name: "<b>Cross</b>" };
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
