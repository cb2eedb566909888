import type { Handlers } from "../../../../generated/journal/handlers.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { Exact } from "../../../trading/exact.ts";
import { membersOf } from "../copy-groups/queries.ts";
import { envelope } from "../envelope.ts";
import { type ExecutionRow, executionsOf } from "../executions/queries.ts";
import { getOwned } from "../ownership.ts";
import { checkTradeCaps } from "../trades/caps.ts";
import { summariseTrade } from "../trades/present.ts";
import { decisionOf, liveTrade, saveTrades, type TradeRow } from "../trades/queries.ts";
import { insertTrades, type NewTrade } from "../trades/store.ts";
import { accountsOpenTo, unlinked } from "../trades/strategy-link.ts";
import { scaleAmounts, scaled, targetsOf } from "./rules.ts";

/** The source's columns, less its identity and the names that were joined to it. */
function columnsOf(source: TradeRow): NewTrade {
  const { id, user_id, trade_number, origin_key, realized_at, is_copy_source, created_at, updated_at, ...rest } =
    source;
  const { account_name, currency, strategy, setup, top_tag, source_trade_number, ...columns } = rest;
  return { ...columns, source_trade_id: id };
}

function scaleFills(fills: ExecutionRow[], ratio: Exact): NewTrade["executions"] {
  return fills.map(({ id, trade_id, ...fill }) => ({ ...fill, quantity: scaled(fill.quantity, ratio) }));
}

export const copyTrade: Handlers["copyTrade"] = async ({ params, body }, context) => {
  const { db, now, caller } = context;
  const source = await liveTrade(context, params.trade_number);
  if (source.source_trade_id !== null) {
    throw new Failure("conflict", `This trade is a copy. Copy its source, trade ${source.source_trade_number}.`);
  }
  const members = await membersOf(context);
  const origin = members.find(({ account_id }) => account_id === source.account_id);
  if (!origin || origin.copy_group_id !== (body.copy_group_id ?? origin.copy_group_id)) {
    throw invalidField(
      "copy_group_id",
      `must be a group that has the trade's account, ${source.account_id}, as a member`,
    );
  }
  const group = await getOwned(context, "journal_copy_groups", origin.copy_group_id);
  const holders = (await decisionOf(db, source)).map(({ account_id }) => account_id);
  const targets = targetsOf(group, members, origin, body).filter(({ account_id }) => !holders.includes(account_id));
  if (targets.length === 0) throw new Failure("conflict", "No member of the group is left to copy this trade to.");
  await checkTradeCaps(context, targets.length);

  const fills = await executionsOf(db, [source.id]);
  const isOpenTo = await accountsOpenTo(context, source);
  const copies = targets.map(({ account_id, quantity_multiplier }): NewTrade => {
    const ratio = new Exact(quantity_multiplier).div(origin.quantity_multiplier);
    return {
      ...columnsOf(source),
      ...scaleAmounts(source, ratio, group.scale_fees),
      ...(!isOpenTo(account_id) && unlinked),
      account_id,
      executions: scaleFills(fills, ratio),
    };
  });
  await insertTrades(db, caller.user.id, now, copies);
  await saveTrades(context, [source.id], { is_copy_source: true });

  const trades = (await decisionOf(db, source)).filter(({ account_id }) => !holders.includes(account_id));
  const data = { source_trade_number: source.trade_number, trades: trades.map(summariseTrade) };
  return { status: 201, body: envelope(context, data) };
};
