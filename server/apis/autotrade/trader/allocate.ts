// Bringing the wallet to its targets: after switching on, after a change of settings, and when new SOL has arrived.

import { SOL, tokenAt } from "../tokens/catalogue.ts";
import { dollars, inDollars, priceOf } from "../tokens/prices.ts";
import { freeSol, swapSolForCash } from "../wallets/payment.ts";
import {
  buyUpTo,
  type Desk,
  fundsOf,
  isTraders,
  MIN_ORDER_USD,
  type Motive,
  ordersInFlight,
  sellDown,
} from "./desk.ts";
import { writeDiary } from "./diary.ts";
import { type Reading, readToken } from "./signals.ts";
import { styleOf } from "./styles.ts";
import { type Target, targetsOf } from "./targets.ts";

/** Left in a user's wallet, to pay for conversation overage. */
const RESERVE_SOL = "0.05";
/** A holding within this fraction of its target is left alone. */
const DRIFT = 0.05;

/** Swaps the SOL that belongs to no position for USDC, and says whether there was any. */
export async function sweepSol({ context, book, wallet }: Desk): Promise<boolean> {
  const quantity = (await freeSol(book)).minus(wallet.type === "milo" ? RESERVE_SOL : 0);
  const price = await priceOf(context, SOL);
  if (!price || quantity.times(price.usd).lt(MIN_ORDER_USD)) return false;
  const raisedUsd = await swapSolForCash(book, quantity, price);
  await writeDiary(context, wallet, {
    log: `Swapped ${quantity} SOL for ${inDollars(raisedUsd)} of USDC.`,
    thoughts: `Positions are sized and paid for in USDC. SOL was at ${inDollars(price.usd)}.`,
    token: SOL.mint,
    figures: { quantity: quantity.toNumber(), close: price.usd.toNumber(), amountUsd: dollars(raisedUsd) },
    source: price.source,
  });
  return true;
}

function atOnce(reason: string, reading: Reading | undefined): Motive {
  return { reason, reading, waitsForOpen: false };
}

/** Leaves out, with a word in the diary, the tokens that it cannot or must not trade. */
async function tradable({ context, book, wallet }: Desk, targets: Target[]): Promise<Target[]> {
  const busy = ordersInFlight(book).map(({ asset }) => asset);
  const kept: Target[] = [];
  for (const target of targets.filter(({ token }) => !busy.includes(token.mint))) {
    const { mint, symbol } = target.token;
    const isUsers = book.positions.some((position) => position.asset === mint && !isTraders(position));
    if (!isUsers && (await priceOf(context, target.token))) kept.push(target);
    else {
      const thoughts = isUsers ? "You opened this position yourself." : "The market has no price for it yet.";
      await writeDiary(context, wallet, { log: `Leaving ${symbol} alone.`, thoughts, token: mint });
    }
  }
  return kept;
}

/** Sells first, so that the buys have the cash. */
export async function allocate(desk: Desk): Promise<void> {
  const { context, trader } = desk;
  const style = styleOf(trader);
  const all = targetsOf(trader);
  const { equityUsd, valuesUsd } = await fundsOf(desk);
  for (const token of [...valuesUsd.keys()].map((mint) => tokenAt(mint))) {
    if (all.some((target) => target.token === token)) continue;
    await sellDown(desk, token, atOnce("It is no longer in the allocation", await readToken(context, token, style)));
  }
  const lacking: [Target, Reading | undefined][] = [];
  for (const target of await tradable(desk, all)) {
    const targetUsd = equityUsd.times(target.percent).div(100);
    const excessUsd = targetUsd.neg().plus(valuesUsd.get(target.token.mint) ?? 0);
    if (excessUsd.abs().lt(targetUsd.times(DRIFT))) continue;
    const reading = await readToken(context, target.token, style);
    if (excessUsd.lte(0)) lacking.push([target, reading]);
    else if (excessUsd.gte(MIN_ORDER_USD)) {
      await sellDown(desk, target.token, atOnce(`It is above its target of ${target.percent}%`, reading), excessUsd);
    }
  }
  for (const [target, reading] of lacking)
    await buyUpTo(desk, target, atOnce("It is below its share of the allocation", reading));
}
