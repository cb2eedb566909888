import { Decimal } from "decimal.js";
import type { Market } from "../market/listing.ts";
import type { ClosedPaperTrade, PaperFill } from "../paper-trades.ts";
import type { Trade } from "../simulator/state.ts";
import type { PaperRun } from "./tables.ts";

export const assetTypes: Record<Market, ClosedPaperTrade["assetType"]> = {
  Crypto: "crypto",
  USStock: "stocks",
  Forex: "forex",
  Futures: "futures",
};

/** Drops a float's noise digits. */
function exact(value: number): string {
  return new Decimal(value).toSignificantDigits(12).toFixed();
}

export function toClosedPaperTrade(run: PaperRun, trade: Trade, now: Date): ClosedPaperTrade {
  const fill = (price: number, quantity: number, at: Date): PaperFill => ({
    price: exact(price),
    quantity: exact(quantity),
    at,
  });
  const openedAt = new Date(trade.entryMs);
  const closedAt = trade.reason === "end" ? now : new Date(trade.exitMs);
  return {
    userId: run.user_id,
    api: run.api,
    symbol: run.symbol,
    assetType: assetTypes[run.market],
    direction: trade.side,
    quantity: exact(trade.quantity),
    entries: [fill(trade.entryPrice, trade.quantity, openedAt)],
    exits: trade.exits.map((exit) =>
      fill(exit.price, exit.quantity, exit.reason === "end" ? now : new Date(exit.timeMs)),
    ),
    grossPnl: exact(trade.pnl + trade.fees),
    fees: exact(trade.fees),
    openedAt,
    closedAt,
    note: `${run.strategy.name ?? "Strategy"} on ${run.source} ${run.timeframe} bars; closed by ${trade.reason}.`,
  };
}
