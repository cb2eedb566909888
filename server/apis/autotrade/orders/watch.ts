// One timer for each wallet with waiting orders. It reads ahead to the next bar that matters, and sleeps till then.
import type { Context } from "../../../runtime/context.ts";
import { clearTimer, setTimer, type Timer, type TimerContext, timerDueAt } from "../../../runtime/time/timers.ts";
import {
  type Bar,
  type Bars,
  barAt,
  closedBars,
  DAY_MS,
  firstIndexFrom,
  HOUR_MS,
  MINUTE_MS,
  TIMEFRAME_MS,
  type Timeframe,
} from "../../../trading/bars.ts";
import { Exact } from "../../../trading/exact.ts";
import type { Source } from "../../../trading/market/listing.ts";
import { loadBars } from "../../../trading/market/load.ts";
import type { Order, Wallet } from "../tables.ts";
import { tokenAt } from "../tokens/catalogue.ts";
import { nextCloseMs, quoteOf } from "../tokens/prices.ts";
import { lockedWallet } from "../wallets/queries.ts";
import { endOrder, fillOrder } from "./fill.ts";
import { markWatched, openOrders, summariseOpenOrders } from "./queries.ts";
import { fillIn, firstTouch, waitsForFall } from "./terms.ts";

/** A token's finest bars, from the first that one of its orders has not seen. */
interface Tape {
  bars: Bars;
  timeframe: Timeframe;
  source: Source;
  /** The first close beyond the bars that were read. */
  nextMs: number;
}

/** The next thing to happen to an order: a fill, or without a price its expiry. */
interface Happening {
  order: Order;
  atMs: number;
  fill?: { usd: number; source: Source; bar: Bar };
}

/** Bounds the bars that one firing reads, however far the clock jumps. */
const LOOKAHEAD_MS: number = 3 * DAY_MS;

/** Reading a few hours of bars again costs less than a write to each order at each firing. */
const REREAD_MS: number = 6 * HOUR_MS;

function isActive(order: Order): boolean {
  return order.status === "active";
}

/** The latest price is a close, so the bar that is still forming lies wholly ahead of a new order. */
function firstOpenMs(order: Order, timeframe: Timeframe): number {
  return Number(order.watch_from) - TIMEFRAME_MS[timeframe] + 1;
}

async function readTapes(context: Context, orders: Order[], horizon: Date): Promise<Map<string, Tape>> {
  const tapes = new Map<string, Tape>();
  for (const mint of new Set(orders.map(({ token }) => token))) {
    const quoted = await quoteOf(context, tokenAt(mint));
    if (!quoted) continue;
    const { listing, timeframe, quote } = quoted;
    const fromMs = Math.min(
      ...orders.filter(({ token }) => token === mint).map((order) => firstOpenMs(order, timeframe)),
    );
    const bars = await loadBars({ ...context, now: horizon }, listing, timeframe, { fromMs });
    const nextMs = nextCloseMs(horizon.getTime(), TIMEFRAME_MS[timeframe], bars.time.at(-1) ?? quote?.closedAtMs);
    tapes.set(mint, { bars, timeframe, source: listing.source, nextMs });
  }
  return tapes;
}

function nextFor(order: Order, tape: Tape | undefined): Happening {
  const expiry = { order, atMs: order.expires_at?.getTime() ?? Number.POSITIVE_INFINITY };
  if (!tape || !isActive(order)) return expiry;
  const { bars, timeframe, source } = tape;
  const index = firstTouch(bars, firstIndexFrom(bars, firstOpenMs(order, timeframe)), order);
  const atMs = bars.time[index] + TIMEFRAME_MS[timeframe];
  if (!(atMs <= expiry.atMs)) return expiry;
  const bar = barAt(bars, index);
  const usd = fillIn(bar, order);
  return usd ? { order, atMs, fill: { usd, source, bar } } : expiry;
}

/** A ladder also applies in the bar that filled its buy. If the price fell to that buy, the high came first. */
function inEntryBar(rung: Order, entry: Happening | undefined): Happening | undefined {
  if (!entry?.fill || !isActive(rung)) return undefined;
  const { usd: open, bar } = entry.fill;
  const high = waitsForFall(entry.order) && open < bar.open ? open : bar.high;
  const usd = fillIn({ ...bar, open, high }, rung);
  return usd ? { order: rung, atMs: entry.atMs, fill: { ...entry.fill, usd } } : undefined;
}

