import type { Handlers, Schemas } from "../../../../generated/autotrade/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { usernameOf } from "../identifiers.ts";
import { pageOfList } from "../paging.ts";
import { insertClaim, questsOf } from "./progress.ts";

function isClaimable({ completed, claimed }: Schemas["Quest"]): boolean {
  return completed && !claimed;
}

function awardsOf(quests: Schemas["Quest"][]): number {
  return quests.reduce((total, { award }) => total + award, 0);
}

export const listQuests: Handlers["listQuests"] = async ({ query }, context) => {
  const quests = (await questsOf(context, context.caller.user.id)).filter(
    (quest) =>
      quest.unlocked === query.unlocked &&
      quest.claimed === (query.claimed ?? quest.claimed) &&
      isClaimable(quest) === (query.unclaimed ?? isClaimable(quest)),
  );
  if (query.mode === "completed_last") quests.sort((a, b) => Number(a.completed) - Number(b.completed));
  return { status: 200, body: pageOfList(quests, query) };
};

export const getBonesBalance: Handlers["getBonesBalance"] = async (_, context) => {
  const userId = context.caller.user.id;
  const quests = await questsOf(context, userId);
  const balance = awardsOf(quests.filter(({ claimed }) => claimed));
  const unclaimed = awardsOf(quests.filter(isClaimable));
  return { status: 200, body: { data: { userId, username: usernameOf(userId), balance, unclaimed } } };
};

export const claimQuest: Handlers["claimQuest"] = async ({ params }, context) => {
  const userId = context.caller.user.id;
  const quest = (await questsOf(context, userId)).find(({ questId }) => questId === params.questId.toLowerCase());
  if (!quest) throw new Failure("not_found", "There is no such quest.");
  if (!isClaimable(quest))
    throw new Failure("not_found", `This quest is ${quest.claimed ? "claimed already" : "not completed"}.`);
  await insertClaim(context, userId, quest.questId);
  return { status: 200, body: { data: null } };
};
