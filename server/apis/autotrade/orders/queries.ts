import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { countIn, ordersOf } from "../../../trading/exchange/queries.ts";
import type { Order as AnyOrder, OrderStage } from "../../../trading/exchange/tables.ts";
import { type Page, type Paging, pageOfList, pageOfRows } from "../paging.ts";
import type { Order, Wallet } from "../tables.ts";

export interface OrderFilter extends Paging {
  status?: Schemas["OrderStatus"] | "fulfilling" | "expired";
  type?: Order["side"];
  tokenAddress?: string;
}

const STAGES: Record<Schemas["OrderStatus"], OrderStage> = {
  draft: "draft",
  paused: "paused",
  active: "open",
  fulfilled: "filled",
  error: "rejected",
  archived: "ended",
};

/** Every order of a wallet was placed by this API, and so has its details. */
export function asOwn(order: AnyOrder): Order {
  return order as Order;
}

export async function requireOrder(db: Db, wallet: Wallet, id: string): Promise<Order> {
  const named = ordersOf(db, wallet.id).where("id", "=", id);
  return asOwn(await named.executeTakeFirstOrThrow(() => new Failure("not_found", "There is no such order.")));
}

export async function ladderOf(db: Db, wallet: Wallet, parentId: string): Promise<Order[]> {
  return (await ordersOf(db, wallet.id).where("parent_id", "=", parentId).orderBy("seq").execute()).map(asOwn);
}

export async function pageOfOrders(db: Db, wallet: Wallet, query: OrderFilter): Promise<Page<Order>> {
  const { status, type: side, tokenAddress: asset } = query;
  // An order here fills in one step, so none is ever seen on its way.
  if (status === "fulfilling") return pageOfList([], query);
  const filter = { side, asset, ...(status === "expired" ? { status } : { stage: status && STAGES[status] }) };
  const matching = ordersOf(db, wallet.id).where((row) => row.and(filter));
  const page = await pageOfRows(matching.orderBy("seq", "desc"), query, await countIn(db, wallet.id, "orders", filter));
  return { ...page, data: page.data.map(asOwn) };
}
