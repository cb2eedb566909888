// The part of a monitor's step that only computes, and so can run on a thread.
import type { ThreadTask } from "../../../runtime/threads.ts";
import { shortenHistory } from "../../../trading/paper/history.ts";
import { Evaluator, type MarketData } from "../../../trading/strategy/evaluator.ts";
import type { Strategy } from "../../../trading/strategy/form.ts";
import { planStrategy } from "../../../trading/strategy/plan.ts";

export interface Condition {
  /** By the bar's index. */
  holds: Float64Array;
  /** Where to load from next time, if older bars have ceased to matter. */
  keptFromMs: Record<string, number> | undefined;
}

/** With `shortenAtMs`, the open of the next bar to be read, it also tries to shorten the history. */
export const conditionTask: ThreadTask<{ strategy: Strategy; data: MarketData; shortenAtMs?: number }, Condition> = {
  name: "research.readCondition",
  run({ strategy, data, shortenAtMs }): Condition {
    const [holds] = new Evaluator(data).evaluate(planStrategy(strategy)).lines.values();
    return { holds, keptFromMs: shortenAtMs === undefined ? undefined : shortenHistory(strategy, data, shortenAtMs) };
  },
};
