import type { SelectQueryBuilder } from "kysely";
import type { Schemas } from "../../../generated/autotrade/handlers.ts";
import { countOf } from "../../runtime/database/row-counts.ts";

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

/** The contract allows 100 pages of 100, which bounds the offset. Without `knownTotal`, the rows are counted. */
export async function pageOfRows<Tables, Table extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  paging: Paging,
  knownTotal?: number,
): Promise<Page<Row>> {
  const { page, pageSize } = paging;
  if (knownTotal === 0) return pageOfList([], paging);
  const data = await query
    .limit(pageSize)
    .offset((page - 1) * pageSize)
    .execute();
  if (page === 1 && data.length < pageSize) return { data, meta: metaOf(paging, data.length) };
  return { data, meta: metaOf(paging, knownTotal ?? (await countOf(query))) };
}
