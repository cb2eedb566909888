import { type Insertable, type SelectQueryBuilder, sql, type Updateable } from "kysely";
import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { nameHolds, offsetOf, type PageQuery } from "../pages.ts";
import { found } from "../refusals.ts";
import type { BlockRow } from "../tables.ts";
import { type KeyContext, workspaceIdOf } from "../workspaces/queries.ts";

type Table = Database["research_blocks"];
type Blocks = SelectQueryBuilder<Database, "research_blocks", object>;

export interface BlockFilter {
  search?: string;
  tags?: string[];
  type?: BlockRow["type"];
  category?: Schemas["BlockCategory"];
}

function owned(context: KeyContext): Blocks {
  return context.db.selectFrom("research_blocks").where("workspace_id", "=", workspaceIdOf(context));
}

/** In a transaction, it locks the row. */
export async function requireBlock(context: KeyContext, id: string): Promise<BlockRow> {
  const query = owned(context).selectAll().where("id", "=", id);
  return found(await (context.db.isTransaction ? query.forUpdate() : query).executeTakeFirst(), "block");
}

/** A page, and the matches in every category. */
export async function pageOfBlocks(
  context: KeyContext,
  { search, tags, type, category }: BlockFilter,
  page: PageQuery,
): Promise<{ rows: BlockRow[]; counts: { category: string; count: number }[] }> {
  let matching = owned(context);
  if (search) matching = matching.where(nameHolds(search));
  if (tags) matching = matching.where(sql<boolean>`tags && ${tags}::text[]`);
  if (type) matching = matching.where("type", "=", type);
  const counts = await matching
    .select(["category", sql<number>`count(*)`.as("count")])
    .groupBy("category")
    .execute();
  if (category) matching = matching.where("category", "=", category);
  const rows = await matching.selectAll().orderBy("seq", "desc").limit(page.limit).offset(offsetOf(page)).execute();
  return { rows, counts };
}

export function insertBlock(db: Db, values: Insertable<Table>): Promise<BlockRow> {
  return db.insertInto("research_blocks").values(values).returningAll().executeTakeFirstOrThrow();
}

export function changeBlock(db: Db, id: string, changes: Updateable<Table>): Promise<BlockRow> {
  return db.updateTable("research_blocks").set(changes).where("id", "=", id).returningAll().executeTakeFirstOrThrow();
}

export async function removeBlock(db: Db, id: string): Promise<void> {
  await db.deleteFrom("research_blocks").where("id", "=", id).execute();
}
