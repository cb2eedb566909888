import { existsSync, readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { computeIndicator } from "../../../server/trading/indicators/registry.ts";
import { readCandles } from "../../../server/trading/market/import/read.ts";
import { cross, indicator, run } from "./market.ts";

const folder = "../shared/data";
const read = (path) => readFileSync(`${folder}/${path}`);
const table = (path): any[] => parse(read(path), { columns: true });
const day = (timeMs) => new Date(timeMs).toISOString().slice(0, 10);

describe.skipIf(!existsSync(folder))("on GOOG's daily bars", () => {
  it("indicators equal TA-Lib, warm-up included", () => {
    const { bars } = readCandles(read("candles/GOOG.csv"));
    const columns = {
      macd: "macd.macd",
      macd_signal: "macd.signal",
      macd_hist: "macd.hist",
      bb_upper: "bbands.upper",
      bb_middle: "bbands.middle",
      bb_lower: "bbands.lower",
      stoch_k: "stoch.k",
      stoch_d: "stoch.d",
      adx14: "adx.adx",
      willr14: "williams_r",
    };
    const rows = table("indicators/GOOG-talib.csv");
    for (const column of Object.keys(rows[0]).slice(1)) {
      const [name, output = "value"] = (columns[column] ?? column.replace(/\d+/, "")).split(".");
      const ours = computeIndicator(name, bars)[output];
      const differs = (row, i) =>
        row[column] === ""
          ? !Number.isNaN(ours[i])
          : !(Math.abs(ours[i] - row[column]) <= 1e-8 * Math.abs(row[column]) + 1e-12);
      expect(rows.findIndex(differs), column).toBe(-1);
    }
  });

  it("backtests equal backtesting.py, trade for trade", () => {
    const { bars } = readCandles(read("candles/GOOG.csv"));
    const { cases } = JSON.parse(read("backtests/cases.json").toString());
    expect(cases).toHaveLength(10);
    for (const { id, sizing, params, tradeList, finalEquityMarkedAtLastClose, finalEquity, maxDrawdownPct } of cases) {
      const rsi = (op, right) => ({ op, left: indicator("rsi", 14), right });
      const crosses = [cross("above", 10, 20), cross("below", 10, 20)];
      const [enter, leave] =
        id[0] === "d" ? [rsi("lt", 30), rsi("gt", 70)] : id[0] === "e" ? crosses.reverse() : crosses;
      const size = sizing === "allin" ? { kind: "equity", value: 1 } : { kind: "quantity", value: 10 };
      const { trades, metrics } = run(
        {
          entries: [{ side: params.side, when: enter, size }],
          exits: [{ when: leave }],
          protection: params.stop && {
            stop: { kind: "fraction", value: params.stop },
            targets: [{ distance: { kind: "fraction", value: params.target } }],
          },
          execution: { fees: id[0] === "b" ? 0.001 : 0, quantityStep: 1, shortfall: "skip" },
        },
        bars,
      );
      const expected = table(`backtests/${tradeList}`);
      expect(
        trades.map((t) => [day(t.entryMs), day(t.exitMs), t.quantity]),
        id,
      ).toEqual(expected.map((t) => [t.entry_time, t.exit_time, Math.abs(t.size)]));
      for (const [i, trade] of trades.entries())
        if (trade.reason !== "end") expect(trade.pnl, id).toBeCloseTo(+expected[i].pnl, 2);
      // The reference marks its last open trade without an exit fee.
      const unpaid = trades.at(-1)!.reason === "end" ? trades.at(-1)!.exits[0].fee : 0;
      expect(metrics.finalEquity + unpaid, id).toBeCloseTo(finalEquityMarkedAtLastClose ?? finalEquity, 2);
      expect(100 * metrics.maxDrawdown, id).toBeCloseTo(maxDrawdownPct, 4);
    }
  });
});
