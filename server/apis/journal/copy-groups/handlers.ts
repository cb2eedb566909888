import type { Handlers, Schemas } from "../../../../generated/journal/handlers.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { accountsOf } from "../accounts/queries.ts";
import { audit, type Envelope, envelope, type JournalContext, listEnvelope } from "../envelope.ts";
import { checkDistinct, checkKnown, deleteOwned, getOwned, uniquelyNamed } from "../ownership.ts";
import { checkRoom } from "../plans.ts";
import { type GroupRow, groupsOf, insertGroup, type MemberRow, membersOf, saveGroup, setMembers } from "./queries.ts";

function summarise(group: GroupRow, members: MemberRow[]): Schemas["CopyGroupSummary"] {
  const { id, name, copy_mode, scale_fees, is_active, master_account_id } = group;
  const member_count = members.filter((member) => member.copy_group_id === id).length;
  return {
    copy_group_id: id,
    name,
    copy_mode,
    scale_fees,
    is_active,
    master_account_id,
    member_count,
    ...audit(group),
  };
}

function presentMember(member: MemberRow): Schemas["CopyMember"] {
  const { id, account_id, account_name, is_archived, sort_order } = member;
  const quantity_multiplier = Number(member.quantity_multiplier);
  return { membership_id: id, account_id, account_name, is_archived, quantity_multiplier, sort_order };
}

async function reply(
  context: JournalContext,
  group: GroupRow,
): Promise<Envelope<{ copy_group: Schemas["CopyGroup"] }>> {
  const members = (await membersOf(context)).filter((member) => member.copy_group_id === group.id);
  return envelope(context, { copy_group: { ...summarise(group, members), members: members.map(presentMember) } });
}

export const listCopyGroups: Handlers["listCopyGroups"] = async ({ query }, context) => {
  const members = await membersOf(context);
  const groups = (await groupsOf(context)).map((group) => summarise(group, members));
  return { status: 200, body: listEnvelope(context, "copy_groups", groups, query) };
};

export const createCopyGroup: Handlers["createCopyGroup"] = async ({ body }, context) => {
  await checkRoom(context, "journal_copy_groups");
  const group = await uniquelyNamed("journal_copy_groups", insertGroup(context, body));
  return { status: 201, body: await reply(context, group) };
};

export const getCopyGroup: Handlers["getCopyGroup"] = async ({ params }, context) => ({
  status: 200,
  body: await reply(context, await getOwned(context, "journal_copy_groups", params.copy_group_id)),
});

export const updateCopyGroup: Handlers["updateCopyGroup"] = async ({ params, body }, context) => {
  const { id } = await getOwned(context, "journal_copy_groups", params.copy_group_id);
  if (body.master_account_id) {
    const master = (await membersOf(context)).find((member) => member.account_id === body.master_account_id);
    if (master?.copy_group_id !== id) throw invalidField("master_account_id", "must be a member of the group, or null");
  }
  const group = await uniquelyNamed("journal_copy_groups", saveGroup(context, id, body));
  return { status: 200, body: await reply(context, group) };
};

export const deleteCopyGroup: Handlers["deleteCopyGroup"] = async ({ params }, context) => {
  await deleteOwned(context, "journal_copy_groups", params.copy_group_id);
  return { status: 204 };
};

export const replaceCopyMembers: Handlers["replaceCopyMembers"] = async ({ params, body }, context) => {
  const group = await getOwned(context, "journal_copy_groups", params.copy_group_id);
  const accountIds = body.members.map(({ account_id }) => account_id);
  const ownIds = (await accountsOf(context.db, context.caller.user.id)).map(({ id }) => id);
  checkDistinct("members", accountIds);
  checkKnown("unknown_account_ids", accountIds, ownIds, "your accounts");
  const taken = (await membersOf(context))
    .filter((member) => member.copy_group_id !== group.id && accountIds.includes(member.account_id))
    .map(({ account_id }) => account_id);
  if (taken.length > 0) {
    const message = `These accounts are in another copy group: ${taken.join(", ")}.`;
    throw new Failure("conflict", message, { details: { account_ids: taken } });
  }

  await setMembers(context.db, group.id, body.members);
  const master_account_id = accountIds.find((id) => id === group.master_account_id) ?? null;
  return { status: 200, body: await reply(context, await saveGroup(context, group.id, { master_account_id })) };
};
