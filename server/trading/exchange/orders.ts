// What an API does with a book: place, pause, cancel and replace orders.
import { Failure } from "../../runtime/failure.ts";
import { newId } from "../../runtime/ids.ts";
import { Exact } from "../exact.ts";
import { type Book, isBracketLeg, isUnfinished } from "./book.ts";
import { endOrder, isRefusal } from "./ending.ts";
import { activateOrder } from "./execute.ts";
import { reservePosition } from "./positions.ts";
import type { EndReason, Order, Product } from "./tables.ts";

export type Size = { quantity: string } | { notional_usd: string } | { percent: string };
type Levels = Pick<Order, "limit_price" | "stop_price" | "offset_percent" | "trail_amount" | "trail_percent">;

/** An order's own part. One that gives `offset_percent` leaves out the price that it sets. */
export type Instruction<Details> = Size &
  Pick<Order<Details>, "type" | "details"> &
  Partial<Levels & Pick<Order, "time_in_force" | "expires_at" | "extended_hours">>;

export type NewOrder<Details> = Instruction<Details> &
  Product &
  Pick<Order, "side"> & {
    /** Default 8. */
    places?: number;
    /** They sleep until it has filled, and then close what it opened. Together they never close more. */
    children?: Instruction<Details>[];
    /** Makes the children a bracket: they keep the size of what it has filled, and each cancels the others. */
    isBracket?: boolean;
    /** A second order of the same product and side. Each cancels the other as it fills. */
    orElse?: Instruction<Details>;
    /** `draft` waits for `activateOrder`. `next_bar` passes the latest price over. */
    start?: "now" | "next_bar" | "draft";
    /** Why it is placed. A position that it reserves keeps this. */
    thesis?: string;
  };

export interface Placed<Details> {
  order: Order<Details>;
  children: Order<Details>[];
  orElse: Order<Details> | undefined;
}

export type OrderChanges = Partial<
  Omit<Levels, "offset_percent"> & Pick<Order, "quantity" | "time_in_force" | "expires_at" | "details">
>;

// biome-ignore format: one blank row
const BLANK = {
  seq: null, source: null, time_in_force: "gtc", quantity: null, notional_usd: null, percent: null, places: 8,
  limit_price: null, stop_price: null, offset_percent: null, trail_amount: null, trail_percent: null, best_price: null,
  is_triggered: false, unit_cost_usd: null, status: "draft", is_archived: false, reason: null, note: null,
  parent_id: null, children_left: null, oco_id: null, replaces_id: null, position_id: null, filled_quantity: "0",
  filled_value: "0", fees: "0", filled_at: null, priced_at: null, reference: null, live_from: null, expires_at: null,
  extended_hours: false, reduce_only: false, queued_until: null,
} as const satisfies Partial<Order>;

function given<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

function addDraft<Details>(
  book: Book,
  fields: Partial<Order<Details>> & Product & Pick<Order<Details>, "side" | "type" | "details">,
): Order<Details> {
  const { account, now } = book;
  const order = {
    ...BLANK,
    ...given(fields),
    id: newId(book.context),
    account_id: account.id,
    created_at: now,
    updated_at: now,
  };
  book.changeOrder(order);
  if (order.expires_at) book.wakeBy(order.expires_at.getTime());
  return order;
}

function positionIdFor(book: Book, order: Product & Pick<Order, "side">, thesis: string | undefined): string | null {
  const { tiesOrdersToPositions, custody } = book.venue;
  if (!tiesOrdersToPositions || order.asset === custody.cashAsset) return null;
  if (order.side === "buy") return reservePosition(book, order, thesis).id;
  const position = book.positionIn(order.asset);
  return position?.status === "open" ? position.id : null;
}

/** An order that cannot be taken comes back `rejected`, with its reason, unless the venue `refusesOutright`. */
export async function placeOrder<Details>(book: Book, request: NewOrder<Details>): Promise<Placed<Details>> {
  const { children = [], isBracket, orElse, start = "now", thesis, ...own } = request;
  const { asset, market, symbol, side, places } = own;
  const shared = { asset, market, symbol, places, position_id: positionIdFor(book, own, thesis) };
  const oco_id = orElse && newId(book.context);
  const order = addDraft<Details>(book, { ...own, ...shared, oco_id });
  const other = orElse && addDraft<Details>(book, { ...orElse, ...shared, side, oco_id });
  const closing = { ...shared, side: side === "buy" ? "sell" : "buy", parent_id: order.id } as const;
  const paired = isBracket ? { oco_id: newId(book.context) } : {};
  const placed = {
    order,
    children: children.map((child) => addDraft<Details>(book, { ...child, ...closing, ...paired })),
    orElse: other,
  };
  if (start === "draft") return placed;
  await activateOrder(book, order, start === "next_bar");
  if (other && order.status === "rejected")
    await endOrder(book, other, { reason: "parent_ended", note: "The other order of its pair was rejected." });
  if (other && isUnfinished(other)) await activateOrder(book, other, start === "next_bar");
  return placed;
}

/** It keeps its prices, and meets nothing until it is activated again. */
export function pauseOrder(book: Book, order: Order): void {
  book.changeOrder(order, { status: "paused" });
}

/** Also cancels its sleeping children, the other order of a pair, and the whole of a bracket. */
export async function cancelOrder(
  book: Book,
  order: Order,
  note: string,
  reason: EndReason = "cancelled",
): Promise<void> {
  const parent = isBracketLeg(order) ? book.order(order.parent_id) : undefined;
  const pair = book.orders.filter(({ oco_id }) => oco_id !== null && oco_id === order.oco_id);
  for (const each of [parent ?? order, order, ...pair]) await endOrder(book, each, { reason, note });
}

export const BY_OWNER = "Its owner cancelled it.";

/** Returns those that were unfinished. */
export async function cancelAllOrders(book: Book): Promise<Order[]> {
  const { orders } = book;
  for (const order of orders) await endOrder(book, order, { reason: "cancelled", note: BY_OWNER });
  return orders;
}

/** Takes a finished order out of the lists of filled and rejected ones. */
export function archiveOrder(book: Book, order: Order): Order {
  return book.changeOrder(book.order(order.id) ?? order, { is_archived: true });
}

/**
 * Ends an unfinished order and places one like it, which goes to the back of the queue. As in FIX, a quantity is the
 * total, and the new order starts with what the old one had filled. If the new one is rejected, so is the change.
 */
export async function replaceOrder(book: Book, old: Order, changes: OrderChanges): Promise<Order> {
  if (changes.quantity && new Exact(changes.quantity).lte(old.filled_quantity))
    throw new Failure("invalid", `The order has filled ${old.filled_quantity}, so its quantity must be above that.`);
  const wasLive = old.status === "open";
  const isResized = changes.quantity !== undefined;
  const order = addDraft(book, {
    ...old,
    ...(isResized ? { notional_usd: null, percent: null } : {}),
    ...(changes.time_in_force ? { expires_at: null } : {}),
    ...given(changes),
    ...{
      seq: null,
      status: "draft",
      queued_until: null,
      is_triggered: old.is_triggered && !changes.stop_price,
      replaces_id: old.id,
    },
  });
  for (const child of book.childrenOf(old))
    book.changeOrder(child, { parent_id: order.id, quantity: isBracketLeg(child) ? order.quantity : child.quantity });
  await endOrder(book, old, { reason: "replaced", note: "Another order replaced it." });
  if (wasLive) await activateOrder(book, order);
  if (isRefusal(order.reason))
    throw new Failure("invalid", order.note ?? "The new order was rejected.", { details: { cause: order.reason } });
  return order;
}
