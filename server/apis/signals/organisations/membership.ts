import type { Handlers } from "../../../../generated/platform/handlers.ts";
import { subjectOf } from "../../../http/subject.ts";
import type { SignalsContext } from "../vocabulary.ts";

export async function organisationOf({ db, caller: { user } }: SignalsContext): Promise<string> {
  const member = await db
    .selectFrom("signal_members")
    .select("org_id")
    .where("user_id", "=", user.id)
    .executeTakeFirst();
  return member?.org_id ?? user.workspaceId;
}

export const setOrganisation: Handlers["setOrganisation"] = async ({ params, body: { org_id } }, context) => {
  const { id: user_id } = await subjectOf(params.userId, context);
  await context.db
    .insertInto("signal_members")
    .values({ user_id, org_id })
    .onConflict((conflict) => conflict.column("user_id").doUpdateSet({ org_id }))
    .execute();
  await context.db.updateTable("signal_strategies").set({ org_id }).where("user_id", "=", user_id).execute();
  return { status: 204 };
};
