// Positions and resting orders follow a split, at its time or as soon as it is recorded.
import { sql } from "kysely";
import type { Context } from "../../runtime/context.ts";
import { lock } from "../../runtime/database/connect.ts";
import { Failure, invalidField } from "../../runtime/failure.ts";
import { setTimer, type Timer } from "../../runtime/time/timers.ts";
import { Exact, ZERO } from "../exact.ts";
import type { Listing } from "../market/listing.ts";
import { insertSplit, markApplied, type Split } from "../market/splits.ts";
import { forgetStored, splitsOf } from "../market/stored.ts";
import { firstCloseAfter } from "../market/tape.ts";
import type { Book } from "./book.ts";
import { applyStep, FLAT } from "./position.ts";
import { valuationOf } from "./pricing.ts";
import { fillsOfPosition } from "./store.ts";
import type { Order, Position, PositionFill } from "./tables.ts";
import { findVenue, venueNames } from "./venue.ts";
import { withBook } from "./watch.ts";

const MAX_SPLITS_OF_A_SYMBOL = 100;
const PRICE_DIGITS = 15;
const QUANTITY_PLACES = 8;

/** How to restate one figure in the new shares. */
interface Restating {
  ratio: Exact;
  quantity<Text extends string | null>(old: Text): Text | string;
  price<Text extends string | null>(old: Text): Text | string;
  /** What happened before this time happened at old prices. */
  untilMs: number;
}

function restatingFor({ newShares, oldShares }: Split, untilMs: number): Restating {
  return {
    untilMs,
    ratio: new Exact(newShares).div(oldShares),
    quantity: (old) =>
      old &&
      new Exact(old).times(newShares).div(oldShares).toDecimalPlaces(QUANTITY_PLACES, Exact.ROUND_DOWN).toFixed(),
    price: (old) => old && new Exact(old).times(oldShares).div(newShares).toSignificantDigits(PRICE_DIGITS).toFixed(),
  };
}

function restateOrder(book: Book, order: Order, { quantity, price }: Restating): void {
  book.changeOrder(order, {
    quantity: quantity(order.quantity),
    filled_quantity: quantity(order.filled_quantity),
    children_left: quantity(order.children_left),
    limit_price: price(order.limit_price),
    stop_price: price(order.stop_price),
    trail_amount: price(order.trail_amount),
    best_price: price(order.best_price),
    unit_cost_usd: price(order.unit_cost_usd),
  });
}

/** Books the position again from its fills, the older ones restated. Returns the shares that it gained. */
async function restatePosition(book: Book, position: Position, restating: Restating): Promise<Exact> {
  const { db } = book.context;
  const fills = (await fillsOfPosition(book, position)).map((fill): PositionFill => {
    const { position_id, is_entry, at } = fill;
    if (at.getTime() >= restating.untilMs)
      return { position_id, is_entry, at, price: fill.price, quantity: fill.quantity };
    const quantity = restating.quantity(fill.quantity);
    // The price follows from the rounded quantity, so that no cost is lost.
    const price = Number(quantity) > 0 ? new Exact(fill.price).times(fill.quantity).div(quantity) : ZERO;
    return { position_id, is_entry, at, quantity, price: price.toDecimalPlaces(24).toFixed() };
  });
  const side = new Exact(position.quantity).s;
  const valuation = await valuationOf(book.context, position, ZERO, position);
  let holding = FLAT;
  for (const { is_entry, quantity, price } of fills) {
    const step = { quantity: new Exact(quantity).times(is_entry ? side : -side), price: new Exact(price), fee: ZERO };
    holding = applyStep(holding, step, valuation).after;
    if (Number(holding.quantity) * side > 0) continue;
    const problem = `An account's position in ${position.symbol} would have no shares left after this split.`;
    throw new Failure("conflict", `${problem} Close that position, and record the split again.`);
  }
  await db.deleteFrom("exchange_position_fills").where("position_id", "=", position.id).execute();
  book.changes.positionFills = [
    ...book.changes.positionFills.filter((fill) => fill.position_id !== position.id),
    ...fills,
  ];
  const gained = new Exact(holding.quantity).minus(position.quantity);
  book.changePosition(position, { ...holding, fees: position.fees, currency: valuation.currency });
  book.venue.onAdjustment?.(book, { kind: "split", product: position, shares: gained });
  return gained;
}

