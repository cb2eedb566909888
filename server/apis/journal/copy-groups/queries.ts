import { sql } from "kysely";
import type { Schemas } from "../../../../generated/journal/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { JournalContext } from "../envelope.ts";
import type { Row } from "../ownership.ts";

export type GroupRow = Row<"journal_copy_groups">;
export type MemberRow = Row<"journal_copy_members"> & { account_name: string; currency: string; is_archived: boolean };

export function groupsOf({ db, caller }: JournalContext): Promise<GroupRow[]> {
  return db.selectFrom("journal_copy_groups").selectAll().where("user_id", "=", caller.user.id).orderBy("id").execute();
}

/** The members of all the caller's groups. An account is in one group at most. */
export function membersOf({ db, caller }: JournalContext): Promise<MemberRow[]> {
  return db
    .selectFrom("journal_copy_members as m")
    .innerJoin("journal_accounts as a", "a.id", "m.account_id")
    .selectAll("m")
    .select(["a.name as account_name", "a.currency", sql<boolean>`a.archived_at is not null`.as("is_archived")])
    .where("a.user_id", "=", caller.user.id)
    .orderBy("m.sort_order")
    .orderBy("m.id")
    .execute();
}

export function insertGroup({ db, now, caller }: JournalContext, group: Schemas["NewCopyGroup"]): Promise<GroupRow> {
  return db
    .insertInto("journal_copy_groups")
    .values({
      copy_mode: "master",
      scale_fees: true,
      ...group,
      user_id: caller.user.id,
      created_at: now,
      updated_at: now,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
}

export function saveGroup(
  { db, now }: JournalContext,
  id: number,
  changes: Schemas["CopyGroupPatch"],
): Promise<GroupRow> {
  const update = db.updateTable("journal_copy_groups").set({ ...changes, updated_at: now });
  return update.where("id", "=", id).returningAll().executeTakeFirstOrThrow();
}

export async function setMembers(db: Db, groupId: number, members: Schemas["CopyMemberSet"]["members"]): Promise<void> {
  await db.deleteFrom("journal_copy_members").where("copy_group_id", "=", groupId).execute();
  const rows = members.map((member, sort_order) => ({
    quantity_multiplier: 1,
    sort_order,
    ...member,
    copy_group_id: groupId,
  }));
  if (rows.length > 0) await db.insertInto("journal_copy_members").values(rows).execute();
}
