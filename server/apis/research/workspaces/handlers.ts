import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { lock } from "../../../runtime/database/connect.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { hashToken, randomBase62 } from "../../../runtime/identity/keys.ts";
import { findUserByEmail } from "../../../runtime/identity/users.ts";
import { newId } from "../../../runtime/ids.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { orphanKeys } from "../keys/queries.ts";
import { conflict, found, limitReached } from "../refusals.ts";
import { shownTier } from "../tiers.ts";
import { nameWorkspace } from "./present.ts";
import * as queries from "./queries.ts";
import { requireAdmin, requireWorkspace, type Workspace } from "./queries.ts";

const MAX_OWNED_WORKSPACES = 20;
const MAX_MEMBERS = 500;
const INVITATION_MS: number = 7 * DAY_MS;

function present(workspace: Workspace): Schemas["Workspace"] {
  const { role, owner, createdAt } = workspace;
  return { ...nameWorkspace(workspace), role, tier: shownTier(owner), createdAt: createdAt.toISOString() };
}

async function changeableMember(db: Db, workspace: Workspace, userId: string): Promise<Schemas["Member"]> {
  await queries.lockWorkspace(db, workspace.id);
  const member = found(
    (await queries.membersOf(db, workspace.id)).find(({ id }) => id === userId),
    "member",
  );
  if (member.role === "owner") throw new Failure("forbidden", "The owner cannot leave, or take another role.");
  return member;
}

export const listWorkspaces: Handlers["listWorkspaces"] = async (_, { db, caller }) => ({
  status: 200,
  body: { data: (await queries.workspacesOf(db, caller.user)).map(present) },
});

export const createWorkspace: Handlers["createWorkspace"] = async ({ body }, context) => {
  const { user } = context.caller;
  await lock(context.db, `research:workspaces:${user.id}`);
  const owned = (await queries.workspacesOf(context.db, user)).filter(({ role }) => role === "owner");
  if (owned.length >= MAX_OWNED_WORKSPACES) throw limitReached(`A user may own ${MAX_OWNED_WORKSPACES} workspaces.`);
  const id = newId(context);
  await queries.insertWorkspace(context, id, user, body.name);
  return { status: 201, body: present({ id, name: body.name, createdAt: context.now, owner: user, role: "owner" }) };
};

export const listMembers: Handlers["listMembers"] = async ({ params }, context) => {
  const { id } = await requireWorkspace(context, params.workspaceId);
  return { status: 200, body: { data: await queries.membersOf(context.db, id) } };
};

async function admit(context: Context, workspaceId: string, userId: string, role: Schemas["Role"]): Promise<void> {
  await queries.lockWorkspace(context.db, workspaceId);
  if ((await queries.membersOf(context.db, workspaceId)).length >= MAX_MEMBERS)
    throw limitReached(`A workspace holds ${MAX_MEMBERS} members.`);
  if (!(await queries.insertMember(context, workspaceId, userId, role)))
    throw conflict("already_member", "They are a member already.");
}

export const addMember: Handlers["addMember"] = async ({ params, body: { email, role } }, context) => {
  const { id } = requireAdmin(await requireWorkspace(context, params.workspaceId));
  if ((context.runtime.settings.TRADEFLOOR_RESEARCH_ADD_BY_EMAIL || "on") !== "on")
    throw new Failure("forbidden", "Members cannot be added by email on this server. Send them an invitation's code.");
  const user = await findUserByEmail(context.db, email);
  if (!user) throw invalidField("email", "must belong to a user of this server");
  await admit(context, id, user.id, role);
  return { status: 201, body: { id: user.id, email: user.email, role, joinedAt: context.now.toISOString() } };
};

export const createInvitation: Handlers["createInvitation"] = async ({ params, body: { role } }, context) => {
  const { db, now, caller } = context;
  const { id } = requireAdmin(await requireWorkspace(context, params.workspaceId));
  await queries.lockWorkspace(db, id);
  if ((await queries.countInvitations(context, id)) >= MAX_MEMBERS)
    throw limitReached(`A workspace holds ${MAX_MEMBERS} open invitations.`);
  const [code, expiresAt] = [randomBase62(32), new Date(now.getTime() + INVITATION_MS)];
  const invitation = {
    hash: hashToken(code),
    workspace_id: id,
    inviter_id: caller.user.id,
    role,
    expires_at: expiresAt,
  };
  await queries.insertInvitation(db, invitation);
  return { status: 201, body: { code, role, expiresAt: expiresAt.toISOString() } };
};

export const joinWorkspace: Handlers["joinWorkspace"] = async ({ body }, context) => {
  const { workspace_id: id, role } = found(await queries.takeInvitation(context, hashToken(body.code)), "invitation");
  await admit(context, id, context.caller.user.id, role);
  return { status: 201, body: present(await requireWorkspace(context, id)) };
};

export const updateMember: Handlers["updateMember"] = async ({ params, body: { role } }, context) => {
  const workspace = requireAdmin(await requireWorkspace(context, params.workspaceId));
  const member = await changeableMember(context.db, workspace, params.memberId);
  await queries.setRole(context.db, workspace.id, member.id, role);
  return { status: 200, body: { ...member, role } };
};

export const removeMember: Handlers["removeMember"] = async ({ params }, context) => {
  const workspace = await requireWorkspace(context, params.workspaceId);
  if (params.memberId !== context.caller.user.id) requireAdmin(workspace);
  const member = await changeableMember(context.db, workspace, params.memberId);
  await queries.deleteMember(context.db, workspace.id, member.id);
  await orphanKeys(context.db, workspace.id, member.id);
  return { status: 200, body: { success: true } };
};
