import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import type { Job } from "../../../runtime/jobs/job.ts";
import type { StepOwner } from "../../../runtime/steps.ts";
import { keepReport } from "../../../trading/backtest-reports.ts";
import { type BacktestRequest, runBacktest } from "../../../trading/backtests.ts";
import { compileCode } from "../../../trading/languages/script/task.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { reportProgress } from "../jobs/progress.ts";
import { rangeOf, timeframeOf } from "../markets/periods.ts";
import { presentBacktest } from "./present.ts";
import { snapshotFromSnakeCase, termsOf } from "./settings.ts";

interface BacktestInput {
  request: Schemas["BacktestRequest"];
  listing: Listing;
}

export async function compileBacktest({ request, listing }: BacktestInput, owner: StepOwner): Promise<BacktestRequest> {
  const { strategy } = await compileCode(request.code, termsOf(snapshotFromSnakeCase(request)), owner);
  return {
    strategy,
    listing,
    timeframe: timeframeOf(request.timeframe),
    ...rangeOf(request.start_date, request.end_date),
  };
}

export const backtestJob: Job<BacktestInput, Schemas["BacktestResult"]> = {
  kind: "gateway.backtest",
  lane: "heavy",
  async run(input, context): Promise<Schemas["BacktestResult"]> {
    reportProgress(context);
    const request = await compileBacktest(input, context);
    const backtest = await runBacktest(context, request, {
      signal: context.signal,
      onProgress: (fraction) => reportProgress(context, { fraction }),
    });
    await keepReport(context, request, backtest);
    return presentBacktest(backtest, input.request);
  },
};
