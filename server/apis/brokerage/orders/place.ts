// The vendor's order, put to the exchange.
import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import { newId } from "../../../runtime/ids.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { Exact } from "../../../trading/exact.ts";
import type { Book } from "../../../trading/exchange/book.ts";
import { isClosing } from "../../../trading/exchange/conduct.ts";
import { type Instruction, placeOrder, replaceOrder } from "../../../trading/exchange/orders.ts";
import { pricingOf } from "../../../trading/exchange/pricing.ts";
import type { Product } from "../../../trading/exchange/tables.ts";
import { configurationOf } from "../account/configuration.ts";
import { forbidden, malformed, unprocessable } from "../errors.ts";
import { PLACES } from "../figures.ts";
import type { Details, OwnOrder } from "./details.ts";
import { checkLegs, type Leg, legsOf } from "./legs.ts";
import { statusOf } from "./present.ts";
import { findByClientId } from "./queries.ts";
import { amountOf, checkTicket, isFractional, priceOf, sizeOf, type Ticket } from "./rules.ts";
import { asTaken } from "./updates.ts";

const MAX_OPEN_ORDERS = 1_000;
const GTC_LIFE_MS: number = 90 * DAY_MS;

function expiryOf({ now }: Book, { time_in_force }: Ticket): Date | null {
  return time_in_force === "gtc" ? new Date(now.getTime() + GTC_LIFE_MS) : null;
}

async function clientIdFor(book: Book, given: string | undefined): Promise<string> {
  if (!given) return newId(book.context);
  if (await findByClientId(book.context.db, book.account.id, given)) throw malformed("client_order_id must be unique");
  return given;
}

async function checkSettings(book: Book, ticket: Ticket, closes: boolean): Promise<void> {
  const { suspend_trade, fractional_trading } = await configurationOf(book);
  if (suspend_trade) throw forbidden("new orders are rejected by user request");
  if (!fractional_trading && !closes && isFractional(ticket))
    throw forbidden("fractional trading is disabled for this account");
  // The vendor answers this one drill at once. The others reject the order after it is taken.
  if (book.context.rejection === "insufficient_funds") throw forbidden("insufficient buying power");
}

function ticketOf(body: Schemas["NewOrder"], { market }: Product): { ticket: Ticket; legs: Leg[] } {
  const { side, type, time_in_force, order_class } = body;
  const orderClass = order_class === "bracket" || order_class === "oco" || order_class === "oto" ? order_class : "";
  const legs = legsOf(body, { orderClass, market });
  if (orderClass === "oco" && type !== "limit") throw unprocessable("oco orders must be limit orders");
  const ticket: Ticket = {
    ...{ market, side, type, time_in_force, orderClass },
    extended_hours: market !== "Crypto" && body.extended_hours === true,
    quantity: sizeOf("qty", body.qty),
    notional_usd: sizeOf("notional", body.notional),
    limit_price: orderClass === "oco" ? legs[0].limit_price : priceOf("limit_price", body.limit_price, market),
    stop_price: priceOf("stop_price", body.stop_price, market),
    trail_amount: priceOf("trail_price", body.trail_price, market),
    trail_percent: amountOf("trail_percent", body.trail_percent),
  };
  checkTicket(ticket);
  return { ticket, legs };
}

function checkIntent(
  { side, orderClass }: Ticket,
  closes: boolean,
  stated: Schemas["PositionIntent"] | undefined,
): void {
  if (orderClass === "oco" && !closes) throw unprocessable("oco orders must be exit orders");
  if (orderClass !== "oco" && orderClass !== "" && closes)
    throw unprocessable(`${orderClass} orders must be entry orders`);
  const inferred = `${side}_to_${closes ? "close" : "open"}`;
  if (stated && stated !== inferred)
    throw unprocessable(`position intent mismatch, inferred: ${inferred}, specified: ${stated}`);
}

function checkTrail({ side, trail_amount }: Ticket, latest: number | undefined): void {
  if (side === "sell" && Number(trail_amount) >= (latest ?? Infinity))
    throw unprocessable(`trail_price must be below the current price of ${latest}`);
}

