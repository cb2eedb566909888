// Which fields of an order go together at the vendor. What an account may do is for the exchange to say.
import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import { Exact } from "../../../trading/exact.ts";
import { isOnTick } from "../../../trading/exchange/conduct.ts";
import type { Order } from "../../../trading/exchange/tables.ts";
import { malformed, unprocessable } from "../errors.ts";
import { PLACES } from "../figures.ts";
import type { Details } from "./details.ts";

type Amount = Schemas["Amount"] | undefined;

/** An order in the exchange's words, before it is placed. */
export type Ticket = Pick<
  Order,
  | "market"
  | "side"
  | "type"
  | "time_in_force"
  | "extended_hours"
  | "quantity"
  | "notional_usd"
  | "limit_price"
  | "stop_price"
  | "trail_amount"
  | "trail_percent"
> &
  Pick<Details, "orderClass">;

const PRICES_OF: Record<Order["type"], readonly string[]> = {
  market: [],
  limit: ["limit_price"],
  stop: ["stop_price"],
  stop_limit: ["limit_price", "stop_price"],
  trailing_stop: [],
};

export function amountOf(field: string, amount: Amount): string | null {
  if (amount === undefined) return null;
  if (new Exact(amount).gt(0)) return new Exact(amount).toFixed();
  throw malformed(`${field} must be > 0`);
}

export function sizeOf(field: string, amount: Amount): string | null {
  return amountOf(field, amount && new Exact(amount).toDecimalPlaces(PLACES, Exact.ROUND_DOWN).toFixed());
}

export function priceOf(field: string, amount: Amount, market: Order["market"]): string | null {
  const price = amountOf(field, amount);
  if (price === null || market === "Crypto" || isOnTick(new Exact(price))) return price;
  throw unprocessable(`invalid ${field} ${price}. sub-penny increment does not fulfill minimum pricing criteria`);
}

export function isFractional({ market, quantity }: Pick<Ticket, "market" | "quantity">): boolean {
  return market !== "Crypto" && (quantity === null || !new Exact(quantity).isInteger());
}

function checkPrices(ticket: Ticket): void {
  const { type, trail_amount, trail_percent } = ticket;
  for (const field of ["limit_price", "stop_price"] as const) {
    const isNeeded = PRICES_OF[type].includes(field);
    if (isNeeded !== (ticket[field] !== null))
      throw malformed(`${type} orders require ${isNeeded ? "a" : "no"} ${field}`);
  }
  const trails = [trail_amount, trail_percent].filter((trail) => trail !== null).length;
  if (type === "trailing_stop" && trails !== 1)
    throw malformed("trailing_stop orders require one of trail_price and trail_percent");
  if (type !== "trailing_stop" && trails > 0) throw malformed(`${type} orders require no trail_price or trail_percent`);
  if (Number(trail_percent) >= 100) throw malformed("trail_percent must be < 100");
}

function checkCrypto({ type, time_in_force, orderClass }: Ticket): void {
  if (orderClass !== "") throw unprocessable("crypto orders not allowed for advanced order_class: use simple");
  if (type === "stop" || type === "trailing_stop")
    throw unprocessable("invalid order type for crypto order: use market, limit or stop_limit");
  if (time_in_force !== "gtc" && time_in_force !== "ioc")
    throw unprocessable("invalid crypto time_in_force: use gtc or ioc");
}

function checkStock(ticket: Ticket): void {
  const { type, time_in_force, orderClass } = ticket;
  if (isFractional(ticket)) {
    if (time_in_force !== "day") throw unprocessable("fractional orders must be DAY orders");
    if (orderClass !== "") throw unprocessable("fractional orders must be simple orders");
    if (type === "trailing_stop")
      throw unprocessable("fractional orders must be market, limit, stop, or stop_limit orders");
  }
  const rests = time_in_force === "day" || time_in_force === "gtc";
  if (!rests && orderClass !== "") throw unprocessable(`${orderClass} orders must be day or gtc orders`);
  if (!rests && type !== "market" && type !== "limit") throw unprocessable(`${type} orders must be day or gtc orders`);
  if (ticket.extended_hours && !(rests && type === "limit" && orderClass === ""))
    throw unprocessable("extended hours order must be a simple DAY or GTC limit order");
}

export function checkTicket(ticket: Ticket): void {
  const { quantity, notional_usd } = ticket;
  if (quantity === null && notional_usd === null) throw malformed("qty or notional is required");
  if (quantity !== null && notional_usd !== null) throw malformed("only one of qty or notional is accepted");
  if (notional_usd !== null && Number(notional_usd) < 1) throw unprocessable("notional amount must be >= 1.00");
  checkPrices(ticket);
  if (ticket.market === "Crypto") checkCrypto(ticket);
  else checkStock(ticket);
}
