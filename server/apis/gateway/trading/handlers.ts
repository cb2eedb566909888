import { randomBytes } from "node:crypto";
import type { Handlers, Schemas } from "../../../../generated/gateway/handlers.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { Exact, stored } from "../../../trading/exact.ts";
import { latestQuote } from "../../../trading/market/load.ts";
import { success } from "../envelope.ts";
import type { OrderRow } from "../tables.ts";
import { type AgentContext, accessOf, listingFor } from "../tokens/access.ts";
import { cancelOrder, restOrder } from "./limit-orders.ts";
import { fillOrder } from "./positions.ts";
import * as queries from "./queries.ts";

const MAX_OPEN_ORDERS = 200;
/** A position's profit must fit in the journal. */
const MAX_ORDER_VALUE = 1e11;

function present(order: OrderRow): Schemas["Order"] {
  const { market, symbol, side, status, note, source, limit_price: limit, fill_price: price } = order;
  return {
    order_uid: order.uid,
    market,
    symbol,
    side,
    order_type: limit === null ? "market" : "limit",
    qty: Number(order.quantity),
    limit_price: limit === null ? null : Number(limit),
    fill_price: price === null ? null : Number(price),
    fill_value: price === null ? null : new Exact(price).times(order.quantity).toNumber(),
    status,
    note,
    source,
    paper: true,
    created_at: order.created_at.toISOString(),
    filled_at: order.filled_at?.toISOString() ?? null,
  };
}

function refuseLiveOrders({ caller, runtime: { settings } }: AgentContext): void {
  const setting = settings.TRADEFLOOR_GATEWAY_LIVE_TRADING ?? settings.AGENT_LIVE_TRADING_ENABLED ?? "";
  if (accessOf(caller.key).paper_only || !/^(true|1|yes|on)$/i.test(setting)) return;
  const advice = "Use a token with paper_only, or turn live trading off on the server.";
  throw new Failure("not_implemented", `No live venue exists in Tradefloor, so no order was placed. ${advice}`);
}

function limitOf({ order_type: type, limit_price: limit }: Schemas["NewOrder"]): number | undefined {
  if (type === "limit" && limit === undefined) throw invalidField("limit_price", "is required for a limit order");
  if (type !== "limit" && limit !== undefined) throw invalidField("limit_price", 'needs order_type "limit"');
  return limit;
}

export const placeOrder: Handlers["placeOrder"] = async ({ body }, context) => {
  const { user } = context.caller;
  const listing = await listingFor(context, body);
  const limit = limitOf(body);
  refuseLiveOrders(context);
  const quote = await latestQuote(context, listing);
  if (body.qty * (quote?.price ?? 0) > MAX_ORDER_VALUE)
    throw invalidField("qty", `must be worth at most ${MAX_ORDER_VALUE}`);
  const waits = quote && limit !== undefined && (body.side === "buy" ? quote.price > limit : quote.price < limit);
  await queries.lockBook(context, user.id);
  if (waits && (await queries.openOrders(context, user.id)).length >= MAX_OPEN_ORDERS) {
    throw new Failure(
      "invalid",
      `${MAX_OPEN_ORDERS} orders are open, which is the limit. The kill switch cancels them.`,
    );
  }
  const order = await queries.insertOrder(context, {
    uid: randomBytes(16).toString("hex"),
    user_id: user.id,
    market: listing.market,
    symbol: listing.symbol,
    source: listing.source,
    side: body.side,
    quantity: stored(new Exact(body.qty)),
    limit_price: limit?.toString(),
    status: quote ? "open" : "rejected",
    note: quote ? "Waiting for the limit price." : "The symbol has no closed bar yet, so it has no price.",
    created_at: context.now,
  });
  if (waits) await restOrder(context, order, quote);
  return success(present(quote && !waits ? await fillOrder(context, order, quote.price) : order), "paper-fill");
};

export const killSwitch: Handlers["killSwitch"] = async (_, context) => {
  await queries.lockBook(context, context.caller.user.id);
  const orders = await queries.openOrders(context, context.caller.user.id);
  for (const order of orders) await cancelOrder(context, order, "Cancelled by the kill switch.");
  return success({ cancelled_open_paper_orders: orders.length });
};

export const listOrders: Handlers["listOrders"] = async (_, context) =>
  success((await queries.latestOrders(context)).map(present));

export const listPositions: Handlers["listPositions"] = async (_, context) =>
  success(
    (await queries.heldPositions(context)).map(({ id, market, symbol, source, ...position }) => ({
      id,
      market,
      symbol,
      quantity: Number(position.quantity),
      avg_price: Number(position.average_price),
      currency: "USD",
      notes: "Paper position",
      source,
      created_at: position.created_at.toISOString(),
      updated_at: position.updated_at.toISOString(),
    })),
  );
