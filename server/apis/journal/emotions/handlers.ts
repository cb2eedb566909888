import type { Handlers } from "../../../../generated/journal/handlers.ts";
import { envelope, listEnvelope } from "../envelope.ts";
import { deleteOwned, duplicateName, uniquelyNamed } from "../ownership.ts";
import { checkRoom } from "../plans.ts";
import { emotionsOf, findEmotion, insertEmotion } from "./queries.ts";

export const listEmotions: Handlers["listEmotions"] = async ({ query }, context) => ({
  status: 200,
  body: listEnvelope(context, "emotions", await emotionsOf(context), query),
});

export const createEmotion: Handlers["createEmotion"] = async ({ body }, context) => {
  if (findEmotion(await emotionsOf(context), body.name)) throw duplicateName("journal_emotions");
  await checkRoom(context, "journal_emotions");
  const emotion = await uniquelyNamed("journal_emotions", insertEmotion(context, body.name));
  return { status: 201, body: envelope(context, { emotion }) };
};

export const deleteEmotion: Handlers["deleteEmotion"] = async ({ params }, context) => {
  await deleteOwned(context, "journal_emotions", params.emotion_id);
  return { status: 204 };
};
