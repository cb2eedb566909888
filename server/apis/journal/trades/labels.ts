import { sql } from "kysely";
import type { Db } from "../../../runtime/database/schema.ts";

/** A trade's strategy, setup and tags by name, as a file gives them. */
export interface Labels {
  strategy: string | null;
  setup: string | null;
  tags: string[];
}

/** Links new trades to those of the names that the user has. A strategy must also be open to the trade's account. */
export async function linkLabels(db: Db, userId: string, trades: readonly (Labels & { id: number })[]): Promise<void> {
  if (trades.length === 0) return;
  await sql`
    with labels as (
      select * from json_to_recordset(${JSON.stringify(trades)}::json)
        as (id bigint, strategy text, setup text, tags text[])
    ), tagged as (
      insert into journal_trade_tags (trade_id, tag_id, sort_order)
      select labels.id, tag.id, wanted.place
      from labels, unnest(labels.tags) with ordinality as wanted (name, place), journal_tags tag
      where tag.user_id = ${userId} and lower(tag.name) = lower(wanted.name)
      on conflict do nothing
    )
    update journal_trades t set strategy_id = s.id,
      setup_id = (select min(id) from journal_setups where strategy_id = s.id and lower(name) = lower(labels.setup))
    from labels join journal_strategies s on s.user_id = ${userId} and lower(s.name) = lower(labels.strategy)
    where t.id = labels.id and coalesce(s.account_id, t.account_id) = t.account_id
      and (s.copy_group_id is null
        or s.copy_group_id = (select copy_group_id from journal_copy_members where account_id = t.account_id))
  `.execute(db);
}
