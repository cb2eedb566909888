// A position at average cost, from its first buy until none is left. It never exceeds the wallet's balance.
import type { Context } from "../../../runtime/context.ts";
import { Exact, stored } from "../../../trading/exact.ts";
import { paperTradeClosed } from "../../../trading/paper-trades.ts";
import { endOrders, moveOrders, openOrders } from "../orders/queries.ts";
import type { Position, Wallet } from "../tables.ts";
import { type Token, tokenAt } from "../tokens/catalogue.ts";
import { priceOf } from "../tokens/prices.ts";
import { heldIn } from "../wallets/queries.ts";
import { fillsOf, insertFill, insertPosition, openPosition, updatePosition } from "./queries.ts";

export interface Lot {
  quantity: Exact;
  priceUsd: Exact;
}

/** Of what is still held; of everything bought, once nothing is. Undefined before the first fill. */
export function averageEntry(position: Position): Exact | undefined {
  if (position.status === "active") return new Exact(position.cost_usd).div(position.quantity);
  return Number(position.bought) > 0 ? new Exact(position.invested_usd).div(position.bought) : undefined;
}

function keepFill({ db, now }: Context, position: Position, side: "buy" | "sell", lot: Lot): Promise<void> {
  return insertFill(db, position, { side, price: lot.priceUsd.toFixed(), quantity: lot.quantity.toFixed(), at: now });
}

async function tellJournal(context: Context, wallet: Wallet, position: Position, cause: string): Promise<void> {
  const fills = await fillsOf(context.db, position);
  const token = tokenAt(position.token);
  const trader = wallet.type === "arena" ? "An arena strategy" : "The auto-trader";
  await paperTradeClosed.emit(context, {
    userId: wallet.user_id,
    api: "autotrade",
    symbol: token.symbol,
    assetType: token.assetClass === "xStocks" ? "stocks" : "crypto",
    direction: "long",
    quantity: position.bought,
    entries: fills.filter(({ side }) => side === "buy"),
    exits: fills.filter(({ side }) => side === "sell"),
    grossPnl: stored(new Exact(position.realized_usd)),
    fees: "0",
    openedAt: fills[0].at,
    closedAt: context.now,
    note: `${position.thesis ? `${trader} opened it. ${position.thesis} ` : ""}Closed by ${cause}.`,
  });
}

/** Its sells end with it. A buy that still waits starts the next position, and takes its own ladder along. */
async function releaseOrders(context: Context, wallet: Wallet, position: Position): Promise<void> {
  const open = await openOrders(context.db, wallet, position.id);
  const buyIds = open.filter(({ side }) => side === "buy").map(({ id }) => id);
  const waiting = open.filter((order) => buyIds.includes(order.parent_id ?? order.id));
  const ended = open.filter((order) => !waiting.includes(order));
  await endOrders(context, ended, { summary: "position_closed", message: "Its position ended." });
  if (waiting.length > 0)
    await moveOrders(context.db, waiting, await insertPosition(context, wallet, position.token, null));
}

export async function addTo(context: Context, position: Position, lot: Lot): Promise<void> {
  const costUsd = lot.quantity.times(lot.priceUsd);
  await keepFill(context, position, "buy", lot);
  await updatePosition(context, position, {
    status: "active",
    quantity: lot.quantity.plus(position.quantity).toFixed(),
    bought: lot.quantity.plus(position.bought).toFixed(),
    cost_usd: costUsd.plus(position.cost_usd).toFixed(),
    invested_usd: costUsd.plus(position.invested_usd).toFixed(),
  });
}

/** Takes at most what the position holds. `cause` completes "Closed by". */
export async function takeFrom(
  context: Context,
  wallet: Wallet,
  position: Position,
  lot: Lot,
  cause: string,
): Promise<void> {
  const quantity = Exact.min(lot.quantity, position.quantity);
  const left = new Exact(position.quantity).minus(quantity);
  const costLeftUsd = left.times(position.cost_usd).div(position.quantity).toDecimalPlaces(24);
  const gainUsd = quantity.times(lot.priceUsd).minus(position.cost_usd).plus(costLeftUsd);
  await keepFill(context, position, "sell", { ...lot, quantity });
  const reduced = await updatePosition(context, position, {
    status: left.isZero() ? "not_active" : "active",
    quantity: left.toFixed(),
    cost_usd: costLeftUsd.toFixed(),
    realized_usd: gainUsd.plus(position.realized_usd).toFixed(),
  });
  if (!left.isZero()) return;
  await releaseOrders(context, wallet, reduced);
  await tellJournal(context, wallet, reduced, cause);
}

/** Tokens of a position that were sent or spent leave it at the latest price. Deposited tokens go first. */
export async function shrinkToBalance(context: Context, wallet: Wallet, token: Token): Promise<void> {
  const position = await openPosition(context.db, wallet, token.mint);
  if (position?.status !== "active") return;
  const quantity = new Exact(position.quantity).minus(await heldIn(context.db, wallet, token));
  const priceUsd = (await priceOf(context, token))?.usd ?? averageEntry(position);
  if (quantity.gt(0) && priceUsd)
    await takeFrom(context, wallet, position, { quantity, priceUsd }, "a transfer out of the wallet");
}

/** A position that never had a fill ends with its last buy. */
export async function endIfAbandoned(context: Context, wallet: Wallet, mint: string): Promise<void> {
  const position = await openPosition(context.db, wallet, mint);
  if (position?.status !== "pending") return;
  if ((await openOrders(context.db, wallet, position.id)).some(({ side }) => side === "buy")) return;
  await releaseOrders(context, wallet, await updatePosition(context, position, { status: "not_active" }));
}
