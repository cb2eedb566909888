// The vendor's spelling of times, assets and trades.
import type { Schemas } from "../../../generated/signals/handlers.ts";
import type { HandlerContext } from "../../http/handler.ts";
import type { Context } from "../../runtime/context.ts";
import { timestamp } from "../../runtime/time/timestamp.ts";
import type { Listing } from "../../trading/market/listing.ts";
import { requireSymbol } from "../../trading/market/symbols.ts";
import type { ExitReason, Trade } from "../../trading/simulator/state.ts";

export type SignalsContext = HandlerContext<"key" | "session">;

const exitReasons: Partial<Record<ExitReason, Schemas["Trade"]["exit_reason"]>> = {
  target: "TP",
  stop: "SL",
  signal: "SIGNAL",
  time: "TIME",
};

/** The vendor trades crypto, so that market is asked first. */
export function findAsset(context: Context, asset: string): Promise<Listing> {
  return requireSymbol(context, asset, ["Crypto", "USStock", "Forex", "Futures"]);
}

/** `ownerId` is the strategy's id, or the backtest's. */
export function positionId(ownerId: string, position: { id: number }): string {
  return `${ownerId}-${position.id}`;
}

export function presentTrade(ownerId: string, asset: string, trade: Trade): Schemas["Trade"] {
  return {
    id: positionId(ownerId, trade),
    position_id: positionId(ownerId, trade),
    asset,
    outcome: trade.pnl > 0 ? "win" : "loss",
    profit_loss: trade.pnl,
    profit_loss_pct: trade.pnl / (trade.entryPrice * trade.quantity * (trade.marginPerPoint ?? 1)),
    fees: trade.fees,
    beginning_balance: trade.balance === undefined ? undefined : trade.balance - trade.pnl,
    ending_balance: trade.balance,
    entry_price: trade.entryPrice,
    exit_price: trade.exitPrice,
    position_size: trade.quantity,
    exit_reason: exitReasons[trade.reason] ?? "END",
    opened_at: timestamp(trade.entryMs),
    closed_at: timestamp(trade.exitMs),
  };
}
