import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { backtestFile } from "../../../server/cli/backtest/run.ts";
import { BAR_COLUMNS } from "../../../server/trading/bars.ts";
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
