// The account of a strategy that its caller keeps: read from a request into the simulator's state, and back.
import type { Schemas } from "../../../../generated/signals/handlers.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import { latestUnitValue } from "../../../trading/market/rates.ts";
import { costOf, initialState, type Position, type SimulationState } from "../../../trading/simulator/state.ts";
import type { Valuation } from "../../../trading/strategy/evaluator.ts";
import { cashOf } from "../strategies/present.ts";
import { levelsOf, type Naming, restingOrders } from "./orders.ts";

type Held = Schemas["HeldPosition"];

export function restingOrder({ orders }: Held, type: string): NonNullable<Held["orders"]>[number] | undefined {
  return orders?.find(({ order_type, status = "pending" }) => order_type === type && status === "pending");
}

/** The positions are numbered from 1, in the order sent. `fromMs` is where the next bar opens. */
export function toState(
  { cash_balance: cash, total_trades: trades = 0, memory }: Schemas["HeldState"] & { cash_balance: number },
  held: Held[],
  { fromMs, barMs, valuation }: { fromMs: number; barMs: number; valuation?: Valuation },
): SimulationState {
  const bars = memory?.bars ?? 0;
  const positions = held.map((position, at): Position => {
    const entryMs = position.entry_timestamp ? Date.parse(position.entry_timestamp) || fromMs : fromMs - barMs;
    const target = restingOrder(position, "take_profit")?.price ?? position.take_profit_price;
    return {
      id: at + 1,
      side: "long",
      sign: 1,
      entryBar: (memory && position.entry_bar) ?? bars - Math.ceil((fromMs - entryMs) / barMs),
      entryMs,
      entryPrice: position.entry_price,
      entryFee: 0,
      quantity: position.position_size,
      openQuantity: position.position_size,
      marginPerPoint: latestUnitValue(valuation, position.entry_price),
      exits: [],
      stop: restingOrder(position, "stop_loss")?.price ?? position.stop_loss_price ?? null,
      targets: target ? [{ price: target, rule: 0 }] : [],
      trail: null,
    };
  });
  return {
    ...initialState(positions.reduce((total, each) => total + costOf(each), cash)),
    bars,
    positions,
    entries: positions.length,
    trades,
    blockedUntilBar: memory?.blocked_until_bar ?? 0,
    lossBars: memory?.loss_bars ?? [],
    day: memory?.day ?? 0,
    entriesToday: memory?.entries_today ?? 0,
  };
}

export function fromState(
  state: SimulationState,
  nextBarMs: number,
  price: number,
  valuation?: Valuation,
): Schemas["HeldState"] {
  const { positions } = state;
  const unitValue = latestUnitValue(valuation, price);
  return {
    cash_balance: cashOf(state),
    account_value: positions.reduce(
      (total, held) => total + (price - held.entryPrice) * held.openQuantity * unitValue,
      state.balance,
    ),
    total_trades: state.trades,
    num_open_positions: positions.length,
    memory: {
      next_bar_ms: nextBarMs,
      bars: state.bars,
      blocked_until_bar: state.blockedUntilBar,
      loss_bars: state.lossBars.slice(-1_000),
      day: state.day,
      entries_today: state.entriesToday,
    },
  };
}

export function presentHeld(naming: Naming, position: Position): Held {
  return {
    id: naming.positionId(position),
    asset: naming.asset,
    entry_price: position.entryPrice,
    position_size: position.openQuantity,
    open: true,
    entry_timestamp: timestamp(position.entryMs),
    entry_bar: position.entryBar,
    ...levelsOf(position),
    orders: restingOrders(naming, position),
  };
}
