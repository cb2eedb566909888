import { type Expression, type SelectQueryBuilder, sql } from "kysely";
import type { Schemas } from "../../../generated/research/handlers.ts";
import { cursorsFor } from "../../http/cursor.ts";
import { containing } from "../../runtime/database/like.ts";

export interface PageQuery {
  page: number;
  limit: number;
}

export const offsetOf = ({ page, limit }: PageQuery): number => (page - 1) * limit;

export function paginationOf({ page, limit }: PageQuery, total: number): Schemas["Pagination"] {
  return { page, limit, total, totalPages: Math.ceil(total / limit) };
}

/** One numbered page of an ordered query. `countAll` is called only if the page does not show the total. */
export async function readPage<Tables, From extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, From, Row>,
  page: PageQuery,
  countAll: () => Promise<number>,
): Promise<{ rows: Row[]; pagination: Schemas["Pagination"] }> {
  const rows = (await query.limit(page.limit).offset(offsetOf(page)).execute()) as Row[];
  const isWhole = page.page === 1 && rows.length < page.limit;
  return { rows, pagination: paginationOf(page, isWhole ? rows.length : await countAll()) };
}

/** The page after a cursor, by `seq`. A list that runs oldest first keeps giving a cursor, to poll with. */
export async function readAfter<Tables, From extends keyof Tables, Row extends { seq: number }>(
  query: SelectQueryBuilder<Tables, From, Row>,
  { cursor, limit }: { cursor?: string; limit: number },
  list: string,
  order: "asc" | "desc",
): Promise<{ rows: Row[]; nextCursor: string | null }> {
  const cursors = cursorsFor<[number]>(`${list}.1`, ["integer"]);
  const rest = cursor ? query.where(sql`seq`, order === "asc" ? ">" : "<", cursors.decode(cursor)[0]) : query;
  const read = (await rest
    .orderBy(sql`seq`, order)
    .limit(limit + 1)
    .execute()) as Row[];
  const rows = read.slice(0, limit);
  const last = order === "asc" || read.length > limit ? rows.at(-1) : undefined;
  return { rows, nextCursor: last ? cursors.encode(last.seq) : null };
}

/** In either case, and in the form that the trigram index on a strategy's name serves. */
export function nameHolds(text: string): Expression<boolean> {
  return sql<boolean>`lower(name) like lower(${containing(text)})`;
}
