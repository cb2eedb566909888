import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import type { Book } from "../../../trading/exchange/book.ts";
import * as exchange from "../../../trading/exchange/orders.ts";
import { requirePosition } from "../positions/queries.ts";
import type { Order } from "../tables.ts";
import { productOf, type Token, tokenAt, USDC } from "../tokens/catalogue.ts";
import { checkOrder, expiryOf, instructionOf, isAtMarket, type Rung, rungsOf } from "./terms.ts";

const MAX_OPEN_ORDERS = 500;
const FULL: string = `The wallet has ${MAX_OPEN_ORDERS} open orders, which is the limit. Delete one.`;

/** How the auto-trader's orders differ from a user's. */
export interface TraderTerms {
  thesis: string;
  /** A signal on a bar's close fills at the next bar's open, not at the latest price. */
  waitsForOpen: boolean;
}

export interface Placed {
  order: Order;
  /** For each rung, in order: its order, or why it has none. */
  rungs: { type: Rung["type"]; order?: Order; error?: string }[];
}

async function checkNamedPosition(book: Book, token: Token, id?: string | null): Promise<void> {
  if (!id || id.toLowerCase() === book.positionIn(token.mint)?.id) return;
  await requirePosition(book.context.db, book.account, id);
  throw invalidField("positionThesisId", `must be an open position in ${token.symbol}`);
}

function rungRefusal(side: Schemas["Side"], token: Token, room: number): string | undefined {
  if (side === "sell") return "A sell opens no position for this rung to close.";
  if (token === USDC) return "USDC is the wallet's cash, and has no position for this rung to close.";
  return room > 0 ? undefined : FULL;
}

export async function placeOrder(book: Book, request: Schemas["NewOrder"], trader?: TraderTerms): Promise<Placed> {
  const { type: side, status } = request;
  const token = tokenAt(request.tokenAddress, "tokenAddress");
  checkOrder(request);
  const expiresAt = trader ? null : expiryOf(request, book.now);
  // A full wallet can still trade at the market, and its auto-trader can still set its stops.
  const room = trader ? Number.POSITIVE_INFINITY : MAX_OPEN_ORDERS - book.orders.length;
  const rests = status === "draft" || !isAtMarket(request.payload.trigger);
  if (rests && room <= 0) throw new Failure("invalid", FULL);
  await checkNamedPosition(book, token, request.positionThesisId);

  const placedBy = trader ? "auto-trader" : "user";
  const payload = { type: side, execution: {}, ...request.payload };
  const rungs = rungsOf(request).map((rung, at) => ({
    ...rung,
    error: rungRefusal(side, token, room - Number(rests) - at),
  }));
  const { order, children } = await exchange.placeOrder(book, {
    ...productOf(token),
    ...instructionOf(side, token, { payload, placedBy, subType: null }),
    side,
    places: token.decimals,
    expires_at: expiresAt,
    start: status === "draft" ? "draft" : trader?.waitsForOpen ? "next_bar" : "now",
    thesis: trader?.thesis,
    children: rungs
      .filter(({ error }) => !error)
      .map((rung) => instructionOf("sell", token, { payload: rung.payload, placedBy, subType: rung.type })),
  });
  // Under some terms a market order waits too.
  if (room <= 0 && order.status === "open") throw new Failure("invalid", FULL);
  // Only the last rungs can have been refused, so the two lists start alike.
  return {
    order,
    rungs: rungs.map(({ type, error }, at) => (error ? { type, error } : { type, order: children[at] })),
  };
}
