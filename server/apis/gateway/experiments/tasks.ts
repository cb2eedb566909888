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

const REPORT_EVERY_MS = 200;

function orReason<T>(work: () => T): T | string {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) return error.message;
    throw error;
  }
}

/** The longest look-back of any candidate, in bars. */
export const lookbackTask: ThreadTask<Batch, number> = {
  name: "gateway.lookback",
  async run({ code, snapshots }): Promise<number> {
    const script = await parseScript(code);
    const lookbacks = snapshots.map((snapshot) =>
      orReason(() => planStrategy(compileScript(script, termsOf(snapshot)).strategy).series.get(TRADED)?.lookback),
    );
    return Math.max(0, ...lookbacks.filter((lookback) => typeof lookback === "number"));
  },
};

/** Reports how many more candidates are done. */
export const sweepTask: ThreadTask<Batch & Record<"training" | "holdout", MarketData>, Trial[], number> = {
  name: "gateway.sweep",
  async run({ code, snapshots, ...data }, report): Promise<Trial[]> {
    const script = await parseScript(code);
    const [training, holdout] = [new Evaluator(data.training), new Evaluator(data.holdout)];
    let [reported, reportedMs] = [0, performance.now()];
    return snapshots.map((snapshot, at) => {
      const trial = orReason(() => {
        const { strategy } = compileScript(script, termsOf(snapshot));
        const on = (evaluator: Evaluator): Schemas["Figures"] =>
          figuresOf(simulate(strategy, evaluator), evaluator.data.timeframe);
        return { training: on(training), holdout: on(holdout) };
      });
      if (at === snapshots.length - 1 || performance.now() - reportedMs > REPORT_EVERY_MS) {
        report(at + 1 - reported);
        [reported, reportedMs] = [at + 1, performance.now()];
      }
      return trial;
    });
  },
};
