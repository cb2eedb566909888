// Which orders a bar fills, at what price and in what order. No I/O. docs/fill-rules.md says the same in words.
import { fractionOf, slip } from "../costs.ts";
import { Exact, exactOf } from "../exact.ts";
import { fillOnFall, fillOnRise, type Prices, type Sign } from "../levels.ts";
import type { TapeBar } from "../market/tape.ts";
import type { Order } from "./tables.ts";
import type { Terms } from "./terms.ts";

/** The part of an order that matching reads. */
export type Resting = Pick<
  Order,
  "side" | "type" | "time_in_force" | "limit_price" | "stop_price" | "is_triggered" | "live_from" | "expires_at"
>;

export interface Match<Matched extends Resting = Order> {
  order: Matched;
  /** Before slippage. Undefined where a stop-limit order is triggered and its limit is not met. */
  price: number | undefined;
  isAtOpen: boolean;
  /** The prices that may follow the fill within the bar, for the orders that it wakes. */
  after: Prices;
}

/** The prices between which nothing can happen to a set of orders. */
export interface Band {
  below: number;
  above: number;
}

export function signOf({ side }: Pick<Order, "side">): Sign {
  return side === "buy" ? 1 : -1;
}

export function flatAt(price: number): Prices {
  return { open: price, high: price, low: price, close: price };
}

/** What the order waits for now. A stop that has been triggered goes on as a market or a limit order. */
function waitsFor({ type, is_triggered }: Resting): "nothing" | "limit" | "stop" {
  if (type === "market") return "nothing";
  if (type === "limit") return "limit";
  if (!is_triggered) return "stop";
  return type === "stop_limit" ? "limit" : "nothing";
}

function waitsForFall(order: Resting): boolean {
  return (waitsFor(order) === "limit") === (order.side === "buy");
}

function levelOf(order: Resting): number {
  return Number(waitsFor(order) === "limit" ? order.limit_price : order.stop_price);
}

/** Whether the first price that it meets is also the last. */
export function isImmediate({ time_in_force }: Resting): boolean {
  return time_in_force !== "gtc" && time_in_force !== "day";
}

/** An order for the closing auction meets nothing before the last instant of its session. */
export function meetsFromMs({ time_in_force, live_from, expires_at }: Resting): number {
  return time_in_force === "cls" ? Number(expires_at) - 1 : Number(live_from);
}

/**
 * The prices of a bar that an order meets: only those from after it went live. Of a bar that was forming by then, that
 * is the close alone, and a resting order that has a later bar to wait for passes it over.
 */
export function pricesMet(order: Resting, bar: TapeBar): Prices | undefined {
  const liveFromMs = meetsFromMs(order);
  if (bar.closesMs <= liveFromMs) return undefined;
  if (bar.opensMs >= liveFromMs) return isImmediate(order) ? flatAt(bar.open) : bar;
  const isLastChance = order.expires_at !== null && order.expires_at.getTime() <= bar.closesMs;
  return waitsFor(order) === "nothing" || isImmediate(order) || isLastChance ? flatAt(bar.close) : undefined;
}

/**
 * A bar does not say in which order its prices came. Once the price has moved to a level, the far extreme on that side
 * and the close certainly come later. The other extreme may have come first, so it counts only against the trader.
 */
function pricesAfter(prices: Prices, price: number, isOnFall: boolean, side: Order["side"]): Prices {
  const { high, low, close } = prices;
  if (price === prices.open) return prices;
  if (isOnFall && side === "buy") return { open: price, high: Math.max(price, close), low, close };
  if (!isOnFall && side === "sell") return { open: price, high, low: Math.min(price, close), close };
  return { open: price, high, low, close };
}

