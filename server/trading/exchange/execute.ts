// Orders meet prices: the latest one as they go live, and then each bar.
import { Duration } from "luxon";
import type { Rejection } from "../../runtime/context.ts";
import { Exact } from "../exact.ts";
import { isOpenAt, sessionFrom } from "../instruments/calendars.ts";
import { doubtAbout } from "../instruments/instrument.ts";
import { nextCloseMs } from "../market/hours.ts";
import type { Listing } from "../market/listing.ts";
import type { TapeBar } from "../market/tape.ts";
import { type Book, isBracketLeg, isUnfinished } from "./book.ts";
import { endOrder, refuseOrder } from "./ending.ts";
import { fillOrder, type Offer } from "./fill.ts";
import {
  flatAt,
  inFillOrder,
  isImmediate,
  type Match,
  matchBar,
  matchOrder,
  pricesMet,
  signOf,
  trailFrom,
} from "./match.ts";
import { averageFillPrice, averagePrice, moneyOf } from "./position.ts";
import { type LatestPrice, nameOf, type Pricing, pricingOf, valuationOf } from "./pricing.ts";
import { calendarFor, hoursOf, isForAuction, isInSession } from "./sessions.ts";
import { closable, progressKey } from "./sizing.ts";
import type { Order } from "./tables.ts";
import type { Ending } from "./venue.ts";

const LEVEL_DIGITS = 15;
const DRILLED: Record<Rejection, Ending> = {
  insufficient_funds: { reason: "not_enough_cash", note: "A drill rejected the order: there are insufficient funds." },
  halted: { reason: "halted", note: "A drill rejected the order: trading is halted." },
  market_closed: { reason: "market_closed", note: "A drill rejected the order: the market is closed." },
  no_liquidity: { reason: "no_liquidity", note: "A drill rejected the order: there is no liquidity." },
};

function isExit(book: Book, order: Order): boolean {
  return Number(book.quantityIn(order.asset)) * signOf(order) < 0;
}

/** The order's prices, where they count from another: an entry, or the latest price. */
function levelsFrom(order: Order, base: Exact | undefined): Partial<Order> | undefined {
  if (order.type === "trailing_stop") return base && trailFrom(order, base);
  const column = order.type === "limit" ? "limit_price" : "stop_price";
  if (order.offset_percent === null || order[column] !== null) return {};
  const level = base?.times(new Exact(order.offset_percent).div(100).plus(1));
  return level && { [column]: level.toSignificantDigits(LEVEL_DIGITS).toFixed() };
}

/** The cash that one unit of the order would tie up. */
export async function unitCostOf(book: Book, order: Order, { latest }: Pricing): Promise<string | null> {
  const level = Number(order.limit_price ?? order.stop_price ?? 0);
  // A limit that the market has already passed fills at the market's price, and so does a stop.
  const isBetter = order.side === "buy" && order.type === "limit";
  const cushion = order.side === "sell" && !isExit(book, order) ? book.terms.shortCushion : 0;
  const going = new Exact(latest?.price ?? level).times(new Exact(cushion).plus(1));
  const price = isBetter ? Exact.min(level, going) : Exact.max(level, going);
  if (price.isZero()) return null;
  const valuation = await valuationOf(book.context, order, price, book.positionIn(order.asset));
  return moneyOf(price, valuation).times(valuation.marginRate).toFixed();
}

/** Until when the order is queued, and when it expires. A child that lasts a day ends with its parent's day. */
function timesOf(book: Book, order: Order, listing: Listing): Pick<Order, "queued_until" | "expires_at"> {
  const nowMs = book.now.getTime();
  const { opensMs, closesMs } = sessionFrom(calendarFor(order, listing), nowMs);
  const parent = book.order(order.parent_id);
  const bell = (parent?.time_in_force === "day" && parent.expires_at) || new Date(closesMs);
  const isQueued = opensMs > nowMs && !parent && hoursOf(order, listing, book.terms);
  return {
    queued_until: isQueued ? new Date(opensMs) : null,
    expires_at: order.expires_at ?? (order.time_in_force === "day" || isForAuction(order) ? bell : null),
  };
}

