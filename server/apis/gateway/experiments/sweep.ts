// Runs candidates on worker threads, each on the training bars and on the held-out ones.
import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { JobContext } from "../../../runtime/jobs/job.ts";
import { runInThread, threadCount } from "../../../runtime/threads.ts";
import { type Bars, concatBars, sliceBars, TIMEFRAME_MS } from "../../../trading/bars.ts";
import { loadBars, recentBars } from "../../../trading/market/load.ts";
import type { MarketData } from "../../../trading/strategy/evaluator.ts";
import { FORM_LIMITS } from "../../../trading/strategy/form.ts";
import { reportProgress } from "../jobs/progress.ts";
import { applyOverrides } from "./overrides.ts";
import type { Candidate, Experiment } from "./plan.ts";
import { scoreOf } from "./score.ts";
import { lookbackTask, sweepTask } from "./tasks.ts";

type Result = Schemas["ExperimentResult"];
export type Scored = Omit<Result["rankedStrategies"][number], "rank">;

const MIN_BARS = 10;
const MIN_BATCH = 50;
const TIME_LIMIT_MINUTES = 15;

export class Sweep {
  /** Best first, by the training score alone. */
  readonly scored: Scored[] = [];
  readonly refused: Result["refused"] = [];
  readonly training: Bars;
  private readonly holdout: Bars;
  private readonly context: JobContext;
  private readonly experiment: Experiment;
  private readonly timeout = AbortSignal.timeout(TIME_LIMIT_MINUTES * 60_000);

  private constructor(context: JobContext, experiment: Experiment, bars: Bars) {
    const { length } = bars.time;
    const held = Math.round(length * (experiment.request.holdoutFraction ?? 0.3));
    this.context = context;
    this.experiment = experiment;
    this.training = sliceBars(bars, 0, length - Math.max(1, held));
    this.holdout = sliceBars(bars, this.training.time.length);
  }

  static async open(context: JobContext, experiment: Experiment): Promise<Sweep> {
    const { listing, timeframe, fromMs, toMs } = experiment.baseline;
    const bars = await loadBars(context, listing, timeframe, { fromMs, toMs });
    if (bars.time.length >= MIN_BARS) return new Sweep(context, experiment, bars);
    throw new Failure("invalid", `The range holds ${bars.time.length} closed bars; an experiment needs ${MIN_BARS}.`);
  }

  windowOf(part: "training" | "holdout"): Result["experiment"]["training"] {
    const { time } = this[part];
    const endMs = time[time.length - 1] + TIMEFRAME_MS[this.experiment.baseline.timeframe];
    return { from: new Date(time[0]).toISOString(), to: new Date(endMs).toISOString(), bars: time.length };
  }

  /** Returns the best score among these candidates. */
  async run(candidates: Candidate[], round: number): Promise<number | null> {
    const scored = await this.score(candidates, round).catch((error) => {
      if (!this.timeout.aborted) throw error;
      throw new Failure("invalid", `The experiment ran for ${TIME_LIMIT_MINUTES} minutes. Use fewer variants or bars.`);
    });
    this.scored.push(...scored);
    this.scored.sort((a, b) => b.score.overallScore - a.score.overallScore);
    return scored.length > 0 ? Math.max(...scored.map(({ score }) => score.overallScore)) : null;
  }

  private async score(candidates: Candidate[], round: number): Promise<Scored[]> {
    const { context, training, holdout, experiment } = this;
    const { listing, timeframe } = experiment.baseline;
    const code = experiment.request.base.indicatorCode;
    const signal = AbortSignal.any([context.signal, this.timeout]);
    const snapshots = candidates.map(({ overrides }) => applyOverrides(experiment.snapshot, overrides));
    const size = Math.max(MIN_BATCH, Math.ceil(snapshots.length / threadCount));
    const batches = Array.from({ length: Math.ceil(snapshots.length / size) }, (_, at) => ({
      code,
      snapshots: snapshots.slice(at * size, (at + 1) * size),
    }));

    const lookbacks = await Promise.all(batches.map((batch) => runInThread(lookbackTask, batch, { signal })));
    const warmupBars = 3 * Math.min(Math.max(0, ...lookbacks), FORM_LIMITS.windowBars);
    const warmedUp = async (bars: Bars): Promise<MarketData> => {
      const warmup = await recentBars(context, listing, timeframe, warmupBars, bars.time[0]);
      return { timeframe, bars: concatBars([warmup, bars]), startMs: bars.time[0] };
    };
    const data = { training: await warmedUp(training), holdout: await warmedUp(holdout) };
    let completed = 0;
    const onProgress = (more: number): void => {
      completed += more;
      reportProgress(context, { event: "candidate_backtest", round, completed, total: candidates.length });
    };
    const trials = await Promise.all(
      batches.map((batch) => runInThread(sweepTask, { ...batch, ...data }, { signal, onProgress })),
    );
    return trials.flat().flatMap((trial, at) => {
      if (typeof trial === "string") {
        this.refused.push({ name: candidates[at].name, error: trial });
        return [];
      }
      const scores = { score: scoreOf(trial.training), oosScore: scoreOf(trial.holdout) };
      return {
        ...candidates[at],
        snapshot: snapshots[at],
        ...scores,
        result: trial.training,
        oosResult: trial.holdout,
      };
    });
  }
}