/** `body.symbol` is in the vendor's spelling. Throws if the order is refused, and the book must then be dropped. */
export async function place(book: Book, product: Product, body: Schemas["NewOrder"]): Promise<Schemas["Order"]> {
  const { ticket, legs } = ticketOf(body, product);
  const { orderClass, quantity, notional_usd, ...own } = ticket;
  const clientOrderId = await clientIdFor(book, body.client_order_id);
  const closes = isClosing({ order: ticket, held: new Exact(book.quantityIn(product.asset)) });
  await checkSettings(book, ticket, closes);
  checkIntent(ticket, closes, body.position_intent);
  const { latest } = await pricingOf(book.context, product);
  checkLegs(ticket, legs, latest?.price);
  checkTrail(ticket, latest?.price);

  const details: Details = { clientOrderId, symbol: body.symbol, orderClass };
  const size = quantity === null ? { notional_usd: notional_usd ?? "0" } : { quantity };
  const shared = { ...size, time_in_force: ticket.time_in_force, expires_at: expiryOf(book, ticket) };
  const instructionOf = ({ leg, ...prices }: Leg): Instruction<Details> => ({
    ...shared,
    ...prices,
    details: { ...details, clientOrderId: newId(book.context), leg },
  });
  const linked =
    orderClass === "oco"
      ? { orElse: instructionOf(legs[1]) }
      : { children: legs.map(instructionOf), isBracket: legs.length > 0 };
  const { order } = await placeOrder(book, { ...product, ...own, ...shared, ...linked, details, places: PLACES });
  if (book.orders.length > MAX_OPEN_ORDERS) throw forbidden(`an account may have ${MAX_OPEN_ORDERS} open orders`);
  return asTaken(book, order);
}

export async function replace(book: Book, old: OwnOrder, body: Schemas["OrderChanges"]): Promise<Schemas["Order"]> {
  const { market, details } = old;
  if (statusOf(old) === "accepted") throw unprocessable("cannot replace order in accepted status");
  if (old.notional_usd !== null) throw unprocessable("cannot replace a notional order: cancel it and place another");
  const isByPercent = old.trail_percent !== null;
  const changes = {
    quantity: sizeOf("qty", body.qty) ?? old.quantity,
    time_in_force: body.time_in_force ?? old.time_in_force,
    limit_price: priceOf("limit_price", body.limit_price, market) ?? old.limit_price,
    trail_amount: isByPercent ? null : (priceOf("trail", body.trail, market) ?? old.trail_amount),
    trail_percent: isByPercent ? (amountOf("trail", body.trail) ?? old.trail_percent) : null,
  };
  const stop_price = priceOf("stop_price", body.stop_price, market) ?? undefined;
  // A trailing stop's own `stop_price` is where it stands, and no part of its ticket.
  const statedStop = stop_price ?? (old.type === "trailing_stop" ? null : old.stop_price);
  const ticket: Ticket = { ...old, ...changes, stop_price: statedStop, orderClass: details.orderClass };
  if (!new Exact(changes.quantity ?? 0).eq(old.quantity ?? 0)) {
    if (isFractional(old) || isFractional(ticket)) throw unprocessable("qty can be changed only in whole shares");
    if (old.oco_id !== null)
      throw unprocessable("qty cannot be changed for one leg: cancel the order and place another");
  }
  if (changes.time_in_force !== old.time_in_force && details.orderClass !== "")
    throw unprocessable("time_in_force cannot be changed for advanced orders");
  checkTicket(ticket);
  await checkSettings(book, ticket, old.reduce_only);
  checkTrail(ticket, (await pricingOf(book.context, old)).latest?.price);
  const order = await replaceOrder(book, old, {
    ...changes,
    stop_price,
    expires_at: changes.time_in_force === old.time_in_force ? old.expires_at : expiryOf(book, ticket),
    details: { ...details, clientOrderId: await clientIdFor(book, body.client_order_id) },
  });
  return asTaken(book, order);
}