function open(book: Book, order: Order, levels: Partial<Order>, listing: Listing | undefined): void {
  const { now, account } = book;
  const isFirst = !book.orders.some((other) => other.status === "open" && progressKey(other) === progressKey(order));
  const known = account.progress[progressKey(order)];
  if (listing && isFirst) account.progress[progressKey(order)] = { ...known, matchedToMs: now.getTime() };
  book.changeOrder(order, {
    ...levels,
    status: "open",
    live_from: now,
    source: order.source ?? listing?.source ?? null,
    ...(listing && timesOf(book, order, listing)),
  });
}

/** Sends a queued order to its market. */
export async function release(book: Book, order: Order): Promise<void> {
  if (order.queued_until === null) return;
  await book.tell({ kind: "released", order: book.changeOrder(order, { queued_until: null }) });
}

/** Wakes the children of an order that has filled all that it will. Returns those that woke. */
async function wakeChildren(book: Book, parent: Order): Promise<Order[]> {
  const children = book.childrenOf(parent).filter(({ status }) => status === "draft");
  const entry = averageFillPrice(parent);
  if (children.length === 0 || !entry) return [];
  // A parent that closed a position opened less than it filled, or nothing.
  const opened = Exact.min(parent.filled_quantity, await closable(book, children[0]));
  if (opened.isZero()) {
    const note = `Its ${parent.side} left no position for it to close.`;
    for (const child of children) await endOrder(book, child, { reason: "position_closed", note });
    return [];
  }
  const { listing } = await pricingOf(book.context, parent);
  book.changeOrder(parent, { children_left: opened.toFixed() });
  for (const child of children) {
    if (isBracketLeg(child)) child.quantity = parent.filled_quantity;
    open(book, child, levelsFrom(child, entry) ?? {}, listing);
    if (child.expires_at) book.wakeBy(child.expires_at.getTime());
    await book.tell({ kind: "opened", order: child });
  }
  return children;
}

/** For an end that its owner did not ask for: the part that did fill is still protected by its children. */
export async function lapse(book: Book, order: Order, ending: Ending): Promise<Order[]> {
  const woken = isUnfinished(order) ? await wakeChildren(book, order) : [];
  await endOrder(book, order, ending);
  return woken;
}

/** Fills in turn. Children that wake meet what is left of the same prices. */
async function runMatches(book: Book, matches: Match[], offer: Omit<Offer, "price">): Promise<void> {
  let waiting = matches;
  for (let match = waiting.shift(); match; match = waiting.shift()) {
    const { order, price, after } = match;
    if (order.status !== "open") continue;
    await release(book, order);
    if (order.stop_price !== null && !order.is_triggered) book.changeOrder(order, { is_triggered: true });
    const ending = price === undefined ? undefined : await fillOrder(book, order, { ...offer, price });
    const woken = ending
      ? await lapse(book, order, ending)
      : isUnfinished(order)
        ? []
        : await wakeChildren(book, order);
    const more = woken.flatMap((child) => matchOrder(child, after) ?? []);
    if (more.length > 0) waiting = inFillOrder([...waiting, ...more], (each) => isExit(book, each));
    // Its own bar can move a trailing stop too, from the next bar on.
    for (const child of woken) if (!more.some((each) => each.order === child)) trail(book, child, after.close);
  }
}

function trail(book: Book, order: Order, price: number): void {
  if (order.type !== "trailing_stop" || order.status !== "open" || order.is_triggered) return;
  const moved = trailFrom(order, new Exact(price));
  if (!new Exact(moved.best_price ?? 0).eq(order.best_price ?? 0)) book.changeOrder(order, moved);
}

