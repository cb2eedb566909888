import type { Schemas } from "../../../../generated/research/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { Job } from "../../../runtime/jobs/job.ts";
import type { BacktestRequest } from "../../../trading/backtests.ts";
import { runQueued } from "../backtests/job.ts";
import { figuresOf, summarise } from "../backtests/summary.ts";
import { changeAnalysis } from "./queries.ts";
import { scenariosOf } from "./scenarios.ts";

type Results = Schemas["AnalysisRun"]["scenarios"];

export const analysisJob: Job<Required<BacktestRequest>, Results> = {
  kind: "research.analysis",
  lane: "heavy",
  async run(base, context): Promise<Results> {
    const results: Results = [];
    for (const { request, ...scenario } of scenariosOf(base)) {
      try {
        results.push({ ...scenario, figures: figuresOf(summarise(await runQueued(context, request))), error: null });
      } catch (error) {
        if (!(error instanceof Failure) || context.signal.aborted) throw error;
        results.push({ ...scenario, figures: null, error: error.message });
      }
    }
    return results;
  },
  async settle(ending, _, { db, jobId }): Promise<void> {
    if (ending.status !== "succeeded") return;
    const failed = ending.result.filter(({ error }) => error !== null).length;
    const outcome = failed === 0 ? null : failed < ending.result.length ? "partial_failed" : "failed";
    await changeAnalysis(db, jobId, { scenarios: JSON.stringify(ending.result), outcome });
  },
};
