import { type Insertable, sql, type Updateable } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { type Page, type Paging, pageOfRows, storedTotal } from "../paging.ts";
import type { Order, Position, Wallet } from "../tables.ts";

type OrdersTable = Database["autotrade_orders"];
export type OrderDraft = Omit<Insertable<OrdersTable>, "status" | "created_at" | "updated_at">;

/** Why an order ended unfilled. */
export interface Ending {
  status?: "error";
  summary: string;
  message: string;
}

export interface OrderFilter extends Paging {
  status?: Order["status"] | "fulfilling" | "expired";
  type?: Order["side"];
  tokenAddress?: string;
}

interface OpenOrders {
  count: number;
  active: number;
  firstExpiry: Date | null;
}

const OPEN: readonly Order["status"][] = ["active", "paused", "draft"];
const ORDERS_SHOWN_PER_POSITION = 50;

export function isOpen(order: Order): boolean {
  return OPEN.includes(order.status);
}

/** Oldest first. */
export function openOrders(db: Db, wallet: Wallet, positionId?: string): Promise<Order[]> {
  const open = db
    .selectFrom("autotrade_orders")
    .selectAll()
    .where("wallet_id", "=", wallet.id)
    .where("status", "in", OPEN);
  return (positionId ? open.where("position_id", "=", positionId) : open).orderBy("seq").execute();
}

export async function summariseOpenOrders(db: Db, wallet: Wallet): Promise<OpenOrders> {
  const { rows } = await sql<OpenOrders>`select count(*), count(*) filter (where status = 'active') as active,
    min(expires_at) as "firstExpiry" from autotrade_orders where wallet_id = ${wallet.id} and status = any(${OPEN})
  `.execute(db);
  return rows[0];
}

export function requireOrder(db: Db, wallet: Wallet, id: string): Promise<Order> {
  const owned = db.selectFrom("autotrade_orders").selectAll().where("wallet_id", "=", wallet.id);
  return owned.where("id", "=", id).executeTakeFirstOrThrow(() => new Failure("not_found", "There is no such order."));
}

export function ladderOf(db: Db, parentId: string): Promise<Order[]> {
  return db.selectFrom("autotrade_orders").selectAll().where("parent_id", "=", parentId).orderBy("seq").execute();
}

export async function latestOrdersOf(db: Db, positions: Position[]): Promise<Order[]> {
  const { rows } = await sql<Order>`
    select latest.* from unnest(${positions.map(({ id }) => id)}::uuid[]) as wanted, lateral (
      select * from autotrade_orders where position_id = wanted order by seq desc limit ${ORDERS_SHOWN_PER_POSITION}
    ) latest order by seq`.execute(db);
  return rows;
}

export async function pageOfOrders(db: Db, wallet: Wallet, filter: OrderFilter): Promise<Page<Order>> {
  const { status, type, tokenAddress } = filter;
  let query = db.selectFrom("autotrade_orders").selectAll().where("wallet_id", "=", wallet.id).orderBy("seq", "desc");
  if (status) query = query.where(sql.ref(status === "expired" ? "summary" : "status"), "=", status);
  if (type) query = query.where("side", "=", type);
  if (tokenAddress) query = query.where("token", "=", tokenAddress);
  const counted = { wallet_id: wallet.id, side: type, token: tokenAddress };
  const total =
    status === "expired"
      ? storedTotal(db, "expired orders", counted)
      : storedTotal(db, "autotrade_orders", { ...counted, status });
  return pageOfRows(query, filter, await total);
}

export function insertDraft({ db, now }: Context, draft: OrderDraft): Promise<Order> {
  const values = { ...draft, status: "draft" as const, created_at: now, updated_at: now };
  return db.insertInto("autotrade_orders").values(values).returningAll().executeTakeFirstOrThrow();
}

export function updateOrder({ db, now }: Context, { id }: Order, changes: Updateable<OrdersTable>): Promise<Order> {
  const update = db.updateTable("autotrade_orders").set({ ...changes, updated_at: now });
  return update.where("id", "=", id).returningAll().executeTakeFirstOrThrow();
}

async function updateOrders(db: Db, orders: readonly Order[], changes: Updateable<OrdersTable>): Promise<void> {
  const ids = orders.map(({ id }) => id);
  if (ids.length > 0) await db.updateTable("autotrade_orders").set(changes).where("id", "in", ids).execute();
}

export function endOrders({ db, now }: Context, orders: readonly Order[], ending: Ending): Promise<void> {
  return updateOrders(db, orders, { status: "archived", ...ending, updated_at: now });
}

export function moveOrders(db: Db, orders: readonly Order[], position: Position): Promise<void> {
  return updateOrders(db, orders, { position_id: position.id });
}

export function markWatched(db: Db, orders: readonly Order[], until: Date): Promise<void> {
  return updateOrders(db, orders, { watch_from: until });
}
