// Fills and resting orders, as an evaluation lists them.
import type { Schemas } from "../../../../generated/signals/handlers.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import type { Entry, Position, Trade } from "../../../trading/simulator/state.ts";

export type Order = Schemas["Order"];
type OrderType = Order["order_type"];

export interface Naming {
  asset: string;
  positionId(entry: Entry): string;
  /** For an order that the caller has already named. */
  orderId?(entry: Entry, type: OrderType): string | undefined;
}

const SUFFIXES: Record<OrderType, string> = { market: "exit", stop_loss: "stop", take_profit: "target" };

export function exitOrder(naming: Naming, entry: Entry, type: OrderType, price: number | null): Order {
  const position_id = naming.positionId(entry);
  const id = naming.orderId?.(entry, type) ?? `${position_id}-${SUFFIXES[type]}`;
  const size = { price, position_size: entry.quantity, position_id };
  return { id, order_id: id, asset: naming.asset, side: "exit_long", order_type: type, status: "pending", ...size };
}

export function restingOrders(naming: Naming, position: Position): Order[] {
  const { stop, targets } = position;
  return [
    ...(stop === null ? [] : [exitOrder(naming, position, "stop_loss", stop)]),
    ...targets.map(({ price }) => exitOrder(naming, position, "take_profit", price)),
  ];
}

export function levelsOf(entry: Position | Trade): {
  stop_loss_price: number | null;
  take_profit_price: number | null;
} {
  const target = "targets" in entry ? entry.targets[0]?.price : entry.target;
  return { stop_loss_price: entry.stop ?? null, take_profit_price: target ?? null };
}

function entryFill(naming: Naming, entry: Position | Trade): Order {
  const id = `${naming.positionId(entry)}-entry`;
  return {
    ...exitOrder(naming, entry, "market", entry.entryPrice),
    id,
    order_id: id,
    side: "enter_long",
    status: "filled",
    ...levelsOf(entry),
    timestamp: timestamp(entry.entryMs),
  };
}

function exitFill(naming: Naming, trade: Trade): Order {
  const type = trade.reason === "stop" ? "stop_loss" : trade.reason === "target" ? "take_profit" : "market";
  return { ...exitOrder(naming, trade, type, trade.exitPrice), status: "filled", timestamp: timestamp(trade.exitMs) };
}

/**
 * In the order that they happened. A position that is still open brings its stop and target. Within a bar, fills at
 * its open come before stops and targets, and fills at its close after them.
 */
export function listFills(
  naming: Naming,
  { opened, closed }: { opened: (Position | Trade)[]; closed: Trade[] },
  fillAt: "next_open" | "close",
): Order[] {
  const rankOf = ({ reason }: Trade): number =>
    fillAt === "next_open" ? (reason === "signal" || reason === "time" ? 0 : 2) : 0;
  const events = [
    ...opened.map((entry) => ({
      timeMs: entry.entryMs,
      rank: 1,
      orders: [entryFill(naming, entry), ...("targets" in entry ? restingOrders(naming, entry) : [])],
    })),
    ...closed.map((trade) => ({ timeMs: trade.exitMs, rank: rankOf(trade), orders: [exitFill(naming, trade)] })),
  ];
  return events.sort((a, b) => a.timeMs - b.timeMs || a.rank - b.rank).flatMap(({ orders }) => orders);
}
