import type { Insertable } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import { lock } from "../../../runtime/database/connect.ts";
import type { Database } from "../../../runtime/database/schema.ts";
import type { PaperFill } from "../../../trading/paper-trades.ts";
import type { OrderRow, PositionRow } from "../tables.ts";
import { type AgentContext, isAllowed } from "../tokens/access.ts";

export type Fill = PaperFill & { is_entry: boolean };

/** Held by everything that changes a user's orders or positions. */
export function lockBook({ db }: Context, userId: string): Promise<void> {
  return lock(db, `gateway:book:${userId}`);
}

export function insertOrder({ db }: Context, order: Insertable<Database["gateway_orders"]>): Promise<OrderRow> {
  return db.insertInto("gateway_orders").values(order).returningAll().executeTakeFirstOrThrow();
}

export function updateOrder({ db }: Context, id: number, changes: Partial<Omit<OrderRow, "id">>): Promise<OrderRow> {
  return db.updateTable("gateway_orders").set(changes).where("id", "=", id).returningAll().executeTakeFirstOrThrow();
}

export function openOrders({ db }: Context, userId: string, id?: number): Promise<OrderRow[]> {
  const open = db.selectFrom("gateway_orders").selectAll().where("user_id", "=", userId).where("status", "=", "open");
  return (id === undefined ? open : open.where("id", "=", id)).execute();
}

export function latestOrders({ db, caller }: AgentContext): Promise<OrderRow[]> {
  const owned = db.selectFrom("gateway_orders").selectAll().where("user_id", "=", caller.user.id);
  return owned.where(isAllowed(caller.key)).orderBy("id", "desc").limit(200).execute();
}

export function heldPositions({ db, caller }: AgentContext): Promise<PositionRow[]> {
  const owned = db.selectFrom("gateway_positions").selectAll().where("user_id", "=", caller.user.id);
  return owned.where(isAllowed(caller.key)).orderBy("id").execute();
}

/** The position in the order's symbol; an empty one is made if there is none. */
export function positionFor({ db, now }: Context, { user_id, market, symbol, source }: OrderRow): Promise<PositionRow> {
  return db
    .insertInto("gateway_positions")
    .values({ user_id, market, symbol, source, quantity: "0", average_price: "0", created_at: now, updated_at: now })
    .onConflict((conflict) =>
      conflict.columns(["user_id", "market", "symbol"]).doUpdateSet({ source, updated_at: now }),
    )
    .returningAll()
    .executeTakeFirstOrThrow();
}

export async function addFill(
  { db }: Context,
  id: number,
  fill: Fill,
  after: Pick<PositionRow, "quantity" | "average_price">,
): Promise<void> {
  await db
    .insertInto("gateway_fills")
    .values({ ...fill, position_id: id })
    .execute();
  await db.updateTable("gateway_positions").set(after).where("id", "=", id).execute();
}

/** Returns its fills, oldest first. */
export async function removePosition({ db }: Context, id: number): Promise<Fill[]> {
  const fills = await db
    .selectFrom("gateway_fills")
    .select(["is_entry", "price", "quantity", "at"])
    .where("position_id", "=", id)
    .orderBy("id")
    .execute();
  await db.deleteFrom("gateway_positions").where("id", "=", id).execute();
  return fills;
}
