import type { Handlers, Schemas } from "../../../../generated/brokerage/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { Exact } from "../../../trading/exact.ts";
import type { Book } from "../../../trading/exchange/book.ts";
import { cancelAllOrders } from "../../../trading/exchange/orders.ts";
import type { Position } from "../../../trading/exchange/tables.ts";
import { withBook } from "../../../trading/exchange/watch.ts";
import { errorOf, malformed } from "../errors.ts";
import { place } from "../orders/place.ts";
import { findAsset } from "../symbols.ts";
import { accountOf } from "../venue.ts";
import { presentPosition } from "./present.ts";
import { assetKeyOf, productOf, symbolOf } from "./products.ts";

function bySymbol({ positions }: Book): Position[] {
  return positions.sort((a, b) => (a.asset < b.asset ? -1 : 1));
}

/** A position outlives its symbol's candles, so its own name is tried before the market's. */
async function requirePosition(book: Book, text: string): Promise<Position> {
  const named = book.positionIn(text.toUpperCase()) ?? book.positionIn(assetKeyOf(text));
  const asset = named ? undefined : await findAsset(book.context, text);
  const position = named ?? (asset && book.positionIn(productOf(asset).asset));
  if (!position) throw new Failure("not_found", "position does not exist");
  return position;
}

function close(
  book: Book,
  position: Position,
  part: { qty?: number; percentage?: number } = {},
): Promise<Schemas["Order"]> {
  const { asset, market, symbol } = position;
  const held = new Exact(position.quantity);
  return place(
    book,
    { asset, market, symbol },
    {
      symbol: symbolOf(position),
      side: held.gt(0) ? "sell" : "buy",
      type: "market",
      time_in_force: market === "Crypto" ? "gtc" : "day",
      qty:
        part.qty ??
        held
          .abs()
          .times(part.percentage ?? 100)
          .div(100)
          .toFixed(),
    },
  );
}

export const listPositions: Handlers["listPositions"] = (_input, context) =>
  withBook(context, accountOf(context), async (book) => {
    const body: Schemas["Position"][] = [];
    for (const position of bySymbol(book)) body.push(await presentPosition(book, position));
    return { status: 200, body };
  });

export const getPosition: Handlers["getPosition"] = ({ params }, context) =>
  withBook(context, accountOf(context), async (book) => ({
    status: 200,
    body: await presentPosition(book, await requirePosition(book, params.symbol_or_asset_id)),
  }));

export const closePosition: Handlers["closePosition"] = async ({ params, query }, context) => {
  if (query.qty !== undefined && query.percentage !== undefined)
    throw malformed("only one of qty or percentage is accepted");
  return withBook(context, accountOf(context), async (book) => ({
    status: 200,
    body: await close(book, await requirePosition(book, params.symbol_or_asset_id), query),
  }));
};

export const closeAllPositions: Handlers["closeAllPositions"] = async ({ query }, context) => {
  const positions = await withBook(context, accountOf(context), async (book) => {
    if (query.cancel_orders) await cancelAllOrders(book);
    return bySymbol(book);
  });
  const body: Schemas["ClosedPosition"][] = [];
  // Each has a book of its own, so that a refusal drops only its own order.
  for (const position of positions) {
    const symbol = position.asset;
    try {
      const order = await withBook(context, accountOf(context), (book) => close(book, position));
      body.push({ symbol, status: 200, order_id: order.id, body: order });
    } catch (error) {
      if (!(error instanceof Failure) || error.status >= 500) throw error;
      body.push({ symbol, ...errorOf(error, true) });
    }
  }
  return { status: 207, body };
};
