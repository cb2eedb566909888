import { Failure } from "../../../runtime/failure.ts";
import { Exact, stored } from "../../../trading/exact.ts";
import type { ClosedTrade, Execution } from "../../../trading/statements/statement.ts";
import { MAX_AMOUNT } from "../tables.ts";
import { storedExits } from "../trades/partial-exits.ts";
import type { NewExecution, NewTrade } from "../trades/store.ts";

/** Any column of a trade can be given, with its executions. */
export type JournalTrade = Omit<NewTrade, "account_id" | "origin_key">;

const MAX_HOLDING_SECONDS = 2 ** 31 - 1;

export function journalTrade(closed: ClosedTrade): JournalTrade {
  const { instrument, entries, exits, gross, fees } = closed;
  const { symbol, option } = instrument;
  const openedMs = (entries[0] ?? exits[0]).timeMs;
  const heldSeconds = Math.round((exits[exits.length - 1].timeMs - openedMs) / 1000);
  const optionConfig = option && {
    option_type: option.right,
    strike_price: option.strike,
    expiration: option.expiration,
  };
  const trade: JournalTrade = {
    trade_date: new Date(openedMs),
    symbol,
    direction: closed.long ? "long" : "short",
    asset_type: instrument.assetType,
    asset_config: optionConfig ?? (closed.isInLots ? { lot_type: "standard" } : null),
    quantity: closed.quantity,
    multiplier: instrument.pointValue,
    total_points: closed.points ?? null,
    holding_time: entries.length > 0 ? Math.max(0, Math.min(heldSeconds, MAX_HOLDING_SECONDS)) : null,
    gross_pnl: gross,
    fees,
    net_pnl: new Exact(gross).minus(fees).toString(),
    executions: [...executions("entry", entries), ...executions("exit", exits)],
  };
  if (closed.partialExits) trade.partial_exits = storedExits(closed.partialExits);
  if (closed.stopPrice !== undefined)
    Object.assign(trade, { sl_price: closed.stopPrice, tp_price: closed.targetPrice });
  return checkedSize(trade);
}

/** In another currency, at so many units for one. */
export function converted(trade: JournalTrade, rate: string): JournalTrade {
  const [gross_pnl, fees] = [trade.gross_pnl, trade.fees].map((amount) => stored(new Exact(amount).times(rate)));
  return checkedSize({ ...trade, gross_pnl, fees, net_pnl: stored(new Exact(gross_pnl).minus(fees)) });
}

/** Refuses a trade that the journal's columns cannot hold. */
function checkedSize(trade: JournalTrade): JournalTrade {
  const fits = (amount: unknown): boolean => Math.abs(Number(amount ?? 0)) < MAX_AMOUNT;
  const amounts = [trade.gross_pnl, trade.net_pnl, trade.fees, trade.quantity, trade.multiplier, trade.total_points];
  if (amounts.every(fits) && trade.executions?.every((fill) => fits(fill.price) && fits(fill.quantity)) !== false)
    return trade;
  const which = `The ${trade.symbol} trade of ${trade.trade_date.toISOString()}`;
  throw new Failure("invalid", `${which} has a P&L or size of 10^15 or more. Check its prices and quantities.`);
}

function executions(type: NewExecution["type"], side: Execution[]): NewExecution[] {
  return side.map(({ price, quantity, timeMs }, sort_order) => ({
    type,
    price,
    quantity,
    execution_time: new Date(timeMs),
    sort_order,
  }));
}
