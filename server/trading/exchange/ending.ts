// How an order ends, and what that does to its children.
import { Failure } from "../../runtime/failure.ts";
import { Exact } from "../exact.ts";
import { type Book, isUnfinished } from "./book.ts";
import { dropIfAbandoned } from "./positions.ts";
import type { EndReason, Order, OrderStatus } from "./tables.ts";
import type { Ending } from "./venue.ts";

const REJECTIONS: readonly EndReason[] = [
  "no_price",
  "no_rate",
  "halted",
  "market_closed",
  "no_liquidity",
  "too_small",
  "too_large",
  "not_enough_cash",
  "not_enough_held",
  "no_shorting",
  "fraction_short",
  "opposite_order",
  "wash_trade",
  "auction_closed",
];

/** Whether the exchange would not take or fill it, as opposed to someone's wish or the passing of time. */
export function isRefusal(reason: EndReason | null): boolean {
  return reason !== null && REJECTIONS.includes(reason);
}

function statusFor(order: Order, reason: EndReason): OrderStatus {
  if (reason === "expired" || reason === "replaced") return reason;
  // What has partly filled was plainly accepted.
  return isRefusal(reason) && new Exact(order.filled_quantity).isZero() ? "rejected" : "cancelled";
}

/** Ends an order and its sleeping children. Nothing happens to one that has already finished. */
export async function endOrder(book: Book, order: Order, { reason, note }: Ending): Promise<void> {
  if (!isUnfinished(order)) return;
  book.changeOrder(order, { reason, note, status: statusFor(order, reason), queued_until: null });
  await book.tell({ kind: "ended", order });
  for (const child of book.childrenOf(order).filter(({ status }) => status === "draft"))
    await endOrder(book, child, { reason: "parent_ended", note: `Its ${order.side} ended unfilled.` });
  await dropIfAbandoned(book, order.asset);
}

/** An order that was not taken, and of which nothing is kept. */
export class Refused extends Failure {
  readonly order: Order;
  readonly ending: Ending;

  constructor(order: Order, ending: Ending) {
    super("invalid", ending.note);
    this.order = order;
    this.ending = ending;
  }
}

/** For an order that is not let in. Its venue says whether it is kept as rejected. */
export function refuseOrder(book: Book, order: Order, ending: Ending): Promise<void> {
  if (book.venue.refusesOutright) throw new Refused(order, ending);
  return endOrder(book, order, ending);
}
