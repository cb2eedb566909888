import type { Handlers, Schemas } from "../../../../generated/gateway/handlers.ts";
import { stepOwnerOf } from "../../../http/subject.ts";
import { Failure } from "../../../runtime/failure.ts";
import { checkBacktest, MAX_BACKTEST_BARS } from "../../../trading/backtests.ts";
import { measureBars } from "../../../trading/market/load.ts";
import { success } from "../envelope.ts";
import { submit } from "../jobs/queries.ts";
import { rangeOf, timeframeOf } from "../markets/periods.ts";
import { type AgentContext, listingFor } from "../tokens/access.ts";
import { experimentJob } from "./job.ts";
import { type ExperimentInput, planExperiment } from "./plan.ts";
import { REGIME_BARS } from "./regime.ts";
import { regimeOfRange } from "./regime-range.ts";
import { sizeOf } from "./space.ts";

/** Candidates times bars. */
const MAX_WORK = 1_000_000_000;

async function queue(
  kind: ExperimentInput["kind"],
  request: Schemas["ExperimentRequest"],
  context: AgentContext,
): Promise<{ status: 202; body: Schemas["Submission"] }> {
  const input = { kind, request, listing: await listingFor(context, request.base) };
  const { baseline, rounds, perRound, given, space } = await planExperiment(input, stepOwnerOf(context));
  const bars = await checkBacktest(context, baseline);
  const candidates = given.length + Math.min(rounds * perRound, sizeOf(space));
  if (candidates * bars > MAX_WORK) {
    throw new Failure(
      "invalid",
      `${candidates} candidates on ${bars} bars is too much: candidates × bars may be ${MAX_WORK}.`,
    );
  }
  return { status: 202, body: await submit(context, kind, experimentJob, input) };
}

export const submitPipeline: Handlers["submitPipeline"] = ({ body }, context) =>
  queue("experiment_pipeline", body, context);

export const submitTune: Handlers["submitTune"] = ({ body }, context) => queue("structured_tune", body, context);

export const submitOptimize: Handlers["submitOptimize"] = ({ body }, context) => queue("ai_optimize", body, context);

export const detectRegime: Handlers["detectRegime"] = async ({ body }, context) => {
  const listing = await listingFor(context, body);
  const [timeframe, range] = [timeframeOf(body.timeframe), rangeOf(body.startDate, body.endDate)];
  if ((await measureBars(context, listing, timeframe, range)).maxBars > MAX_BACKTEST_BARS) {
    throw new Failure(
      "invalid",
      `The range holds over ${MAX_BACKTEST_BARS} bars. Shorten it, or use a larger timeframe.`,
    );
  }
  const { regime, bars } = await regimeOfRange(context, listing, body.timeframe, range);
  if (!regime) throw new Failure("invalid", `The range holds ${bars} closed bars; a regime needs ${REGIME_BARS}.`);
  return success(regime);
};
