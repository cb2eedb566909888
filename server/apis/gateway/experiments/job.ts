import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { Job, JobContext } from "../../../runtime/jobs/job.ts";
import { configuredModel } from "../../../runtime/model.ts";
import { rounded } from "../backtests/figures.ts";
import { reportProgress } from "../jobs/progress.ts";
import type { Overrides } from "./overrides.ts";
import { type Experiment, type ExperimentInput, planExperiment } from "./plan.ts";
import { proposeWithModel } from "./proposals.ts";
import { regimeOf } from "./regime.ts";
import { fingerprintOf, gridOf, sample, seededRandom } from "./space.ts";
import { Sweep } from "./sweep.ts";

type Result = Schemas["ExperimentResult"];
type Round = Result["rounds"][number];
type Proposal = Pick<Round, "method" | "error"> & { points: Overrides[] };

const MAX_LISTED = 1_000;

/** A model that fails costs the round nothing: the search takes over, and `error` says why. */
async function propose(
  context: JobContext,
  experiment: Experiment,
  sweep: Sweep,
  tried: Overrides[],
): Promise<Proposal> {
  const { method, space, perRound, request } = experiment;
  if (method === "grid") return { method, error: null, points: gridOf(space, perRound) };
  let error: string | null = null;
  try {
    const model = method === "search" && configuredModel(context.runtime.settings);
    if (model) {
      const seen = new Set(tried.map(fingerprintOf));
      const proposed = await proposeWithModel(model, experiment, sweep.scored, context);
      const points = proposed.filter((point) => seen.size < seen.add(fingerprintOf(point)).size);
      if (points.length > 0) return { method: "model", error, points };
      error = "The model proposed nothing new.";
    }
  } catch (failure) {
    if (!(failure instanceof Failure) || context.signal.aborted) throw failure;
    error = failure.message;
  }
  const random = seededRandom((request.seed ?? 1) + tried.length);
  return { method, error, points: sample(space, perRound, random, tried, sweep.scored[0]?.overrides) };
}

async function runRounds(context: JobContext, experiment: Experiment, sweep: Sweep): Promise<Round[]> {
  const rounds: Round[] = [];
  const tried: Overrides[] = [];
  for (let round = 1; round <= experiment.rounds; round++) {
    const startMs = performance.now();
    reportProgress(context, { event: "round_start", round });
    const { method, error, points } = await propose(context, experiment, sweep, tried);
    const found = points.map((overrides, at) => ({
      name: `${method}_${tried.length + at + 1}`,
      source: method,
      overrides,
    }));
    const candidates = round === 1 ? [...experiment.given, ...found] : found;
    tried.push(...points);
    const bestScore = await sweep.run(candidates, round);
    const scores = { bestScore, globalBestScore: sweep.scored[0]?.score.overallScore ?? 0 };
    const elapsed = rounded((performance.now() - startMs) / 1000);
    rounds.push({ round, method, ...scores, candidateCount: candidates.length, elapsed, error });
    reportProgress(context, { event: "round_done", round, ...scores });
    if (points.length === 0 || scores.globalBestScore >= (experiment.request.earlyStopScore ?? 82)) break;
  }
  return rounds;
}

export const experimentJob: Job<ExperimentInput, Result> = {
  kind: "gateway.experiment",
  lane: "heavy",
  async run(input, context): Promise<Result> {
    reportProgress(context);
    const experiment = await planExperiment(input, context);
    const sweep = await Sweep.open(context, experiment);
    const regime = regimeOf(sweep.training, input.listing, input.request.base.timeframe);
    if (regime) reportProgress(context, { event: "regime", regime: regime.regime });
    const rounds = await runRounds(context, experiment, sweep);
    const { scored, refused } = sweep;
    if (scored.length === 0) throw new Failure("invalid", `No candidate could run. ${refused[0].error}`);
    const { result: _, oosResult: summary, ...best } = scored[0];
    return {
      method: rounds.some(({ method }) => method === "model") ? "model" : experiment.method,
      source: input.listing.source,
      regime,
      generatorHints: { preferredFamilies: regime?.strategyFamilies ?? [] },
      experiment: {
        variantCount: scored.length + refused.length,
        rankedCount: scored.length,
        refusedCount: refused.length,
        training: sweep.windowOf("training"),
        holdout: sweep.windowOf("holdout"),
      },
      rankedStrategies: scored.slice(0, MAX_LISTED).map((candidate, at) => ({ rank: at + 1, ...candidate })),
      bestStrategyOutput: { ...best, summary },
      indicatorParams: Object.entries(experiment.parameters).map(([name, value]) => ({ name, default: value })),
      rounds,
      refused: refused.slice(0, 20),
      warnings: sweep.warnings.length > 0 ? sweep.warnings : undefined,
    };
  },
};
