import { sql } from "kysely";
import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { Decision, Result, Tally } from "../tables.ts";

type Totals = Tally & { quality_pct_sum: number };

const RESULTS: Record<Schemas["Status"], Result[]> = {
  in_progress: ["pending"],
  evaluated: ["strong_correct", "weak_correct", "weak_incorrect", "strong_incorrect"],
  data_unavailable: ["data_unavailable"],
  not_graded: ["not_graded"],
};

export function ownRecords(
  db: Db,
  userId: string,
  page: { symbol?: string; status?: Schemas["Status"]; offset: number; limit: number },
): Promise<Decision[]> {
  let own = db.selectFrom("decisions").selectAll().where("user_id", "=", userId);
  if (page.symbol) own = own.where("symbol", "=", page.symbol);
  if (page.status) own = own.where("result", "in", RESULTS[page.status]);
  return own.orderBy("created_at", "desc").orderBy("seq", "desc").offset(page.offset).limit(page.limit).execute();
}

async function allTimeTotals(db: Db, userId: string): Promise<Totals> {
  const columns = ["submissions", "quality_pct_sum", "evaluated", "strong_correct", "strong_incorrect"];
  const sums = columns.map((column) => sql`coalesce(sum(${sql.ref(column)}), 0)::bigint as ${sql.ref(column)}`);
  const { rows } = await sql<Totals>`select ${sql.join(sums)} from decision_producers
    where user_id = ${userId}`.execute(db);
  return rows[0];
}

export async function ownTotals(db: Db, userId: string, since: Date | undefined): Promise<Totals> {
  if (!since) return allTimeTotals(db, userId);
  const { rows } = await sql<Totals>`select count(*) as submissions, coalesce(sum(quality_pct), 0) as quality_pct_sum,
      count(*) filter (where result = any(${RESULTS.evaluated})) as evaluated,
      count(*) filter (where result = 'strong_correct') as strong_correct,
      count(*) filter (where result = 'strong_incorrect') as strong_incorrect
    from decisions where user_id = ${userId} and created_at >= ${since}`.execute(db);
  return rows[0];
}
