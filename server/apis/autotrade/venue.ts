// What the exchange needs to know of this API, and what this API does as its orders fill.
import { Exact } from "../../trading/exact.ts";
import type { Book } from "../../trading/exchange/book.ts";
import { averageFillPrice } from "../../trading/exchange/position.ts";
import { shrinkToBalance } from "../../trading/exchange/positions.ts";
import type { Fill } from "../../trading/exchange/tables.ts";
import { FRICTIONLESS } from "../../trading/exchange/terms.ts";
import { defineVenue, type Venue } from "../../trading/exchange/venue.ts";
import { asOwn } from "./orders/queries.ts";
import { countToward } from "./quests/progress.ts";
import type { Order } from "./tables.ts";
import { SOL, tokenAt } from "./tokens/catalogue.ts";
import { inDollars } from "./tokens/prices.ts";
import { writeDiary } from "./trader/diary.ts";
import { walletCustody } from "./wallets/custody.ts";

function causeOf({ details: { subType } }: Order): string {
  return subType ? `a ${subType.replace("_", "-")}` : "a sell order";
}

function noteRung(book: Book, rung: Order, fill: Fill): Promise<void> {
  const parent = book.order(rung.parent_id);
  const entryPrice = Number(parent && averageFillPrice(parent));
  const [triggerPrice, fillPrice] = [Number(rung.limit_price ?? rung.stop_price), Number(fill.price)];
  return writeDiary(book.context, book.account, {
    log: `Sold ${fill.quantity} ${tokenAt(rung.asset).symbol} at ${inDollars(fillPrice)}, on ${causeOf(rung)}.`,
    thoughts: `It was bought at ${inDollars(entryPrice)}, and the price reached ${inDollars(triggerPrice)}.`,
    token: rung.asset,
    orderId: rung.id,
    figures: { entryPrice, triggerPrice, fillPrice },
    source: fill.source,
  });
}

async function onFill(book: Book, order: Order, fill: Fill): Promise<void> {
  const { context, account } = book;
  // A buy may have been paid for with the SOL of a position.
  if (fill.side === "buy") await shrinkToBalance(book, SOL.mint);
  if (account.is_main) {
    const volumeUsd = new Exact(fill.quantity).times(fill.price).toFixed();
    const trades = Number(new Exact(fill.quantity).eq(order.filled_quantity));
    await countToward(context, account.user_id, { trades, volumeUsd, tradingDays: 1 });
  }
  if (order.parent_id !== null && order.details.placedBy === "auto-trader") await noteRung(book, order, fill);
}

export const venue: Venue = defineVenue({
  api: "autotrade",
  defaults: FRICTIONLESS,
  custody: walletCustody,
  tiesOrdersToPositions: true,
  nameOf({ asset }): ReturnType<NonNullable<Venue["nameOf"]>> {
    const { symbol, assetClass } = tokenAt(asset);
    return { symbol, assetType: assetClass === "xStocks" ? "stocks" : "crypto" };
  },
  describeTrade({ account }, thesis, closedBy): string {
    const opening = thesis ? `${account.is_main ? "The auto-trader" : "An arena strategy"} opened it. ${thesis} ` : "";
    return `${opening}Closed by ${closedBy ? causeOf(asOwn(closedBy)) : "a transfer out of the wallet"}.`;
  },
  async onEvent(book, event): Promise<void> {
    const order = asOwn(event.order);
    if (event.kind === "fill") return onFill(book, order, event.fill);
    if (order.status !== "rejected" || order.details.placedBy !== "auto-trader") return;
    const log = `Could not ${order.side} ${tokenAt(order.asset).symbol}.`;
    await writeDiary(book.context, book.account, {
      log,
      thoughts: order.note ?? "",
      token: order.asset,
      orderId: order.id,
    });
  },
});
