import type { Schemas } from "../../../../generated/predictions/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { Exact, ZERO } from "../../../trading/exact.ts";
import { DECIMALS, proceedsOfShares, sharesForCost, sharesForProceeds } from "../../../trading/lmsr.ts";
import { CASH, sharesOf } from "../books.ts";
import { curveFor, statusOf } from "../markets/rules.ts";
import type { MarketRow } from "../tables.ts";

type Reason = NonNullable<Schemas["Trade"]["errorCode"]>;

/** Why a trade cannot be made: a 400 when it is quoted or submitted, and its `errorCode` if it has been accepted. */
export class Refusal extends Failure {
  readonly errorCode: Reason;

  constructor(reason: Reason, message: string) {
    super("invalid", message, { details: { reason } });
    this.errorCode = reason;
  }
}

export interface Terms {
  shares: Exact;
  /** The least that the trade may yield: shares for a buy, mock USDC for a sell. */
  minimum: Exact;
}

export function readAction(action: Schemas["Action"]): { isBuy: boolean; side: Schemas["Side"] } {
  return { isBuy: action.startsWith("BUY"), side: action.endsWith("YES") ? "YES" : "NO" };
}

export function checkIsOpen(market: MarketRow, now: Date): void {
  const status = statusOf(market, now);
  if (status !== "deployed") throw new Refusal("MARKET_CLOSED", `The market is ${status}, and no longer trades.`);
}

/** What would fill now, for an account with these balances. */
export function termsOf(
  market: MarketRow,
  balances: Map<string, Exact>,
  action: Schemas["Action"],
  amount: Exact,
  slippageBps: number,
): Terms {
  const { isBuy, side } = readAction(action);
  const curve = curveFor(market, side);
  const floor = (expected: Exact): Exact =>
    expected
      .times(10_000 - slippageBps)
      .div(10_000)
      .toDecimalPlaces(DECIMALS, Exact.ROUND_DOWN);
  if (isBuy) {
    const cash = balances.get(CASH) ?? ZERO;
    if (cash.lt(amount))
      throw new Refusal("INSUFFICIENT_FUNDS", `amountUsd is ${amount}, but the cash balance is ${cash}.`);
    const shares = sharesForCost(curve, amount);
    if (shares.isZero())
      throw new Refusal("INVALID_AMOUNT", `amountUsd is ${amount}, which buys no share at this price.`);
    return { shares, minimum: floor(shares) };
  }
  const held = balances.get(sharesOf(market.id, side)) ?? ZERO;
  const most = proceedsOfShares(curve, held);
  if (most.lt(amount)) {
    throw new Refusal(
      "INSUFFICIENT_SHARES",
      `amountUsd is ${amount}, but the ${held} ${side} shares held would bring ${most}.`,
    );
  }
  // Asking for all that the holding is worth sells all of it, so that no dust is left that could never be sold.
  return {
    shares: most.eq(amount) ? held : Exact.min(held, sharesForProceeds(curve, amount) ?? held),
    minimum: floor(amount),
  };
}
