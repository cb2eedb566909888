import type { ThreadTask } from "../../runtime/threads.ts";
import { sliceBars, TIMEFRAME_MS } from "../bars.ts";
import { Evaluator, type MarketData } from "../strategy/evaluator.ts";
import type { Strategy } from "../strategy/form.ts";
import { type Metrics, measure } from "./metrics.ts";
import { Simulation } from "./simulation.ts";
import type { Adjustment, Trade } from "./state.ts";

export interface SimulationResult {
  metrics: Metrics;
  /** In the order that they closed. */
  trades: Trade[];
  /** Each traded bar's opening time, and the equity at its close. */
  time: Float64Array;
  equity: Float64Array;
  /** The first `MAX_NOTICES` of `noticeCount`. */
  notices: Adjustment[];
  noticeCount: number;
}

const PROGRESS_BARS = 50_000;

/** Backtests a checked strategy on the evaluator's bars. `report` gets the fraction done. */
export function simulate(
  strategy: Strategy,
  evaluator: Evaluator,
  report?: (fraction: number) => void,
): SimulationResult {
  const simulation = new Simulation(strategy, evaluator);
  const { account, broker, state, index: first } = simulation;
  const bars = sliceBars(evaluator.data.bars, first);
  const end = first + bars.time.length;
  while (simulation.index < end) {
    simulation.advance(Math.min(end, simulation.index + PROGRESS_BARS));
    report?.(state.bars / bars.time.length);
  }
  simulation.finish();
  const equity = simulation.equity.subarray(first);
  const metrics = measure(
    bars,
    TIMEFRAME_MS[evaluator.data.timeframe],
    equity,
    account.closed,
    state,
    account.startingCash,
  );
  return {
    metrics,
    trades: account.closed,
    time: bars.time,
    equity,
    notices: broker.notices,
    noticeCount: broker.noticeCount,
  };
}

export const backtestTask: ThreadTask<{ strategy: Strategy; data: MarketData }, SimulationResult, number> = {
  name: "trading.backtest",
  run: ({ strategy, data }, report) => simulate(strategy, new Evaluator(data), report),
};
