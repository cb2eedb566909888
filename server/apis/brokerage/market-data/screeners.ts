import type { Handlers, Schemas } from "../../../../generated/brokerage/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { Failure } from "../../../runtime/failure.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { Exact, roundTo } from "../../../trading/exact.ts";
import { learnSymbols } from "../../../trading/market/symbols.ts";
import { type AssetClass, bySymbol, listAssets } from "../symbols.ts";
import { dailyBars, latestOf } from "./latest.ts";
import { MAX_SYMBOLS, sourceHeader } from "./selection.ts";

interface Screened {
  symbol: string;
  day: Schemas["Bar"];
  previous: Schemas["Bar"] | undefined;
}

/** The symbols that traded on the market's latest day. One whose candles ended earlier has no part in it. */
async function screen(
  context: Context,
  assetClass: AssetClass,
): Promise<{ rows: Screened[]; headers: Record<string, string> }> {
  const assets = (await listAssets(context))
    .filter((asset) => asset.assetClass === assetClass && (assetClass === "us_equity" || asset.symbol.endsWith("/USD")))
    .sort(bySymbol);
  if (assets.length > MAX_SYMBOLS)
    throw new Failure(
      "invalid",
      `A screener reads up to ${MAX_SYMBOLS} symbols, and this market has more. Use snapshots.`,
    );
  await learnSymbols(
    context,
    assets.map(({ listing }) => listing),
  );
  const all = Object.entries(await latestOf({ context, assets }, dailyBars)).flatMap(
    ([symbol, { dailyBar, prevDailyBar }]) => (dailyBar ? [{ symbol, day: dailyBar, previous: prevDailyBar }] : []),
  );
  const latestMs = Math.max(...all.map(({ day }) => Date.parse(day.t)));
  // Days that begin at a local midnight lie some hours apart.
  const rows = all.filter(({ day }) => Date.parse(day.t) > latestMs - DAY_MS / 2);
  return { rows, headers: sourceHeader(assets) };
}

export const getMostActives: Handlers["getMostActives"] = async ({ query }, context) => {
  const { rows, headers } = await screen(context, "us_equity");
  const most_actives = rows
    .sort((a, b) => b.day.v - a.day.v)
    .slice(0, query.top)
    .map(({ symbol, day }) => ({ symbol, volume: day.v, trade_count: day.n }));
  return { status: 200, headers, body: { most_actives, last_updated: timestamp(context.now) } };
};

export const getMovers: Handlers["getMovers"] = async ({ params: { market_type }, query }, context) => {
  const { rows, headers } = await screen(context, market_type === "crypto" ? "crypto" : "us_equity");
  const moves = rows.flatMap(({ symbol, day, previous }) => {
    if (!previous) return [];
    const change = new Exact(day.c).minus(previous.c).toNumber();
    return [{ symbol, price: day.c, change, percent: (100 * change) / previous.c }];
  });
  const ranked = (sign: 1 | -1): Schemas["Mover"][] =>
    moves
      .filter(({ change }) => change * sign > 0)
      .sort((a, b) => (b.percent - a.percent) * sign)
      .slice(0, query.top)
      .map(({ percent, ...move }) => ({ ...move, percent_change: roundTo(percent, 2) }));
  const body = { gainers: ranked(1), losers: ranked(-1), market_type, last_updated: timestamp(context.now) };
  return { status: 200, headers, body };
};
