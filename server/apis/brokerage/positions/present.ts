import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import { Exact, ZERO } from "../../../trading/exact.ts";
import type { Book } from "../../../trading/exchange/book.ts";
import { costSince } from "../../../trading/exchange/history.ts";
import { promisedOf } from "../../../trading/exchange/holds.ts";
import { isMarginable } from "../../../trading/exchange/margin.ts";
import { averagePrice } from "../../../trading/exchange/position.ts";
import { markPosition, pricingOf } from "../../../trading/exchange/pricing.ts";
import type { Position } from "../../../trading/exchange/tables.ts";
import { calendarOf } from "../../../trading/instruments/instrument.ts";
import { closesAt } from "../../../trading/market/closes.ts";
import { lastBellMs } from "../account/windows.ts";
import { exchangeOf } from "../assets/exchanges.ts";
import { decimal, price } from "../figures.ts";
import { assetClassOf, assetIdOf } from "../symbols.ts";
import { symbolOf } from "./products.ts";

const MONEY_PLACES = 6;

function ratio(part: Exact, whole: Exact): string {
  return decimal(whole.isZero() ? ZERO : part.div(whole.abs()));
}

export async function presentPosition(book: Book, position: Position): Promise<Schemas["Position"]> {
  const { context, now } = book;
  const { market, asset } = position;
  const quantity = new Exact(position.quantity);
  const entry = averagePrice(position) ?? ZERO;
  const { price: current = entry, gain, worth } = await markPosition(book, position);
  const { listing } = await pricingOf(context, position);
  const bellMs = listing ? lastBellMs(calendarOf(listing), now.getTime()) : now.getTime();
  const [close] = listing ? await closesAt(context, listing, [bellMs]) : [];
  const lastday = new Exact(close ?? entry);
  const [cost, dayCost] = [worth.minus(gain), await costSince(book, position, bellMs, lastday)];
  const promised = promisedOf(book.orders, position).times(quantity.s);
  return {
    asset_id: assetIdOf(symbolOf(position)),
    symbol: asset,
    exchange: exchangeOf({ market, symbol: asset }),
    asset_class: assetClassOf(position),
    asset_marginable: isMarginable(position),
    qty: decimal(quantity),
    qty_available: decimal(quantity.minus(promised)),
    side: quantity.gt(0) ? "long" : "short",
    avg_entry_price: price(entry),
    cost_basis: decimal(cost, MONEY_PLACES),
    market_value: decimal(worth, MONEY_PLACES),
    unrealized_pl: decimal(gain, MONEY_PLACES),
    unrealized_plpc: ratio(gain, cost),
    unrealized_intraday_pl: decimal(worth.minus(dayCost), MONEY_PLACES),
    unrealized_intraday_plpc: ratio(worth.minus(dayCost), dayCost),
    current_price: price(current),
    lastday_price: price(lastday),
    change_today: ratio(current.minus(lastday), lastday),
  };
}
