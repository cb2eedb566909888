import { type RawBuilder, sql } from "kysely";
import type { Schemas } from "../../../../generated/decisions/handlers.ts";
import type { operations } from "../../../../generated/decisions/types.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { Decision } from "../tables.ts";
import { sourcesFor } from "./facets.ts";
import { spanOf } from "./span.ts";

export type Filters = Omit<operations["queryWisdom"]["parameters"]["query"], "limit" | "dimension" | "sector">;
export type Group = Pick<Decision, "perspective_type" | "method" | "experience_type" | "result"> & { count: number };
export type Match = Pick<
  Decision,
  "record_id" | "agent_id" | "direction" | "perspective_type" | "result" | "factor_names" | "created_at"
> & {
  metrics: Schemas["Metrics"] | null;
};

export interface Matches {
  groups: Group[];
  /** The newest matches, newest first. */
  sample: Match[];
  earliest?: Date;
}

type Condition = RawBuilder<boolean>;

const SAMPLE_SIZE = 200;
const GROUP: RawBuilder<unknown> = sql`perspective_type, method, experience_type, result`;
const GRADED: Condition = sql`result in ('strong_correct', 'weak_correct', 'weak_incorrect', 'strong_incorrect')`;

function allOf(conditions: readonly Condition[]): Condition {
  return sql`${sql.join(conditions, sql` and `)}`;
}

/** The conditions that `decision_counts` can answer as well as `decisions`. */
function countedConditions(filters: Filters): Condition[] {
  const { symbol, direction, time_frame_type, perspective_type, method, experience_type, has_outcome } = filters;
  const equal = {
    symbol,
    direction,
    time_frame_type,
    perspective_type,
    method,
    experience_type,
    result: filters.result_bucket,
  };
  const conditions = Object.entries(equal).flatMap(([column, value]) =>
    value === undefined ? [] : sql<boolean>`${sql.ref(column)} = ${value}`,
  );
  if (has_outcome !== undefined) conditions.push(has_outcome ? GRADED : sql`not ${GRADED}`);
  return conditions;
}

function recordConditions({ signal_pattern, market_conditions, ...dates }: Filters): Condition[] {
  const { fromMs, untilMs } = spanOf(dates);
  const conditions: Condition[] = [];
  if (signal_pattern) conditions.push(sql`signal_pattern = ${signal_pattern}`);
  if (market_conditions) conditions.push(sql`conditions @> ${market_conditions.split(",")}`);
  if (fromMs !== undefined) conditions.push(sql`created_at >= ${new Date(fromMs)}`);
  if (untilMs !== undefined) conditions.push(sql`created_at < ${new Date(untilMs)}`);
  return conditions;
}

export async function findMatches(db: Db, filters: Filters): Promise<Matches> {
  // 0.56 * 100 is a hair over 56 in floating point.
  const minPct = Math.max(0, Math.ceil((filters.min_quality_score ?? 0) * 100 - 1e-9));
  const [counted, others] = [countedConditions(filters), recordConditions(filters)];
  const isMatch = allOf([...counted, ...others, ...(minPct > 0 ? [sql<boolean>`quality_pct >= ${minPct}`] : [])]);
  const { facets, remainders } = await sourcesFor(db, filters);
  const parts = remainders.map((remainder) => sql`select ${GROUP}, 1 from decisions where ${remainder} and ${isMatch}`);
  if (facets.length > 0) {
    parts.push(sql`select ${GROUP}, at_least[${minPct + 1}] from decision_counts
      where facet in (${sql.join(facets)}) and ${allOf(counted)}`);
  }
  const { rows } = await sql<Group>`select ${GROUP}, sum(records) as count
    from (${sql.join(parts, sql` union all `)}) parts (${GROUP}, records)
    group by ${GROUP} order by count desc, ${GROUP}`.execute(db);
  const groups = rows.filter(({ count }) => count > 0);
  if (groups.length === 0) return { groups, sample: [] };

  const matching = db.selectFrom("decisions").where(isMatch);
  // In order of time, a range of dates is read from its own index.
  const ordered = (direction: "asc" | "desc"): typeof matching =>
    (filters.date_from || filters.date_to ? matching.orderBy("created_at", direction) : matching).orderBy(
      "seq",
      direction,
    );
  const sample = await ordered("desc")
    .select(["record_id", "agent_id", "direction", "perspective_type", "result", "factor_names", "created_at"])
    .select(sql<Match["metrics"]>`outcome->'metrics'`.as("metrics"))
    .limit(SAMPLE_SIZE)
    .execute();
  const first =
    sample.length < SAMPLE_SIZE ? sample.at(-1) : await ordered("asc").select("created_at").limit(1).executeTakeFirst();
  return { groups, sample, earliest: first?.created_at };
}

export function knowledgeFor(db: Db, symbol: string): Promise<(Schemas["Knowledge"] & { version: string })[]> {
  return db
    .selectFrom("decision_knowledge")
    .select(["dimension", "content", "evidence", "sample_size", "version"])
    .where("symbol", "=", symbol)
    .orderBy("dimension")
    .orderBy("rank")
    .execute();
}
