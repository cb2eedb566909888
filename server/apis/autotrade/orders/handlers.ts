import type { Handlers, Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { HandlerContext } from "../../../http/handler.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { Order, Wallet } from "../tables.ts";
import { requireWallet, tradingWallet } from "../wallets/queries.ts";
import { endOrder } from "./fill.ts";
import { activate, placeOrder } from "./place.ts";
import { presentOrder } from "./present.ts";
import { isOpen, ladderOf, pageOfOrders, requireOrder, updateOrder } from "./queries.ts";
import { armWatch } from "./watch.ts";

async function withLadder(db: Db, wallet: Wallet, id: string): Promise<Schemas["OrderWithLadder"]> {
  const order = await requireOrder(db, wallet, id);
  const dependants = (await ladderOf(db, order.id)).flatMap((rung) =>
    rung.sub_type ? { type: rung.sub_type, order: presentOrder(wallet, rung) } : [],
  );
  return { ...presentOrder(wallet, order), dependants };
}

async function change(
  context: HandlerContext<"key">,
  orderId: string,
  work: (order: Order, wallet: Wallet) => Promise<unknown>,
): Promise<{ status: 200; body: { data: Schemas["Order"] } }> {
  const wallet = await tradingWallet(context);
  await work(await requireOrder(context.db, wallet, orderId), wallet);
  await armWatch(context, wallet);
  return { status: 200, body: { data: presentOrder(wallet, await requireOrder(context.db, wallet, orderId)) } };
}

function checkStatus(order: Order, verb: string, allowed: Order["status"][]): void {
  if (allowed.includes(order.status)) return;
  throw new Failure(
    "invalid",
    `The order is ${order.status}. Only one that is ${allowed.join(" or ")} can be ${verb}.`,
  );
}

export const createOrder: Handlers["createOrder"] = async ({ params, body }, context) => {
  const wallet = await requireWallet(context.db, params.walletId, context.caller.user.id);
  if (wallet.type !== "milo")
    throw new Failure("invalid", "Orders need the trading wallet: the one of type milo in /me.");
  const { id, rungs } = await placeOrder(context, wallet, body);
  const stored = await withLadder(context.db, wallet, id);
  const dependants = rungs.map(
    ({ id: rungId, ...refused }) => stored.dependants.find(({ order }) => order?.id === rungId) ?? refused,
  );
  const placed = { ...stored, dependants };
  return { status: 201, body: { data: { ...placed, data: placed } } };
};

export const listOrders: Handlers["listOrders"] = async ({ query }, context) => {
  const wallet = await tradingWallet(context);
  const { data, meta } = await pageOfOrders(context.db, wallet, query);
  return { status: 200, body: { data: data.map((order) => presentOrder(wallet, order)), meta } };
};

export const getOrder: Handlers["getOrder"] = async ({ params }, context) => ({
  status: 200,
  body: { data: await withLadder(context.db, await tradingWallet(context), params.orderId) },
});

export const pauseOrder: Handlers["pauseOrder"] = ({ params }, context) =>
  change(context, params.orderId, (order) => {
    checkStatus(order, "paused", ["active"]);
    return updateOrder(context, order, { status: "paused" });
  });

export const activateOrder: Handlers["activateOrder"] = ({ params }, context) =>
  change(context, params.orderId, (order, wallet) => {
    checkStatus(order, "activated", ["draft", "paused"]);
    if (order.parent_id && order.status === "draft")
      throw new Failure("invalid", "A rung wakes by itself when its buy fills.");
    return activate(context, wallet, order);
  });

export const deleteOrder: Handlers["deleteOrder"] = ({ params }, context) =>
  change(context, params.orderId, (order, wallet) =>
    isOpen(order)
      ? endOrder(context, wallet, order, { summary: "deleted", message: "It was deleted unfilled." })
      : updateOrder(context, order, { status: "archived" }),
  );
