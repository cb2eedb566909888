import type { Handlers, Schemas } from "../../../../generated/brokerage/handlers.ts";
import type { HandlerContext } from "../../../http/handler.ts";
import { type Book, isUnfinished } from "../../../trading/exchange/book.ts";
import * as exchange from "../../../trading/exchange/orders.ts";
import { withBook } from "../../../trading/exchange/watch.ts";
import { unprocessable } from "../errors.ts";
import { timeOf } from "../figures.ts";
import { assetKeyOf, productOf } from "../positions/products.ts";
import { assetClassOf, findAsset } from "../symbols.ts";
import { accountOf } from "../venue.ts";
import { asOwn, isLegOf, type OwnOrder } from "./details.ts";
import { place, replace } from "./place.ts";
import { presentOrder, statusOf } from "./present.ts";
import { findByClientId, findOrders, legsAmong, noSuchOrder, requireOrder } from "./queries.ts";

const MAX_PAGE = 500;

async function withLegs(context: HandlerContext<"key">, orders: OwnOrder[]): Promise<Schemas["Order"][]> {
  const legs = await legsAmong(context.db, accountOf(context), orders);
  return orders.map((order) =>
    presentOrder(
      order,
      legs.filter((leg) => isLegOf(leg, order)),
    ),
  );
}

async function requireOpen(book: Book, id: string): Promise<OwnOrder> {
  const order = asOwn(book.order(id.toLowerCase()) ?? (await requireOrder(book.context.db, book.account.id, id)));
  if (isUnfinished(order)) return order;
  throw unprocessable(`order is already in "${statusOf(order)}" state`);
}

export const placeOrder: Handlers["placeOrder"] = async ({ body }, context) => {
  const asset = await findAsset(context, body.symbol);
  if (!asset) throw unprocessable(`asset "${body.symbol}" not found`);
  if (!asset.isTradable)
    throw unprocessable(`asset "${asset.symbol}" is not tradable: only pairs with USD, USDT or USDC are`);
  const order = { ...body, symbol: asset.symbol };
  return {
    status: 200,
    body: await withBook(context, accountOf(context), (book) => place(book, productOf(asset), order)),
  };
};

export const listOrders: Handlers["listOrders"] = async ({ query }, context) => {
  const { status, side, direction, nested } = query;
  const classes = query.asset_class?.split(",");
  const filter = {
    status,
    side,
    assets: query.symbols?.split(",").flatMap((text) => [text.trim().toUpperCase(), assetKeyOf(text)]),
    markets:
      classes &&
      (["USStock", "Crypto"] as const).filter(
        (market) => classes.includes("all") || classes.includes(assetClassOf({ market })),
      ),
    after: query.after === undefined ? undefined : timeOf(query.after),
    until: query.until === undefined ? undefined : timeOf(query.until),
  };
  const page = { direction, limit: Math.min(query.limit, MAX_PAGE), isNested: nested };
  const edges = { beforeId: query.before_order_id, afterId: query.after_order_id };
  const orders = await findOrders(context.db, accountOf(context), filter, { ...page, ...edges });
  return { status: 200, body: nested ? await withLegs(context, orders) : orders.map((order) => presentOrder(order)) };
};

export const getOrder: Handlers["getOrder"] = async ({ params }, context) => {
  const order = await requireOrder(context.db, accountOf(context), params.order_id);
  return { status: 200, body: (await withLegs(context, [order]))[0] };
};

export const getOrderByClientId: Handlers["getOrderByClientId"] = async ({ query }, context) => {
  const order = await findByClientId(context.db, accountOf(context), query.client_order_id);
  if (!order) throw noSuchOrder();
  return { status: 200, body: (await withLegs(context, [order]))[0] };
};

export const replaceOrder: Handlers["replaceOrder"] = ({ params, body }, context) =>
  withBook(context, accountOf(context), async (book) => ({
    status: 200,
    body: await replace(book, await requireOpen(book, params.order_id), body),
  }));

export const cancelOrder: Handlers["cancelOrder"] = ({ params }, context) =>
  withBook(context, accountOf(context), async (book) => {
    await exchange.cancelOrder(book, await requireOpen(book, params.order_id), exchange.BY_OWNER);
    return { status: 204 };
  });

export const cancelAllOrders: Handlers["cancelAllOrders"] = async (_input, context) => {
  const orders = await withBook(context, accountOf(context), exchange.cancelAllOrders);
  return {
    status: 207,
    body: orders.map((order) => ({ id: order.id, status: 200, body: presentOrder(asOwn(order)) })),
  };
};
