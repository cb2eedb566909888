import type { Schemas } from "../../../../generated/journal/handlers.ts";
import { invalidFields } from "../../../runtime/failure.ts";
import type { JournalContext } from "../envelope.ts";

type Emotion = Schemas["Emotion"];

const builtIn: Emotion[] = [
  ...["calm", "confident", "focused", "disciplined", "patient", "neutral", "excited", "euphoric", "greedy"],
  ...["fomo", "impatient", "hesitant", "anxious", "fearful", "frustrated", "angry", "revenge", "bored", "tired"],
].map((name) => ({ emotion_id: null, name, is_custom: false }));

export async function emotionsOf({ db, caller }: JournalContext): Promise<Emotion[]> {
  const own = db.selectFrom("journal_emotions").where("user_id", "=", caller.user.id);
  const custom = await own.select(["id as emotion_id", "name"]).orderBy("id").execute();
  return [...builtIn, ...custom.map((emotion) => ({ ...emotion, is_custom: true }))];
}

export function findEmotion(emotions: Emotion[], name: string): Emotion | undefined {
  return emotions.find((emotion) => emotion.name.toLowerCase() === name.toLowerCase());
}

/** A trade's `emotional_state` as the caller's list spells it. Null and absent pass through. */
export async function listedEmotion(context: JournalContext, name?: string | null): Promise<string | null | undefined> {
  if (name === undefined || name === null) return name;
  const emotions = await emotionsOf(context);
  const emotion = findEmotion(emotions, name);
  if (emotion) return emotion.name;
  const allowed = emotions.map((listed) => listed.name);
  const problem = "must be a name from GET /emotions";
  throw invalidFields([{ in: "body", field: "emotional_state", rule: "enum", problem, allowed }]);
}

export async function insertEmotion({ db, caller }: JournalContext, name: string): Promise<Emotion> {
  const insert = db.insertInto("journal_emotions").values({ user_id: caller.user.id, name });
  return { ...(await insert.returning(["id as emotion_id", "name"]).executeTakeFirstOrThrow()), is_custom: true };
}
