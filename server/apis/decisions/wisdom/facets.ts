// The facets under which `decision_counts` files a record, and those that answer a query.
import { type RawBuilder, sql } from "kysely";
import type { Db } from "../../../runtime/database/schema.ts";
import { type Dates, spanOf } from "./span.ts";

/** Where a query's counts come from. No record is under two of the facets, or under one and also in a remainder. */
export interface Sources {
  /** Values of `decision_counts.facet`. */
  facets: (string | RawBuilder<string>)[];
  /** Conditions on `decisions`: the matches to count one by one. */
  remainders: RawBuilder<boolean>[];
}

interface Search extends Dates {
  symbol: string;
  signal_pattern?: string;
  market_conditions?: string;
}

const ONE_BY_ONE: Sources = { facets: [], remainders: [sql`true`] };

/** Of a row of `decisions`: no tag and each tag, for all time, its year and its month; and each pair of tags. */
export const facetsOfRecord: RawBuilder<unknown> = sql`with tags as (
    select '' as tag
    union select 'pattern:' || signal_pattern where signal_pattern <> ''
    union select 'condition:' || condition from unnest(conditions) condition)
  select period || tag as facet
  from tags, unnest(array['', to_char(created_at, 'YYYY '), to_char(created_at, 'YYYY-MM ')]) period
  union all select array[one.tag, other.tag]::text
  from tags one join tags other on one.tag <> '' and one.tag < other.tag collate "C"`;

/** Months are numbered from January of the year 0. */
function monthAt(timeMs: number): number {
  const time = new Date(timeMs);
  return 12 * time.getUTCFullYear() + time.getUTCMonth();
}

function yearName(month: number): string {
  return String(Math.floor(month / 12)).padStart(4, "0");
}

function monthName(month: number): string {
  return `${yearName(month)}-${String((month % 12) + 1).padStart(2, "0")}`;
}

/** The months of the years that the symbol's records span. */
async function monthsOnRecord(db: Db, symbol: string): Promise<{ first: number; end: number }> {
  const { rows } = await sql<{ first: number; end: number }>`select
      coalesce(12 * extract(year from min(created_at))::integer, 0) as first,
      coalesce(12 * extract(year from max(created_at))::integer + 12, 0) as end
    from decisions where symbol = ${symbol}`.execute(db);
  return rows[0];
}

/** Whole years and whole months, and one by one the days that are left at each end. */
async function datedSources(db: Db, search: Search, tag = ""): Promise<Sources> {
  const { fromMs, untilMs } = spanOf(search);
  let { first, end } = await monthsOnRecord(db, search.symbol);
  if (fromMs !== undefined) first = Math.max(first, monthAt(fromMs - 1) + 1);
  if (untilMs !== undefined) end = Math.min(end, monthAt(untilMs));
  if (first >= end) return ONE_BY_ONE;
  const facets: string[] = [];
  for (let month = first; month < end; ) {
    const isWholeYear = month % 12 === 0 && month + 12 <= end;
    facets.push(`${isWholeYear ? yearName(month) : monthName(month)} ${tag}`);
    month += isWholeYear ? 12 : 1;
  }
  const startOf = (month: number): RawBuilder<Date> => sql`${`${monthName(month)}-01`}::date`;
  return { facets, remainders: [sql`created_at < ${startOf(first)}`, sql`created_at >= ${startOf(end)}`] };
}

/** Three tags have no facet, nor have two within dates: storing those would multiply the rows of every submission. */
export async function sourcesFor(db: Db, search: Search): Promise<Sources> {
  const tags = search.market_conditions?.split(",").map((condition) => `condition:${condition}`) ?? [];
  if (search.signal_pattern) tags.push(`pattern:${search.signal_pattern}`);
  const [one, other] = tags;
  if (search.date_from || search.date_to) return tags.length <= 1 ? datedSources(db, search, one) : ONE_BY_ONE;
  if (tags.length <= 1) return { facets: [one ?? ""], remainders: [] };
  if (tags.length > 2) return ONE_BY_ONE;
  // The pair may be stored either way round.
  return { facets: [sql`array[${one}, ${other}]::text`, sql`array[${other}, ${one}]::text`], remainders: [] };
}
