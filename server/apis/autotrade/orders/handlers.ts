import type { Handlers, Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { HandlerContext } from "../../../http/handler.ts";
import { Failure } from "../../../runtime/failure.ts";
import { type Book, isUnfinished } from "../../../trading/exchange/book.ts";
import * as execute from "../../../trading/exchange/execute.ts";
import * as exchange from "../../../trading/exchange/orders.ts";
import type { Order } from "../tables.ts";
import { withWallet } from "../wallets/books.ts";
import { checkSameWallet, requireWallet, tradingWallet } from "../wallets/queries.ts";
import { placeOrder } from "./place.ts";
import { presentOrder, statusOf } from "./present.ts";
import { asOwn, ladderOf, pageOfOrders, requireOrder } from "./queries.ts";

async function change(
  context: HandlerContext<"key">,
  orderId: string,
  work: (book: Book, order: Order) => unknown,
): Promise<{ status: 200; body: { data: Schemas["Order"] } }> {
  const wallet = await tradingWallet(context);
  return withWallet(context, wallet, async (book) => {
    const order = asOwn(book.order(orderId.toLowerCase()) ?? (await requireOrder(context.db, wallet, orderId)));
    await work(book, order);
    return { status: 200, body: { data: presentOrder(wallet, order) } };
  });
}

function checkStatus(order: Order, verb: string, allowed: Schemas["OrderStatus"][]): void {
  const status = statusOf(order);
  if (!allowed.includes(status))
    throw new Failure("invalid", `The order is ${status}. Only one that is ${allowed.join(" or ")} can be ${verb}.`);
}

export const createOrder: Handlers["createOrder"] = async ({ params, body }, context) => {
  const wallet = await requireWallet(context.db, params.walletId, context.caller.user.id);
  if (wallet.type !== "milo")
    throw new Failure("invalid", "Orders need the trading wallet: the one of type milo in /me.");
  checkSameWallet(wallet, body.walletId);
  const { order, rungs } = await withWallet(context, wallet, (book) => placeOrder(book, body));
  const dependants = rungs.map(({ order: rung, ...rest }) =>
    rung ? { ...rest, order: presentOrder(wallet, rung) } : rest,
  );
  const placed = { ...presentOrder(wallet, order), dependants };
  return { status: 201, body: { data: { ...placed, data: placed } } };
};

export const listOrders: Handlers["listOrders"] = async ({ query }, context) => {
  const wallet = await tradingWallet(context);
  const { data, meta } = await pageOfOrders(context.db, wallet, query);
  return { status: 200, body: { data: data.map((order) => presentOrder(wallet, order)), meta } };
};

export const getOrder: Handlers["getOrder"] = async ({ params }, context) => {
  const wallet = await tradingWallet(context);
  const order = await requireOrder(context.db, wallet, params.orderId);
  const dependants = (await ladderOf(context.db, wallet, order.id)).flatMap((rung) =>
    rung.details.subType ? { type: rung.details.subType, order: presentOrder(wallet, rung) } : [],
  );
  return { status: 200, body: { data: { ...presentOrder(wallet, order), dependants } } };
};

export const pauseOrder: Handlers["pauseOrder"] = ({ params }, context) =>
  change(context, params.orderId, (book, order) => {
    checkStatus(order, "paused", ["active"]);
    exchange.pauseOrder(book, order);
  });

export const activateOrder: Handlers["activateOrder"] = ({ params }, context) =>
  change(context, params.orderId, (book, order) => {
    checkStatus(order, "activated", ["draft", "paused"]);
    if (order.parent_id && order.status === "draft")
      throw new Failure("invalid", "A rung wakes by itself when its buy fills.");
    return execute.activateOrder(book, order);
  });

export const deleteOrder: Handlers["deleteOrder"] = ({ params }, context) =>
  change(context, params.orderId, (book, order) =>
    isUnfinished(order)
      ? exchange.cancelOrder(book, order, "It was deleted unfilled.")
      : exchange.archiveOrder(book, order),
  );
