// What an account in dollars held at past times. Nothing is stored for it: the fills since then are undone.

import { sql } from "kysely";
import { groupBy } from "../../runtime/group-by.ts";
import { Exact, sum, ZERO } from "../exact.ts";
import { closesAt } from "../market/closes.ts";
import { inEffect } from "../market/splits.ts";
import { splitsOf } from "../market/stored.ts";
import type { Book } from "./book.ts";
import { cashIn, depositsOf } from "./cash.ts";
import type { Holding } from "./margin.ts";
import { averagePrice } from "./position.ts";
import { pricingOf } from "./pricing.ts";
import { fillsOfPosition } from "./store.ts";
import type { Position, Product } from "./tables.ts";

/** In USD. */
export interface PastState {
  equity: Exact;
  /** What has been paid in since then, less what has been taken out. */
  depositedSince: Exact;
}

/** One asset's fills between two times. Both sums are negative for purchases' cash and for sales' units. */
interface Traded {
  /** How many of the times lie before these fills. */
  slot: number;
  quantity: string;
  cash: string;
  price: string;
}

/** What was paid in before the first fill is the opening balance, and counts as having always been there. */
async function laterDeposits(book: Book): Promise<{ at: Date; amount: string }[]> {
  const { rows } = await sql<{ first: Date | null }>`
    select min(at) as first from exchange_fills where account_id = ${book.account.id}`.execute(book.context.db);
  const { first } = rows[0];
  return first ? (await depositsOf(book)).filter(({ at }) => at > first) : [];
}

async function tradedSince(book: Book, timesMs: readonly number[]): Promise<Map<string, (Traded & Product)[]>> {
  const { rows } = await sql<Traded & Product>`
    select asset, market, symbol, sum(sign * quantity) as quantity, sum(-sign * quantity * price - fee) as cash,
      avg(price) as price,
      width_bucket((extract(epoch from at) * 1000)::bigint - 1, ${`{${timesMs}}`}::bigint[]) as slot
    from exchange_fills, lateral (select case side when 'buy' then 1 else -1 end as sign) signed
    where account_id = ${book.account.id} and at > ${new Date(timesMs[0])}
    group by asset, market, symbol, slot order by slot desc`.execute(book.context.db);
  return groupBy(rows, ({ asset }) => asset);
}

/** `timesMs` rise, and none is after the book's time. `onHolding` hears of each position at each of them. */
export async function statesAt(
  book: Book,
  timesMs: readonly number[],
  onHolding?: (holding: Holding) => void,
): Promise<PastState[]> {
  const { context, now } = book;
  const products = new Map<string, Product>(book.positions.map((position) => [position.asset, position]));
  for (const [asset, [product]] of await tradedSince(book, timesMs.slice(0, 1))) products.set(asset, product);
  const markets = [];
  for (const product of products.values()) {
    const { listing, latest } = await pricingOf(context, product);
    const splits = listing ? inEffect(await splitsOf(context, listing), now.getTime()) : [];
    markets.push({ product, listing, latest, splits });
  }
  // Fills on either side of a split are summed apart, since they count in different shares.
  const splitTimes = markets.flatMap(({ splits }) => splits.map(({ atMs }) => atMs)).filter((ms) => ms > timesMs[0]);
  const edges = [...new Set([...timesMs, ...splitTimes])].sort((a, b) => a - b);
  const traded = await tradedSince(book, edges);

  const [cash, deposits] = [await cashIn(book), await laterDeposits(book)];
  let depositedSince = sum(deposits.map(({ amount }) => amount));
  let passed = 0;
  const states = timesMs.map((timeMs): PastState => {
    while (Number(deposits[passed]?.at) <= timeMs) depositedSince = depositedSince.minus(deposits[passed++].amount);
    return { equity: cash.minus(depositedSince), depositedSince };
  });
  for (const { product, listing, latest, splits } of markets) {
    const position = book.positionIn(product.asset);
    const undone = traded.get(product.asset) ?? [];
    let [quantity, cashSince] = [new Exact(position?.quantity ?? 0), ZERO];
    const held: { at: number; quantity: Exact }[] = [];
    for (let at = timesMs.length - 1, next = 0; at >= 0; at--) {
      for (; next < undone.length && edges[undone[next].slot - 1] >= timesMs[at]; next++) {
        const later = splits.filter(({ atMs }) => atMs > edges[undone[next].slot - 1]);
        const inTodaysShares = later.reduce(
          (shares, { newShares, oldShares }) => shares.times(newShares).div(oldShares),
          new Exact(undone[next].quantity),
        );
        [quantity, cashSince] = [quantity.minus(inTodaysShares), cashSince.plus(undone[next].cash)];
      }
      if (!cashSince.isZero()) states[at].equity = states[at].equity.minus(cashSince);
      if (!quantity.isZero()) held.push({ at, quantity });
    }
    const pastMs = held.reverse().flatMap(({ at }) => (timesMs[at] < now.getTime() ? timesMs[at] : []));
    const closes = listing ? await closesAt(context, listing, pastMs) : [];
    // As with an open position, what the market has no price for counts at what it was traded for.
    const otherwise = latest?.price ?? (position && averagePrice(position)) ?? undone[0].price;
    for (const [index, { at, quantity }] of held.entries()) {
      const value = quantity.times(closes[index] ?? otherwise);
      states[at].equity = states[at].equity.plus(value);
      onHolding?.({ market: product.market, quantity, value });
      await book.giveWay();
    }
  }
  return states;
}

/** A position's cost, negative when short, if what it held at `timeMs` had been entered at `price`. */
export async function costSince(book: Book, position: Position, timeMs: number, price: Exact): Promise<Exact> {
  const side = new Exact(position.quantity).s;
  if (position.created_at.getTime() > timeMs) return new Exact(position.cost).times(side);
  const fills = position.updated_at.getTime() > timeMs ? await fillsOfPosition(book, position, new Date(timeMs)) : [];
  const change = sum(fills.map(({ is_entry, quantity }) => (is_entry ? quantity : new Exact(quantity).neg())));
  let held = new Exact(position.quantity).abs().minus(change);
  let average = price;
  for (const fill of fills) {
    const after = fill.is_entry ? held.plus(fill.quantity) : held.minus(fill.quantity);
    if (fill.is_entry) average = average.times(held).plus(new Exact(fill.quantity).times(fill.price)).div(after);
    held = after;
  }
  return average.times(position.quantity);
}
