import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { ZERO } from "../../../trading/exact.ts";
import { averagePrice, netRealized, openGain } from "../../../trading/exchange/position.ts";
import { latestOrdersOf } from "../../../trading/exchange/queries.ts";
import type { Position } from "../../../trading/exchange/tables.ts";
import { presentOrder } from "../orders/present.ts";
import { asOwn } from "../orders/queries.ts";
import type { Wallet } from "../tables.ts";
import { tokenAt } from "../tokens/catalogue.ts";
import { dollars, priceOf } from "../tokens/prices.ts";

const ORDERS_SHOWN_PER_POSITION = 50;
const STATUSES: Record<Position["status"], Schemas["PositionStatus"]> = {
  pending: "pending",
  open: "active",
  closed: "not_active",
};

export async function presentPositions(
  context: Context,
  wallet: Wallet,
  positions: Position[],
): Promise<Schemas["Position"][]> {
  const ids = positions.map(({ id }) => id);
  const orders = (await latestOrdersOf(context.db, ids, ORDERS_SHOWN_PER_POSITION)).map((order) =>
    presentOrder(wallet, asOwn(order)),
  );
  const presented: Schemas["Position"][] = [];
  for (const position of positions) {
    const { id, thesis, quantity } = position;
    const status = STATUSES[position.status];
    const token = tokenAt(position.asset);
    const price = await priceOf(context, token);
    const valueUsd = status === "active" ? price?.usd.times(quantity) : ZERO;
    const own = orders.filter((order) => order.positionThesisId === id);
    presented.push({
      id,
      thesisId: id,
      userId: wallet.user_id,
      walletId: wallet.id,
      tokenAddress: token.mint,
      tokenSymbol: token.symbol,
      status,
      thesis,
      quantity,
      averageEntryPrice: averagePrice(position)?.toNumber() ?? null,
      currentPrice: price?.usd.toNumber() ?? null,
      investedAmount: dollars(position.invested),
      currentValue: valueUsd ? dollars(valueUsd) : null,
      realizedPnl: dollars(netRealized(position)),
      unrealizedPnl: valueUsd ? dollars(openGain(position, price?.usd ?? ZERO)) : null,
      source: price?.source ?? null,
      entryOrders: own.filter(({ type }) => type === "buy"),
      exitOrders: own.filter(({ type, subType }) => type === "sell" && subType === null),
      takeProfitOrders: own.filter(({ subType }) => subType === "take_profit"),
      stopLossOrders: own.filter(({ subType }) => subType === "stop_loss"),
      createdAt: position.created_at.toISOString(),
      updatedAt: position.updated_at.toISOString(),
      closedAt: status === "not_active" ? position.updated_at.toISOString() : null,
    });
  }
  return presented;
}
