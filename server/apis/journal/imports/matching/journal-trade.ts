import { Failure } from "../../../../runtime/failure.ts";
import { type Exact, stored } from "../../../../trading/exact.ts";
import { MAX_AMOUNT } from "../../tables.ts";
import type { NewExecution } from "../../trades/store.ts";
import type { Instrument, JournalTrade } from "../statement.ts";

export interface Leg {
  price: string;
  /** Unsigned. */
  quantity: string;
  timeMs: number;
}

export interface Outcome {
  instrument: Instrument;
  long: boolean;
  /** Empty when the position was opened before any file. */
  entries: Leg[];
  exits: Leg[];
  quantity: Exact;
  /** The move from the average entry to the average exit, in the trade's favour. */
  points?: Exact;
  gross: Exact;
  fees: Exact;
}

const MAX_HOLDING_SECONDS = 2 ** 31 - 1;

export function journalTrade({
  instrument,
  long,
  entries,
  exits,
  quantity,
  points,
  gross,
  fees,
}: Outcome): JournalTrade {
  const { symbol, option } = instrument;
  const openedMs = (entries[0] ?? exits[0]).timeMs;
  const heldSeconds = Math.round((exits[exits.length - 1].timeMs - openedMs) / 1000);
  const [grossPnl, cost] = [gross.toDecimalPlaces(8), fees.toDecimalPlaces(8)];
  const trade: JournalTrade = {
    trade_date: new Date(openedMs),
    symbol,
    direction: long ? "long" : "short",
    asset_type: instrument.assetType,
    asset_config: option
      ? { option_type: option.right, strike_price: option.strike, expiration: option.expiration }
      : null,
    quantity: stored(quantity),
    multiplier: instrument.pointValue,
    total_points: points ? stored(points) : null,
    holding_time: entries.length > 0 ? Math.max(0, Math.min(heldSeconds, MAX_HOLDING_SECONDS)) : null,
    gross_pnl: grossPnl.toString(),
    fees: cost.toString(),
    net_pnl: grossPnl.minus(cost).toString(),
    executions: [...executions("entry", entries), ...executions("exit", exits)],
  };
  return checkedSize(trade);
}

/** Refuses a trade that the journal's columns cannot hold. */
export function checkedSize(trade: JournalTrade): JournalTrade {
  const amounts = [trade.gross_pnl, trade.net_pnl, trade.fees, trade.quantity, trade.multiplier];
  if (amounts.every((amount) => Math.abs(Number(amount ?? 0)) < MAX_AMOUNT)) return trade;
  const which = `The ${trade.symbol} trade of ${trade.trade_date.toISOString()}`;
  throw new Failure("invalid", `${which} has a P&L or size of 10^15 or more. Check its prices and quantities.`);
}

function executions(type: NewExecution["type"], legs: Leg[]): NewExecution[] {
  return legs.map(({ price, quantity, timeMs }, sort_order) => ({
    type,
    price,
    quantity,
    execution_time: new Date(timeMs),
    sort_order,
  }));
}
