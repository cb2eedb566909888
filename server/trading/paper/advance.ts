// The part of a paper run's step that only computes, and so can run on a thread.
import type { ThreadTask } from "../../runtime/threads.ts";
import { type Bar, firstIndexFrom } from "../bars.ts";
import { Simulation } from "../simulator/simulation.ts";
import type { Adjustment, SimulationState, Trade } from "../simulator/state.ts";
import { barCounts, evaluationMs } from "../strategy/cost.ts";
import { Evaluator, type MarketData } from "../strategy/evaluator.ts";
import type { Strategy } from "../strategy/form.ts";
import { planStrategy } from "../strategy/plan.ts";
import { SHORTEN_EVERY_BARS, shortenHistory } from "./history.ts";

export interface Advance {
  strategy: Strategy;
  data: MarketData;
  state: SimulationState;
  /** Bars that open before this have been stepped. */
  fromMs: number;
  /** How many of the bars have closed. Later ones are only searched for the next closed trade. */
  closedBars: number;
  /** Close what is open afterwards: at this time, and within the bar that is forming, if the market shows any of it. */
  finish?: { nowMs: number; forming: Bar | undefined };
}

export interface Advanced {
  state: SimulationState;
  trades: Trade[];
  notices: Adjustment[];
  /** The index of the last bar stepped; -1 for none. */
  last: number;
  nextBarMs: number;
  keptFromMs?: Record<string, number>;
  /** The index of the next bar that closes a trade, or of the last bar if none does. */
  wakeIndex: number;
}

const STEP_NS = 500;
const POSITION_NS = 100;

/** Undefined unless there is no bar to step and nothing to close, in which case no evaluation is needed. */
export function withoutNews({ data, state, fromMs, finish }: Advance): Advanced | undefined {
  const last = data.bars.time.length - 1;
  if (data.bars.time[last] >= fromMs || (finish && state.positions.length + state.pending.length > 0)) return undefined;
  return { state, trades: [], notices: [], last, nextBarMs: fromMs, wakeIndex: last };
}

export function advanceCostMs({ strategy, data, state, fromMs }: Advance): number {
  const newBars = data.bars.time.length - firstIndexFrom(data.bars, fromMs);
  const entries = newBars * strategy.entries.length;
  const positions = Math.min(strategy.limits?.maxOpenPositions ?? 1, state.positions.length + entries);
  const rules = strategy.entries.length + (strategy.exits?.length ?? 0);
  const steppingMs = (newBars * (STEP_NS + rules * positions * POSITION_NS)) / 1e6;
  return evaluationMs(planStrategy(strategy), data.timeframe, barCounts(data)) + steppingMs;
}

export const advanceTask: ThreadTask<Advance, Advanced> = {
  name: "trading.paperStep",
  run({ strategy, data, state, fromMs, closedBars, finish }): Advanced {
    const simulation = new Simulation(strategy, new Evaluator(data), { state: structuredClone(state), fromMs });
    const { time } = data.bars;
    const { closed } = simulation.account;
    simulation.advance(closedBars);
    if (finish) simulation.finishWithin(finish.forming, finish.nowMs);
    const last = simulation.index - 1;
    const nextBarMs = Math.max(fromMs, (time[last] ?? 0) + 1);
    const stretchOf = ({ bars }: SimulationState): number => Math.floor(bars / SHORTEN_EVERY_BARS);
    const stepped = {
      state: structuredClone(simulation.state),
      trades: closed.splice(0),
      notices: [...simulation.broker.notices],
      last,
      nextBarMs,
      keptFromMs:
        stretchOf(simulation.state) > stretchOf(state) ? shortenHistory(strategy, data, nextBarMs) : undefined,
    };
    while (simulation.index < time.length && closed.length === 0) simulation.advance(simulation.index + 1);
    return { ...stepped, wakeIndex: simulation.index - 1 };
  },
};
