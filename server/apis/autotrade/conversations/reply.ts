import type { Context } from "../../../runtime/context.ts";
import { Failure } from "../../../runtime/failure.ts";
import { findUser } from "../../../runtime/identity/users.ts";
import type { Job, JobContext } from "../../../runtime/jobs/job.ts";
import { enqueue } from "../../../runtime/jobs/queue.ts";
import { askModel, configuredModel } from "../../../runtime/model.ts";
import type { Conversation, Message } from "../tables.ts";
import { walletOf } from "../wallets/queries.ts";
import { answerByRules } from "./analyst.ts";
import { insertMessage, messagesUpTo, requireConversation, roleOf } from "./queries.ts";
import { type Agent, toolsFor } from "./tools.ts";

interface Question {
  userId: string;
  conversationId: string;
  place: number;
}

/** Odd, so that the model's view starts with a question. */
const REMEMBERED_MESSAGES = 21;

function briefFor({ context, managesSettings }: Agent): string {
  const role = managesSettings
    ? "You run the user's auto-trader, and change its settings only when they ask you to."
    : "You are a market analyst, and cannot trade or change settings.";
  const rules = "All money is paper. Take every figure from a tool, and say when its source is simulated.";
  return `${role} ${rules} It is ${context.now.toISOString()}.`;
}

async function answer({ userId, conversationId, place }: Question, context: JobContext): Promise<string> {
  const { db, runtime, signal } = context;
  const conversation = await requireConversation(db, userId, conversationId);
  const user = await findUser(db, userId);
  if (!user) throw new Failure("not_found", "The user no longer exists.");
  const agent = {
    context,
    user,
    wallet: await walletOf(db, userId),
    managesSettings: conversation.agent_type === "auto-trader",
  };
  const history = (await messagesUpTo(db, conversationId, place, REMEMBERED_MESSAGES)).map((message) => ({
    role: roleOf(message),
    content: message.content,
  }));
  const model = configuredModel(runtime.settings);
  if (!model) return answerByRules(agent, history[history.length - 1].content);
  return askModel(model, {
    messages: [{ role: "system", content: briefFor(agent) }, ...history],
    tools: toolsFor(agent),
    signal,
    log: runtime.log,
  });
}

export const ruleReply: Job<Question, string> = {
  kind: "autotrade.reply",
  lane: "light",
  run: answer,
  // Every question gets an answer, so `processing` always comes to an end.
  async settle(outcome, { conversationId, place }, context): Promise<void> {
    const content = outcome.status === "succeeded" ? outcome.result : `I could not answer. ${outcome.error}`;
    await insertMessage(context, conversationId, place + 1, content);
  },
};

export const modelReply: Job<Question, string> = { ...ruleReply, kind: "autotrade.model-reply", lane: "slow" };

/** One user's questions are answered one at a time, so nobody can take all of the model's slots. */
export async function ask(
  context: Context,
  { id, user_id: userId, asked }: Conversation,
  content: string,
): Promise<Message> {
  const message = await insertMessage(context, id, 2 * asked + 1, content);
  const job = configuredModel(context.runtime.settings) ? modelReply : ruleReply;
  await enqueue(
    context,
    job,
    { userId, conversationId: id, place: message.place },
    { userId, serial: `replies:${userId}` },
  );
  return message;
}
