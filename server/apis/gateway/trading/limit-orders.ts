// A resting order is tested against each of the finest bars that opens after it was placed.
import type { Context } from "../../../runtime/context.ts";
import { clearTimer, setTimer, type Timer } from "../../../runtime/time/timers.ts";
import { barAt, TIMEFRAME_MS, type Timeframe } from "../../../trading/bars.ts";
import { loadBars, type Quote } from "../../../trading/market/load.ts";
import { findSymbol } from "../../../trading/market/symbols.ts";
import { fillOnFall, fillOnRise } from "../../../trading/simulator/levels.ts";
import type { OrderRow } from "../tables.ts";
import { fillOrder } from "./positions.ts";
import { lockBook, openOrders, updateOrder } from "./queries.ts";

interface Watch {
  userId: string;
  orderId: number;
  timeframe: Timeframe;
  /** The open of the first bar that has not been tested. */
  fromMs: number;
}

const LOOK_AHEAD_BARS = 50_000;

/** Wakes when the bar that opens at `fromMs` has closed. */
function watchFrom({ db }: Context, watch: Watch): Promise<void> {
  return setTimer(
    db,
    limitTimer,
    String(watch.orderId),
    new Date(watch.fromMs + TIMEFRAME_MS[watch.timeframe]),
    watch,
    watch.userId,
  );
}

export async function cancelOrder(context: Context, order: OrderRow, note: string): Promise<void> {
  await updateOrder(context, order.id, { status: "cancelled", note });
  await clearTimer(context.db, limitTimer, String(order.id));
}

export function restOrder(context: Context, order: OrderRow, { timeframe, closedAtMs }: Quote): Promise<void> {
  const barMs = TIMEFRAME_MS[timeframe];
  const fromMs = closedAtMs + Math.ceil((context.now.getTime() - closedAtMs) / barMs) * barMs;
  return watchFrom(context, { userId: order.user_id, orderId: order.id, timeframe, fromMs });
}

export const limitTimer: Timer<Watch> = {
  kind: "gateway.limit",
  async fire(watch, context): Promise<void> {
    const { userId, orderId, timeframe, fromMs } = watch;
    await lockBook(context, userId);
    const [order] = await openOrders(context, userId, orderId);
    if (!order) return;
    const listing = await findSymbol(context, order.symbol, order.market);
    if (listing?.source !== order.source)
      return cancelOrder(context, order, `${order.symbol} no longer has ${order.source} prices.`);
    const [barMs, nowMs] = [TIMEFRAME_MS[timeframe], context.now.getTime()];
    // Looking ahead to where the clock is heading only chooses when to wake next.
    const horizonMs = Math.min(context.until.getTime(), nowMs + LOOK_AHEAD_BARS * barMs);
    const bars = await loadBars({ ...context, now: new Date(horizonMs) }, listing, timeframe, { fromMs });
    const meets = order.side === "buy" ? fillOnFall : fillOnRise;
    for (let index = 0; index < bars.time.length; index++) {
      const price = meets(barAt(bars, index), Number(order.limit_price));
      if (price === undefined) continue;
      if (bars.time[index] + barMs <= nowMs) await fillOrder(context, order, price);
      else await watchFrom(context, { ...watch, fromMs: bars.time[index] });
      return;
    }
    // A feed may publish a bar late, so testing resumes after the last bar seen, not after the last one due.
    const dueMs = fromMs + (Math.floor((horizonMs - fromMs) / barMs) + 1) * barMs;
    const next = { ...watch, fromMs: (bars.time.at(-1) ?? fromMs - barMs) + barMs };
    await setTimer(context.db, limitTimer, String(orderId), new Date(dueMs), next, userId);
  },
};
