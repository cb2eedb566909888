import { type SelectQueryBuilder, sql } from "kysely";
import type { Schemas } from "../../../generated/autotrade/handlers.ts";
import type { Database } from "../../runtime/database/schema.ts";

export interface Paging {
  page: number;
  pageSize: number;
}

export interface Page<Item> {
  data: Item[];
  meta: Schemas["PageMeta"];
}

function metaOf({ page, pageSize }: Paging, total: number): Schemas["PageMeta"] {
  return { page, pageSize, total, pages: Math.ceil(total / pageSize) };
}

export function pageOfList<Item>(items: Item[], paging: Paging): Page<Item> {
  const start = (paging.page - 1) * paging.pageSize;
  return { data: items.slice(start, start + paging.pageSize), meta: metaOf(paging, items.length) };
}

/** The contract allows 100 pages of 100, which bounds the offset. */
export async function pageOfRows<Table extends keyof Database, Row>(
  query: SelectQueryBuilder<Database, Table, Row>,
  paging: Paging,
): Promise<Page<Row>> {
  const { page, pageSize } = paging;
  const data = await query
    .limit(pageSize)
    .offset((page - 1) * pageSize)
    .execute();
  if (page === 1 && data.length < pageSize) return { data, meta: metaOf(paging, data.length) };
  const counting = query.clearSelect().clearOrderBy().select(sql<number>`count(*)`.as("total"));
  const { total } = await counting.$castTo<{ total: number }>().executeTakeFirstOrThrow();
  return { data, meta: metaOf(paging, total) };
}
