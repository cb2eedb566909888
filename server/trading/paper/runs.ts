// Paper runs, for the APIs. Call the functions that write inside a transaction.

import type { Context } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";
import { clearTimer } from "../../runtime/time/timers.ts";
import type { BacktestRequest } from "../backtests.ts";
import { barsFromRows } from "../bars.ts";
import { firstUnclosedMs } from "../market/load.ts";
import { Simulation } from "../simulator/simulation.ts";
import { initialState, type SimulationState } from "../simulator/state.ts";
import { Evaluator } from "../strategy/evaluator.ts";
import { DEFAULT_CASH } from "../strategy/form.ts";
import { checkKeepsUp, lockRunningLoad } from "./budget.ts";
import { strandedValuation } from "./restate.ts";
import { paperTimer, recordTrades, stepRun } from "./step.ts";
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
  const fromMs = await firstUnclosedMs(context, listing, timeframe);
  const load = await checkKeepsUp(context, { ...request, fromMs }, await lockRunningLoad(context.db, userId));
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
      load,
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

/** For positions that are left when the run's market cannot be read. Returns the state without them. */
async function closeAtLastPrice(context: Context, run: PaperRun): Promise<SimulationState> {
  const { strategy, state, timeframe, last_price: price, next_bar_ms: fromMs } = run;
  if (state.positions.length === 0 || price === null) return { ...state, pending: [] };
  const bars = barsFromRows([{ time: fromMs - 1, open: price, high: price, low: price, close: price, volume: 0 }]);
  // Whatever reads the market is left out, a slippage that is an expression too.
  const { fees, roles, slippage } = strategy.execution ?? {};
  const execution = { fees, roles, slippage: typeof slippage?.value === "number" ? slippage : undefined };
  const closing = { account: strategy.account, entries: [], execution };
  const simulation = new Simulation(closing, new Evaluator({ timeframe, bars, valuation: strandedValuation(run) }), {
    state,
    fromMs,
  });
  simulation.finishWithin(undefined, context.now.getTime());
  await recordTrades(context, run, simulation.account.closed);
  return simulation.state;
}

/** Plays the forming bar up to now, and closes what is then open at the latest price. Stopping twice changes nothing. */
export async function stopPaperRun(context: Context, userId: string, runId: string): Promise<PaperRun> {
  const run = await readPaperRun(context, userId, runId, true);
  if (run.stopped_at) return run;
  const state = await closeAtLastPrice(context, await stepRun(context, run, { finish: true }));
  await clearTimer(context.db, paperTimer, runId);
  const stop = context.db.updateTable("paper_runs").set({ state: JSON.stringify(state), stopped_at: context.now });
  return stop.where("id", "=", runId).returningAll().executeTakeFirstOrThrow();
}
