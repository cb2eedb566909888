import { type Insertable, type SelectQueryBuilder, sql, type Updateable } from "kysely";
import type { Schemas } from "../../../../generated/research/handlers.ts";
import { countOf } from "../../../runtime/database/row-counts.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { nameHolds, type PageQuery, readPage } from "../pages.ts";
import { found } from "../refusals.ts";
import type { ComparisonRow } from "../tables.ts";
import { type KeyContext, workspaceIdOf } from "../workspaces/queries.ts";

type Table = Database["research_comparisons"];
export type ComparisonView = ComparisonRow & { backtest_ids: string[] };

const memberIds = sql<string[]>`array(select backtest_id from research_comparison_members
  where comparison_id = research_comparisons.id order by position)`;
const orders = {
  createdAt: sql`seq`,
  updatedAt: sql`updated_at`,
  name: sql`lower(name)`,
  backtestCount: sql`cardinality(${memberIds})`,
} as const;

function owned(context: KeyContext): SelectQueryBuilder<Database, "research_comparisons", ComparisonView> {
  return context.db
    .selectFrom("research_comparisons")
    .selectAll()
    .select(memberIds.as("backtest_ids"))
    .where("workspace_id", "=", workspaceIdOf(context));
}

/** In a transaction, it locks the row. */
export async function requireComparison(context: KeyContext, id: string): Promise<ComparisonView> {
  const query = owned(context).where("id", "=", id);
  return found(await (context.db.isTransaction ? query.forUpdate() : query).executeTakeFirst(), "comparison set");
}

export function pageOfComparisons(
  context: KeyContext,
  query: PageQuery & { search?: string; sortBy: keyof typeof orders; sortOrder: "asc" | "desc" },
): Promise<{ rows: ComparisonView[]; pagination: Schemas["Pagination"] }> {
  const matching = query.search ? owned(context).where(nameHolds(query.search)) : owned(context);
  const ranked = matching.orderBy(orders[query.sortBy], query.sortOrder).orderBy("seq", query.sortOrder);
  return readPage(ranked, query, () => countOf(matching));
}

export function insertComparison(db: Db, values: Insertable<Table>): Promise<{ id: string }> {
  return db.insertInto("research_comparisons").values(values).returning("id").executeTakeFirstOrThrow();
}

export async function changeComparison(db: Db, id: string, changes: Updateable<Table>): Promise<void> {
  await db.updateTable("research_comparisons").set(changes).where("id", "=", id).execute();
}

export async function replaceMembers(db: Db, id: string, backtestIds: string[]): Promise<void> {
  await db.deleteFrom("research_comparison_members").where("comparison_id", "=", id).execute();
  const rows = backtestIds.map((backtestId, position) => ({ comparison_id: id, backtest_id: backtestId, position }));
  if (rows.length > 0) await db.insertInto("research_comparison_members").values(rows).execute();
}

export async function removeComparison(db: Db, id: string): Promise<void> {
  await db.deleteFrom("research_comparisons").where("id", "=", id).execute();
}
