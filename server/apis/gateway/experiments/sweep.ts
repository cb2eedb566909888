// Runs candidates on worker threads, each on the training bars and on the held-out ones.
import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { type JobContext, threadOf } from "../../../runtime/jobs/job.ts";
import { runInThread, THREAD_COUNT } from "../../../runtime/threads.ts";
import { type Bars, mapColumns, sliceBars, TIMEFRAME_MS } from "../../../trading/bars.ts";
import { USD } from "../../../trading/instruments/instrument.ts";
import { coverageWarnings } from "../../../trading/market/feeds/coverage.ts";
import { loadBars, recentBars } from "../../../trading/market/load.ts";
import { ownValuation, valuationFor, valuationWarnings } from "../../../trading/market/rates.ts";
import type { MarketData, Valuation } from "../../../trading/strategy/evaluator.ts";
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
/** Bounds what is copied to a thread for one slice. */
const MAX_SLICE = 500;
const TIME_LIMIT_MINUTES = 15;

/** The two parts joined, in memory that threads read in place, so that no slice has to copy the bars. */
function shared(first: Bars, second: Bars): Bars {
  const join = (head: Float64Array | undefined, tail: Float64Array): Float64Array => {
    const column = new Float64Array(new SharedArrayBuffer((head?.byteLength ?? 0) + tail.byteLength));
    column.set(head ?? []);
    column.set(tail, head?.length);
    return column;
  };
  const bars = mapColumns((name) => join(first[name], second[name]));
  if (!second.hours) return bars;
  const { opens, closes } = second.hours;
  return { ...bars, hours: { opens: join(first.hours?.opens, opens), closes: join(first.hours?.closes, closes) } };
}

/** Splits the items among the threads. `work` may answer for only the first few of a slice; the rest come again. */
async function inSlices<Item, Result>(items: Item[], work: (slice: Item[]) => Promise<Result[]>): Promise<Result[]> {
  const size = Math.max(MIN_BATCH, Math.ceil(items.length / THREAD_COUNT));
  const batches = Array.from({ length: Math.ceil(items.length / size) }, async (_, at) => {
    const batch = items.slice(at * size, (at + 1) * size);
    const results: Result[] = [];
    while (results.length < batch.length)
      results.push(...(await work(batch.slice(results.length, results.length + MAX_SLICE))));
    return results;
  });
  return (await Promise.all(batches)).flat();
}

export class Sweep {
  /** Best first, by the training score alone. */
  readonly scored: Scored[] = [];
  readonly refused: Result["refused"] = [];
  readonly training: Bars;
  readonly warnings: string[];
  readonly #holdout: Bars;
  /** Whether the whole range has a rate to dollars. Both of its parts then count in them. */
  readonly #isConverted: boolean;
  readonly #context: JobContext;
  readonly #experiment: Experiment;
  readonly #timeout = AbortSignal.timeout(TIME_LIMIT_MINUTES * 60_000);

  private constructor(context: JobContext, experiment: Experiment, bars: Bars, valuation: Valuation, gaps: string[]) {
    const { length } = bars.time;
    const held = Math.round(length * (experiment.request.holdoutFraction ?? 0.3));
    this.#context = context;
    this.#experiment = experiment;
    this.warnings = [...gaps, ...valuationWarnings(experiment.baseline.listing, valuation)];
    this.#isConverted = valuation.currency === USD;
    this.training = sliceBars(bars, 0, length - Math.max(1, held));
    this.#holdout = sliceBars(bars, this.training.time.length);
  }

  static async open(context: JobContext, experiment: Experiment): Promise<Sweep> {
    const { listing, timeframe, fromMs, toMs } = experiment.baseline;
    const bars = await loadBars(context, listing, timeframe, { fromMs, toMs });
    const warnings = await coverageWarnings(context, listing, timeframe, { fromMs, toMs }, bars);
    const valuation = await valuationFor(context, listing, timeframe, bars, 0);
    if (bars.time.length >= MIN_BARS) return new Sweep(context, experiment, bars, valuation, warnings);
    throw new Failure("invalid", `The range holds ${bars.time.length} closed bars; an experiment needs ${MIN_BARS}.`);
  }

  windowOf(part: "training" | "holdout"): Result["experiment"]["training"] {
    const { time } = part === "training" ? this.training : this.#holdout;
    const endMs = time[time.length - 1] + TIMEFRAME_MS[this.#experiment.baseline.timeframe];
    return { from: new Date(time[0]).toISOString(), to: new Date(endMs).toISOString(), bars: time.length };
  }

  /** Returns the best score among these candidates. */
  async run(candidates: Candidate[], round: number): Promise<number | null> {
    const scored = await this.#score(candidates, round).catch((error) => {
      if (!this.#timeout.aborted) throw error;
      throw new Failure("invalid", `The experiment ran for ${TIME_LIMIT_MINUTES} minutes. Use fewer variants or bars.`);
    });
    this.scored.push(...scored);
    this.scored.sort((a, b) => b.score.overallScore - a.score.overallScore);
    return scored.length > 0 ? Math.max(...scored.map(({ score }) => score.overallScore)) : null;
  }

  async #score(candidates: Candidate[], round: number): Promise<Scored[]> {
    const [context, training, holdout, experiment] = [this.#context, this.training, this.#holdout, this.#experiment];
    const { listing, timeframe } = experiment.baseline;
    const code = experiment.request.base.indicatorCode;
    const thread = { ...threadOf(context), signal: AbortSignal.any([context.signal, this.#timeout]) };
    const snapshots = candidates.map(({ overrides }) => applyOverrides(experiment.snapshot, overrides));

    const lookbacks = await inSlices(snapshots, (slice) =>
      runInThread(lookbackTask, { code, snapshots: slice }, thread),
    );
    const warmupBars = 3 * Math.min(Math.max(0, ...lookbacks), FORM_LIMITS.windowBars);
    const warmedUp = async (bars: Bars): Promise<MarketData> => {
      const warmup = await recentBars(context, listing, timeframe, warmupBars, bars.time[0]);
      const all = shared(warmup, bars);
      const valuation = this.#isConverted
        ? await valuationFor(context, listing, timeframe, all, warmup.time.length)
        : ownValuation(listing);
      return { timeframe, bars: all, valuation, startMs: bars.time[0] };
    };
    const data = { training: await warmedUp(training), holdout: await warmedUp(holdout) };
    let completed = 0;
    const trials = await inSlices(snapshots, async (slice) => {
      const done = await runInThread(sweepTask, { code, snapshots: slice, ...data }, thread);
      completed += done.length;
      reportProgress(context, { event: "candidate_backtest", round, completed, total: candidates.length });
      return done;
    });
    return trials.flatMap((trial, at) => {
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
