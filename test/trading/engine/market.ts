import { barsFromRows, HOUR_MS } from "../../../server/trading/bars.ts";
import { simulate } from "../../../server/trading/simulator/simulate.ts";
import { Evaluator } from "../../../server/trading/strategy/evaluator.ts";
import { checkStrategy } from "../../../server/trading/strategy/validate.ts";

export { randomWalk } from "../../../scripts/bench/engine/random-walk.ts";

/** Hourly bars from rows of open, high, low and close; a number is a flat bar. */
export function candles(...rows: (number | number[])[]) {
  return barsFromRows(
    rows.map((row, i) => {
      const [open, high, low, close] = typeof row === "number" ? [row, row, row, row] : row;
      return { time: i * HOUR_MS, open, high, low, close, volume: 1 };
    }),
  );
}

export const run = (strategy, bars, others?) =>
  simulate(checkStrategy(strategy), new Evaluator({ timeframe: "1h", bars, others }));
export const indicator = (name, length) => ({ op: "indicator", name, params: { length } });
export const cross = (way, fast, slow) => ({
  op: `cross_${way}`,
  left: indicator("sma", fast),
  right: indicator("sma", slow),
  strict: true,
});
