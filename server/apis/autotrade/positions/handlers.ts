import type { Handlers, Schemas } from "../../../../generated/autotrade/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { Book } from "../../../trading/exchange/book.ts";
import { cancelOrder } from "../../../trading/exchange/orders.ts";
import type { Position } from "../../../trading/exchange/tables.ts";
import { placeOrder } from "../orders/place.ts";
import { marketOrder } from "../orders/terms.ts";
import { tokenAt } from "../tokens/catalogue.ts";
import { priceOf } from "../tokens/prices.ts";
import { withWallet } from "../wallets/books.ts";
import { tradingWallet } from "../wallets/queries.ts";
import { presentPositions } from "./present.ts";
import { byMint, pageOfPositions, requirePosition } from "./queries.ts";

/** Text is the reason why it cannot be closed. Nothing has then changed. */
async function close(book: Book, position: Position): Promise<Schemas["Closed"] | string> {
  const token = tokenAt(position.asset);
  const isHeld = position.status === "open";
  if (isHeld && !(await priceOf(book.context, token))) return `The market has no price for ${token.symbol}.`;
  const open = book.orders.filter((order) => order.position_id === position.id);
  // Rungs first, so that each has this reason and not its buy's ending.
  for (const order of open.toSorted((a, b) => Number(b.side === "sell") - Number(a.side === "sell")))
    await cancelOrder(book, order, "Its position was closed.", "position_closed");
  if (isHeld) await placeOrder(book, marketOrder("sell", token, { type: "relative", percentage: 100 }));
  return { thesisId: position.id, cancelled: open.length, sellOrderCreated: isHeld };
}

export const listPositions: Handlers["listPositions"] = async ({ query }, context) => {
  const wallet = await tradingWallet(context);
  const { data, meta } = await pageOfPositions(context.db, wallet, query);
  return { status: 200, body: { data: await presentPositions(context, wallet, data), meta } };
};

export const closePosition: Handlers["closePosition"] = async ({ params }, context) => {
  const wallet = await tradingWallet(context);
  const { id } = await requirePosition(context.db, wallet, params.thesisId);
  const closed = await withWallet(context, wallet, async (book) => {
    const position = book.positions.find((open) => open.id === id);
    return position ? close(book, position) : "This position has already ended.";
  });
  if (typeof closed === "string") throw new Failure("invalid", closed);
  return { status: 200, body: { data: closed } };
};

export const closeAllPositions: Handlers["closeAllPositions"] = async (_, context) =>
  withWallet(context, await tradingWallet(context), async (book) => {
    const data: Schemas["ClosedAll"] = { successes: [], failures: [] };
    for (const position of byMint(book.positions)) {
      const closed = await close(book, position);
      if (typeof closed === "string") data.failures.push({ thesisId: position.id, error: closed });
      else data.successes.push(closed);
    }
    return { status: 200, body: { data } };
  });
