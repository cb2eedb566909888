// A margin account at a US broker, after Regulation T. Stocks may be half paid for; crypto is paid for in full.
import { Exact, sum, ZERO } from "../exact.ts";
import type { Book } from "./book.ts";
import { cashCustody, cashIn, notEnoughCash, payFor } from "./cash.ts";
import { checkConduct, isClosing } from "./conduct.ts";
import { holdFor } from "./holds.ts";
import { markPosition, pricingOf } from "./pricing.ts";
import { missesAuction } from "./sessions.ts";
import type { Order, Product } from "./tables.ts";
import type { Custody, Deal, Ending } from "./venue.ts";

/** Below this equity, in USD, an account can neither borrow nor sell short. */
const MIN_MARGIN_EQUITY = 2_000;
const MAX_MULTIPLIER = 2;

/** A position at some price. Both figures are negative when it is short. */
export interface Holding extends Pick<Product, "market"> {
  quantity: Exact;
  value: Exact;
}

/** In USD. */
export interface Margin {
  cash: Exact;
  equity: Exact;
  longValue: Exact;
  /** Never positive. */
  shortValue: Exact;
  multiplier: number;
  mayShort: boolean;
  /** What stocks and the open orders for them tie up. */
  initial: Exact;
  maintenance: Exact;
  /** The equity that nothing ties up. It buys as much crypto, or `multiplier` times as much in stocks. */
  excess: Exact;
}

export function isMarginable({ market }: Pick<Product, "market">): boolean {
  return market === "USStock";
}

/** Cheap shares need more, as FINRA's rule 4210 has it for short sales. */
export function maintenanceOf(holdings: readonly Holding[]): Exact {
  return sum(
    holdings.filter(isMarginable).map(({ quantity, value }) => {
      const [shares, worth] = [quantity.abs(), value.abs()];
      if (quantity.gt(0)) return worth.lt(shares.times(2.5)) ? worth : worth.times(0.3);
      if (worth.lt(shares.times(5))) return Exact.max(worth, shares.times(2.5));
      return Exact.max(worth.times(0.3), shares.times(5));
    }),
  );
}

/** At the latest prices, once these orders have reserved their part. */
export async function marginOf(book: Book, orders: readonly Order[] = book.orders): Promise<Margin> {
  const { terms, positions } = book;
  const holdings: Holding[] = [];
  for (const position of positions) {
    await book.giveWay();
    const { worth } = await markPosition(book, position);
    holdings.push({ market: position.market, quantity: new Exact(position.quantity), value: worth });
  }
  const cash = await cashIn(book);
  const values = holdings.map(({ value }) => value);
  const equity = cash.plus(sum(values));
  const mayBorrow = equity.gte(MIN_MARGIN_EQUITY) && terms.leverage > 1;
  const multiplier = mayBorrow ? Math.min(terms.leverage, MAX_MULTIPLIER) : 1;
  const exposure = (marginable: boolean): Exact => {
    const isKind = (product: Pick<Product, "market">): boolean => isMarginable(product) === marginable;
    const held = holdings.filter(isKind).map(({ value }) => value.abs());
    return sum([...held, holdFor(orders.filter(isKind), positions, terms)]);
  };
  const initial = exposure(true).div(multiplier);
  return {
    cash,
    equity,
    longValue: sum(values.filter((value) => value.gt(0))),
    shortValue: sum(values.filter((value) => value.lt(0))),
    multiplier,
    mayShort: terms.sellsShort && (mayBorrow || terms.cash === null),
    initial,
    maintenance: maintenanceOf(holdings),
    excess: Exact.max(ZERO, equity.minus(initial).minus(exposure(false))),
  };
}

function checkPower(book: Book, margin: Margin, order: Order, needed: Exact): Ending | undefined {
  const available = margin.excess.times(isMarginable(order) ? margin.multiplier : 1);
  return book.terms.cash !== null && needed.gt(available) ? notEnoughCash(needed, available) : undefined;
}

async function admit(book: Book, order: Order): Promise<Ending | undefined> {
  const { listing } = await pricingOf(book.context, order);
  if (listing && missesAuction(order, listing, book.now.getTime()))
    return { reason: "auction_closed", note: "Its auction takes no orders at this time." };
  const apart = book.apartFrom(order);
  const others = apart.filter(({ status, asset }) => status === "open" && asset === order.asset);
  const held = new Exact(book.quantityIn(order.asset));
  const standing = { order, others, held, parentIds: new Set(book.orders.map(({ parent_id }) => parent_id)) };
  order.reduce_only = isClosing(standing);
  if (order.reduce_only) return checkConduct({ ...standing, mayShort: false });
  const margin = await marginOf(book, apart);
  return (
    checkConduct({ ...standing, mayShort: margin.mayShort }) ??
    checkPower(book, margin, order, holdFor([order], [], book.terms))
  );
}

/** Only a fill that costs more than its order reserved is checked again, so a fall elsewhere never rejects one. */
async function checkFill(book: Book, { order, fill, openingCost }: Deal): Promise<Ending | undefined> {
  const reserved = holdFor([order], [], book.terms);
  if (openingCost.lte(reserved)) return undefined;
  const needed = new Exact(fill.quantity).times(fill.price).plus(fill.fee);
  return checkPower(book, await marginOf(book, book.apartFrom(order)), order, needed);
}

export const marginCustody: Custody = {
  ...cashCustody,
  admit,
  settle: async (book, deal) => (await checkFill(book, deal)) ?? payFor(book, deal),
};
