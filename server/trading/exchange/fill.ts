// One fill: its size, its money, its position, and the orders that hang on it.
import { newId } from "../../runtime/ids.ts";
import { Exact, ZERO } from "../exact.ts";
import type { Source } from "../market/listing.ts";
import { MAX_POSITION_QUANTITY, MAX_POSITION_VALUE } from "../paper-trades.ts";
import type { Book } from "./book.ts";
import { endOrder } from "./ending.ts";
import { buyingPower } from "./holds.ts";
import { fillPrice, isImmediate, signOf } from "./match.ts";
import { applyStep, closingPart, FLAT, moneyOf, type Step, type Valuation } from "./position.ts";
import { bookStep, holdingOf } from "./positions.ts";
import { adopt, nameOf, valuationOf } from "./pricing.ts";
import { type Liquidity, quantityLeft, takeVolume, withinVolume } from "./sizing.ts";
import type { Fill, Order } from "./tables.ts";
import { feeRate } from "./terms.ts";
import type { Ending } from "./venue.ts";

/** What the market offers an order. */
export interface Offer extends Liquidity {
  /** Before slippage. */
  price: number;
  source: Source | null;
}

const FEE_PLACES = 8;

/** What the fill does to positions: it closes what is held against it, and opens with the rest where it may. */
function stepsOf(
  book: Book,
  order: Order,
  quantity: Exact,
  price: Exact,
  fee: Exact,
): { closing?: Step; opening?: Step } {
  const { custody } = book.venue;
  const sign = signOf(order);
  const closed = closingPart(book.quantityIn(order.asset), quantity.times(sign));
  const opensNothing = order.asset === custody.cashAsset || (sign < 0 && custody.balanceOf !== undefined);
  const closingFee = fee.times(closed).div(quantity).toDecimalPlaces(FEE_PLACES);
  return {
    closing: closed.isZero() ? undefined : { quantity: closed.times(sign), price, fee: closingFee },
    opening:
      opensNothing || closed.eq(quantity)
        ? undefined
        : { quantity: quantity.minus(closed).times(sign), price, fee: fee.minus(closingFee) },
  };
}

async function checkSize(book: Book, order: Order, wanted: Exact): Promise<Ending | undefined> {
  const balance = order.side === "sell" ? await book.venue.custody.balanceOf?.(book, order.asset) : undefined;
  if (balance && (balance.isZero() || wanted.gt(balance))) {
    const sells = wanted.isZero() ? "" : `, and the order sells ${wanted}`;
    return { reason: "not_enough_held", note: `The wallet holds ${balance} ${nameOf(book, order)}${sells}.` };
  }
  return wanted.gt(0) ? undefined : { reason: "too_small", note: "The amount comes to less than one base unit." };
}

function checkRoom(book: Book, order: Order, { quantity, price }: Step, valuation: Valuation): Ending | undefined {
  const position = book.positionIn(order.asset);
  const { entered, invested } = quantity.times(position?.quantity ?? 0).gt(0) ? holdingOf(position) : FLAT;
  const value = moneyOf(quantity.abs().times(price).plus(invested), valuation);
  if (quantity.abs().plus(entered).lte(MAX_POSITION_QUANTITY) && value.lte(MAX_POSITION_VALUE)) return undefined;
  const limits = `${MAX_POSITION_QUANTITY.toExponential()} units and ${MAX_POSITION_VALUE.toExponential()} ${valuation.currency}`;
  return { reason: "too_large", note: `One position's entries may come to ${limits}.` };
}

