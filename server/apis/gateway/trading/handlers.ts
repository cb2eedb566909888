import type { Handlers, Schemas } from "../../../../generated/gateway/handlers.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { Exact, stored } from "../../../trading/exact.ts";
import * as exchange from "../../../trading/exchange/orders.ts";
import { pricingOf } from "../../../trading/exchange/pricing.ts";
import { withBook } from "../../../trading/exchange/watch.ts";
import { success } from "../envelope.ts";
import { type AgentContext, accessOf, listingFor } from "../tokens/access.ts";
import { presentOrder, presentPosition } from "./present.ts";
import { heldPositions, latestOrders } from "./queries.ts";
import { accountOf } from "./venue.ts";

const MAX_OPEN_ORDERS = 200;
/** As quantity times price. */
const MAX_ORDER_VALUE = 1e11;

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
  const { market, symbol } = await listingFor(context, body);
  const limit = limitOf(body);
  refuseLiveOrders(context);
  const product = { asset: `${market}:${symbol}`, market, symbol };
  const { latest } = await pricingOf(context, product);
  if (body.qty * (latest?.price ?? 0) > MAX_ORDER_VALUE)
    throw invalidField("qty", `must be worth at most ${MAX_ORDER_VALUE}`);
  return withBook(context, accountOf(context), async (book) => {
    const { order } = await exchange.placeOrder(book, {
      ...product,
      side: body.side,
      type: limit === undefined ? "market" : "limit",
      quantity: stored(new Exact(body.qty)),
      limit_price: limit?.toString(),
      details: null,
    });
    if (book.orders.length > MAX_OPEN_ORDERS)
      throw new Failure(
        "invalid",
        `${MAX_OPEN_ORDERS} orders are open, which is the limit. The kill switch cancels them.`,
      );
    return success(presentOrder(order), "paper-fill");
  });
};

export const killSwitch: Handlers["killSwitch"] = (_, context) =>
  withBook(context, accountOf(context), async (book) => {
    const { orders } = book;
    for (const order of orders) await exchange.cancelOrder(book, order, "Cancelled by the kill switch.");
    return success({ cancelled_open_paper_orders: orders.length });
  });

export const listOrders: Handlers["listOrders"] = async (_, context) =>
  success((await latestOrders(context)).map(presentOrder));

export const listPositions: Handlers["listPositions"] = async (_, context) =>
  success((await heldPositions(context)).map(presentPosition));
