// The weekly index. Each dimension files a record under labels; an entry counts the outcomes under one label.

import { type RawBuilder, sql } from "kysely";
import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { hasTimer, setTimer, type Timer } from "../../../runtime/time/timers.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import { barOpenMs, DAY_MS, TIMEFRAME_MS } from "../../../trading/bars.ts";

type Sql = RawBuilder<unknown>;

const WINDOW_MS: number = 180 * DAY_MS;
const ENTRIES_PER_DIMENSION = 10;

function distanceBand(name: string, distance: Sql): Sql {
  return sql`array[${name} || case when ${distance} <= 0 then ' on the wrong side of the entry'
    when ${distance} < 0.02 then ' under 2% away' when ${distance} < 0.05 then ' 2-5% away'
    when ${distance} < 0.1 then ' 5-10% away' when ${distance} < 0.2 then ' 10-20% away'
    when ${distance} >= 0.2 then ' 20% or more away' end]`;
}

const confidence: Sql = sql`(submission->>'confidence')::numeric`;

/** Each gives an array of labels, in which null stands for none. */
const LABELS: Record<Schemas["Dimension"], Sql> = {
  pattern: sql`array(select direction || ' ' || time_frame_type || coalesce(', ' || condition, '')
    from unnest(array[null, nullif(perspective_type, ''), nullif(signal_pattern, '')] || conditions) condition group by 1)`,
  factor_reliability: sql`factor_names`,
  blind_spot: sql`array(select 'missing ' || field
    from unnest(array['market_snapshot.technical', 'market_snapshot.fundamental', 'market_snapshot.sentiment',
      'market_snapshot.macro', 'identified_risks', 'price_targets.stop_loss', 'approach']) field
    where coalesce(submission #> string_to_array(field, '.'), '{}') in ('{}', '[]'))`,
  overconfidence: sql`array['confidence ' || case when ${confidence} < 0.5 then 'under 0.5'
    when ${confidence} < 0.7 then '0.5-0.7' when ${confidence} < 0.9 then '0.7-0.9'
    when ${confidence} >= 0.9 then '0.9 or more' end]`,
  lesson: sql`array[case when result = 'strong_incorrect' then direction || ' call ' || case
    when (outcome #>> '{metrics,mfe}')::numeric >= (outcome #>> '{metrics,strong_threshold}')::numeric
      then 'was well ahead, then reversed'
    when (outcome #>> '{metrics,stop_loss_triggered}')::boolean then 'was stopped out'
    else 'was never well ahead' end end]`,
  price_target_guidance: distanceBand("target", sql`(outcome #>> '{metrics,target_return}')::numeric`),
  stop_loss_guidance: distanceBand("stop", sql`-(outcome #>> '{metrics,stop_return}')::numeric`),
  backtest_insight: sql`array(select coalesce(nullif(method, ''), 'unnamed method') || coalesce(', ' || condition, '')
    from unnest(array[null] || conditions) condition)`,
};

async function buildDimension({ db, now }: Context, dimension: string, labels: Sql): Promise<number> {
  const type = dimension === "backtest_insight" ? "backtest" : "analysis";
  const buckets = ["strong_correct", "weak_correct", "weak_incorrect", "strong_incorrect"].map(
    (bucket) => sql`${sql.lit(bucket)}, count(*) filter (where result = ${bucket})`,
  );
  const { numAffectedRows } = await sql`
    insert into decision_knowledge (symbol, dimension, rank, content, sample_size, evidence, version)
    select * from (
      select symbol, ${dimension}::text, row_number() over (partition by symbol order by count(*) desc, label) as rank,
        label, count(*), jsonb_build_object(${sql.join(buckets)},
          'mean_return', round(avg(coalesce(outcome #>> '{metrics,horizon_return}',
            submission #>> '{backtest_result,total_return}')::numeric), 4),
          'mean_confidence', round(avg(${confidence}), 4),
          'record_ids', (array_agg(record_id order by seq desc))[1:10]),
        to_char(${now}::timestamptz, 'IYYY-"W"IW')
      from decisions, unnest(${labels}) label
      where settled_at > ${new Date(now.getTime() - WINDOW_MS)} and settled_at <= ${now}
        and experience_type = ${type} and label is not null
      group by symbol, label
    ) ranked where rank <= ${ENTRIES_PER_DIMENSION}`.execute(db);
  return Number(numAffectedRows);
}

/** Runs on Mondays at 00:00 UTC, for as long as the window holds anything. */
export const distillation: Timer<null> = {
  kind: "decisions.distillation",
  async fire(_, context): Promise<void> {
    await context.db.deleteFrom("decision_knowledge").execute();
    let entries = 0;
    for (const [dimension, labels] of Object.entries(LABELS))
      entries += await buildDimension(context, dimension, labels);
    if (entries > 0) await scheduleDistillation(context);
  },
};

export async function scheduleDistillation({ db, now }: Context): Promise<void> {
  const monday = new Date(barOpenMs(now.getTime(), "1w") + TIMEFRAME_MS["1w"]);
  if (!(await hasTimer(db, distillation, utcDay(monday))))
    await setTimer(db, distillation, utcDay(monday), monday, null, null);
}
