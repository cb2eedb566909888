// The names that this API uses in the ledger.
import type { Schemas } from "../../../generated/predictions/handlers.ts";
import { Exact } from "../../trading/exact.ts";
import { issuer } from "../../trading/ledger/accounts.ts";
import { DECIMALS } from "../../trading/lmsr.ts";

export const CASH = "mock-USDC";
/** Issues the cash and the shares. */
export const HOUSE: string = issuer("predictions");

export function trader(userId: string): string {
  return `predictions:${userId}`;
}

/** It is no issuer, so the ledger itself would refuse a payout that the market had not been paid for. */
export function marketMaker(marketId: number): string {
  return `prediction-market:${marketId}`;
}

export function sharesOf(marketId: number, side: Schemas["Side"]): string {
  return `${side}:${marketId}`;
}

export function toMoney(amount: number): Exact {
  return new Exact(amount).toDecimalPlaces(DECIMALS);
}
