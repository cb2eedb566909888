import type { SelectQueryBuilder, Updateable } from "kysely";
import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { countOf } from "../../../runtime/database/row-counts.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { nameHolds, type PageQuery, readPage } from "../pages.ts";
import { found } from "../refusals.ts";
import type { Content, StrategyRow } from "../tables.ts";
import { countStrategies, reserve } from "../usage/holdings.ts";
import { checkContent } from "../versions/content.ts";
import { insertVersion } from "../versions/queries.ts";
import { type KeyContext, workspaceIdOf, workspaceOf } from "../workspaces/queries.ts";

function owned(context: KeyContext): SelectQueryBuilder<Database, "research_strategies", StrategyRow> {
  return context.db.selectFrom("research_strategies").selectAll().where("workspace_id", "=", workspaceIdOf(context));
}

export async function requireStrategy(context: KeyContext, id: string): Promise<StrategyRow> {
  return found(await owned(context).where("id", "=", id).executeTakeFirst(), "strategy");
}

export async function lockStrategy(context: KeyContext, id: string): Promise<StrategyRow> {
  return found(await owned(context).where("id", "=", id).forUpdate().executeTakeFirst(), "strategy");
}

export function pageOfStrategies(
  context: KeyContext,
  query: PageQuery & { status: "active" | "trashed" | "all"; search?: string },
): Promise<{ rows: StrategyRow[]; pagination: Schemas["Pagination"] }> {
  let matching = owned(context).orderBy("seq", "desc");
  if (query.status !== "all")
    matching = matching.where("trashed_at", query.status === "active" ? "is" : "is not", null);
  if (query.search) matching = matching.where(nameHolds(query.search));
  return readPage(matching, query, () =>
    query.search ? countOf(matching) : countStrategies(context.db, workspaceIdOf(context), query.status),
  );
}

/** Checks the content and the tier's limits, then stores the strategy with the content as its first draft. */
export async function insertStrategy(
  context: KeyContext,
  { name, description, ...content }: Content & { name: string; description?: string },
): Promise<StrategyRow> {
  const { db, now } = context;
  const workspace = await workspaceOf(context);
  const checked = checkContent(content, workspace);
  await reserve(db, workspace, "strategies");
  await reserve(db, workspace, "retainedStrategies");
  const row = await db
    .insertInto("research_strategies")
    .values({ workspace_id: workspace.id, name, description, created_at: now, updated_at: now })
    .returningAll()
    .executeTakeFirstOrThrow();
  await insertVersion(context, row.id, checked, "draft");
  return row;
}

export function changeStrategy(
  { db, now }: Context,
  id: string,
  changes: Updateable<Database["research_strategies"]>,
): Promise<StrategyRow> {
  const update = db.updateTable("research_strategies").set({ ...changes, updated_at: now });
  return update.where("id", "=", id).returningAll().executeTakeFirstOrThrow();
}

export async function deleteStrategy(db: Db, id: string): Promise<void> {
  await db.deleteFrom("research_strategies").where("id", "=", id).execute();
}
