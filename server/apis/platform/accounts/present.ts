import type { Schemas } from "../../../../generated/platform/handlers.ts";
import type { Book } from "../../../trading/exchange/book.ts";
import { averageFillPrice, averagePrice } from "../../../trading/exchange/position.ts";
import { instrumentFor, markPosition, nameOf } from "../../../trading/exchange/pricing.ts";
import type { Fill, Order, Product } from "../../../trading/exchange/tables.ts";
import type { Venue } from "../../../trading/exchange/venue.ts";

function figure(text: string | null): number | null {
  return text === null ? null : Number(text);
}

function namesOf(venue: Venue, product: Product): Pick<Schemas["Order"], "symbol" | "market" | "market_symbol"> {
  return { symbol: nameOf({ venue }, product), market: product.market, market_symbol: product.symbol };
}

export async function presentAccount(book: Book, api: Schemas["ApiName"]): Promise<Schemas["Account"]> {
  const { venue, terms } = book;
  const { cash, held, equity, otherBalances } = await venue.custody.fundsOf(book);
  const positions: Schemas["Position"][] = [];
  for (const position of book.positions.filter(({ status }) => status === "open")) {
    const { price, gain, currency } = await markPosition(book, position);
    positions.push({
      ...namesOf(venue, position),
      quantity: Number(position.quantity),
      average_price: Number(averagePrice(position)),
      price: price?.toNumber() ?? null,
      point_value: Number(instrumentFor(position).pointValue),
      unrealized_pnl: gain.toNumber() + 0,
      currency,
    });
  }
  return {
    api,
    cash: cash.toNumber(),
    held: held.toNumber(),
    equity: equity.toNumber(),
    other_balances: [...otherBalances].map(([currency, amount]) => ({ currency, amount: amount.toNumber() })),
    terms: {
      cash: terms.cash,
      fee_bps: terms.feeBps,
      slippage_bps: terms.slippageBps,
      volume_share: terms.volumeShare,
      hours: terms.hours,
    },
    positions,
  };
}

export function presentOrder(venue: Venue, order: Order): Schemas["Order"] {
  const { id, side, type, time_in_force, status, reason, note, parent_id } = order;
  return {
    id,
    ...namesOf(venue, order),
    side,
    type,
    time_in_force,
    quantity: figure(order.quantity),
    notional: figure(order.notional_usd),
    limit_price: figure(order.limit_price),
    stop_price: figure(order.stop_price),
    status,
    reason,
    note,
    filled_quantity: Number(order.filled_quantity),
    average_price: averageFillPrice(order)?.toNumber() ?? null,
    fees: Number(order.fees),
    parent_id,
    expires_at: order.expires_at?.toISOString() ?? null,
    created_at: order.created_at.toISOString(),
    updated_at: order.updated_at.toISOString(),
  };
}

export function presentFill(venue: Venue, fill: Fill): Schemas["Fill"] {
  const { id, order_id, side, currency, source } = fill;
  const figures = { quantity: Number(fill.quantity), price: Number(fill.price), fee: Number(fill.fee) };
  return { id, order_id, ...namesOf(venue, fill), side, ...figures, currency, source, at: fill.at.toISOString() };
}
