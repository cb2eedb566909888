import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import * as exchange from "../../../trading/exchange/splits.ts";
import { type Split, splitMomentMs } from "../../../trading/market/splits.ts";
import { splitsOf } from "../../../trading/market/stored.ts";
import { requireSymbol } from "../../../trading/market/symbols.ts";

function present(symbol: string, { atMs, newShares, oldShares }: Split): Schemas["Split"] {
  return { symbol, date: utcDay(atMs), new_shares: newShares, old_shares: oldShares };
}

export const recordSplit: Handlers["recordSplit"] = async ({ body }, context) => {
  const listing = await requireSymbol(context, body.symbol, "USStock");
  const wanted = { atMs: splitMomentMs(body.date), newShares: body.new_shares, oldShares: body.old_shares };
  return { status: 201, body: present(listing.symbol, await exchange.recordSplit(context, listing, wanted)) };
};

export const listSplits: Handlers["listSplits"] = async ({ query }, context) => {
  const listing = await requireSymbol(context, query.symbol, "USStock");
  const splits = (await splitsOf(context, listing)).map((split) => present(listing.symbol, split));
  return { status: 200, body: { splits } };
};
