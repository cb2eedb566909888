// Reading an account's orders, fills and positions without locking it.
import { type Expression, type SelectQueryBuilder, type SqlBool, sql } from "kysely";
import type { Database, Db } from "../../runtime/database/schema.ts";
import { type AccountKey, isAccount } from "./store.ts";
import type { Order } from "./tables.ts";

type Owned<Table extends keyof Database> = SelectQueryBuilder<Database, Table, Database[Table]>;

function belongsTo(account: AccountKey): Expression<SqlBool> {
  if (typeof account === "string") return sql`account_id = ${account}`;
  return sql`account_id = (select id from exchange_accounts where ${isAccount(account)})`;
}

/** Each of these three is a query for the caller to narrow, order and limit. */
export function ordersOf(db: Db, account: AccountKey): Owned<"exchange_orders"> {
  return db.selectFrom("exchange_orders").selectAll().where(belongsTo(account));
}

export function positionsOf(db: Db, account: AccountKey): Owned<"exchange_positions"> {
  return db.selectFrom("exchange_positions").selectAll().where(belongsTo(account));
}

export function fillsOf(db: Db, account: AccountKey): Owned<"exchange_fills"> {
  return db.selectFrom("exchange_fills").selectAll().where(belongsTo(account));
}

/** Up to `limit` of each position's latest orders, oldest first. */
export async function latestOrdersOf(db: Db, positionIds: string[], limit: number): Promise<Order[]> {
  const { rows } = await sql<Order>`
    select latest.* from unnest(${positionIds}::uuid[]) as wanted, lateral (
      select * from exchange_orders where position_id = wanted order by seq desc limit ${limit}
    ) latest order by seq`.execute(db);
  return rows;
}

/** A list's length, from totals that triggers keep. A filter that is undefined matches every row. */
export async function countIn(
  db: Db,
  accountId: string,
  list: "orders" | "positions",
  filter: { stage?: string; status?: string; side?: string; asset?: string },
): Promise<number> {
  const { total } = await db
    .selectFrom("exchange_totals")
    .select(sql<number>`coalesce(sum(total), 0)`.as("total"))
    .where((row) => row.and({ ...filter, account_id: accountId, list }))
    .executeTakeFirstOrThrow();
  return total;
}
