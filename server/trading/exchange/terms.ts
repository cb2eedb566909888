import { fractionOf } from "../costs.ts";
import { Exact } from "../exact.ts";
import type { Market } from "../market/listing.ts";

/** How one account trades. Each API has its vendor's defaults, and a user may change them. */
export interface Terms {
  /** What the balance was last set to, in USD. While it is null, no order is checked against the cash. */
  cash: number | null;
  /** Of each fill's value. While it is null, `feeSchedule` applies. */
  feeBps: number | null;
  /** In hundredths of a percent. A limit order that has rested is a maker. A market that is left out is free. */
  feeSchedule: Partial<Record<Market, Record<"maker" | "taker", number>>>;
  /** Against the trader, on market and stop orders. */
  slippageBps: number;
  /** The part of a bar's volume that the account may take. Null for no limit. */
  volumeShare: number | null;
  /** Whether orders wait while the market is closed or its data has ended. If not, they take the latest price. */
  hours: boolean;
  /** A short sale reserves cash as if the price were higher by this part. */
  shortCushion: number;
  /** For a margin account: how many times its equity it wishes to hold in stocks, and whether it sells them short. */
  leverage: number;
  sellsShort: boolean;
}

/** Every order fills in full, for free, at any hour. */
export const FRICTIONLESS: Terms = {
  cash: null,
  feeBps: 0,
  feeSchedule: {},
  slippageBps: 0,
  volumeShare: null,
  hours: false,
  shortCushion: 0,
  leverage: 1,
  sellsShort: true,
};

/** The fee, as a part of a fill's value. */
export function feeRate({ feeBps, feeSchedule }: Terms, market: Market, role: "maker" | "taker" = "taker"): Exact {
  return new Exact(fractionOf(feeBps ?? feeSchedule[market]?.[role] ?? 0));
}
