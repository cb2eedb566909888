import { sql } from "kysely";
import type { Schemas } from "../../../../generated/journal/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { JournalContext } from "../envelope.ts";
import type { Row } from "../ownership.ts";
import type { ProtocolType } from "../tables.ts";

export type ProtocolRow = Row<"journal_protocols">;
type Counted = ProtocolRow & { section_count: number; item_count: number };

export function protocolsOf({ db, caller }: JournalContext): Promise<Counted[]> {
  return db
    .selectFrom("journal_protocols as p")
    .innerJoin("journal_protocol_sections as s", "s.protocol_id", "p.id")
    .innerJoin("journal_protocol_items as i", "i.section_id", "s.id")
    .selectAll("p")
    .select([sql<number>`count(distinct s.id)`.as("section_count"), sql<number>`count(*)`.as("item_count")])
    .where("p.user_id", "=", caller.user.id)
    .groupBy("p.id")
    .orderBy("p.id")
    .execute();
}

export function sectionsOf(db: Db, protocolId: number): Promise<Schemas["Protocol"]["sections"]> {
  const items = sql<Schemas["ProtocolItem"][]>`(
    select json_agg(item order by sort_order) from (
      select id as item_id, item_type, label, options, is_required, sort_order
      from journal_protocol_items where section_id = s.id
    ) item)`;
  return db
    .selectFrom("journal_protocol_sections as s")
    .select(["id as section_id", "name", "sort_order", items.as("items")])
    .where("protocol_id", "=", protocolId)
    .orderBy("sort_order")
    .execute();
}

export async function clearDefault({ db, now, caller }: JournalContext, type: ProtocolType): Promise<void> {
  await db
    .updateTable("journal_protocols")
    .set({ is_default: false, updated_at: now })
    .where((row) => row.and({ user_id: caller.user.id, type, is_default: true }))
    .execute();
}

export async function insertProtocol(
  { db, now, caller }: JournalContext,
  { type, name, description, sections }: Schemas["NewProtocol"],
  isDefault: boolean,
): Promise<ProtocolRow> {
  const protocol = await db
    .insertInto("journal_protocols")
    .values({
      user_id: caller.user.id,
      type,
      name,
      description,
      is_default: isDefault,
      created_at: now,
      updated_at: now,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  for (const [index, section] of sections.entries()) {
    const { id } = await db
      .insertInto("journal_protocol_sections")
      .values({ protocol_id: protocol.id, name: section.name, sort_order: index })
      .returning("id")
      .executeTakeFirstOrThrow();
    const items = section.items.map(({ item_type, label, options, is_required = true }, sort_order) => ({
      section_id: id,
      item_type,
      label,
      options: item_type === "select" ? options : null,
      is_required,
      sort_order,
    }));
    await db.insertInto("journal_protocol_items").values(items).execute();
  }
  return protocol;
}

export function saveProtocol(
  { db, now }: JournalContext,
  id: number,
  changes: Schemas["ProtocolPatch"],
): Promise<ProtocolRow> {
  const update = db.updateTable("journal_protocols").set({ ...changes, updated_at: now });
  return update.where("id", "=", id).returningAll().executeTakeFirstOrThrow();
}
