import { type RawBuilder, sql } from "kysely";
import type { Db } from "../../../runtime/database/schema.ts";
import { facetsOfRecord } from "./facets.ts";

const cell: RawBuilder<unknown> = sql`symbol, facet, time_frame_type, perspective_type, direction, method,
  experience_type, result`;

/**
 * Adds the chosen records to `decision_counts`, or takes them out before they change. Rows are locked in one order, so
 * that two submissions cannot deadlock.
 */
export async function countRecords(db: Db, chosen: RawBuilder<unknown>, sign: 1 | -1): Promise<void> {
  // `width_bucket` counts the sorted scores that are under the level.
  await sql`insert into decision_counts (${cell}, at_least)
    select ${cell}, array(
      select ${sign} * (cardinality(scores) - width_bucket(level - 1, scores))
      from generate_series(0, 100) level order by level)
    from (select ${cell}, array_agg(quality_pct::integer order by quality_pct) scores
      from decisions, lateral (${facetsOfRecord}) facets where ${chosen} group by ${cell}) grouped
    order by ${cell}
    on conflict (${cell}) do update set at_least = array(
      select held + added from unnest(decision_counts.at_least, excluded.at_least) with ordinality pair(held, added, at)
      order by at)`.execute(db);
}
