// Each change to an order, written with the change itself, for the stream of trade updates to send.
import { type Generated, sql } from "kysely";
import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { notify } from "../../../runtime/database/notifications.ts";
import { prepared } from "../../../runtime/database/prepared.ts";
import type { Book } from "../../../trading/exchange/book.ts";
import type { Order } from "../../../trading/exchange/tables.ts";
import type { OrderEvent } from "../../../trading/exchange/venue.ts";
import { decimal, price } from "../figures.ts";
import { asOwn, isLegOf } from "./details.ts";
import { presentOrder } from "./present.ts";

export type TradeUpdate = Schemas["TradeUpdate"];

declare module "../../../runtime/database/schema.ts" {
  interface Database {
    brokerage_updates: {
      user_id: string;
      sequence: Generated<number>;
      update: TradeUpdate;
      written_at: Generated<Date>;
    };
  }
}

/** On wall time. A reader that is further behind has long been cut off. */
const KEPT_FOR = "1 hour";
const unsaved: WeakMap<Book, TradeUpdate[]> = new WeakMap();

/** For `runtime.notifications.listen`. */
export function updatesTopic(userId: string): string {
  return `brokerage.updates:${userId}`;
}

function eventOf({ kind }: OrderEvent, status: Schemas["OrderStatus"]): TradeUpdate["event"] {
  if (status === "filled") return "fill";
  if (status !== "partially_filled") return status;
  return kind === "fill" ? "partial_fill" : "new";
}

export function noteUpdate(book: Book, event: OrderEvent): void {
  const order = asOwn(event.order);
  const { details } = order;
  const successor = order.status === "replaced" && book.orders.find(({ replaces_id }) => replaces_id === order.id);
  if (successor) order.details = { ...details, replacedBy: successor.id };
  const hasLegs = event.kind === "opened" && details.orderClass !== "";
  const legs = hasLegs ? book.orders.map(asOwn).filter((leg) => isLegOf(leg, order)) : [];
  const shown = presentOrder(order, legs);
  const timestamp = book.now.toISOString();
  const updates = unsaved.get(book) ?? [];
  unsaved.set(book, updates);
  // A leg that stays held as it goes live has nothing new to tell.
  if (shown.status === "held" && order.replaces_id === null) return;
  const fill = event.kind === "fill" && {
    execution_id: event.fill.id,
    price: price(event.fill.price),
    qty: decimal(event.fill.quantity),
    position_qty: decimal(book.quantityIn(order.asset)),
  };
  updates.push({ event: eventOf(event, shown.status), timestamp, order: shown, ...fill });
  // Legs that sleep have no event of their own in the exchange.
  const asleep = successor && order.live_from === null ? [presentOrder(asOwn(successor))] : [];
  for (const leg of (order.replaces_id === null && shown.legs) || asleep)
    updates.push({ event: "held", timestamp, order: leg });
}

/** An order that has just been placed, as it was before it met a price. */
export function asTaken(book: Book, order: Order): Schemas["Order"] {
  return unsaved.get(book)?.find((update) => update.order.id === order.id)?.order ?? presentOrder(asOwn(order));
}

export async function saveUpdates(book: Book): Promise<void> {
  const updates = unsaved.get(book) ?? [];
  if (updates.length === 0) return;
  const { db } = book.context;
  const { user_id } = book.account;
  await prepared(sql`
    with forgotten as (
      delete from brokerage_updates where user_id = ${user_id} and written_at < now() - ${KEPT_FOR}::interval
    )
    insert into brokerage_updates (user_id, update)
    select ${user_id}, value from json_array_elements(${JSON.stringify(updates)})`).execute(db);
  await notify(db, updatesTopic(user_id));
}

export async function latestSequence({ db }: Pick<Context, "db">, userId: string): Promise<number> {
  const { rows } = await sql<{ sequence: number }>`
    select coalesce(max(sequence), 0) as sequence from brokerage_updates where user_id = ${userId}`.execute(db);
  return rows[0].sequence;
}

/** Oldest first. */
export function updatesAfter(
  { db }: Pick<Context, "db">,
  userId: string,
  sequence: number,
  limit: number,
): Promise<{ sequence: number; update: TradeUpdate }[]> {
  return db
    .selectFrom("brokerage_updates")
    .select(["sequence", "update"])
    .where("user_id", "=", userId)
    .where("sequence", ">", sequence)
    .orderBy("sequence")
    .limit(limit)
    .execute();
}
