import { sql } from "kysely";
import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { HandlerContext } from "../../../http/handler.ts";
import type { Context } from "../../../runtime/context.ts";
import { lock } from "../../../runtime/database/connect.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { findUser, type User } from "../../../runtime/identity/users.ts";
import { termsOf } from "../keys/policy.ts";
import { found } from "../refusals.ts";

/** A workspace, as one of its members sees it. */
export interface Workspace {
  id: string;
  name: string;
  createdAt: Date;
  owner: User;
  role: Schemas["Role"];
}

export type KeyContext = HandlerContext<"key">;

export async function insertMember(
  { db, now }: Context,
  workspaceId: string,
  userId: string,
  role: Schemas["Role"],
): Promise<boolean> {
  const inserted = await db
    .insertInto("research_members")
    .values({ workspace_id: workspaceId, user_id: userId, role, joined_at: now })
    .onConflict((clash) => clash.doNothing())
    .returning("role")
    .executeTakeFirst();
  return inserted !== undefined;
}

export async function insertWorkspace(context: Context, id: string, owner: User, name: string): Promise<void> {
  const values = { id, owner_id: owner.id, name, created_at: context.now };
  await context.db.insertInto("research_workspaces").values(values).execute();
  await insertMember(context, id, owner.id, "owner");
}

/** The user's workspaces, oldest first; or the one with that id. */
export async function workspacesOf(db: Db, user: User, id?: string): Promise<Workspace[]> {
  const all = db
    .selectFrom("research_members as m")
    .innerJoin("research_workspaces as w", "w.id", "m.workspace_id")
    .select(["w.id", "w.name", "w.created_at as createdAt", "w.owner_id", "m.role"])
    .where("m.user_id", "=", user.id);
  const query =
    id === undefined
      ? all.orderBy(sql`w.id <> ${user.workspaceId}`).orderBy("m.joined_at")
      : all.where("w.id", "=", id);
  const workspaces: Workspace[] = [];
  for (const { owner_id: ownerId, ...row } of await query.execute()) {
    workspaces.push({ ...row, owner: ownerId === user.id ? user : found(await findUser(db, ownerId), "owner") });
  }
  return workspaces;
}

export async function requireWorkspace(
  { db, caller }: HandlerContext<"key" | "session">,
  id: string,
): Promise<Workspace> {
  return found((await workspacesOf(db, caller.user, id))[0], "workspace");
}

export function requireAdmin(workspace: Workspace): Workspace {
  if (workspace.role === "owner" || workspace.role === "admin") return workspace;
  const message = `This needs the workspace's owner or an admin, and you are a ${workspace.role}.`;
  throw new Failure("forbidden", message, { code: "insufficient_role" });
}

export const workspaceIdOf = ({ caller }: KeyContext): string => termsOf(caller.key).workspaceId;

/** The workspace of the calling key. */
export const workspaceOf = (context: KeyContext): Promise<Workspace> =>
  requireWorkspace(context, workspaceIdOf(context));

/** Held by whatever counts against one of the workspace's limits, or changes who belongs to it. */
export const lockWorkspace = (db: Db, id: string): Promise<void> => lock(db, `research:${id}`);

export async function membersOf(db: Db, workspaceId: string): Promise<Schemas["Member"][]> {
  const rows = await db
    .selectFrom("research_members as m")
    .innerJoin("users as u", "u.id", "m.user_id")
    .select(["u.id", "u.email", "m.role", "m.joined_at"])
    .where("m.workspace_id", "=", workspaceId)
    .orderBy(sql`m.role <> 'owner'`)
    .orderBy("m.joined_at")
    .execute();
  return rows.map(({ joined_at: joinedAt, ...member }) => ({ ...member, joinedAt: joinedAt.toISOString() }));
}

export async function setRole(db: Db, workspaceId: string, userId: string, role: Schemas["Role"]): Promise<void> {
  const update = db.updateTable("research_members").set({ role });
  await update.where("workspace_id", "=", workspaceId).where("user_id", "=", userId).execute();
}

export async function deleteMember(db: Db, workspaceId: string, userId: string): Promise<void> {
  await db
    .deleteFrom("research_members")
    .where("workspace_id", "=", workspaceId)
    .where("user_id", "=", userId)
    .execute();
}

/** Drops the workspace's expired invitations, and counts the rest. */
export async function countInvitations({ db, now }: Context, workspaceId: string): Promise<number> {
  await db
    .deleteFrom("research_invitations")
    .where("workspace_id", "=", workspaceId)
    .where("expires_at", "<=", now)
    .execute();
  return (await db.selectFrom("research_invitations").select("role").where("workspace_id", "=", workspaceId).execute())
    .length;
}

export async function insertInvitation(db: Db, invitation: Database["research_invitations"]): Promise<void> {
  await db.insertInto("research_invitations").values(invitation).execute();
}

/** Uses the invitation up. It holds only while whoever made it may still add members. */
export async function takeInvitation(
  { db, now }: Context,
  hash: Buffer,
): Promise<{ workspace_id: string; role: Schemas["Role"] } | undefined> {
  const { rows } = await sql<{ workspace_id: string; role: Schemas["Role"] }>`
    delete from research_invitations i using research_members m
    where hash = ${hash} and expires_at > ${now}
      and (m.workspace_id, m.user_id) = (i.workspace_id, i.inviter_id) and m.role in ('owner', 'admin')
    returning i.workspace_id, i.role`.execute(db);
  return rows[0];
}
