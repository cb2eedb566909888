import { type RawBuilder, sql } from "kysely";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { ordersOf } from "../../../trading/exchange/queries.ts";
import type { AccountKey } from "../../../trading/exchange/store.ts";
import type { Order } from "../../../trading/exchange/tables.ts";
import { asOwn, type OwnOrder } from "./details.ts";

export interface OrderFilter {
  status: "open" | "closed" | "all";
  side?: Order["side"];
  assets?: string[];
  markets?: Order["market"][];
  after?: Date;
  until?: Date;
}

export interface OrderPage {
  direction: "asc" | "desc";
  limit: number;
  beforeId?: string;
  afterId?: string;
  /** Leaves out the legs of the orders that match. */
  isNested: boolean;
}

export function noSuchOrder(): Failure {
  return new Failure("not_found", "order not found");
}

export async function requireOrder(db: Db, account: AccountKey, id: string): Promise<OwnOrder> {
  return asOwn(await ordersOf(db, account).where("id", "=", id).executeTakeFirstOrThrow(noSuchOrder));
}

export async function findByClientId(db: Db, account: AccountKey, clientId: string): Promise<OwnOrder | undefined> {
  const order = await ordersOf(db, account).where(sql`details ->> 'clientOrderId'`, "=", clientId).executeTakeFirst();
  return order && asOwn(order);
}

/** Every order that may be a leg of one of these. */
export async function legsAmong(db: Db, account: AccountKey, orders: readonly OwnOrder[]): Promise<OwnOrder[]> {
  const main = orders.filter(({ details }) => details.orderClass !== "" && !details.leg);
  if (main.length === 0) return [];
  const [ids, pairIds] = [main.map(({ id }) => id), main.flatMap(({ oco_id }) => oco_id ?? [])];
  const rows = await ordersOf(db, account)
    .where(sql<boolean>`(parent_id = any(${ids}::uuid[]) or oco_id = any(${pairIds}::uuid[]))`)
    .orderBy(sql`details ->> 'leg'`, "desc")
    .execute();
  return rows.map(asOwn);
}

/** Its columns are those of the nearest table of orders. */
function matching({ status, side, assets, markets, after, until }: OrderFilter): RawBuilder<boolean> {
  const conditions = [
    status === "open" && sql`stage in ('draft', 'open')`,
    status === "closed" && sql`stage not in ('draft', 'open')`,
    side && sql`side = ${side}`,
    assets && sql`asset = any(${assets})`,
    // Only an equality lets an index give the rows in order.
    markets && (markets.length === 1 ? sql`market = ${markets[0]}` : sql`market = any(${markets})`),
    after && sql`created_at > ${after}`,
    until && sql`created_at < ${until}`,
  ];
  return sql`${sql.join([sql`true`, ...conditions.filter(Boolean)], sql` and `)}`;
}

export async function findOrders(
  db: Db,
  account: AccountKey,
  filter: OrderFilter,
  page: OrderPage,
): Promise<OwnOrder[]> {
  let query = ordersOf(db, account).where(matching(filter));
  for (const [field, id, beyond] of [
    ["before_order_id", page.beforeId, sql`<`],
    ["after_order_id", page.afterId, sql`>`],
  ] as const) {
    if (id === undefined) continue;
    const edge = await ordersOf(db, account).where("id", "=", id).executeTakeFirst();
    if (!edge) throw invalidField(field, "must be the id of one of the account's orders", "query");
    query = query.where(sql<boolean>`(created_at, seq) ${beyond} (${edge.created_at}, ${edge.seq})`);
  }
  const standsAlone = sql<boolean>`(details ->> 'leg' is null or status <> 'replaced' and not exists (
    select from exchange_orders main
    where (main.id = exchange_orders.parent_id or main.oco_id = exchange_orders.oco_id)
      and main.details ->> 'leg' is null and main.status <> 'replaced' and ${matching(filter)}))`;
  const rows = await query
    .$if(page.isNested, (all) => all.where(standsAlone))
    .orderBy("created_at", page.direction)
    .orderBy("seq", page.direction)
    .limit(page.limit)
    .execute();
  return rows.map(asOwn);
}
