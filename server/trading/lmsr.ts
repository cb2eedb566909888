// Hanson's logarithmic market scoring rule. What a trade costs depends only on where it leaves the market, so no
// sequence of trades can make money from the market maker before the question is settled.
import { Exact, ZERO } from "./exact.ts";

/** One side of a market, as the market maker sees it. */
export interface Curve {
  /** ln(p ÷ (1 − p)). Prices near 0 and 1 stay apart in this form. */
  logOdds: Exact;
  /** The rule's b. */
  liquidity: Exact;
}

export const DECIMALS = 6;
const ONE: Exact = new Exact(1);
const SMALLEST: Exact = new Exact(10).pow(-DECIMALS);
/** Above the error of our 48 digits and far below a millionth, so that rounding goes against the trader for certain. */
const MARGIN: Exact = new Exact("1e-24");

function roundDown(value: Exact): Exact {
  return Exact.max(ZERO, value.minus(MARGIN).toDecimalPlaces(DECIMALS, Exact.ROUND_FLOOR));
}

function roundUp(value: Exact): Exact {
  return value.plus(MARGIN).toDecimalPlaces(DECIMALS, Exact.ROUND_CEIL);
}

function logistic(logOdds: Exact): Exact {
  return ONE.div(logOdds.neg().exp().plus(1));
}

/** `netShares` is what traders hold of this side, less what they hold of the other. */
export function curveOf(openingPrice: Exact, netShares: Exact, liquidity: Exact): Curve {
  return { logOdds: openingPrice.div(ONE.minus(openingPrice)).ln().plus(netShares.div(liquidity)), liquidity };
}

export function otherSide({ logOdds, liquidity }: Curve): Curve {
  return { logOdds: logOdds.neg(), liquidity };
}

/** To six decimals, and never 0 or 1. */
export function priceOf({ logOdds }: Curve): Exact {
  return logistic(logOdds).toDecimalPlaces(DECIMALS).clamp(SMALLEST, ONE.minus(SMALLEST));
}

/** b · ln(1 + (e^(cost ÷ b) − 1) ÷ p) */
export function sharesForCost({ logOdds, liquidity }: Curve, cost: Exact): Exact {
  return roundDown(cost.div(liquidity).exp().minus(1).div(logistic(logOdds)).plus(1).ln().times(liquidity));
}

/** −b · ln(1 − p + p · e^(−shares ÷ b)) */
export function proceedsOfShares({ logOdds, liquidity }: Curve, shares: Exact): Exact {
  const remaining = logistic(logOdds).times(shares.div(liquidity).neg().exp());
  return roundDown(logistic(logOdds.neg()).plus(remaining).ln().times(liquidity).neg());
}

/** The inverse of `proceedsOfShares`. Undefined if no number of shares would bring that much. */
export function sharesForProceeds({ logOdds, liquidity }: Curve, proceeds: Exact): Exact | undefined {
  const remaining = proceeds.div(liquidity).neg().exp().minus(logistic(logOdds.neg()));
  return remaining.gt(0) ? roundUp(remaining.div(logistic(logOdds)).ln().times(liquidity).neg()) : undefined;
}

/** The most that the market maker can lose: −b · ln of the cheaper side's opening price. */
export function worstLoss(openingPrice: Exact, liquidity: Exact): Exact {
  return roundUp(Exact.min(openingPrice, ONE.minus(openingPrice)).ln().times(liquidity).neg());
}
