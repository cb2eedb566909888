import type { Context } from "../../../runtime/context.ts";
import { Exact, stored, sum } from "../../../trading/exact.ts";
import { assetTypes } from "../../../trading/paper/journal-entry.ts";
import { type PaperFill, paperTradeClosed } from "../../../trading/paper-trades.ts";
import type { OrderRow, PositionRow } from "../tables.ts";
import { addFill, positionFor, removePosition, updateOrder } from "./queries.ts";

async function moveToJournal(context: Context, position: PositionRow): Promise<void> {
  const fills = await removePosition(context, position.id);
  const [entries, exits] = [true, false].map((isEntry) => fills.filter((fill) => fill.is_entry === isEntry));
  const worth = (side: PaperFill[]): Exact => sum(side.map((fill) => new Exact(fill.price).times(fill.quantity)));
  const isLong = new Exact(position.quantity).isPositive();
  await paperTradeClosed.emit(context, {
    userId: position.user_id,
    api: "gateway",
    symbol: position.symbol,
    assetType: assetTypes[position.market],
    direction: isLong ? "long" : "short",
    quantity: sum(entries.map((fill) => fill.quantity)).toString(),
    entries,
    exits,
    grossPnl: stored(
      worth(exits)
        .minus(worth(entries))
        .times(isLong ? 1 : -1),
    ),
    fees: "0",
    openedAt: position.created_at,
    closedAt: context.now,
    note: `Paper orders at ${position.source} prices.`,
  });
}

/** An order against the position reduces it; what is left of the order then opens the other side. */
async function book(context: Context, order: OrderRow, quantity: Exact, price: Exact): Promise<void> {
  const position = await positionFor(context, order);
  const held = new Exact(position.quantity);
  const sign = order.side === "buy" ? 1 : -1;
  const isEntry = held.times(sign).gte(0);
  const traded = isEntry ? quantity : Exact.min(quantity, held.abs());
  const after = held.plus(traded.times(sign));
  const cost = held.abs().times(position.average_price).plus(traded.times(price));
  const average = isEntry ? cost.div(after.abs()).toSignificantDigits(24).toString() : position.average_price;
  const fill = { is_entry: isEntry, price: price.toString(), quantity: traded.toString(), at: context.now };
  await addFill(context, position.id, fill, { quantity: after.toString(), average_price: average });
  if (after.isZero()) await moveToJournal(context, position);
  if (traded.lt(quantity)) await book(context, order, quantity.minus(traded), price);
}

/** The caller holds the book's lock. */
export async function fillOrder(context: Context, order: OrderRow, price: number): Promise<OrderRow> {
  await book(context, order, new Exact(order.quantity), new Exact(price));
  return updateOrder(context, order.id, {
    status: "filled",
    fill_price: String(price),
    filled_at: context.now,
    note: "",
  });
}
