// The cash that open orders reserve, and what is left to trade with. No I/O.
import { Exact, sum, ZERO } from "../exact.ts";
import type { Order, Position } from "./tables.ts";
import { feeRate, type Terms } from "./terms.ts";

type Exposure = Pick<Position, "asset" | "quantity" | "paid">;

/** What is left of a size that is stated in units or dollars. An order for a percentage only closes. */
export function unitsLeft(order: Order): Exact {
  if (order.quantity !== null) return new Exact(order.quantity).minus(order.filled_quantity);
  if (order.notional_usd === null || !Number(order.unit_cost_usd)) return ZERO;
  return new Exact(order.notional_usd).minus(order.filled_value).div(order.unit_cost_usd ?? 1);
}

/**
 * An order reserves the cost and the fee of what it would open. Older orders have first call on closing a position,
 * and orders that cancel each other reserve only for the dearest of them.
 */
export function holdFor(orders: readonly Order[], positions: readonly Exposure[], terms: Terms): Exact {
  if (terms.cash === null) return ZERO;
  const closable = new Map(positions.map(({ asset, quantity }) => [asset, new Exact(quantity)]));
  const groups = new Map<string, { cost: Exact; closes: Exact }>();
  for (const order of orders) {
    if (order.status !== "open" || order.parent_id !== null) continue;
    const key = order.oco_id ?? order.id;
    const group = groups.get(key) ?? { cost: ZERO, closes: ZERO };
    const sign = order.side === "buy" ? 1 : -1;
    const held = closable.get(order.asset) ?? ZERO;
    const against = Exact.max(0, held.times(-sign));
    const units = order.reduce_only ? Exact.min(unitsLeft(order), against) : unitsLeft(order);
    const closes = Exact.min(units, against.plus(group.closes));
    const newlyClosed = Exact.max(0, closes.minus(group.closes));
    closable.set(order.asset, held.plus(newlyClosed.times(sign)));
    // What a reversal closes pays for as much again on the other side.
    const value = Exact.max(0, units.minus(closes.times(2))).times(order.unit_cost_usd ?? 0);
    const cost = value.plus(value.times(feeRate(terms, order.market)));
    groups.set(key, { cost: Exact.max(group.cost, cost), closes: group.closes.plus(newlyClosed) });
  }
  return sum([...groups.values()].map(({ cost }) => cost)).toDecimalPlaces(8);
}

/** How much of a position its open orders have promised to close. Orders that cancel each other count once. */
export function promisedOf(orders: readonly Order[], { asset, quantity }: Omit<Exposure, "paid">): Exact {
  const closingSide = Number(quantity) > 0 ? "sell" : "buy";
  const groups = new Map<string, Exact>();
  for (const order of orders) {
    if (order.status !== "open" || order.asset !== asset || order.side !== closingSide) continue;
    const key = order.oco_id ?? order.id;
    groups.set(key, Exact.max(unitsLeft(order), groups.get(key) ?? 0));
  }
  return Exact.min(sum([...groups.values()]), new Exact(quantity).abs()).toDecimalPlaces(9, Exact.ROUND_DOWN);
}

/** A short sale's proceeds cannot be spent, and it ties up as much again, as a long position would. */
export function buyingPower(cash: Exact, positions: readonly Pick<Position, "paid">[]): Exact {
  return cash.plus(sum(positions.map(({ paid }) => Exact.min(0, paid ?? 0).times(2))));
}
