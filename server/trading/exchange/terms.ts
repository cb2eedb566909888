/** How one account trades. Each API has its vendor's defaults, and a user may change them. */
export interface Terms {
  /** What the balance was last set to, in USD. While it is null, no order is checked against the cash. */
  cash: number | null;
  /** Of each fill's value. */
  feeBps: number;
  /** Against the trader, on market and stop orders. */
  slippageBps: number;
  /** The part of a bar's volume that the account may take. Null for no limit. */
  volumeShare: number | null;
  /** Whether orders wait while the market is closed or its data has ended. If not, they take the latest price. */
  hours: boolean;
}

/** Every order fills in full, for free, at any hour. */
export const FRICTIONLESS: Terms = { cash: null, feeBps: 0, slippageBps: 0, volumeShare: null, hours: false };
