// What happens when an order's moment comes: the swap, the position, and the ladder.
import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { Exact, ZERO } from "../../../trading/exact.ts";
import { addTo, endIfAbandoned, shrinkToBalance, takeFrom } from "../positions/accounting.ts";
import { openPosition } from "../positions/queries.ts";
import { countToward } from "../quests/progress.ts";
import type { Order, Wallet } from "../tables.ts";
import { type Amount, roundDown, roundUp, SOL, tokenAt, USDC } from "../tokens/catalogue.ts";
import { inDollars, type Price } from "../tokens/prices.ts";
import { writeDiary } from "../trader/diary.ts";
import { swap } from "../wallets/movements.ts";
import { heldIn } from "../wallets/queries.ts";
import { raisePayment } from "./payment.ts";
import { type Ending, endOrders, isOpen, ladderOf, requireOrder, updateOrder } from "./queries.ts";
import { levelFrom, quantityOf } from "./terms.ts";

const TOO_SMALL: Ending = {
  status: "error",
  summary: "amount_too_small",
  message: "The amount comes to less than one base unit.",
};

function causeOf({ sub_type }: Order): string {
  return sub_type ? `a ${sub_type.replace("_", "-")}` : "a sell order";
}

/** Ends an order unfilled, and with it the ladder and the position that waited for it. */
export async function endOrder(context: Context, wallet: Wallet, order: Order, ending: Ending): Promise<void> {
  await endOrders(context, [order], ending);
  if (ending.status === "error" && order.placed_by === "auto-trader") {
    const log = `Could not ${order.side} ${tokenAt(order.token).symbol}.`;
    await writeDiary(context, wallet, { log, thoughts: ending.message, token: order.token, orderId: order.id });
  }
  if (order.side === "sell") return;
  const ladder = (await ladderOf(context.db, order.id)).filter(isOpen);
  await endOrders(context, ladder, { summary: "parent_ended", message: "Its buy ended unfilled." });
  await endIfAbandoned(context, wallet, order.token);
}

async function trade(
  context: Context,
  wallet: Wallet,
  order: Order,
  price: Price,
  given: Amount,
  received: Amount,
): Promise<Order> {
  const subject = order.side === "buy" ? received : given;
  const txSignature = await swap(context, wallet, {
    type: order.side,
    orderId: order.id,
    subject,
    price,
    given,
    received,
  });
  const usdValue = subject.quantity.times(price.usd).toFixed();
  const fill: Schemas["Fill"] = {
    priceUsd: price.usd.toNumber(),
    quantity: subject.quantity.toFixed(),
    usdValue,
    txSignature,
    source: price.source,
    filledAt: context.now.toISOString(),
  };
  if (wallet.type === "milo")
    await countToward(context, wallet.user_id, { trades: 1, volumeUsd: usdValue, tradingDays: 1 });
  const ladderLeft = order.side === "buy" ? fill.quantity : null;
  return updateOrder(context, order, {
    status: "fulfilled",
    fill: JSON.stringify(fill),
    ladder_left: ladderLeft,
    position_id: order.position_id,
  });
}

async function buy(context: Context, wallet: Wallet, order: Order, price: Price): Promise<Ending | undefined> {
  const token = tokenAt(order.token);
  const quantity = quantityOf(order.payload.amount, token, price.usd, ZERO);
  if (quantity.isZero()) return TOO_SMALL;
  const payment = await raisePayment(context, wallet, token, quantity.times(price.usd));
  if ("summary" in payment) return payment;
  await trade(context, wallet, order, price, payment, { token, quantity });
  if (token !== SOL) await shrinkToBalance(context, wallet, SOL);
  const position = await openPosition(context.db, wallet, token.mint);
  if (position) await addTo(context, position, { quantity, priceUsd: price.usd });
  for (const rung of (await ladderOf(context.db, order.id)).filter(isOpen)) {
    const level = levelFrom(price.usd, rung.payload.trigger);
    await updateOrder(context, rung, { status: "active", level, watch_from: context.now });
  }
  return undefined;
}

/** A rung sells its share of what its buy brought in, rounded up so that rungs of 100% in all leave no dust. */
function rungQuantity(rung: Order, parent: Order, held: Exact): Exact {
  const share = new Exact(parent.fill?.quantity ?? 0).times(rung.payload.amount.percentage ?? 0).div(100);
  return Exact.min(roundUp(tokenAt(rung.token), share), parent.ladder_left ?? 0, held);
}

async function spendLadder(
  context: Context,
  wallet: Wallet,
  parent: Order,
  rung: Order,
  sold: Amount,
  price: Price,
): Promise<void> {
  const left = new Exact(parent.ladder_left ?? 0).minus(sold.quantity);
  await updateOrder(context, parent, { ladder_left: left.toFixed() });
  if (left.isZero()) {
    const rest = (await ladderOf(context.db, parent.id)).filter(isOpen);
    await endOrders(context, rest, {
      summary: "ladder_spent",
      message: "Other rungs sold all that its buy brought in.",
    });
  }
  if (rung.placed_by !== "auto-trader") return;
  const entryPrice = parent.fill?.priceUsd ?? 0;
  await writeDiary(context, wallet, {
    log: `Sold ${sold.quantity} ${sold.token.symbol} at ${inDollars(price.usd)}, on ${causeOf(rung)}.`,
    thoughts: `It was bought at ${inDollars(entryPrice)}, and the price reached ${inDollars(Number(rung.level))}.`,
    token: rung.token,
    orderId: rung.id,
    figures: { entryPrice, triggerPrice: Number(rung.level), fillPrice: price.usd.toNumber() },
    source: price.source,
  });
}

async function sell(context: Context, wallet: Wallet, order: Order, price: Price): Promise<Ending | undefined> {
  const { db } = context;
  const token = tokenAt(order.token);
  const balance = await heldIn(db, wallet, token);
  const open = await openPosition(db, wallet, token.mint);
  const position = open?.status === "active" ? open : undefined;
  const held = position ? new Exact(position.quantity) : balance;
  const parent = order.parent_id ? await requireOrder(db, wallet, order.parent_id) : undefined;
  const quantity = parent
    ? rungQuantity(order, parent, held)
    : quantityOf(order.payload.amount, token, price.usd, held);
  if (balance.isZero() || quantity.gt(balance)) {
    const wanted = quantity.isZero() ? "" : `, and the order sells ${quantity}`;
    const message = `The wallet holds ${balance} ${token.symbol}${wanted}.`;
    return { status: "error", summary: "not_enough_token_balance", message };
  }
  if (quantity.isZero()) return TOO_SMALL;
  const sold = { token, quantity };
  const proceeds = { token: USDC, quantity: roundDown(USDC, quantity.times(price.usd)) };
  await trade(context, wallet, { ...order, position_id: position?.id ?? null }, price, sold, proceeds);
  if (parent) await spendLadder(context, wallet, parent, order, sold, price);
  if (position) await takeFrom(context, wallet, position, { quantity, priceUsd: price.usd }, causeOf(order));
  return undefined;
}

/** Afterwards the order is `fulfilled` or `error`. */
export async function fillOrder(context: Context, wallet: Wallet, order: Order, price: Price): Promise<void> {
  const refusal = await (order.side === "buy" ? buy : sell)(context, wallet, order, price);
  if (refusal) await endOrder(context, wallet, order, refusal);
}
