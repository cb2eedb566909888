import type { Context } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";
import { setTimer, type Timer } from "../../runtime/time/timers.ts";
import { loadMarketData } from "../backtests.ts";
import { type Bars, barOpenMs, firstIndexFrom, TIMEFRAME_MS } from "../bars.ts";
import { requireSymbol } from "../market/symbols.ts";
import { paperTradeClosed } from "../paper-trades.ts";
import type { Trade } from "../simulator/state.ts";
import { type Advanced, advanceCostMs, advanceTask, withoutNews } from "./advance.ts";
import { runStep } from "./budget.ts";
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

/** Loads the bars up to `horizonMs` and steps those that have closed. A `Failure` says why that cannot be done now. */
async function advance(
  context: Context,
  run: PaperRun,
  { horizonMs, finish }: { horizonMs: number; finish: boolean },
): Promise<(Advanced & { bars: Bars; source: PaperRun["source"] }) | Failure> {
  const { strategy, timeframe, state } = run;
  const ahead = { ...context, now: new Date(horizonMs) };
  try {
    const listing = await requireSymbol(ahead, run.symbol, run.market);
    if (state.bars > 0 && listing.source !== run.source) {
      return new Failure(
        "conflict",
        `${run.symbol} is now ${listing.source} data, not ${run.source}. Start a new run.`,
      );
    }
    const data = await loadMarketData(
      ahead,
      { strategy, listing, timeframe, fromMs: run.first_bar_ms },
      run.kept_from_ms,
    );
    const closedBars = firstIndexFrom(data.bars, context.now.getTime() - TIMEFRAME_MS[timeframe] + 1);
    const input = { strategy, data, state, fromMs: run.next_bar_ms, closedBars, finish };
    const advanced =
      withoutNews(input) ?? (await runStep(advanceTask, input, { userId: run.user_id, costMs: advanceCostMs(input) }));
    return { ...advanced, bars: data.bars, source: listing.source };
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
  const wake = (dueMs: number): Promise<void> => setTimer(db, paperTimer, run.id, new Date(dueMs), run.id, run.user_id);
  const advanced = await advance(context, run, { horizonMs, finish: options.finish ?? false });
  if (advanced instanceof Failure) {
    await wake(barOpenMs(horizonMs, run.timeframe) + barMs);
    return update.set({ error: advanced.message }).executeTakeFirstOrThrow();
  }
  const { time, close } = advanced.bars;
  const stepped = await update
    .set({
      source: advanced.source,
      state: JSON.stringify(advanced.state),
      notices: JSON.stringify([...run.notices, ...advanced.notices].slice(-KEPT_NOTICES)),
      kept_from_ms: JSON.stringify(advanced.keptFromMs ?? run.kept_from_ms),
      next_bar_ms: advanced.nextBarMs,
      last_price: close[advanced.last] ?? run.last_price,
      error: null,
    })
    .executeTakeFirstOrThrow();
  await recordTrades(context, stepped, advanced.trades);
  // Imported bars need not open on the hour, so the next close is counted from the last bar.
  const lastCloseMs = (time[advanced.wakeIndex] ?? barOpenMs(horizonMs, run.timeframe) - barMs) + barMs;
  const barsToWait = lastCloseMs > now.getTime() ? 0 : Math.floor((horizonMs - lastCloseMs) / barMs) + 1;
  await wake(lastCloseMs + barsToWait * barMs);
  return stepped;
}
