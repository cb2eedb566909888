// What a running strategy or monitor may cost, and where its steps are evaluated.
import { sql } from "kysely";
import type { Context } from "../../runtime/context.ts";
import { lock } from "../../runtime/database/connect.ts";
import type { Db } from "../../runtime/database/schema.ts";
import { Failure } from "../../runtime/failure.ts";
import { runOnStepThread, type StepOwner } from "../../runtime/steps.ts";
import type { ThreadTask } from "../../runtime/threads.ts";
import { type BacktestRequest, checkBacktest, countLoadedBars } from "../backtests.ts";
import { TIMEFRAME_MS } from "../bars.ts";
import { evaluationMs } from "../strategy/cost.ts";
import { MAX_CELLS, weightOf } from "../strategy/evaluator.ts";
import { planStrategy, seriesKey } from "../strategy/plan.ts";

const MAX_STEP_MS = 10_000;
/** Of one thread's time, for one user's running strategies. Their monitors may take as much again. */
const MAX_USER_LOAD = 0.4;
/** Below this, a thread would cost about as much as it saves. */
const MAX_INLINE_MS = 20;

function tooCostly(message: string): Failure {
  return new Failure("invalid", message, { details: { cause: "too_costly" } });
}

/**
 * Throws what `checkBacktest` would, and refuses a strategy that could not keep up with its bars. Returns its load: the
 * share of one thread's time that its steps take. `runningLoad` is the sum of those that its owner runs already.
 */
export async function checkKeepsUp(context: Context, request: BacktestRequest, runningLoad: number): Promise<number> {
  await checkBacktest(context, request);
  const plan = planStrategy(request.strategy);
  const bars = await countLoadedBars(context, request, plan);
  const stepMs = evaluationMs(plan, request.timeframe, bars);
  const cells = plan.steps.reduce((total, step) => total + weightOf(step) * (bars.get(seriesKey(step.series)) ?? 0), 0);
  const size = `${plan.steps.length} expressions on ${Math.max(...bars.values())} bars, warm-up included`;
  const advice = "Use shorter windows, or fewer expressions; a rolling median, quantile or rank costs most.";
  if (stepMs > MAX_STEP_MS) {
    const need = `about ${Math.ceil(stepMs / 1000)} s at each close, and the limit is ${MAX_STEP_MS / 1000} s`;
    throw tooCostly(`The strategy is too costly to keep up with its bars: ${size}, take ${need}. ${advice}`);
  }
  if (cells > MAX_CELLS)
    throw tooCostly(`The strategy is too costly to run: ${size}, make over ${MAX_CELLS} values. ${advice}`);
  const load = stepMs / TIMEFRAME_MS[request.timeframe];
  checkUserLoad(runningLoad + load);
  return load;
}

export function checkUserLoad(load: number): void {
  if (load <= MAX_USER_LOAD) return;
  const [wanted, limit] = [load, MAX_USER_LOAD].map((share) => Math.ceil(60 * share));
  throw tooCostly(
    `With what you run already, this is too costly to keep up: about ${wanted} s of work in each minute, and the limit is ${limit} s. Stop something, or use a larger timeframe.`,
  );
}

/** The load of the user's paper runs. No other run of theirs can start until the transaction ends. */
export async function lockRunningLoad(db: Db, userId: string): Promise<number> {
  await lock(db, `paper-load:${userId}`);
  const { rows } = await sql<{ load: number }>`select coalesce(sum(load), 0) as load from paper_runs
    where user_id = ${userId} and stopped_at is null`.execute(db);
  return rows[0].load;
}

/** Runs a short step here, and any other on a thread, in its owner's turn. */
export async function runStep<Input, Output>(
  task: ThreadTask<Input, Output>,
  input: Input,
  { costMs, ...owner }: StepOwner & { costMs: number },
): Promise<Output> {
  return costMs <= MAX_INLINE_MS ? task.run(input, () => {}) : runOnStepThread(task, input, owner);
}
