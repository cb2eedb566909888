import { defineEvent, type Event } from "../runtime/events.ts";

/** Prices, quantities and amounts are decimal strings. */
export interface PaperFill {
  price: string;
  quantity: string;
  at: Date;
}

/** A paper position that has gone from flat to flat. */
export interface ClosedPaperTrade {
  userId: string;
  /** The API that traded, such as `signals`. The journal account is named after it. */
  api: string;
  symbol: string;
  assetType: "crypto" | "stocks" | "forex" | "futures" | "options";
  direction: "long" | "short";
  quantity: string;
  entries: PaperFill[];
  exits: PaperFill[];
  /** In USD, before fees. */
  grossPnl: string;
  fees: string;
  openedAt: Date;
  closedAt: Date;
  /** What traded and why it closed, for the trade's notes. */
  note?: string;
}

export const paperTradeClosed: Event<ClosedPaperTrade> = defineEvent("paperTradeClosed");
