// How a buy is paid for: in USDC if that covers it, else in SOL, else in both.
import type { Context } from "../../../runtime/context.ts";
import type { Exact } from "../../../trading/exact.ts";
import { openPosition } from "../positions/queries.ts";
import type { Wallet } from "../tables.ts";
import { type Amount, roundDown, roundUp, SOL, type Token, USDC } from "../tokens/catalogue.ts";
import { inDollars, type Price, priceOf } from "../tokens/prices.ts";
import { swap } from "../wallets/movements.ts";
import { heldIn } from "../wallets/queries.ts";
import type { Ending } from "./queries.ts";

/** The SOL that belongs to no position. */
export async function freeSol({ db }: Context, wallet: Wallet): Promise<Exact> {
  return (await heldIn(db, wallet, SOL)).minus((await openPosition(db, wallet, SOL.mint))?.quantity ?? 0);
}

/** Returns the dollars raised. */
export async function swapSolForCash(context: Context, wallet: Wallet, quantity: Exact, price: Price): Promise<Exact> {
  const given = { token: SOL, quantity };
  const received = { token: USDC, quantity: roundDown(USDC, quantity.times(price.usd)) };
  await swap(context, wallet, { type: "swap", subject: given, price, given, received });
  return received.quantity;
}

/** What to hand over for `costUsd` of `token`, or why the wallet cannot. Rounding never favours the wallet. */
export async function raisePayment(
  context: Context,
  wallet: Wallet,
  token: Token,
  costUsd: Exact,
): Promise<Amount | Ending> {
  const cash = await heldIn(context.db, wallet, USDC);
  const inCash = { token: USDC, quantity: roundUp(USDC, costUsd) };
  if (token !== USDC && cash.gte(inCash.quantity)) return inCash;

  // Deposited SOL can pay for a position in SOL, by way of USDC, and so come under a ladder.
  const sol = await (token === SOL ? freeSol(context, wallet) : heldIn(context.db, wallet, SOL));
  const solPrice = await priceOf(context, SOL);
  if (solPrice) {
    const inSol = roundUp(SOL, costUsd.div(solPrice.usd));
    if (token !== SOL && sol.gte(inSol)) return { token: SOL, quantity: inSol };
    const shortfall = roundUp(SOL, inCash.quantity.minus(cash).div(solPrice.usd));
    if (token !== USDC && sol.gte(shortfall)) {
      await swapSolForCash(context, wallet, shortfall, solPrice);
      return inCash;
    }
  }
  const means = [token !== USDC && `${cash} USDC`, solPrice && `${sol} SOL`].filter(Boolean).join(" and ");
  return {
    status: "error",
    summary: "not_enough_sol",
    message: `The order costs ${inDollars(costUsd)}, and the wallet has ${means || "nothing"} to pay with.`,
  };
}
