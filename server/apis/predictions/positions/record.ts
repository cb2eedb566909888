// Moves cash and shares in the ledger, and keeps the position's cost beside them. The caller holds the market's lock.
import type { Context } from "../../../runtime/context.ts";
import { Exact } from "../../../trading/exact.ts";
import { transfer } from "../../../trading/ledger/transfer.ts";
import { type ClosedPaperTrade, type PaperFill, paperTradeClosed } from "../../../trading/paper-trades.ts";
import { CASH, HOUSE, marketMaker, sharesOf, trader } from "../books.ts";
import type { MarketRow, PositionRow } from "../tables.ts";
import { type Fill, growPosition, shrinkPosition } from "./queries.ts";

/** The journal's symbols have 50 characters at most. */
const MAX_SLUG_CHARS = 46;

function closedTrade(market: MarketRow, position: PositionRow, closedAt: Date): ClosedPaperTrade {
  const quantity = position.shares_bought;
  const average = (usd: string, at: Date): PaperFill[] => [
    { price: new Exact(usd).div(quantity).toFixed(8), quantity, at },
  ];
  return {
    userId: position.user_id,
    api: "predictions",
    symbol: `${market.slug.slice(0, MAX_SLUG_CHARS)}:${position.side}`,
    assetType: "options",
    direction: "long",
    quantity,
    entries: average(position.spent, position.opened_at),
    exits: average(position.received, closedAt),
    grossPnl: new Exact(position.received).minus(position.spent).toString(),
    fees: "0",
    openedAt: position.opened_at,
    closedAt,
    note: `${market.title} ${market.outcome ? `Resolved ${market.outcome}.` : "Sold before it was resolved."}`,
  };
}

export async function takeShares(context: Context, market: MarketRow, fill: Fill): Promise<void> {
  const legs = [
    { from: trader(fill.userId), to: marketMaker(market.id), asset: CASH, amount: fill.usd },
    { from: HOUSE, to: trader(fill.userId), asset: sharesOf(market.id, fill.side), amount: fill.shares },
  ];
  await transfer(context, { kind: "predictions.buy", reference: fill.reference, legs });
  await growPosition(context, market.id, fill);
}

/** A sale, or a redemption. The last share ends the position, which then goes to the journal. */
export async function giveUpShares(context: Context, market: MarketRow, fill: Fill): Promise<void> {
  const legs = [
    { from: trader(fill.userId), to: HOUSE, asset: sharesOf(market.id, fill.side), amount: fill.shares },
    { from: marketMaker(market.id), to: trader(fill.userId), asset: CASH, amount: fill.usd },
  ];
  await transfer(context, {
    kind: market.outcome ? "predictions.payout" : "predictions.sell",
    reference: fill.reference,
    legs,
  });
  const position = await shrinkPosition(context, market.id, fill);
  if (position.closed_at) await paperTradeClosed.emit(context, closedTrade(market, position, position.closed_at));
}
