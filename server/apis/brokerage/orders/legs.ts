// The target and the stop of a bracket, an OCO or an OTO order.
import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import { Exact } from "../../../trading/exact.ts";
import { malformed, unprocessable } from "../errors.ts";
import { price } from "../figures.ts";
import { priceOf, type Ticket } from "./rules.ts";

export interface Leg extends Pick<Ticket, "type" | "limit_price" | "stop_price"> {
  leg: "take_profit" | "stop_loss";
}

/** The least distance, in USD, of a target or a stop from the price that it is measured from. */
const GAP = "0.01";

export function legsOf(
  { take_profit, stop_loss }: Schemas["NewOrder"],
  { orderClass, market }: Pick<Ticket, "orderClass" | "market">,
): Leg[] {
  const legs: Leg[] = [];
  if (take_profit) {
    const limit_price = priceOf("take_profit.limit_price", take_profit.limit_price, market);
    legs.push({ leg: "take_profit", type: "limit", limit_price, stop_price: null });
  }
  if (stop_loss) {
    const limit_price = priceOf("stop_loss.limit_price", stop_loss.limit_price, market);
    const stop_price = priceOf("stop_loss.stop_price", stop_loss.stop_price, market);
    legs.push({ leg: "stop_loss", type: limit_price === null ? "stop" : "stop_limit", limit_price, stop_price });
  }
  if (orderClass === "" && legs.length > 0)
    throw malformed("take_profit and stop_loss require an order_class of bracket, oco or oto");
  if (orderClass === "oto" && legs.length !== 1) throw malformed("oto orders require one of take_profit and stop_loss");
  if ((orderClass === "bracket" || orderClass === "oco") && legs.length < 2)
    throw malformed(`${orderClass} orders require ${take_profit ? "stop_loss.stop_price" : "take_profit.limit_price"}`);
  return legs;
}

/** A leg must not be due as soon as it wakes. `latest` is the market's price, if it has one. */
export function checkLegs(ticket: Ticket, legs: readonly Leg[], latest: number | undefined): void {
  const isOco = ticket.orderClass === "oco";
  const isLong = (ticket.side === "buy") !== isOco;
  // A stop entry fills at its own level, wherever the market is now.
  const entry = ticket.stop_price ?? ticket.limit_price ?? latest;
  for (const { leg, limit_price, stop_price } of legs) {
    const isTarget = leg === "take_profit";
    const bases = isTarget ? [isOco ? undefined : entry] : [entry, ticket.stop_price === null ? latest : undefined];
    const [field, level] = isTarget ? ["limit_price", limit_price] : ["stop_price", stop_price];
    const isAbove = isTarget === isLong;
    for (const base of bases) {
      if (
        base === undefined ||
        new Exact(level ?? 0)
          .minus(base)
          .times(isAbove ? 1 : -1)
          .gte(GAP)
      )
        continue;
      const bound = isAbove ? `>= base_price + ${GAP}` : `<= base_price - ${GAP}`;
      throw unprocessable(`${leg}.${field} must be ${bound}`, { base_price: price(base) });
    }
  }
}
