// Keeps a book up with the clock. An account has one timer, however many orders rest. It reads ahead to the next bar
// that matters, and sleeps till then.

import type { Context } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";
import { groupBy } from "../../runtime/group-by.ts";
import { setTimer, type Timer } from "../../runtime/time/timers.ts";
import { countClosed } from "../bars.ts";
import type { Calendar } from "../instruments/calendars.ts";
import { reaches } from "../levels.ts";
import type { Listing } from "../market/listing.ts";
import { findSymbol, learnSymbols } from "../market/symbols.ts";
import { readTape, type Tape, tapeBarAt } from "../market/tape.ts";
import { type Book, isUnfinished } from "./book.ts";
import { endOrder } from "./ending.ts";
import { lapse, meetBar, release } from "./execute.ts";
import { type Band, bandOf, meetsFromMs } from "./match.ts";
import { hoursOf, isInSession } from "./sessions.ts";
import { progressKey } from "./sizing.ts";
import { type AccountKey, loadBook, saveBook } from "./store.ts";
import type { Order } from "./tables.ts";

/** One symbol's bars that the book has not met. */
interface Cursor {
  key: string;
  listing: Listing;
  tape: Tape;
  /** The index of the first of them. */
  next: number;
}

/** The next thing to happen to a book. */
type Step = { atMs: number } & ({ cursor: Cursor; index: number } | { passing: "queued_until" | "expires_at" });

/** The open orders, by `progressKey`. */
function openOrders(book: Book): Map<string, Order[]> {
  const open = book.orders.filter(({ status }) => status === "open");
  return groupBy(open, progressKey);
}

async function loadCursors(book: Book, untilMs: number | undefined): Promise<Cursor[]> {
  const { context, account, venue } = book;
  const waiting = [...openOrders(book)].flatMap(([key, orders]) => {
    const [{ market, symbol }] = orders;
    return symbol ? { key, orders, market, symbol } : [];
  });
  await learnSymbols(context, waiting);
  const cursors: Cursor[] = [];
  for (const { key, orders, market, symbol } of waiting) {
    await book.giveWay();
    const listing = await findSymbol(context, symbol, market);
    for (const order of orders.filter(({ source }) => venue.keepsSource && source !== listing?.source))
      await endOrder(book, order, {
        reason: "source_changed",
        note: `${symbol} no longer has ${order.source} prices.`,
      });
    if (!listing) continue;
    const firstLiveMs = Math.min(...orders.filter(isUnfinished).map((order) => Number(order.live_from)));
    const afterMs = Math.max(account.progress[key]?.matchedToMs ?? -Infinity, firstLiveMs);
    if (afterMs === Infinity) continue;
    const tape = await readTape(context, listing, afterMs, untilMs).catch((error) => {
      // A feed that is down must not keep a user from cancelling. The timer is still due, and tries again.
      if (untilMs === undefined && error instanceof Failure && error.kind === "upstream") return undefined;
      throw error;
    });
    if (tape) cursors.push({ key, listing, tape, next: 0 });
  }
  return cursors;
}

/** The first bar in [from, end) that leaves the band, or else `end`. With a calendar, bars outside its sessions do not count. */
function firstOutside(
  tape: Tape,
  { below, above }: Band,
  calendar: Calendar | undefined,
  from: number,
  end: number,
): number {
  const { low, high, hours } = tape;
  for (let index = from; index < end; index++) {
    if (!reaches(-low[index], -below) && !reaches(high[index], above)) continue;
    if (isInSession(calendar, hours.opens[index], hours.closes[index])) return index;
  }
  return end;
}

/** The first bar that may fill or move an order. One that was placed while the timer slept counts from then on. */
function firstThatMatters(book: Book, open: Order[], { listing, tape, next }: Cursor): number | undefined {
  const alike = new Map<string, { from: number; calendar: Calendar | undefined; orders: Order[] }>();
  const { terms } = book;
  for (const order of open) {
    const from = Math.max(next, countClosed(tape, "1m", meetsFromMs(order)));
    const calendar = hoursOf(order, listing, terms);
    const kind = `${from} ${calendar && order.extended_hours}`;
    if (!alike.has(kind)) alike.set(kind, { from, calendar, orders: [] });
    alike.get(kind)?.orders.push(order);
  }
  let first = tape.time.length;
  for (const { from, calendar, orders } of alike.values())
    first = firstOutside(tape, bandOf(orders), calendar, from, first);
  return first < tape.time.length ? first : undefined;
}