export function matchOrder<Matched extends Resting>(order: Matched, prices: Prices): Match<Matched> | undefined {
  if (waitsFor(order) === "nothing") return { order, price: prices.open, isAtOpen: true, after: prices };
  const isOnFall = waitsForFall(order);
  const price = (isOnFall ? fillOnFall : fillOnRise)(prices, levelOf(order));
  if (price === undefined) return undefined;
  const isAtOpen = price === prices.open;
  const reached = { order, price, isAtOpen, after: pricesAfter(prices, price, isOnFall, order.side) };
  if (order.type !== "stop_limit" || order.is_triggered) return reached;

  // The limit is met only by prices that certainly follow the trigger.
  const certain = pricesAfter(prices, price, isOnFall, isOnFall ? "buy" : "sell");
  const limited = matchOrder({ ...order, is_triggered: true }, certain);
  if (limited?.price === price) return reached;
  return { ...reached, price: limited?.price, isAtOpen: false, after: limited?.after ?? certain };
}

/**
 * Fills at the open come first. Then exits go before entries, sells before buys and stops before limits, so that a
 * stop wins against its target. Of two alike, the level that the price meets first goes first, and then the older order.
 */
export function inFillOrder<Matched extends Resting>(
  matches: readonly Match<Matched>[],
  isExit: (order: Matched) => boolean,
): Match<Matched>[] {
  const rank = ({ order, isAtOpen }: Match<Matched>): number =>
    8 * Number(!isAtOpen) +
    4 * Number(!isExit(order)) +
    2 * Number(order.side === "buy") +
    Number(waitsFor(order) === "limit");
  const distance = ({ order }: Match<Matched>): number =>
    waitsFor(order) === "nothing" ? -Number.MAX_VALUE : (waitsForFall(order) ? -1 : 1) * levelOf(order);
  return matches.toSorted((a, b) => rank(a) - rank(b) || Math.sign(distance(a) - distance(b)));
}

/** `orders` are open, and oldest first. */
export function matchBar<Matched extends Resting>(
  orders: readonly Matched[],
  bar: TapeBar,
  isExit: (order: Matched) => boolean,
): Match<Matched>[] {
  const matches = orders.flatMap((order) => {
    const prices = pricesMet(order, bar);
    return (prices && matchOrder(order, prices)) ?? [];
  });
  return inFillOrder(matches, isExit);
}

/** A bar that stays strictly inside it fills none of these open orders, and moves no trailing stop. */
export function bandOf(orders: readonly (Resting & Pick<Order, "best_price">)[]): Band {
  const band = { below: -Infinity, above: Infinity };
  for (const order of orders) {
    if (waitsFor(order) === "nothing" || isImmediate(order)) return { below: Infinity, above: -Infinity };
    const [level, best] = [levelOf(order), Number(order.best_price ?? Number.NaN)];
    // A bar that only equals the best price moves nothing.
    if (waitsForFall(order)) {
      band.below = Math.max(band.below, level);
      if (best > 0) band.above = Math.min(band.above, best * (1 + 1e-9));
    } else {
      band.above = Math.min(band.above, level);
      if (best > 0) band.below = Math.max(band.below, best * (1 - 1e-9));
    }
  }
  return band;
}

/** Where a trailing stop stands once it has seen `price`. */
export function trailFrom(
  order: Pick<Order, "side" | "trail_amount" | "trail_percent" | "best_price">,
  price: Exact,
): Pick<Order, "best_price" | "stop_price"> {
  const best = (order.side === "sell" ? Exact.max : Exact.min).call(Exact, price, order.best_price ?? price);
  const distance = order.trail_amount ?? best.times(order.trail_percent ?? 0).div(100);
  return { best_price: best.toFixed(), stop_price: best.plus(new Exact(distance).times(signOf(order))).toFixed() };
}

/** Slippage moves a market or a stop order against the trader. A limit is never passed. */
export function fillPrice(order: Resting, price: number, { slippageBps }: Terms): Exact {
  const slips = slippageBps > 0 && order.limit_price === null;
  return slips ? exactOf(slip(price, signOf(order), price * fractionOf(slippageBps))) : new Exact(price);
}