/** Its fill counts against its parent's, and against the orders that it would cancel. */
async function shrinkSiblings(book: Book, order: Order, quantity: Exact): Promise<void> {
  const parent = book.order(order.parent_id);
  if (parent) {
    const left = new Exact(parent.children_left ?? 0).minus(quantity);
    book.changeOrder(parent, { children_left: left.toFixed() });
    const note = `Other orders closed all that its ${parent.side} brought in.`;
    for (const sibling of left.isZero() ? book.childrenOf(parent) : [])
      await endOrder(book, sibling, { reason: "parent_closed", note });
  }
  for (const other of book.orders.filter(
    ({ id, oco_id }) => oco_id !== null && oco_id === order.oco_id && id !== order.id,
  )) {
    const size = new Exact(other.quantity ?? 0).minus(quantity);
    if (order.status === "open" && size.gt(other.filled_quantity))
      book.changeOrder(other, { quantity: size.toFixed() });
    else await endOrder(book, other, { reason: "other_filled", note: "The other order of its pair filled." });
  }
}

/** Fills as much of an open order as the offer allows. Returns why the order must end, if it must. */
export async function fillOrder(book: Book, order: Order, offer: Offer): Promise<Ending | undefined> {
  const { terms, now, account, venue } = book;
  const price = fillPrice(order, offer.price, terms);
  const position = book.positionIn(order.asset);
  if (position) await adopt(book, position);
  const valuation = await valuationOf(book.context, order, price, position);
  const wanted = await quantityLeft(book, order, price, valuation);
  // What is left of an amount in dollars can be less than one base unit.
  if (wanted.isZero() && order.notional_usd !== null && Number(order.filled_quantity) > 0) {
    book.changeOrder(order, { status: "filled" });
    return undefined;
  }
  const wrongSize = await checkSize(book, order, wanted);
  if (wrongSize) return wrongSize;
  const quantity = withinVolume(book, order, wanted, offer);
  if (quantity.isZero() || (order.time_in_force === "fok" && quantity.lt(wanted))) return undefined;

  const hasRested = order.type === "limit" && !isImmediate(order) && Number(order.live_from) < now.getTime();
  const rate = feeRate(terms, order.market, hasRested ? "maker" : "taker");
  const fee = moneyOf(quantity.times(price), valuation).times(rate).toDecimalPlaces(FEE_PLACES);
  const { closing, opening } = stepsOf(book, order, quantity, price, fee);
  const noRoom = opening && checkRoom(book, order, opening, valuation);
  if (noRoom) return noRoom;
  const before = holdingOf(position);
  const closed = closing ? applyStep(before, closing, valuation) : { after: before, cashChange: ZERO };
  const opened = opening ? applyStep(FLAT, opening, valuation) : { after: FLAT, cashChange: ZERO };
  const { asset, market, symbol, side } = order;
  const fill: Fill = {
    ...{ id: newId(book.context), seq: null, account_id: account.id, order_id: order.id, asset, market, symbol, side },
    ...{ source: offer.source, quantity: quantity.toFixed(), price: price.toFixed(), fee: fee.toFixed(), at: now },
    currency: valuation.currency,
  };
  const settled = await venue.custody.settle(book, {
    order,
    fill,
    cashChange: closed.cashChange.plus(opened.cashChange),
    openingCost: buyingPower(opened.cashChange, [opened.after]).neg(),
    closingRelease: buyingPower(closed.cashChange, [closed.after]).minus(buyingPower(ZERO, [before])),
  });
  if ("reason" in settled) return settled;

  book.changes.fills.push(fill);
  takeVolume(book, order, quantity, offer);
  const isTied = venue.tiesOrdersToPositions && side === "sell";
  book.changeOrder(order, {
    status: quantity.eq(wanted) ? "filled" : "open",
    quantity: order.quantity ?? (order.percent === null ? null : wanted.toFixed()),
    filled_quantity: quantity.plus(order.filled_quantity).toFixed(),
    filled_value: quantity.times(price).plus(order.filled_value).toFixed(),
    fees: fee.plus(order.fees).toFixed(),
    filled_at: now,
    priced_at: new Date(offer.closedAtMs),
    source: offer.source,
    reference: settled.reference,
    position_id: isTied ? (closing && position?.id) || null : order.position_id,
  });
  await book.tellFirst({ kind: "fill", order, fill }, async () => {
    await shrinkSiblings(book, order, quantity);
    for (const step of [closing, opening]) if (step) await bookStep(book, order, step, valuation, order);
  });
  return undefined;
}
