// Paper runs, for the APIs. Call the functions that write inside a transaction.
import type { Context } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";
import { clearTimer } from "../../runtime/time/timers.ts";
import { type BacktestRequest, checkBacktest } from "../backtests.ts";
import { TIMEFRAME_MS } from "../bars.ts";
import { initialState, type SimulationState, type Trade } from "../simulator/state.ts";
import { DEFAULT_CASH } from "../strategy/form.ts";
import { paperTimer, stepRun } from "./step.ts";
import type { PaperRun } from "./tables.ts";

export interface NewPaperRun extends Pick<BacktestRequest, "strategy" | "listing" | "timeframe"> {
  userId: string;
  /** Names the journal account that gets the closed trades. */
  api: string;
  /** A stopped run's state, to carry its balance and counts on. */
  state?: SimulationState;
}

/** The first signal is read when the bar now forming closes. */
export async function startPaperRun(
  context: Context,
  { userId, api, state, ...request }: NewPaperRun,
): Promise<PaperRun> {
  const { strategy, listing, timeframe } = request;
  const fromMs = context.now.getTime() - TIMEFRAME_MS[timeframe] + 1;
  await checkBacktest(context, { ...request, fromMs });
  const opening = state ? { ...state, pending: [], history: {} } : initialState(strategy.account?.cash ?? DEFAULT_CASH);
  const run = await context.db
    .insertInto("paper_runs")
    .values({
      user_id: userId,
      api,
      market: listing.market,
      symbol: listing.symbol,
      source: listing.source,
      timeframe,
      strategy: JSON.stringify(strategy),
      state: JSON.stringify(opening),
      notices: "[]",
      first_bar_ms: fromMs,
      kept_from_ms: "{}",
      next_bar_ms: fromMs,
      started_at: context.now,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  return stepRun(context, run);
}

export async function readPaperRun({ db }: Context, userId: string, runId: string, lock = false): Promise<PaperRun> {
  const query = db.selectFrom("paper_runs").selectAll().where("id", "=", runId).where("user_id", "=", userId);
  const run = await (lock ? query.forUpdate() : query).executeTakeFirst();
  if (!run) throw new Failure("not_found", "There is no such paper run.");
  return run;
}

/** Catches up with the clock without waiting for the timer. */
export async function stepPaperRun(context: Context, userId: string, runId: string): Promise<PaperRun> {
  const run = await readPaperRun(context, userId, runId, true);
  return run.stopped_at ? run : stepRun(context, run);
}

/** Closes the open positions at the last close. Stopping twice changes nothing. */
export async function stopPaperRun(context: Context, userId: string, runId: string): Promise<PaperRun> {
  const run = await readPaperRun(context, userId, runId, true);
  if (run.stopped_at) return run;
  const finished = await stepRun(context, run, { finish: true });
  await clearTimer(context.db, paperTimer, runId);
  await context.db.updateTable("paper_runs").set({ stopped_at: context.now }).where("id", "=", runId).execute();
  return { ...finished, stopped_at: context.now };
}

/** Newest first. */
export async function closedPaperTrades(
  { db }: Context,
  userId: string,
  runIds: readonly string[],
  { skip = 0, limit = 1_000 }: { skip?: number; limit?: number } = {},
): Promise<(Trade & { runId: string })[]> {
  if (runIds.length === 0) return [];
  const rows = await db
    .selectFrom("paper_run_trades")
    .innerJoin("paper_runs", "paper_runs.id", "run_id")
    .select(["run_id", "trade"])
    .where("run_id", "in", runIds)
    .where("user_id", "=", userId)
    .orderBy("paper_run_trades.id", "desc")
    .offset(skip)
    .limit(limit)
    .execute();
  return rows.map((row) => ({ ...row.trade, runId: row.run_id }));
}