/** At one instant, queued orders go to the market first, and expiries come last: one at the bell still meets the last bar. */
function nextStep(book: Book, cursors: Cursor[]): Step | undefined {
  const [open, { orders }] = [openOrders(book), book];
  const bars = cursors.flatMap((cursor): Step[] => {
    const index = firstThatMatters(book, open.get(cursor.key) ?? [], cursor);
    return index === undefined ? [] : [{ atMs: cursor.tape.hours.closes[index], cursor, index }];
  });
  const first = (passing: "queued_until" | "expires_at"): Step => ({
    atMs: Math.min(...orders.map((order) => order[passing]?.getTime() ?? Infinity)),
    passing,
  });
  const steps = [first("queued_until"), ...bars, first("expires_at")];
  const next = steps.reduce((earliest, step) => (earliest.atMs <= step.atMs ? earliest : step));
  return next.atMs < Infinity ? next : undefined;
}

/** Passes over the bars that close by this time, since nothing in them matters. */
function passTo(book: Book, cursor: Cursor, timeMs: number): void {
  const { closes } = cursor.tape.hours;
  const before = cursor.next;
  while (closes[cursor.next] <= timeMs) cursor.next++;
  const { progress } = book.account;
  if (cursor.next > before) progress[cursor.key] = { ...progress[cursor.key], matchedToMs: closes[cursor.next - 1] };
}

/** Fills and expires, in time order and each at its own time, whatever has fallen due. Bars up to `untilMs` only choose when to wake. */
async function catchUp(book: Book, untilMs?: number): Promise<void> {
  const { context } = book;
  const nowMs = context.now.getTime();
  const cursors = await loadCursors(book, untilMs);
  let step = nextStep(book, cursors);
  for (; step && step.atMs <= nowMs; step = nextStep(book, cursors)) {
    if (step.atMs !== book.now.getTime()) book.context = { ...context, now: new Date(step.atMs) };
    for (const cursor of cursors) passTo(book, cursor, step.atMs - 1);
    await book.giveWay();
    if ("cursor" in step) {
      const { cursor, index } = step;
      await meetBar(book, openOrders(book).get(cursor.key) ?? [], tapeBarAt(cursor.tape, index), cursor.listing);
      passTo(book, cursor, step.atMs);
      continue;
    }
    const { passing, atMs } = step;
    for (const order of book.orders.filter((each) => each[passing]?.getTime() === atMs)) {
      if (passing === "queued_until") await release(book, order);
      else await lapse(book, order, { reason: "expired", note: "It expired unfilled." });
    }
  }
  book.context = context;
  book.dueMs = step?.atMs ?? Infinity;
  const open = openOrders(book);
  for (const cursor of cursors) {
    passTo(book, cursor, nowMs);
    if (open.has(cursor.key)) book.wakeBy(cursor.tape.nextMs);
  }
}

/** Only what an order still waits on is kept, so that the row does not grow with every symbol ever traded. */
function forgetProgress({ account, orders, terms }: Book): void {
  const waited = new Set(orders.map(progressKey));
  for (const [key, { taken }] of Object.entries(account.progress))
    if (!waited.has(key) && !(taken && terms.volumeShare !== null)) delete account.progress[key];
}

/** Runs `work` on a loaded book and writes it back. A timer may be set earlier by anyone, and later only by itself. */
async function change<Result>(book: Book, work: () => Promise<Result>, isTimer = false): Promise<Result> {
  const { account, context } = book;
  const before = JSON.stringify(account);
  const result = await work();
  await book.venue.custody.reserve?.(book);
  forgetProgress(book);
  if (isTimer) account.due_at = null;
  if (book.dueMs < (account.due_at?.getTime() ?? Infinity)) {
    const { id: accountId, user_id: userId } = account;
    account.due_at = new Date(book.dueMs);
    await setTimer(context.db, watchTimer, accountId, account.due_at, { accountId, userId }, userId);
  }
  await saveBook(book, JSON.stringify(account) !== before);
  await book.venue.afterSave?.(book);
  return result;
}

export const watchTimer: Timer<{ accountId: string; userId: string }> = {
  kind: "exchange.watch",
  async fire({ accountId }, context): Promise<void> {
    const book = await loadBook(context, accountId);
    if (book) await change(book, () => catchUp(book, context.until.getTime()), true);
  },
};

/**
 * The one way in to an account: locks it, brings it up to the context's time, runs `work` and writes the result.
 * Call it in a transaction, and not for an account whose book is already open.
 */
export async function withBook<Result>(
  context: Context,
  account: AccountKey,
  work: (book: Book) => Promise<Result>,
): Promise<Result> {
  const book = await loadBook(context, account);
  if (!book) throw new Failure("not_found", "There is no such account.");
  return change(book, async () => {
    if (book.account.due_at && book.account.due_at <= context.now) await catchUp(book);
    return work(book);
  });
}
