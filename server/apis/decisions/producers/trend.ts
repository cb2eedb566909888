import { sql } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { accuracyOf } from "../figures.ts";
import type { Tally } from "../tables.ts";

const SPAN_MS: number = 30 * DAY_MS;

/** The accuracy of what was graded in each of `parts` equal parts of the last 30 days, oldest first. */
export async function recentAccuracy(
  { db, now }: Context,
  whose: { user_id: string; agent_id?: string },
  parts: number,
): Promise<(number | null)[]> {
  const fromMs = now.getTime() - SPAN_MS;
  const { rows } = await sql<Pick<Tally, "strong_correct" | "strong_incorrect"> & { part: number }>`select
      least(${parts}::int, width_bucket(extract(epoch from settled_at)::float8 * 1000, ${fromMs}, ${now.getTime()}, ${parts})) as part,
      count(*) filter (where result = 'strong_correct') as strong_correct,
      count(*) filter (where result = 'strong_incorrect') as strong_incorrect
    from decisions
    where user_id = ${whose.user_id} and result in ('strong_correct', 'strong_incorrect')
      and settled_at >= ${new Date(fromMs)} and ${whose.agent_id ? sql`agent_id = ${whose.agent_id}` : sql`true`}
    group by 1`.execute(db);
  return Array.from({ length: parts }, (_, at) => {
    const tally = rows.find(({ part }) => part === at + 1);
    return tally ? accuracyOf(tally) : null;
  });
}
