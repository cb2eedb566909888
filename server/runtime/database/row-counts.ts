import { type SelectQueryBuilder, sql } from "kysely";
import type { Db } from "./schema.ts";

declare module "./schema.ts" {
  interface Database {
    row_counts: { name: string; count: number };
  }
}

/** Adds up counts that triggers keep. A migration starts them, and gives the names, with `call keep_row_counts(...)`. */
export async function storedCount(db: Db, names: string[]): Promise<number> {
  const rows = await db
    .selectFrom("row_counts")
    .select("count")
    .where("name", "=", sql<string>`any(${names})`)
    .execute();
  return rows.reduce((total, { count }) => total + count, 0);
}

/** Counts the rows of a query, by reading them. */
export async function countOf<Tables, From extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, From, Row>,
): Promise<number> {
  const counting = query.clearSelect().clearOrderBy().select(sql<number>`count(*)`.as("total"));
  return ((await counting.executeTakeFirstOrThrow()) as { total: number }).total;
}
