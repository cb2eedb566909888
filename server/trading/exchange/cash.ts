// An account that holds dollars and may sell short, as at a broker. Its cash and its holds are in the ledger.
import { sql } from "kysely";
import { Exact, sum, ZERO } from "../exact.ts";
import { USD } from "../instruments/instrument.ts";
import { balancesOf, borrower, issuer } from "../ledger/accounts.ts";
import { transfer } from "../ledger/transfer.ts";
import type { Book } from "./book.ts";
import { buyingPower, holdFor } from "./holds.ts";
import { instrumentFor, markPosition, nameOf, pricingOf, valuationOf } from "./pricing.ts";
import type { Order } from "./tables.ts";
import type { Custody, Deal, Ending, Funds } from "./venue.ts";

/** The other side of every trade. */
const MARKET: string = issuer("exchange.market");
const FEES: string = issuer("exchange.fees");
const DEPOSITS: string = issuer("exchange.deposits");
/** In a book's balances, beside the currencies. */
const HELD = "held";

/** Free cash may go below zero: with no cash check, or after a gap. */
export function freeCashOwner(accountId: string): string {
  return borrower(`exchange:${accountId}`);
}

export function heldCashOwner(accountId: string): string {
  return `hold:exchange:${accountId}`;
}

async function balancesIn(book: Book): Promise<Map<string, Exact>> {
  if (book.balances) return book.balances;
  const { context, account } = book;
  const free = await balancesOf(context.db, freeCashOwner(account.id));
  const held = await balancesOf(context.db, heldCashOwner(account.id), USD);
  book.balances = free.set(HELD, held.get(USD) ?? ZERO);
  return book.balances;
}

/** Free and held. */
export async function cashIn(book: Book): Promise<Exact> {
  const balances = await balancesIn(book);
  return sum([balances.get(USD), balances.get(HELD)]);
}

/** Adds each amount to the free cash, from its other party. */
async function move(
  book: Book,
  kind: string,
  asset: string,
  amounts: [string, Exact][],
  reference?: string,
): Promise<void> {
  const own = freeCashOwner(book.account.id);
  const legs = amounts
    .filter(([, amount]) => !amount.isZero())
    .map(([other, amount]) => ({
      asset,
      amount: amount.abs(),
      ...(amount.gt(0) ? { from: other, to: own } : { from: own, to: other }),
    }));
  if (legs.length > 0) await transfer(book.context, { kind: `exchange.${kind}`, reference, legs });
  book.balances?.set(asset, sum([book.balances.get(asset), ...amounts.map(([, amount]) => amount)]));
}

/** What is left to trade with, once these orders have reserved theirs. */
export async function buyingPowerOf(book: Book, orders: readonly Order[] = book.orders): Promise<Exact> {
  const inDollars = book.positions.filter(({ currency }) => currency === USD);
  return buyingPower(await cashIn(book), inDollars).minus(holdFor(orders, book.positions, book.terms));
}

export function notEnoughCash(needed: Exact, available: Exact): Ending {
  const [need, have] = [needed, Exact.max(0, available)].map((amount) => amount.toFixed(2));
  const note = `The order needs ${need} USD, and ${have} USD is available.`;
  return { reason: "not_enough_cash", note, shortfall: { needed, available: Exact.max(0, available) } };
}

function noRate(book: Book, order: Order): Ending {
  const { currency } = instrumentFor(order);
  const note = `${nameOf(book, order)} is priced in ${currency}, and the market has no rate from ${currency} to USD for the cash check.`;
  return { reason: "no_rate", note };
}

async function admit(book: Book, order: Order): Promise<Ending | undefined> {
  if (book.terms.cash === null) return undefined;
  const others = book.orders.filter((other) => other !== order);
  const [available, left] = [await buyingPowerOf(book, others), await buyingPowerOf(book, [...others, order])];
  // An order that only closes is always welcome.
  if (left.eq(available)) return undefined;
  const price = new Exact((await pricingOf(book.context, order)).latest?.price ?? 1);
  const { currency } = await valuationOf(book.context, order, price, book.positionIn(order.asset));
  if (currency !== USD) return noRate(book, order);
  return left.isNegative() ? notEnoughCash(available.minus(left), available) : undefined;
}

/** The price may have moved since the order reserved its cash. */
async function checkCash(book: Book, { order, fill, openingCost, closingRelease }: Deal): Promise<Ending | undefined> {
  if (book.terms.cash === null || openingCost.isZero()) return undefined;
  if (fill.currency !== USD) return noRate(book, order);
  const available = (await buyingPowerOf(book, book.apartFrom(order))).plus(closingRelease);
  return openingCost.gt(available) ? notEnoughCash(openingCost, available) : undefined;
}

export async function payFor(book: Book, { fill, cashChange }: Deal): Promise<{ reference: null }> {
  const fee = new Exact(fill.fee);
  const amounts: [string, Exact][] = [
    [MARKET, cashChange.plus(fee)],
    [FEES, fee.neg()],
  ];
  await move(book, "fill", fill.currency, amounts, fill.id);
  return { reference: null };
}

/** Each time that the balance was set, and what that added, oldest first. */
export async function depositsOf({ context, account }: Book): Promise<{ at: Date; amount: string }[]> {
  const { rows } = await sql<{ at: Date; amount: string }>`
    select at, amount from ledger_transfers join ledger_entries on transfer_id = id
    where kind = 'exchange.deposit' and reference = ${account.id} and owner = ${freeCashOwner(account.id)}
    order by id`.execute(context.db);
  return rows;
}

export const cashCustody: Custody = {
  admit,
  settle: async (book, deal) => (await checkCash(book, deal)) ?? payFor(book, deal),
  async reserve(book): Promise<void> {
    // Holds exist only under the cash check, and turning that off loads the balances.
    if (!book.balances && (book.terms.cash === null || book.changes.orders.size === 0)) return;
    const balances = await balancesIn(book);
    const wanted = holdFor(book.orders, book.positions, book.terms);
    await move(book, "hold", USD, [[heldCashOwner(book.account.id), wanted.neg().plus(balances.get(HELD) ?? 0)]]);
    balances.set(HELD, wanted);
  },
  async setCash(book, amountUsd): Promise<void> {
    const cash = await cashIn(book);
    if (!amountUsd || amountUsd.eq(cash)) return;
    await move(book, "deposit", USD, [[DEPOSITS, amountUsd.minus(cash)]], book.account.id);
    book.venue.onAdjustment?.(book, { kind: "cash", amountUsd: amountUsd.minus(cash) });
  },
  async fundsOf(book): Promise<Funds> {
    const cash = await cashIn(book);
    const worths = new Map([...(await balancesIn(book))].filter(([currency]) => currency !== HELD)).set(USD, cash);
    for (const position of book.positions) {
      const { worth, currency } = await markPosition(book, position);
      worths.set(currency, worth.plus(worths.get(currency) ?? 0));
    }
    const otherBalances = new Map([...worths].filter(([currency, worth]) => currency !== USD && !worth.isZero()));
    const held = holdFor(book.orders, book.positions, book.terms);
    return { cash, held, equity: worths.get(USD) ?? cash, otherBalances };
  },
};
