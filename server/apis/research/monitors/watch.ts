// A monitor reads its condition on each closed bar. Its timer ends by itself once the monitor is no longer active.
import type { Context } from "../../../runtime/context.ts";
import { Failure } from "../../../runtime/failure.ts";
import { setTimer, type Timer, type TimerContext } from "../../../runtime/time/timers.ts";
import { loadMarketData } from "../../../trading/backtests.ts";
import { type Bars, barOpenMs, closesMs, countClosed, firstIndexFrom, TIMEFRAME_MS } from "../../../trading/bars.ts";
import { nextCloseMs } from "../../../trading/market/hours.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { lookAheadMs } from "../../../trading/market/load.ts";
import { requireSymbol } from "../../../trading/market/symbols.ts";
import { runStep } from "../../../trading/paper/budget.ts";
import { SHORTEN_EVERY_BARS } from "../../../trading/paper/history.ts";
import { barCounts, evaluationMs } from "../../../trading/strategy/cost.ts";
import { planStrategy } from "../../../trading/strategy/plan.ts";
import { recordEvent } from "../events/record.ts";
import type { MonitorRow } from "../tables.ts";
import { conditionTask } from "./condition.ts";
import { changeMonitor, lockMonitor, ownerOf } from "./queries.ts";

/** How far a jumping clock is searched for the next event. */
const LOOK_AHEAD_BARS = 1_000;

const FEED_PATIENCE_MS = 600_000;

interface Reading {
  listing: Listing;
  bars: Bars;
  /** How far the bars were read. */
  horizonMs: number;
  /** Whether the condition holds at each bar's close. */
  holds: Float64Array;
  /** How many of the bars have closed. Later ones are only searched for the next event. */
  closedBars: number;
  nextBarMs: number;
  keptFromMs: MonitorRow["kept_from_ms"];
}

/** From every bar that can still matter, so that the answer does not depend on how the clock moved. */
async function readCondition(context: Context, monitor: MonitorRow, untilMs: number): Promise<Reading | Failure> {
  const { strategy, timeframe } = monitor;
  const barMs = TIMEFRAME_MS[timeframe];
  try {
    const listing = await requireSymbol(context, monitor.listing.symbol, monitor.listing.market);
    const horizonMs = await lookAheadMs(context, listing, untilMs);
    const ahead = { ...context, now: new Date(horizonMs) };
    const kept = listing.source === monitor.listing.source ? monitor.kept_from_ms : {};
    const data = await loadMarketData(ahead, { strategy, listing, timeframe, fromMs: monitor.first_bar_ms }, kept);
    const { time } = data.bars;
    const closedBars = countClosed(data.bars, timeframe, context.now.getTime());
    const nextBarMs = Math.max(monitor.next_bar_ms, (time[closedBars - 1] ?? 0) + 1);
    const stretchOf = (timeMs: number): number => Math.floor(timeMs / (SHORTEN_EVERY_BARS * barMs));
    const shortenAtMs = stretchOf(nextBarMs) > stretchOf(monitor.next_bar_ms) ? nextBarMs : undefined;
    const { holds, keptFromMs = kept } = await runStep(
      conditionTask,
      { strategy, data, shortenAtMs },
      {
        userId: await ownerOf(context.db, monitor.workspace_id),
        waits: context.waits,
        costMs: evaluationMs(planStrategy(strategy), timeframe, barCounts(data)),
      },
    );
    return { listing, bars: data.bars, horizonMs, holds, closedBars, nextBarMs, keptFromMs };
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

export async function wakeAt({ db }: Context, { id, workspace_id }: MonitorRow, dueMs: number): Promise<void> {
  await setTimer(db, monitorTimer, id, new Date(dueMs), id, await ownerOf(db, workspace_id));
}

async function watch(context: TimerContext, monitor: MonitorRow): Promise<void> {
  const { db, now, until } = context;
  const barMs = TIMEFRAME_MS[monitor.timeframe];
  const untilMs = Math.min(until.getTime(), now.getTime() + LOOK_AHEAD_BARS * barMs);
  const reading = await readCondition(context, monitor, untilMs);
  if (reading instanceof Failure) {
    await changeMonitor(db, monitor.id, { error: reading.message });
    return wakeAt(context, monitor, barOpenMs(untilMs, monitor.timeframe) + barMs);
  }
  const { listing, bars, holds, closedBars, nextBarMs, keptFromMs } = reading;
  const { time } = bars;
  const horizonMs = Math.max(reading.horizonMs, now.getTime());
  const closeOf = (at: number): number => closesMs(bars, at, monitor.timeframe);
  let { was_true: wasTrue, last_bar_ms: lastBarMs } = monitor;
  const fires = (index: number, before: boolean): boolean =>
    Boolean(holds[index]) && !(before && monitor.trigger_policy === "rising_edge");
  let index = firstIndexFrom({ time }, monitor.next_bar_ms);
  for (; index < closedBars; index++) {
    if (fires(index, wasTrue))
      await recordEvent(context, monitor, { openMs: time[index], closeMs: closeOf(index) }, listing.source);
    [wasTrue, lastBarMs] = [Boolean(holds[index]), time[index]];
  }
  await changeMonitor(db, monitor.id, {
    kept_from_ms: JSON.stringify(keptFromMs),
    listing: JSON.stringify(listing),
    was_true: wasTrue,
    last_bar_ms: lastBarMs,
    next_bar_ms: nextBarMs,
    error: null,
  });
  // Of the bars ahead, only the next event and the last bar need a visit.
  for (; index < time.length - 1 && !fires(index, wasTrue); index++) wasTrue = Boolean(holds[index]);
  if (index < time.length) return wakeAt(context, monitor, closeOf(index));
  const lastOpenMs = time.at(-1) ?? barOpenMs(horizonMs, monitor.timeframe);
  const dueMs = nextCloseMs(listing, monitor.timeframe, horizonMs, lastOpenMs);
  // A feed publishes a bar a little after its close. Waiting for the next close would make the event a whole bar late.
  const overdueMs = horizonMs - (lastOpenMs + 2 * barMs);
  const isAwaited =
    listing.source === "feed" &&
    context.runtime.clock.mode === "wall" &&
    overdueMs >= 0 &&
    overdueMs < FEED_PATIENCE_MS;
  return wakeAt(context, monitor, isAwaited ? Math.min(dueMs, horizonMs + Math.max(2_000, overdueMs)) : dueMs);
}

export const monitorTimer: Timer<string> = {
  kind: "research.monitor",
  async fire(id, context): Promise<void> {
    const monitor = await lockMonitor(context.db, id);
    if (monitor?.status === "active") await watch(context, monitor);
  },
};