function lapseAtOnce(book: Book, order: Order): Promise<Order[]> {
  return lapse(book, order, { reason: "not_filled_at_once", note: "What could not fill at once was cancelled." });
}

/** `resting` are the book's open orders in the bar's symbol, and the book's time is the bar's close. */
export async function meetBar(book: Book, resting: Order[], bar: TapeBar, listing: Listing): Promise<void> {
  const { terms } = book;
  const orders = resting.filter((order) => isInSession(hoursOf(order, listing, terms), bar.opensMs, bar.closesMs));
  const met = orders.map((order) => ({ order, prices: pricesMet(order, bar) }));
  const matches = matchBar(orders, bar, (order) => isExit(book, order));
  await runMatches(book, matches, { closedAtMs: bar.closesMs, volume: bar.volume, source: listing.source });
  for (const { order, prices } of met) {
    if (prices && isImmediate(order)) await lapseAtOnce(book, order);
    if (prices) trail(book, order, order.side === "sell" ? prices.high : prices.low);
  }
}

function describeAge(book: Book, closedAtMs: number): string {
  const minutes = Math.floor((book.now.getTime() - closedAtMs) / 60_000);
  const age = Duration.fromObject({ minutes }, { locale: "en" }).shiftTo("days", "hours", "minutes").removeZeros();
  return `Filled at the latest price, which is from ${new Date(closedAtMs).toISOString()}: ${minutes > 0 ? age.toHuman() : "0 minutes"} old.`;
}

function meetsLatest(book: Book, order: Order, latest: LatestPrice, listing: Listing | undefined): boolean {
  if (latest.isHalted || isForAuction(order)) return false;
  const hours = listing && hoursOf(order, listing, book.terms);
  return !hours || (latest.isFresh && isOpenAt(hours, book.now.getTime()));
}

/**
 * Makes a draft or paused order live, and fills it at once if the latest price allows. With `waitsForBar` it passes
 * that price over, as a signal on a bar's close fills at the next bar's open.
 */
export async function activateOrder(book: Book, order: Order, waitsForBar = false): Promise<void> {
  const { venue, terms, now } = book;
  if (book.context.rejection) return endOrder(book, order, DRILLED[book.context.rejection]);
  const pricing = await pricingOf(book.context, order);
  const { listing, latest } = pricing;
  const position = isExit(book, order) && order.type !== "trailing_stop" ? book.positionIn(order.asset) : undefined;
  const levels = levelsFrom(order, (position && averagePrice(position)) ?? (latest && new Exact(latest.price)));
  if (!levels || (!latest && (order.type === "market" || venue.needsPrice))) {
    const note = `The market has no price for ${nameOf(book, order)} at ${now.toISOString()}.`;
    order.source ??= listing?.source ?? null;
    return refuseOrder(book, order, { reason: "no_price", note });
  }
  open(book, order, levels, listing);
  if (terms.cash !== null) order.unit_cost_usd = await unitCostOf(book, order, pricing);
  const refusal = await venue.custody.admit?.(book, order);
  if (refusal) return refuseOrder(book, order, refusal);
  await book.tell({ kind: "opened", order });

  if (latest && !waitsForBar && meetsLatest(book, order, latest, listing)) {
    const match = matchOrder(order, flatAt(latest.price));
    if (match) await runMatches(book, [match], { ...latest, source: listing?.source ?? null });
    const notes = [!latest.isCurrent && describeAge(book, latest.closedAtMs), listing && doubtAbout(listing)];
    if (order.filled_at === now) order.note ??= notes.filter(Boolean).join(" ") || null;
    if (isImmediate(order)) await lapseAtOnce(book, order);
  }
  for (const time of [order.queued_until, order.expires_at])
    if (time && isUnfinished(order)) book.wakeBy(time.getTime());
  // The timer finds out how fine the bars really are.
  if (listing && [order, ...book.childrenOf(order)].some(({ status }) => status === "open"))
    book.wakeBy(nextCloseMs(listing, "1m", now.getTime(), undefined));
}
