// The part of an experiment that runs on worker threads.
import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { ThreadTask } from "../../../runtime/threads.ts";
import { compileScript } from "../../../trading/languages/script/compile.ts";
import { parseScript } from "../../../trading/languages/script/parse.ts";
import { simulate } from "../../../trading/simulator/simulate.ts";
import { Evaluator, type MarketData } from "../../../trading/strategy/evaluator.ts";
import { planStrategy, TRADED } from "../../../trading/strategy/plan.ts";
import { figuresOf } from "../backtests/figures.ts";
import { type Snapshot, termsOf } from "../backtests/settings.ts";

interface Batch {
  code: string;
  snapshots: Snapshot[];
}

/** Text is the reason why the candidate could not run. */
export type Trial = Record<"training" | "holdout", Schemas["Figures"]> | string;

/** A task gives its thread back after this long, and is called again for the candidates that it has not reached. */
const SLICE_MS = 500;

/** The results for as many of the first snapshots as fit in one slice, and at least one. */
function inOneSlice<T>(snapshots: Snapshot[], work: (snapshot: Snapshot) => T): T[] {
  const endMs = performance.now() + SLICE_MS;
  const results: T[] = [];
  for (const snapshot of snapshots) if (results.push(work(snapshot)) && performance.now() > endMs) break;
  return results;
}

function orReason<T>(work: () => T): T | string {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) return error.message;
    throw error;
  }
}

/** Each candidate's look-back, in bars. */
export const lookbackTask: ThreadTask<Batch, number[]> = {
  name: "gateway.lookback",
  async run({ code, snapshots }): Promise<number[]> {
    const script = await parseScript(code);
    return inOneSlice(snapshots, (snapshot) => {
      const plan = orReason(() => planStrategy(compileScript(script, termsOf(snapshot)).strategy));
      return typeof plan === "string" ? 0 : (plan.series.get(TRADED)?.lookback ?? 0);
    });
  },
};

export const sweepTask: ThreadTask<Batch & Record<"training" | "holdout", MarketData>, Trial[]> = {
  name: "gateway.sweep",
  async run({ code, snapshots, ...data }): Promise<Trial[]> {
    const script = await parseScript(code);
    const [training, holdout] = [data.training, data.holdout].map((bars) => new Evaluator(bars));
    return inOneSlice(snapshots, (snapshot) =>
      orReason(() => {
        const { strategy } = compileScript(script, termsOf(snapshot));
        const on = (evaluator: Evaluator): Schemas["Figures"] =>
          figuresOf(simulate(strategy, evaluator), evaluator.data.timeframe);
        return { training: on(training), holdout: on(holdout) };
      }),
    );
  },
};
