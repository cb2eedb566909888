import { type RawBuilder, sql } from "kysely";
import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import { accuracyOf } from "../figures.ts";
import type { Tally } from "../tables.ts";

type Activity = Schemas["Activity"];

const COLUMNS: readonly (keyof Tally)[] = ["submissions", "evaluated", "strong_correct", "strong_incorrect"];
const sums: RawBuilder<unknown> = sql.join(
  COLUMNS.map((name) => sql`coalesce(sum(${sql.ref(name)}), 0) as ${sql.ref(name)}`),
);

function present(tally: Tally): Activity {
  return { ...tally, accuracy: accuracyOf(tally) };
}

export async function countActivity({ db, now }: Context, symbol: string, tally: Tally): Promise<void> {
  const added = COLUMNS.map((name) => [name, sql`${sql.ref(`decision_days.${name}`)} + ${tally[name]}`]);
  await db
    .insertInto("decision_days")
    .values({ day: utcDay(now), symbol, ...tally })
    .onConflict((conflict) => conflict.columns(["day", "symbol"]).doUpdateSet(Object.fromEntries(added)))
    .execute();
}

/** Tallies by symbol: those of the days from `since`, or of all time. */
function talliesSince(since: string | undefined): RawBuilder<unknown> {
  return since ? sql`decision_days where day >= ${since}` : sql`decision_periods where period = 'all'`;
}

export async function activitySince(db: Db, since?: string): Promise<Activity> {
  const { rows } = await sql<Tally>`select ${sums} from ${talliesSince(since)}`.execute(db);
  return present(rows[0]);
}

export async function submissionsOf(db: Db, symbol: string): Promise<number> {
  const allTime = db.selectFrom("decision_periods").select("submissions").where("period", "=", "all");
  return (await allTime.where("symbol", "=", symbol).executeTakeFirst())?.submissions ?? 0;
}

export async function busiestSymbols(
  db: Db,
  limit: number,
  since?: string,
): Promise<{ symbol: string; activity: Activity }[]> {
  const { rows } = await sql<Tally & { symbol: string }>`select symbol, ${sums} from ${talliesSince(since)}
    group by symbol having sum(submissions) > 0 order by submissions desc, symbol limit ${limit}`.execute(db);
  return rows.map(({ symbol, ...tally }) => ({ symbol, activity: present(tally) }));
}

export async function activityByMonth(db: Db): Promise<{ month: string; activity: Activity }[]> {
  const { rows } = await sql<Tally & { month: string }>`select period as month, ${sums}
    from decision_periods where period <> 'all' group by 1 order by 1 desc limit 24`.execute(db);
  return rows.map(({ month, ...tally }) => ({ month, activity: present(tally) }));
}

export async function producersSince(db: Db, day = "-infinity"): Promise<{ count: number; latest: Date | null }> {
  const { rows } = await sql<{ count: number; latest: Date | null }>`select count(*),
    (select max(last_submitted_at) from decision_producers) as latest
    from decision_producers where last_submitted_at >= ${day}`.execute(db);
  return rows[0];
}