/** Within one bar: stops, then other sells, then buys; and of two alike, the level that the price meets first. */
function inFillOrder(a: Happening, b: Happening): number {
  const rank = ({ order }: Happening): number => (order.side === "buy" ? 2 : 0) + (waitsForFall(order) ? 0 : 1);
  const distance = ({ order }: Happening): number => (waitsForFall(order) ? -1 : 1) * Number(order.level);
  return a.atMs - b.atMs || rank(a) - rank(b) || distance(a) - distance(b) || a.order.seq - b.order.seq;
}

function earliest(orders: Order[], tapes: Map<string, Tape>, past: Happening[]): Happening | undefined {
  const happenings = orders.map((order) => {
    const entry = past.find((happened) => happened.order.id === order.parent_id);
    return inEntryBar(order, entry) ?? nextFor(order, tapes.get(order.token));
  });
  return happenings.filter(({ atMs }) => Number.isFinite(atMs)).sort(inFillOrder)[0];
}

/**
 * Fills and expires, in time order and each at its own time, whatever has fallen due by now. Returns when to look
 * again, which is Infinity if no order waits for anything.
 */
async function catchUp(context: Context, wallet: Wallet, horizon: Date): Promise<number> {
  const { db, now } = context;
  let orders = await openOrders(db, wallet);
  const tapes = await readTapes(context, orders.filter(isActive), horizon);
  const past: Happening[] = [];
  let next = earliest(orders, tapes, past);
  while (next && next.atMs <= now.getTime()) {
    const { order, atMs, fill } = next;
    const then = atMs === now.getTime() ? context : { ...context, now: new Date(atMs) };
    if (fill) await fillOrder(then, wallet, order, { usd: new Exact(fill.usd), source: fill.source });
    else await endOrder(then, wallet, order, { summary: "expired", message: "It expired unfilled." });
    orders = await openOrders(db, wallet);
    past.push(next);
    next = earliest(orders, tapes, past);
  }

  let dueMs = next?.atMs ?? Number.POSITIVE_INFINITY;
  for (const [mint, { bars, timeframe, nextMs }] of tapes) {
    const waiting = orders.filter((order) => isActive(order) && order.token === mint);
    if (waiting.length > 0) dueMs = Math.min(dueMs, nextMs);
    const seenMs = (closedBars(bars, timeframe, now.getTime()).time.at(-1) ?? Number.NaN) + TIMEFRAME_MS[timeframe];
    await markWatched(
      db,
      waiting.filter((order) => Number(order.watch_from) < seenMs - REREAD_MS),
      new Date(seenMs),
    );
  }
  return dueMs;
}

async function watchAt({ db }: Context, wallet: Wallet, dueMs: number): Promise<void> {
  if (Number.isFinite(dueMs)) await setTimer(db, watchTimer, wallet.id, new Date(dueMs), wallet.id, wallet.user_id);
  else await clearTimer(db, watchTimer, wallet.id);
}

export const watchTimer: Timer<string> = {
  kind: "autotrade.watch",
  async fire(walletId, context): Promise<void> {
    const wallet = await lockedWallet(context.db, walletId);
    const horizon = new Date(Math.min(context.until.getTime(), context.now.getTime() + LOOKAHEAD_MS));
    await watchAt(context, wallet, await catchUp(context, wallet, horizon));
  },
};

/** For another timer that is due at the same moment as the wallet's own, and must see its fills. */
export async function fillDueOrders(context: TimerContext, wallet: Wallet): Promise<void> {
  const dueAt = await timerDueAt(context.db, watchTimer, wallet.id);
  if (dueAt && dueAt <= context.now) await watchTimer.fire(wallet.id, context);
}

/** Call it after an order is added or woken, since the timer may be asleep for days. */
export async function armWatch(context: Context, wallet: Wallet): Promise<void> {
  const { active, firstExpiry } = await summariseOpenOrders(context.db, wallet);
  const closeMs = active > 0 ? nextCloseMs(context.now.getTime(), MINUTE_MS) : Number.POSITIVE_INFINITY;
  await watchAt(context, wallet, Math.min(closeMs, firstExpiry?.getTime() ?? closeMs));
}
