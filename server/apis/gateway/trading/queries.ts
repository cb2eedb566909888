import { ordersOf, positionsOf } from "../../../trading/exchange/queries.ts";
import type { Order, Position } from "../../../trading/exchange/tables.ts";
import { type AgentContext, isAllowed } from "../tokens/access.ts";
import { accountOf } from "./venue.ts";

export function latestOrders(context: AgentContext): Promise<Order[]> {
  const allowed = ordersOf(context.db, accountOf(context)).where(isAllowed(context.caller.key));
  return allowed.orderBy("seq", "desc").limit(200).execute();
}

export function heldPositions(context: AgentContext): Promise<Position[]> {
  const open = positionsOf(context.db, accountOf(context)).where("status", "<>", "closed");
  return open.where(isAllowed(context.caller.key)).orderBy("seq").execute();
}
