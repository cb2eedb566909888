import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import { type Cursors, cursorsFor } from "../../../http/cursor.ts";
import type { HandlerContext } from "../../../http/handler.ts";
import { subjectOf } from "../../../http/subject.ts";
import { Failure } from "../../../runtime/failure.ts";
import * as accounts from "../../../trading/exchange/accounts.ts";
import { isUnfinished } from "../../../trading/exchange/book.ts";
import * as orders from "../../../trading/exchange/orders.ts";
import { fillsOf, ordersOf } from "../../../trading/exchange/queries.ts";
import type { AccountKey } from "../../../trading/exchange/store.ts";
import { findVenue, type Venue, venueNames } from "../../../trading/exchange/venue.ts";
import { withBook } from "../../../trading/exchange/watch.ts";
import { presentAccount, presentFill, presentOrder } from "./present.ts";

const orderCursors: Cursors<[number]> = cursorsFor<[number]>("orders.1", ["integer"]);
const fillCursors: Cursors<[number]> = cursorsFor<[number]>("fills.1", ["integer"]);

async function accountAt(
  { userId, api }: { userId: string; api: Schemas["ApiName"] },
  context: HandlerContext,
): Promise<{ account: AccountKey; venue: Venue }> {
  const user = await subjectOf(userId, context);
  const venue = findVenue(api);
  if (venue) return { account: { userId: user.id, api }, venue };
  throw new Failure(
    "not_found",
    `The ${api} API has no trading account. These have: ${venueNames().sort().join(", ")}.`,
  );
}

function beforeSeq(cursors: Cursors<[number]>, cursor: string | undefined): number {
  return cursor === undefined ? Number.MAX_SAFE_INTEGER : cursors.decode(cursor)[0];
}

/** For rows that were read with one more than the limit. */
function nextCursor(cursors: Cursors<[number]>, rows: { seq: number | null }[], limit: number): string | null {
  return rows.length > limit ? cursors.encode(Number(rows[limit - 1].seq)) : null;
}

export const getAccount: Handlers["getAccount"] = async ({ params }, context) => {
  const { account } = await accountAt(params, context);
  return { status: 200, body: await withBook(context, account, (book) => presentAccount(book, params.api)) };
};

export const setTerms: Handlers["setTerms"] = async ({ params, body }, context) => {
  const { account } = await accountAt(params, context);
  const { cash, hours, fee_bps: feeBps, slippage_bps: slippageBps, volume_share: volumeShare } = body;
  return withBook(context, account, async (book) => {
    await accounts.setTerms(book, { cash, feeBps, slippageBps, volumeShare, hours });
    return { status: 200, body: await presentAccount(book, params.api) };
  });
};

export const listOrders: Handlers["listOrders"] = async ({ params, query }, context) => {
  const { account, venue } = await accountAt(params, context);
  const { symbol, limit } = query;
  const rows = await ordersOf(context.db, account)
    .where((row) => row.and({ symbol }))
    .where("seq", "<", beforeSeq(orderCursors, query.cursor))
    .$if(query.unfinished === true, (all) => all.where("stage", "in", ["draft", "paused", "open"]))
    .orderBy("seq", "desc")
    .limit(limit + 1)
    .execute();
  const page = rows.slice(0, limit).map((order) => presentOrder(venue, order));
  return { status: 200, body: { orders: page, next_cursor: nextCursor(orderCursors, rows, limit) } };
};

export const listFills: Handlers["listFills"] = async ({ params, query }, context) => {
  const { account, venue } = await accountAt(params, context);
  const { symbol, order_id, limit } = query;
  const rows = await fillsOf(context.db, account)
    .where((row) => row.and({ symbol, order_id }))
    .where("seq", "<", beforeSeq(fillCursors, query.cursor))
    .orderBy("seq", "desc")
    .limit(limit + 1)
    .execute();
  const page = rows.slice(0, limit).map((fill) => presentFill(venue, fill));
  return { status: 200, body: { fills: page, next_cursor: nextCursor(fillCursors, rows, limit) } };
};

export const cancelOrder: Handlers["cancelOrder"] = async ({ params }, context) => {
  const { account, venue } = await accountAt(params, context);
  return withBook(context, account, async (book) => {
    const stored = await ordersOf(context.db, account)
      .where("id", "=", params.orderId)
      .executeTakeFirstOrThrow(() => new Failure("not_found", "There is no such order."));
    const order = book.order(stored.id) ?? stored;
    if (!isUnfinished(order)) throw new Failure("conflict", `The order is already ${order.status}.`);
    await orders.cancelOrder(book, order, "Cancelled through /platform.");
    return { status: 200, body: presentOrder(venue, order) };
  });
};
