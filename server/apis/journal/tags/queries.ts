import { type Insertable, sql } from "kysely";
import type { Schemas } from "../../../../generated/journal/handlers.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import type { JournalContext } from "../envelope.ts";

const tagColumns = [
  "g.id as tag_id",
  "g.name",
  "g.color",
  "g.type",
  "g.category_id",
  sql<string>`(select name from journal_tag_categories where id = g.category_id)`.as("category_name"),
] as const;

const categoryColumns = [
  "c.id as category_id",
  "c.name",
  sql<number>`(select count(*) from journal_tags where category_id = c.id)`.as("tag_count"),
] as const;

export function categoriesOf({ db, caller }: JournalContext): Promise<Schemas["TagCategory"][]> {
  const own = db.selectFrom("journal_tag_categories as c").where("user_id", "=", caller.user.id);
  return own.select(categoryColumns).orderBy("id").execute();
}

export function insertCategory({ db, caller }: JournalContext, name: string): Promise<Schemas["TagCategory"]> {
  const insert = db.insertInto("journal_tag_categories").values({ user_id: caller.user.id, name });
  return insert.returning(["id as category_id", "name", sql<number>`0`.as("tag_count")]).executeTakeFirstOrThrow();
}

export function saveCategory(db: Db, id: number, name: string): Promise<Schemas["TagCategory"]> {
  const update = db.updateTable("journal_tag_categories as c").set({ name }).where("id", "=", id);
  return update.returning(categoryColumns).executeTakeFirstOrThrow();
}

export function tagsOf({ db, caller }: JournalContext): Promise<Schemas["Tag"][]> {
  const own = db.selectFrom("journal_tags as g").where("user_id", "=", caller.user.id);
  return own.select(tagColumns).orderBy("id").execute();
}

/** Those of `ids` that are the caller's. */
export async function ownTagIds({ db, caller }: JournalContext, ids: readonly number[]): Promise<number[]> {
  const own = db.selectFrom("journal_tags").select("id").where("user_id", "=", caller.user.id);
  return (await own.where(sql<boolean>`id = any(${ids})`).execute()).map(({ id }) => id);
}

export async function insertTag(db: Db, tag: Insertable<Database["journal_tags"]>): Promise<Schemas["Tag"]> {
  const { id } = await db.insertInto("journal_tags").values(tag).returning("id").executeTakeFirstOrThrow();
  return db.selectFrom("journal_tags as g").select(tagColumns).where("id", "=", id).executeTakeFirstOrThrow();
}

export function saveTag(db: Db, id: number, changes: Schemas["TagPatch"]): Promise<Schemas["Tag"]> {
  const update = db.updateTable("journal_tags as g").set(changes).where("id", "=", id);
  return update.returning(tagColumns).executeTakeFirstOrThrow();
}

export function tagsOnTrade(db: Db, tradeId: number): Promise<Schemas["Tag"][]> {
  return db
    .selectFrom("journal_trade_tags as link")
    .innerJoin("journal_tags as g", "g.id", "link.tag_id")
    .select(tagColumns)
    .where("link.trade_id", "=", tradeId)
    .orderBy("link.sort_order")
    .execute();
}

export async function setTradeTags(db: Db, tradeId: number, tagIds: readonly number[]): Promise<void> {
  await db.deleteFrom("journal_trade_tags").where("trade_id", "=", tradeId).execute();
  const links = [...new Set(tagIds)].map((tag_id, sort_order) => ({ trade_id: tradeId, tag_id, sort_order }));
  if (links.length > 0) await db.insertInto("journal_trade_tags").values(links).execute();
}

/** The names of each trade's tags, in order, by trade id. */
export async function tagNamesOn(db: Db, tradeIds: readonly number[]): Promise<Map<number, string[]>> {
  const rows = await db
    .selectFrom("journal_trade_tags as link")
    .innerJoin("journal_tags as g", "g.id", "link.tag_id")
    .select(["link.trade_id", sql<string[]>`array_agg(g.name order by link.sort_order)`.as("names")])
    .where(sql<boolean>`link.trade_id = any(${tradeIds})`)
    .groupBy("link.trade_id")
    .execute();
  return new Map(rows.map(({ trade_id, names }) => [trade_id, names]));
}
