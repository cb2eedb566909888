import type { Context } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";
import { setTimer, type Timer } from "../../runtime/time/timers.ts";
import { loadMarketData } from "../backtests.ts";
import { barOpenMs, firstIndexFrom, TIMEFRAME_MS } from "../bars.ts";
import { requireSymbol } from "../market/symbols.ts";
import { paperTradeClosed } from "../paper-trades.ts";
import { Simulation } from "../simulator/simulation.ts";
import type { Trade } from "../simulator/state.ts";
import { Evaluator } from "../strategy/evaluator.ts";
import { SHORTEN_EVERY_BARS, shortenHistory } from "./history.ts";
import { toClosedPaperTrade } from "./journal-entry.ts";
import type { PaperRun } from "./tables.ts";

const LOOK_AHEAD_BARS = 1_000;
const KEPT_NOTICES = 100;

export const paperTimer: Timer<string> = {
  kind: "paper.step",
  async fire(runId, context): Promise<void> {
    const run = await context.db
      .selectFrom("paper_runs")
      .selectAll()
      .where("id", "=", runId)
      .forUpdate()
      .executeTakeFirst();
    if (run && !run.stopped_at) await stepRun(context, run, { until: context.until });
  },
};

async function resume(
  context: Context,
  run: PaperRun,
): Promise<{ simulation: Simulation; evaluator: Evaluator; source: PaperRun["source"] } | Failure> {
  const { strategy, timeframe, state } = run;
  try {
    const listing = await requireSymbol(context, run.symbol, run.market);
    if (state.bars > 0 && listing.source !== run.source) {
      return new Failure(
        "conflict",
        `${run.symbol} is now ${listing.source} data, not ${run.source}. Start a new run.`,
      );
    }
    const evaluator = new Evaluator(
      await loadMarketData(context, { strategy, listing, timeframe, fromMs: run.first_bar_ms }, run.kept_from_ms),
    );
    const simulation = new Simulation(strategy, evaluator, { state, fromMs: run.next_bar_ms });
    return { simulation, evaluator, source: listing.source };
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

export async function recordTrades(context: Context, run: PaperRun, trades: readonly Trade[]): Promise<void> {
  for (const trade of trades) {
    await context.db
      .insertInto("paper_run_trades")
      .values({ run_id: run.id, trade: JSON.stringify(trade) })
      .execute();
    await paperTradeClosed.emit(context, toClosedPaperTrade(run, trade, context.now));
  }
}

/**
 * Steps the bars that have closed, and sets the timer. A jumping clock (`until`) lets the timer skip to the next bar
 * that closes a trade, which is the only thing that others must see in time order. The caller holds the row's lock.
 */
export async function stepRun(
  context: Context,
  run: PaperRun,
  options: { until?: Date; finish?: boolean } = {},
): Promise<PaperRun> {
  const { db, now } = context;
  const barMs = TIMEFRAME_MS[run.timeframe];
  const horizonMs = Math.min((options.until ?? now).getTime(), now.getTime() + LOOK_AHEAD_BARS * barMs);
  const update = db.updateTable("paper_runs").where("id", "=", run.id).returningAll();
  const wake = (dueMs: number): Promise<void> => setTimer(db, paperTimer, run.id, new Date(dueMs), run.id);
  const resumed = await resume({ ...context, now: new Date(horizonMs) }, run);
  if (resumed instanceof Failure) {
    await wake(barOpenMs(horizonMs, run.timeframe) + barMs);
    return update.set({ error: resumed.message }).executeTakeFirstOrThrow();
  }
  const { simulation, evaluator, source } = resumed;
  const { time, close } = evaluator.data.bars;
  const { closed } = simulation.account;
  const stretch = (): number => Math.floor(simulation.state.bars / SHORTEN_EVERY_BARS);
  const stretchBefore = stretch();
  simulation.advance(firstIndexFrom({ time }, now.getTime() - barMs + 1));
  if (options.finish) simulation.finish();
  const last = simulation.index - 1;
  const nextBarMs = Math.max(run.next_bar_ms, (time[last] ?? 0) + 1);
  const keptFromMs = stretch() > stretchBefore ? shortenHistory(run.strategy, evaluator.data, nextBarMs) : undefined;
  const stepped = await update
    .set({
      source,
      state: JSON.stringify(simulation.state),
      notices: JSON.stringify([...run.notices, ...simulation.broker.notices].slice(-KEPT_NOTICES)),
      kept_from_ms: JSON.stringify(keptFromMs ?? run.kept_from_ms),
      next_bar_ms: nextBarMs,
      last_price: close[last] ?? run.last_price,
      error: null,
    })
    .executeTakeFirstOrThrow();
  await recordTrades(context, stepped, closed.splice(0));
  while (simulation.index < time.length && closed.length === 0) simulation.advance(simulation.index + 1);
  // Imported bars need not open on the hour, so the next close is counted from the last bar.
  const lastCloseMs = (time[simulation.index - 1] ?? barOpenMs(horizonMs, run.timeframe) - barMs) + barMs;
  const barsToWait = lastCloseMs > now.getTime() ? 0 : Math.floor((horizonMs - lastCloseMs) / barMs) + 1;
  await wake(lastCloseMs + barsToWait * barMs);
  return stepped;
}
