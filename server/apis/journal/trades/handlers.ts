import type { Handlers, Schemas } from "../../../../generated/journal/handlers.ts";
import { cursorsFor } from "../../../http/cursor.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { Exact } from "../../../trading/exact.ts";
import { openAccount } from "../accounts/queries.ts";
import { listedEmotion } from "../emotions/queries.ts";
import { envelope, type JournalContext, metaOf } from "../envelope.ts";
import { readTradeDate } from "../times.ts";
import { readAssetConfig } from "./asset-config.ts";
import { checkTradeCaps } from "./caps.ts";
import { presentNewTrade, presentTrade, summariseTrade } from "./present.ts";
import {
  decisionOf,
  listed,
  liveTrade,
  newestFirst,
  ownTrade,
  type Position,
  positionOf,
  saveTrades,
  type TradeRow,
} from "./queries.ts";
import { insertTrades, type NewTrade } from "./store.ts";
import { accountsOpenTo, checkLink, editedLink, unlinked } from "./strategy-link.ts";

const cursors = cursorsFor<Position>("trades.1", ["integer", "integer"]);
const LAST_TRADE_DATE_MS = Date.UTC(10_000, 0, 1);

function readCursor(token: string): Position {
  const position = cursors.decode(token);
  const [tradeDateMs, tradeNumber] = position;
  if (Math.abs(tradeDateMs) < LAST_TRADE_DATE_MS && tradeNumber > 0 && tradeNumber < 2 ** 31) return position;
  throw invalidField("cursor", "must be the meta.next_cursor of a previous page", "query");
}

/** Fills in the defaults. P&L is the caller's own: only a missing gross is worked out. */
function newTrade(body: Schemas["NewTrade"], now: Date): NewTrade {
  const asset_type = body.asset_type ?? "futures";
  const fees = body.fees ?? 0;
  return {
    ...body,
    trade_date: readTradeDate(body.trade_date, now),
    symbol: body.symbol.trim().toUpperCase(),
    asset_type,
    asset_config: readAssetConfig(asset_type, body.asset_config),
    multiplier: body.multiplier ?? 1,
    fees,
    gross_pnl: body.gross_pnl ?? new Exact(body.net_pnl).plus(fees).toFixed(),
  };
}

/** Strategy, setup and grade belong to the decision. Returns whether they were written to other trades too. */
async function saveShared(context: JournalContext, trade: TradeRow, edit: Schemas["TradePatch"]): Promise<boolean> {
  const { strategy_id, setup_id, trade_quality_grade } = edit;
  const relinks = strategy_id !== undefined || setup_id !== undefined;
  if (!relinks && trade_quality_grade === undefined) return false;

  const decision = await decisionOf(context.db, trade);
  const link = editedLink(trade, edit);
  if (relinks && decision.length === 1) await checkLink(context, link, trade.account_id);
  const isOpenTo = relinks ? await accountsOpenTo(context, link) : undefined;
  for (const { id, account_id } of decision) {
    await saveTrades(context, [id], { trade_quality_grade, ...(isOpenTo && (isOpenTo(account_id) ? link : unlinked)) });
  }
  return decision.length > 1;
}

export const listTrades: Handlers["listTrades"] = async ({ query }, context) => {
  const { limit, cursor } = query;
  // One row more than the page shows whether there is another.
  const rows = await newestFirst(
    context.db,
    await listed(context, query),
    limit + 1,
    cursor ? readCursor(cursor) : undefined,
  );
  const has_more = rows.length > limit;
  const next_cursor = has_more ? cursors.encode(...positionOf(rows[limit - 1])) : null;
  const trades = rows.slice(0, limit).map(summariseTrade);
  const meta = { ...metaOf(context), next_cursor, has_more };
  return { status: 200, body: { ok: true, data: { trades, count: trades.length }, meta } };
};

export const createTrade: Handlers["createTrade"] = async ({ body }, context) => {
  const { db, now, caller } = context;
  const trade = { ...newTrade(body, now), emotional_state: await listedEmotion(context, body.emotional_state) };
  const account = await openAccount(context, body.account_id);
  await checkLink(context, editedLink(unlinked, body), account.id);
  await checkTradeCaps(context, 1);

  const [{ trade_number }] = await insertTrades(db, caller.user.id, now, [trade]);
  const created = presentNewTrade(context, await ownTrade(context, trade_number));
  return { status: 201, body: envelope(context, { trade: created }) };
};

export const getTrade: Handlers["getTrade"] = async ({ params, query }, context) => {
  const trade = await (query.include_archived ? ownTrade : liveTrade)(context, params.trade_number);
  return { status: 200, body: envelope(context, { trade: await presentTrade(context, trade) }) };
};

export const updateTrade: Handlers["updateTrade"] = async ({ params, body }, context) => {
  const before = await liveTrade(context, params.trade_number);
  const { strategy_id, setup_id, trade_quality_grade, ...own } = body;
  const emotional_state = await listedEmotion(context, own.emotional_state);

  await saveTrades(context, [before.id], { ...own, emotional_state });
  const propagated = await saveShared(context, before, { strategy_id, setup_id, trade_quality_grade });
  const trade = await presentTrade(context, await liveTrade(context, params.trade_number));
  return { status: 200, body: envelope(context, { trade, propagated }) };
};
