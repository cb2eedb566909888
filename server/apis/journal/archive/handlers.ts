import type { Handlers } from "../../../../generated/journal/handlers.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { envelope, type JournalContext } from "../envelope.ts";
import { presentTrade } from "../trades/present.ts";
import { decisionOf, ownTrade, saveTrades, type TradeRow } from "../trades/queries.ts";
import { schedulePurge } from "./purge.ts";

/** The ids of the copies that follow `trade` into or out of the archive. */
async function followers(context: JournalContext, trade: TradeRow, includingCopies = false): Promise<number[]> {
  if (!includingCopies) return [];
  if (trade.source_trade_id !== null) {
    throw invalidField("including_copies", `applies only to the source, trade ${trade.source_trade_number}`, "query");
  }
  const copies = (await decisionOf(context.db, trade)).filter(({ id }) => id !== trade.id);
  return copies.filter((copy) => !copy.archived_at === !trade.archived_at).map(({ id }) => id);
}

export const archiveTrade: Handlers["archiveTrade"] = async ({ params, query }, context) => {
  const trade = await ownTrade(context, params.trade_number);
  if (trade.archived_at) throw new Failure("not_found", "Trade is already archived.");
  const copies = await followers(context, trade, query.including_copies);

  await saveTrades(context, [trade.id, ...copies], { archived_at: context.now });
  await schedulePurge(context, context.caller.user.id);
  const headers = { "X-Trades-Archived": String(copies.length + 1), "X-Copies-Archived": String(copies.length) };
  return { status: 204, headers };
};

export const restoreTrade: Handlers["restoreTrade"] = async ({ params, query }, context) => {
  const archived = await ownTrade(context, params.trade_number);
  if (!archived.archived_at) throw new Failure("conflict", "Trade is not archived.");
  const copies = await followers(context, archived, query.including_copies);

  await saveTrades(context, [archived.id, ...copies], { archived_at: null });
  const trade = await presentTrade(context, await ownTrade(context, params.trade_number));
  return { status: 200, body: envelope(context, { trade, copies_restored: copies.length }) };
};
