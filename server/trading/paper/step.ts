import type { Context } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";
import { setTimer, type Timer } from "../../runtime/time/timers.ts";
import { loadMarketData } from "../backtests.ts";
import { type Bar, type Bars, barOpenMs, closesMs, countClosed, TIMEFRAME_MS } from "../bars.ts";
import { nextCloseMs } from "../market/hours.ts";
import type { Listing } from "../market/listing.ts";
import { lookAheadMs } from "../market/load.ts";
import { inEffect } from "../market/splits.ts";
import { splitsOf } from "../market/stored.ts";
import { requireSymbol } from "../market/symbols.ts";
import { readTape } from "../market/tape.ts";
import { reportClosedTrade } from "../paper-trades.ts";
import type { Trade } from "../simulator/state.ts";
import type { MarketData } from "../strategy/evaluator.ts";
import { type Advanced, advanceCostMs, advanceTask, withoutNews } from "./advance.ts";
import { runStep } from "./budget.ts";
import { toClosedPaperTrade } from "./journal-entry.ts";
import { restate } from "./restate.ts";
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

/** The bar of the run's timeframe that has begun and not closed, as far as finer bars show it. */
async function formingBar(
  context: Context,
  listing: Listing,
  run: PaperRun,
  { bars }: MarketData,
): Promise<Bar | undefined> {
  const afterMs = closesMs(bars, bars.time.length - 1, run.timeframe);
  const tape = await readTape(context, listing, Math.max(afterMs || 0, run.first_bar_ms));
  const last = tape.time.length - 1;
  if (last < 0) return undefined;
  const high = tape.high.reduce((most, price) => Math.max(most, price));
  const low = tape.low.reduce((least, price) => Math.min(least, price));
  return { time: tape.time[0], open: tape.open[0], high, low, close: tape.close[last], volume: 0 };
}

interface Stepped extends Advanced {
  listing: Listing;
  bars: Bars;
  horizonMs: number;
}

/** Loads the bars towards `untilMs` and steps those that have closed. A `Failure` says why that cannot be done now. */
async function advance(context: Context, run: PaperRun, untilMs: number, isLast: boolean): Promise<Stepped | Failure> {
  const { strategy, timeframe } = run;
  const nowMs = context.now.getTime();
  try {
    const listing = await requireSymbol(context, run.symbol, run.market);
    if (run.state.bars > 0 && listing.source !== run.source) {
      return new Failure(
        "conflict",
        `${run.symbol} is now ${listing.source} data, not ${run.source}. Start a new run.`,
      );
    }
    const horizonMs = await lookAheadMs(context, listing, untilMs);
    const request = { strategy, listing, timeframe, fromMs: run.first_bar_ms };
    const loaded = await loadMarketData({ ...context, now: new Date(horizonMs) }, request, run.kept_from_ms);
    const { state, data } = restate(run, loaded, listing, inEffect(await splitsOf(context, listing), nowMs));
    const finish = isLast ? { nowMs, forming: await formingBar(context, listing, run, data) } : undefined;
    const closedBars = countClosed(data.bars, timeframe, nowMs);
    const input = { strategy, data, state, fromMs: run.next_bar_ms, closedBars, finish };
    const advanced =
      withoutNews(input) ??
      (await runStep(advanceTask, input, { userId: run.user_id, waits: context.waits, costMs: advanceCostMs(input) }));
    return { ...advanced, bars: data.bars, listing, horizonMs };
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

/** Returns why one of them is not in the journal, if one is not. */
export async function recordTrades(
  context: Context,
  run: PaperRun,
  trades: readonly Trade[],
): Promise<string | undefined> {
  let problem: string | undefined;
  for (const trade of trades) {
    await context.db
      .insertInto("paper_run_trades")
      .values({ run_id: run.id, trade: JSON.stringify(trade) })
      .execute();
    problem = (await reportClosedTrade(context, toClosedPaperTrade(run, trade))) ?? problem;
  }
  return problem;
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
  const { timeframe } = run;
  const barMs = TIMEFRAME_MS[timeframe];
  const untilMs = Math.min((options.until ?? now).getTime(), now.getTime() + LOOK_AHEAD_BARS * barMs);
  const update = db.updateTable("paper_runs").where("id", "=", run.id).returningAll();
  const wake = (dueMs: number): Promise<void> => setTimer(db, paperTimer, run.id, new Date(dueMs), run.id, run.user_id);
  const advanced = await advance(context, run, untilMs, options.finish ?? false);
  if (advanced instanceof Failure) {
    await wake(barOpenMs(untilMs, timeframe) + barMs);
    return update.set({ error: advanced.message }).executeTakeFirstOrThrow();
  }
  const { bars, listing, horizonMs, state } = advanced;
  const problem = await recordTrades(context, { ...run, state, source: listing.source }, advanced.trades);
  const haltedBy = problem ? `${problem} The run opens no more positions. Start it with less capital.` : state.haltedBy;
  const closeMs = closesMs(bars, advanced.wakeIndex, timeframe);
  const afterMs = Math.max(horizonMs, now.getTime());
  await wake(closeMs > now.getTime() ? closeMs : nextCloseMs(listing, timeframe, afterMs, bars.time.at(-1)));
  return update
    .set({
      source: listing.source,
      state: JSON.stringify(haltedBy ? { ...state, isHalted: true, haltedBy } : state),
      notices: JSON.stringify([...run.notices, ...advanced.notices].slice(-KEPT_NOTICES)),
      kept_from_ms: JSON.stringify(advanced.keptFromMs ?? run.kept_from_ms),
      next_bar_ms: advanced.nextBarMs,
      last_price: bars.close[advanced.last] ?? run.last_price,
      error: haltedBy ?? null,
    })
    .executeTakeFirstOrThrow();
}
