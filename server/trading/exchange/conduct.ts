// What a broker refuses however much money there is: trading with oneself, and selling what is not there. No I/O.
import { Exact } from "../exact.ts";
import { promisedOf, unitsLeft } from "./holds.ts";
import { signOf } from "./match.ts";
import type { Order } from "./tables.ts";
import type { Ending } from "./venue.ts";

/** An order, the open orders in its asset that it does not cancel, and the position, which is negative when short. */
export interface Standing {
  order: Order;
  others: readonly Order[];
  held: Exact;
  /** The ids of the orders that have children. */
  parentIds: ReadonlySet<string | null>;
  mayShort: boolean;
}

/** A stock's price has cents, or hundredths of a cent below a dollar. */
export function isOnTick(price: Exact): boolean {
  return price.decimalPlaces() <= (price.lt(1) ? 4 : 2);
}

/** Linked orders and trailing stops are there to protect a position, and may stand against other orders. */
function isPlain({ id, type, parent_id, oco_id }: Order, { parentIds }: Standing): boolean {
  return type !== "trailing_stop" && parent_id === null && oco_id === null && !parentIds.has(id);
}

function couldCross(one: Order, other: Order): boolean {
  if (one.side === other.side) return false;
  const [buy, sell] = one.side === "buy" ? [one, other] : [other, one];
  return buy.limit_price === null || sell.limit_price === null || new Exact(buy.limit_price).gte(sell.limit_price);
}

/** No order takes a position through zero, or closes what another order has promised to close. */
function checkExit({ order, others, held }: Standing): Ending | undefined {
  const position = held.abs();
  const available = position.minus(promisedOf(others, { asset: order.asset, quantity: held.toFixed() }));
  const needed = unitsLeft(order).toDecimalPlaces(order.places, Exact.ROUND_DOWN);
  if (needed.lte(available)) return undefined;
  const note = `The order closes ${needed}, and open orders leave ${available} of the position's ${position}.`;
  return { reason: "not_enough_held", note, shortfall: { needed, available, position } };
}

function checkEntry(standing: Standing): Ending | undefined {
  const { order, others, held, mayShort } = standing;
  const against = held.isZero() && others.find(({ side }) => side !== order.side);
  if (order.side === "sell" && order.market === "Crypto") return checkExit(standing);
  if (against) return { reason: "opposite_order", note: `An open order would ${against.side} it.`, against };
  if (order.side === "buy") return undefined;
  if (!mayShort) return { reason: "no_shorting", note: "The account may not sell short." };
  if (order.quantity !== null && new Exact(order.quantity).isInteger()) return undefined;
  return { reason: "fraction_short", note: "Only whole shares can be sold short." };
}

export function isClosing({ order, held }: { order: Pick<Order, "side">; held: Exact }): boolean {
  return held.times(signOf(order)).lt(0);
}

export function checkConduct(standing: Standing): Ending | undefined {
  const { order, others } = standing;
  const against =
    isPlain(order, standing) && others.find((other) => isPlain(other, standing) && couldCross(order, other));
  if (against) return { reason: "wash_trade", note: "It could trade with one of the account's own orders.", against };
  return isClosing(standing) ? checkExit(standing) : checkEntry(standing);
}
