import { createRequire } from "node:module";
import { type Bars, barAt } from "../../../server/trading/bars.ts";
import { sma } from "../../../server/trading/indicators/kernels/averages.ts";

/** The least that a backtest can do: it keeps no trades and no equity curve. */
export function minimalCross({ open, close }: Bars): { trades: number; maxDrawdown: number } {
  const [fast, slow] = [10, 20].map((window) => {
    const means = new Float64Array(close.length);
    for (let i = 0, sum = 0; i < close.length; i++) {
      sum += close[i] - (i >= window ? close[i - window] : 0);
      means[i] = sum / window;
    }
    return means;
  });
  let [cash, held, peak, maxDrawdown, trades] = [1e6, 0, 1e6, 0, 0];
  for (let i = 21; i < close.length; i++) {
    const [before, now] = [fast[i - 2] - slow[i - 2], fast[i - 1] - slow[i - 1]];
    const order = held === 0 && before <= 0 && now > 0 ? 10 : before >= 0 && now < 0 ? -held : 0;
    if (order > 0) trades++;
    held += order;
    cash -= order * open[i];
    const equity = cash + held * close[i];
    if (equity > peak) peak = equity;
    else if (1 - equity / peak > maxDrawdown) maxDrawdown = 1 - equity / peak;
  }
  return { trades, maxDrawdown };
}

type Rule = (act: () => void, args: { bar: { isUp: boolean; isDown: boolean } }) => void;

/** Prepares grademark's input, crosses included, and returns the part to time. */
export function grademarkCross(bars: Bars): () => unknown {
  const require = createRequire(import.meta.url);
  const { backtest, analyze } = require("grademark");
  const { DataFrame } = createRequire(require.resolve("grademark"))("data-forge");
  const [fast, slow] = [sma(bars.close, 10), sma(bars.close, 20)];
  const rows = Array.from(bars.time, (timeMs, i) => {
    const { open, high, low, close } = barAt(bars, i);
    const [before, now] = [fast[i - 1] - slow[i - 1], fast[i] - slow[i]];
    return {
      time: new Date(timeMs),
      open,
      high,
      low,
      close,
      isUp: before <= 0 && now > 0,
      isDown: before >= 0 && now < 0,
    };
  });
  const entryRule: Rule = (enter, { bar }) => bar.isUp && enter();
  const exitRule: Rule = (exit, { bar }) => bar.isDown && exit();
  return () => analyze(1e6, backtest({ entryRule, exitRule }, new DataFrame(rows)));
}
