// How a closed paper trade, from any API, reaches the journal.
import type { Context } from "../runtime/context.ts";
import { defineEvent, type Event } from "../runtime/events.ts";
import type { AssetType } from "./instruments/instrument.ts";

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
  assetType: AssetType | "options";
  direction: "long" | "short";
  quantity: string;
  /** Default 1. */
  pointValue?: string;
  entries: PaperFill[];
  exits: PaperFill[];
  /** What `grossPnl` and `fees` are in. Default: USD. */
  currency?: string;
  /** Before fees. */
  grossPnl: string;
  fees: string;
  openedAt: Date;
  closedAt: Date;
  /** What traded and why it closed, for the trade's notes. */
  note?: string;
}

export const paperTradeClosed: Event<ClosedPaperTrade> = defineEvent("paperTradeClosed");

/** The journal's columns hold 16 digits before the point. */
const MAX_JOURNAL_FIGURE = 1e16;
/** The exchange keeps a position well within that. */
export const MAX_POSITION_QUANTITY = 1e15;
export const MAX_POSITION_VALUE = 1e14;

/** Sends the trade to the journal. If it is too large for that, returns a sentence for its owner instead of failing. */
export async function reportClosedTrade(context: Context, trade: ClosedPaperTrade): Promise<string | undefined> {
  const { quantity, grossPnl, fees, entries, exits, symbol } = trade;
  const prices = [...entries, ...exits].map((fill) => fill.price);
  const figures = [quantity, grossPnl, fees, Number(grossPnl) - Number(fees), ...prices];
  if (!figures.every((figure) => Math.abs(Number(figure)) < MAX_JOURNAL_FIGURE)) {
    const size = `A trade of ${Number(quantity).toExponential(2)} ${symbol}`;
    return `${size} is too large for the journal, whose figures end at ${MAX_JOURNAL_FIGURE.toExponential()}.`;
  }
  await paperTradeClosed.emit(context, trade);
  return undefined;
}