async function followSplit(book: Book, listing: Listing, restating: Restating): Promise<void> {
  const isOwn = ({ market, symbol }: Order | Position): boolean =>
    market === listing.market && symbol === listing.symbol;
  const unfinished = book.orders.filter(isOwn);
  const parents = unfinished.flatMap((order) => book.order(order.parent_id) ?? []);
  for (const order of new Set([...unfinished, ...parents]))
    if (Number(order.live_from ?? order.created_at) < restating.untilMs) restateOrder(book, order, restating);
  const gains = new Map<string, Exact>();
  for (const position of book.positions.filter((held) => isOwn(held) && held.status === "open"))
    gains.set(position.asset, await restatePosition(book, position, restating));
  await book.venue.custody.splits?.follow(book, listing, restating.ratio, gains);
  if (unfinished.length > 0) book.wakeBy(book.now.getTime() + 1);
}

async function applySplit(context: Context, listing: Listing, split: Split): Promise<void> {
  const { db, now } = context;
  const { market, symbol } = listing;
  const { rows } = await sql<{ account_id: string }>`
    select account_id from exchange_orders
    where (symbol, market) = (${symbol}, ${market}) and stage in ('draft', 'paused', 'open')
    union select account_id from exchange_positions
    where (symbol, market) = (${symbol}, ${market}) and status <> 'closed'`.execute(db);
  const accountIds = new Set(rows.map((row) => row.account_id));
  for (const api of venueNames())
    for (const id of (await findVenue(api)?.custody.splits?.holdersOf(db, listing)) ?? []) accountIds.add(id);
  // Until the first bar after the split closed, the latest price was an old one.
  const firstCloseMs = await firstCloseAfter(context, listing, split.atMs);
  const restating = restatingFor(split, firstCloseMs <= now.getTime() ? firstCloseMs : Infinity);
  for (const id of [...accountIds].sort()) await withBook(context, id, (book) => followSplit(book, listing, restating));
  await markApplied(db, split.id);
  forgetStored(context);
}

export const splitTimer: Timer<{ listing: Listing; split: Split }> = {
  kind: "exchange.split",
  fire: ({ listing, split }, context) => applySplit(context, listing, split),
};

/** Call it in a transaction. Trades that closed before it was recorded stay as they were booked. */
export async function recordSplit(
  context: Context,
  listing: Listing,
  wanted: Pick<Split, "atMs" | "newShares" | "oldShares">,
): Promise<Split> {
  const { db, now } = context;
  // A feed restates its whole history, so only what is held as the real split happens has to follow it.
  if (listing.source === "simulated" || (listing.source === "feed" && context.runtime.clock.mode === "simulated")) {
    const problem = `must have imported candles, or a feed on wall time; the prices of ${listing.symbol} here never jump`;
    throw invalidField("symbol", problem);
  }
  if (wanted.newShares === wanted.oldShares) throw invalidField("new_shares", "must differ from old_shares");
  await lock(db, `candles:${listing.market}:${listing.symbol}`);
  forgetStored(context);
  const known = await splitsOf(context, listing);
  if (known.some(({ atMs }) => atMs === wanted.atMs))
    throw new Failure("conflict", `${listing.symbol} already has a split at that time.`);
  if (known.length >= MAX_SPLITS_OF_A_SYMBOL)
    throw new Failure("invalid", `A symbol may have ${MAX_SPLITS_OF_A_SYMBOL} splits.`);
  const split = await insertSplit(db, listing, wanted);
  forgetStored(context);
  const isDue = split.atMs <= now.getTime();
  if (isDue) await applySplit(context, listing, split);
  else await setTimer(db, splitTimer, String(split.id), new Date(split.atMs), { listing, split }, null);
  return { ...split, isApplied: isDue };
}
