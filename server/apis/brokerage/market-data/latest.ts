// What the market shows of each symbol now. All of it rests on the bar whose close the exchange fills at.
import { setImmediate as breathe } from "node:timers/promises";
import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { Failure } from "../../../runtime/failure.ts";
import { type Bars, barAt, DAY_MS, TIMEFRAME_MS, type Timeframe } from "../../../trading/bars.ts";
import { latestDays } from "../../../trading/market/days.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { latestQuote, type Quote, recentBars } from "../../../trading/market/load.ts";
import { barOf, type Close, withVendorStamps } from "./present.ts";
import type { Selection } from "./selection.ts";

export type Latest<Item> = (listing: Listing, quote: Quote, context: Context) => Promise<Item>;

type Days = Pick<Schemas["StockSnapshot"], "dailyBar" | "prevDailyBar">;
type Snapshot<Trade, Bid> = Days & { latestTrade: Trade; latestQuote: Bid; minuteBar: Schemas["Bar"] };

/** By symbol. One with no bar yet is left out. */
export async function latestOf<Item>(
  { context, assets }: Pick<Selection, "context" | "assets">,
  read: Latest<Item>,
): Promise<Record<string, Item>> {
  const items: Record<string, Item> = {};
  for (const { symbol, listing } of assets) {
    await breathe();
    const quote = await latestQuote(context, listing);
    if (quote) items[symbol] = await read(listing, quote, context);
  }
  return items;
}

export async function latestOfOne<Item>(selection: Selection & { symbol: string }, read: Latest<Item>): Promise<Item> {
  const item = (await latestOf(selection, read))[selection.symbol];
  if (!item) throw new Failure("not_found", `${selection.symbol} has no bar that has closed by the server's clock.`);
  return item;
}

function firstBarOf(listing: Listing, bars: Bars, timeframe: Timeframe): Schemas["Bar"] {
  return barOf(listing, barAt(withVendorStamps(listing, bars, timeframe), 0));
}

export const latestBar: Latest<Schemas["Bar"]> = async (listing, { bar, timeframe }, context) =>
  // A day's date follows from its hours, which the quote does not have.
  TIMEFRAME_MS[timeframe] < DAY_MS
    ? barOf(listing, bar)
    : firstBarOf(listing, await recentBars(context, listing, timeframe, 1), timeframe);

export function latestClose<Item>(present: (listing: Listing, close: Close) => Item): Latest<Item> {
  return async (listing, { bar, closedAtMs }) => present(listing, { ...bar, closesMs: closedAtMs });
}

export const dailyBars: Latest<Days> = async (listing, quote, context) => {
  const days = await latestDays(context, listing, quote);
  const [dailyBar, prevDailyBar] = [days?.latest, days?.previous].map((day) =>
    day?.time.length ? firstBarOf(listing, day, "1d") : undefined,
  );
  return { dailyBar, prevDailyBar };
};

export function snapshot<Trade, Bid>(trade: Latest<Trade>, quote: Latest<Bid>): Latest<Snapshot<Trade, Bid>> {
  return async (...latest) => ({
    latestTrade: await trade(...latest),
    latestQuote: await quote(...latest),
    minuteBar: await latestBar(...latest),
    ...(await dailyBars(...latest)),
  });
}
