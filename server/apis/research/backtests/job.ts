import { sql } from "kysely";
import { transact } from "../../../runtime/context.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { Job, JobContext } from "../../../runtime/jobs/job.ts";
import { keepReport } from "../../../trading/backtest-reports.ts";
import { type Backtest, type BacktestRequest, runBacktest } from "../../../trading/backtests.ts";
import { TIMEFRAME_MS } from "../../../trading/bars.ts";
import { requireSymbol } from "../../../trading/market/symbols.ts";
import { writeResults } from "./results.ts";
import { summarise } from "./summary.ts";

/** Runs a request that waited in a job. */
export async function runQueued(
  context: JobContext,
  request: BacktestRequest,
  onProgress?: (fraction: number) => void,
): Promise<Backtest> {
  const { symbol, market, source } = request.listing;
  if ((await requireSymbol(context, symbol, market)).source !== source) {
    throw new Failure("conflict", `${symbol} stopped being ${source} data while the backtest waited. Queue it again.`);
  }
  const result = await runBacktest(context, request, { signal: context.signal, onProgress });
  if (result.equity.every(Number.isFinite)) return result;
  throw new Failure("invalid", "The equity overflowed. Check the sizes and prices.");
}

export const backtestJob: Job<BacktestRequest, null> = {
  kind: "research.backtest",
  lane: "heavy",
  async run(request, context): Promise<null> {
    const { jobId, runtime } = context;
    const result = await runQueued(context, request, (fraction) => void context.progress({ fraction }));
    await keepReport(context, request, result);
    const { time } = result;
    const span = { from_ms: time[0], to_ms: time[time.length - 1] + TIMEFRAME_MS[request.timeframe] };
    // The job may run twice, and must then not repeat them.
    const warnings = sql<string[]>`warnings ||
      array(select text from unnest(${result.warnings}::text[]) text where text <> all(warnings))`;
    await transact(runtime, async ({ db }) => {
      const row = await db
        .updateTable("research_backtests")
        .set({ summary: JSON.stringify(summarise(result)), ...span, warnings })
        .where("job_id", "=", jobId)
        .returning("id")
        .executeTakeFirst();
      if (row) await writeResults(db, row.id, result);
    });
    return null;
  },
};
