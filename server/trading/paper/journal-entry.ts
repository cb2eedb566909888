import { exactOf } from "../exact.ts";
import { doubtAbout, instrumentOf } from "../instruments/instrument.ts";
import type { ClosedPaperTrade, PaperFill } from "../paper-trades.ts";
import type { Trade } from "../simulator/state.ts";
import type { PaperRun } from "./tables.ts";

/** The simulator's sums lose a few more digits than one float has noise. */
function text(value: number): string {
  return exactOf(value, 12).toFixed();
}

function fillOf(price: number, quantity: number, timeMs: number): PaperFill {
  return { price: text(price), quantity: text(quantity), at: new Date(timeMs) };
}

export function toClosedPaperTrade(run: PaperRun, trade: Trade): ClosedPaperTrade {
  const { assetType, pointValue } = instrumentOf(run);
  const story = `${run.strategy.name ?? "Strategy"} on ${run.source} ${run.timeframe} bars; closed by ${trade.reason}.`;
  return {
    userId: run.user_id,
    api: run.api,
    symbol: run.symbol,
    assetType,
    direction: trade.side,
    quantity: text(trade.quantity),
    pointValue,
    entries: [fillOf(trade.entryPrice, trade.quantity, trade.entryMs)],
    exits: trade.exits.map((exit) => fillOf(exit.price, exit.quantity, exit.timeMs)),
    currency: run.state.currency,
    grossPnl: text(trade.pnl + trade.fees),
    fees: text(trade.fees),
    openedAt: new Date(trade.entryMs),
    closedAt: new Date(trade.exitMs),
    note: [story, doubtAbout(run)].filter(Boolean).join(" "),
  };
}
