// How a buy is paid for: in USDC if that covers it, else in SOL, else in both.
import type { Exact } from "../../../trading/exact.ts";
import type { Book } from "../../../trading/exchange/book.ts";
import type { Ending } from "../../../trading/exchange/venue.ts";
import { type Amount, roundDown, roundUp, SOL, type Token, USDC } from "../tokens/catalogue.ts";
import { inDollars, type Price, priceOf } from "../tokens/prices.ts";
import { balanceIn, swapIn } from "./books.ts";

/** The SOL that belongs to no position. */
export async function freeSol(book: Book): Promise<Exact> {
  return (await balanceIn(book, SOL.mint)).minus(book.quantityIn(SOL.mint));
}

/** Returns the dollars raised. */
export async function swapSolForCash(book: Book, quantity: Exact, price: Price): Promise<Exact> {
  const given = { token: SOL, quantity };
  const received = { token: USDC, quantity: roundDown(USDC, quantity.times(price.usd)) };
  await swapIn(book, { type: "swap", subject: given, price, given, received });
  return received.quantity;
}

/** What to hand over for `costUsd` of `token`, or why the wallet cannot. Rounding never favours the wallet. */
export async function raisePayment(book: Book, token: Token, costUsd: Exact): Promise<Amount | Ending> {
  const cash = await balanceIn(book, USDC.mint);
  const inCash = { token: USDC, quantity: roundUp(USDC, costUsd) };
  if (token !== USDC && cash.gte(inCash.quantity)) return inCash;

  // Deposited SOL can pay for a position in SOL, by way of USDC, and so come under a ladder.
  const sol = await (token === SOL ? freeSol(book) : balanceIn(book, SOL.mint));
  const solPrice = await priceOf(book.context, SOL);
  if (solPrice) {
    const inSol = roundUp(SOL, costUsd.div(solPrice.usd));
    if (token !== SOL && sol.gte(inSol)) return { token: SOL, quantity: inSol };
    const shortfall = roundUp(SOL, inCash.quantity.minus(cash).div(solPrice.usd));
    if (token !== USDC && sol.gte(shortfall)) {
      await swapSolForCash(book, shortfall, solPrice);
      return inCash;
    }
  }
  const means = [token !== USDC && `${cash} USDC`, solPrice && `${sol} SOL`].filter(Boolean).join(" and ");
  return {
    reason: "not_enough_cash",
    note: `The order costs ${inDollars(costUsd)}, and the wallet has ${means || "nothing"} to pay with.`,
  };
}
