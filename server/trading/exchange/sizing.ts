// How much of an order can fill at a price.
import { Exact, ZERO } from "../exact.ts";
import type { Book } from "./book.ts";
import { signOf } from "./match.ts";
import type { Valuation } from "./position.ts";
import { instrumentFor } from "./pricing.ts";
import type { Order, Product, Progress } from "./tables.ts";

/** The bar that a fill draws its volume from. */
export interface Liquidity {
  closedAtMs: number;
  volume: number;
}

function roundDown(quantity: Exact, { places }: Order): Exact {
  return quantity.toDecimalPlaces(places, Exact.ROUND_DOWN);
}

/** How much the order could close: the position, or in a wallet with no position, the balance. */
export async function closable(book: Book, order: Order): Promise<Exact> {
  const against = new Exact(book.quantityIn(order.asset)).times(-signOf(order));
  if (against.gt(0)) return against;
  return (order.side === "sell" && (await book.venue.custody.balanceOf?.(book, order.asset))) || ZERO;
}

/** All that is left of the order. A child never closes more than its parent brought in, or than is held. */
export async function quantityLeft(book: Book, order: Order, price: Exact, valuation: Valuation): Promise<Exact> {
  const parent = book.order(order.parent_id);
  const share = new Exact(order.percent ?? 0).div(100);
  const stated = order.quantity === null ? undefined : new Exact(order.quantity).minus(order.filled_quantity);
  if (parent) {
    // Rounded up, so that children of 100% in all leave no dust.
    const wanted = stated ?? share.times(parent.filled_quantity).toDecimalPlaces(order.places, Exact.ROUND_UP);
    return Exact.min(wanted, parent.children_left ?? 0, await closable(book, order));
  }
  if (!stated && order.notional_usd === null) return roundDown(share.times(await closable(book, order)), order);
  const unitValue = valuation.rate.times(valuation.pointValue);
  const wanted =
    stated ?? roundDown(new Exact(order.notional_usd ?? 0).div(unitValue).minus(order.filled_value).div(price), order);
  return order.reduce_only || order.percent !== null ? Exact.min(wanted, await closable(book, order)) : wanted;
}

export function progressKey({ market, symbol }: Omit<Product, "asset">): string {
  return `${market} ${symbol}`;
}

function takenFrom(progress: Progress | undefined, { closedAtMs }: Liquidity): string {
  return progress?.taken?.closedAtMs === closedAtMs ? progress.taken.quantity : "0";
}

/** As much of `wanted` as the account's share of the bar's volume allows. An order for whole lots fills in whole lots. */
export function withinVolume(book: Book, order: Order, wanted: Exact, liquidity: Liquidity): Exact {
  const { volumeShare } = book.terms;
  if (volumeShare === null || order.symbol === null) return wanted;
  const taken = takenFrom(book.account.progress[progressKey(order)], liquidity);
  const room = Exact.max(0, new Exact(liquidity.volume).times(volumeShare).minus(taken));
  if (room.gte(wanted)) return wanted;
  const { lotSize } = instrumentFor(order);
  return roundDown(wanted.mod(lotSize).isZero() ? room.toNearest(lotSize, Exact.ROUND_DOWN) : room, order);
}

export function takeVolume(book: Book, order: Order, quantity: Exact, liquidity: Liquidity): void {
  if (book.terms.volumeShare === null || order.symbol === null) return;
  const { progress } = book.account;
  const { closedAtMs } = liquidity;
  const known = progress[progressKey(order)];
  const taken = { closedAtMs, quantity: quantity.plus(takenFrom(known, liquidity)).toFixed() };
  progress[progressKey(order)] = { matchedToMs: known?.matchedToMs ?? closedAtMs, taken };
}
