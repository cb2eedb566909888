// A position's life in a book: reserved, opened, changed, closed, and sent to the journal.
import { newId } from "../../runtime/ids.ts";
import { Exact, stored, ZERO } from "../exact.ts";
import { doubtAbout, USD } from "../instruments/instrument.ts";
import { reportClosedTrade } from "../paper-trades.ts";
import type { Book } from "./book.ts";
import { endOrder } from "./ending.ts";
import { applyStep, averagePrice, FLAT, type Holding, type Step, type Valuation } from "./position.ts";
import { instrumentFor, nameOf, pricingOf, valuationOf } from "./pricing.ts";
import { fillsOfPosition } from "./store.ts";
import type { Order, Position, Product } from "./tables.ts";

export function holdingOf(position: Position | undefined): Holding {
  if (!position) return FLAT;
  const { quantity, cost, entered, invested, paid, realized, fees } = position;
  return { quantity, cost, entered, invested, paid: paid ?? "0", realized, fees };
}

/** The account's position in the product; a pending one is made if there is none. */
export function reservePosition(
  book: Book,
  { asset, market, symbol }: Product,
  thesis: string | null = null,
): Position {
  const { account, now } = book;
  const identity = { id: newId(book.context), seq: null, account_id: account.id, asset, market, symbol, source: null };
  const blank = { ...FLAT, status: "pending", thesis, currency: null, created_at: now, updated_at: now } as const;
  return book.positionIn(asset) ?? book.changePosition({ ...identity, ...blank });
}

/** Orders that could only reduce it end with it. A buy that still waits reserves the next one, for its children too. */
async function releaseOrders(book: Book, position: Position): Promise<void> {
  const isAwake = (order: Order): boolean => order.parent_id !== null && order.status !== "draft";
  const own = book.orders.filter(
    (order) => order.position_id === position.id || (order.asset === position.asset && isAwake(order)),
  );
  const buyIds = new Set(own.filter((order) => order.side === "buy" && order.parent_id === null).map(({ id }) => id));
  for (const order of own) {
    if (!buyIds.has(order.parent_id ?? order.id) || isAwake(order))
      await endOrder(book, order, { reason: "position_closed", note: "Its position ended." });
    else book.changeOrder(order, { position_id: reservePosition(book, position).id, updated_at: order.updated_at });
  }
}

/** A position that never had a fill ends with its last buy. */
export async function dropIfAbandoned(book: Book, asset: string): Promise<void> {
  const position = book.positionIn(asset);
  if (position?.status !== "pending") return;
  if (book.orders.some((order) => order.position_id === position.id && order.side === "buy")) return;
  await releaseOrders(book, book.changePosition(position, { status: "closed" }));
}

async function sendToJournal(book: Book, position: Position, isLong: boolean, closedBy?: Order): Promise<void> {
  const { venue, account, context, now } = book;
  const fills = await fillsOfPosition(book, position);
  const { assetType, pointValue, currency: quoteCurrency } = instrumentFor(position);
  const currency = position.currency ?? USD;
  const notes = [
    venue.describeTrade?.(book, position.thesis, closedBy) ?? `Paper orders at ${position.source} prices.`,
    currency !== quoteCurrency && `The profit is in ${quoteCurrency}, converted to ${currency} at each exit.`,
    position.symbol && doubtAbout({ market: position.market, symbol: position.symbol }),
  ];
  const problem = await reportClosedTrade(context, {
    userId: account.user_id,
    api: account.api,
    symbol: nameOf(book, position),
    assetType: venue.nameOf?.(position).assetType ?? assetType,
    direction: isLong ? "long" : "short",
    quantity: position.entered,
    pointValue,
    currency,
    entries: fills.filter((fill) => fill.is_entry),
    exits: fills.filter((fill) => !fill.is_entry),
    grossPnl: stored(new Exact(position.realized)),
    fees: stored(new Exact(position.fees)),
    openedAt: fills[0].at,
    closedAt: now,
    note: notes.filter(Boolean).join(" "),
  });
  if (problem && closedBy) book.changeOrder(closedBy, { note: problem });
}

/** Books one step in the product's position, and closes it if that leaves nothing. `order` is what caused it. */
export async function bookStep(
  book: Book,
  product: Product,
  step: Step,
  valuation: Valuation,
  order?: Order,
): Promise<void> {
  const position = reservePosition(book, product);
  const before = holdingOf(position);
  const { after } = applyStep(before, step, valuation);
  const isClosed = Number(after.quantity) === 0;
  book.changes.positionFills.push({
    position_id: position.id,
    is_entry: after.entered !== before.entered,
    price: step.price.toFixed(),
    quantity: step.quantity.abs().toFixed(),
    at: book.now,
  });
  const source = order?.source ?? position.source;
  book.changePosition(position, {
    ...after,
    source,
    currency: valuation.currency,
    status: isClosed ? "closed" : "open",
  });
  if (!isClosed) return;
  await releaseOrders(book, position);
  await sendToJournal(book, position, step.quantity.isNegative(), order);
}

/** For a wallet that has sent or spent tokens: what its position holds beyond its balance counts as sold at the latest price. */
export async function shrinkToBalance(book: Book, asset: string): Promise<void> {
  const position = book.positionIn(asset);
  if (position?.status !== "open") return;
  const missing = new Exact(position.quantity).minus(
    (await book.venue.custody.balanceOf?.(book, asset)) ?? position.quantity,
  );
  if (missing.lte(0)) return;
  const { latest } = await pricingOf(book.context, position);
  const price = latest ? new Exact(latest.price) : (averagePrice(position) ?? ZERO);
  const valuation = await valuationOf(book.context, position, price, position);
  await bookStep(book, position, { quantity: missing.neg(), price, fee: ZERO }, valuation);
}
