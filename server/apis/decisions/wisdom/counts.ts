import { type RawBuilder, sql } from "kysely";
import type { Db } from "../../../runtime/database/schema.ts";

const cell: RawBuilder<unknown> = sql`symbol, facet, time_frame_type, perspective_type, direction, method, experience_type, result`;
const facets: RawBuilder<unknown> = sql`select '' as facet
  union select 'pattern:' || signal_pattern where signal_pattern <> ''
  union select 'condition:' || condition from unnest(conditions) condition`;

/** Adds the chosen records to `decision_counts`, or takes them out before they change. */
export async function countRecords(db: Db, chosen: RawBuilder<unknown>, sign: 1 | -1): Promise<void> {
  await sql`insert into decision_counts (${cell}, at_least)
    select ${cell}, array(
      select ${sign} * (select count(*) from unnest(scores) score where score >= level)
      from generate_series(0, 100) level order by level)
    from (select ${cell}, array_agg(quality_pct) scores from decisions, lateral (${facets}) facets
      where ${chosen} group by ${cell}) grouped
    on conflict (${cell}) do update set at_least = array(
      select held + added from unnest(decision_counts.at_least, excluded.at_least) with ordinality pair(held, added, at)
      order by at)`.execute(db);
}
