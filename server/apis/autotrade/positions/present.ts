import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { ZERO } from "../../../trading/exact.ts";
import { presentOrder } from "../orders/present.ts";
import { latestOrdersOf } from "../orders/queries.ts";
import type { Position, Wallet } from "../tables.ts";
import { tokenAt } from "../tokens/catalogue.ts";
import { dollars, priceOf } from "../tokens/prices.ts";
import { averageEntry } from "./accounting.ts";

export async function presentPositions(
  context: Context,
  wallet: Wallet,
  positions: Position[],
): Promise<Schemas["Position"][]> {
  const orders = (await latestOrdersOf(context.db, positions)).map((order) => presentOrder(wallet, order));
  const presented: Schemas["Position"][] = [];
  for (const position of positions) {
    const { id, status, thesis, quantity } = position;
    const token = tokenAt(position.token);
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
      averageEntryPrice: averageEntry(position)?.toNumber() ?? null,
      currentPrice: price?.usd.toNumber() ?? null,
      investedAmount: dollars(position.invested_usd),
      currentValue: valueUsd ? dollars(valueUsd) : null,
      realizedPnl: dollars(position.realized_usd),
      unrealizedPnl: valueUsd ? dollars(valueUsd.minus(position.cost_usd)) : null,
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
