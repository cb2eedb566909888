import type { Handlers, Schemas } from "../../../../generated/autotrade/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { countToward } from "../quests/progress.ts";
import type { Conversation } from "../tables.ts";
import { chargeWrite, PAYMENT_HEADER } from "./overage.ts";
import { insertConversation, pageOfConversations, pageOfMessages, requireConversation, roleOf } from "./queries.ts";
import { ask } from "./reply.ts";

/** With their answers, as many messages as paging can reach. */
const MAX_QUESTIONS = 5000;

function present(row: Conversation): Schemas["Conversation"] {
  return {
    conversationId: row.id,
    agentType: row.agent_type,
    title: row.title,
    status: "active",
    agentActive: true,
    processing: row.answered < row.asked,
    createdAt: row.created_at.toISOString(),
    updatedAt: row.updated_at.toISOString(),
  };
}

export const listConversations: Handlers["listConversations"] = async ({ query }, { db, caller }) => {
  const { data, meta } = await pageOfConversations(db, caller.user.id, query);
  return { status: 200, body: { data: data.map(present), meta } };
};

export const createConversation: Handlers["createConversation"] = async ({ headers, body }, context) => {
  const userId = context.caller.user.id;
  const billing = await chargeWrite(context, headers[PAYMENT_HEADER]);
  const conversation = await insertConversation(context, userId, body.agentType ?? "market-analyst", body.message);
  await ask(context, conversation, body.message);
  await countToward(context, userId, { questions: 1 });
  return { status: 201, headers: billing, body: { data: { ...present(conversation), processing: true } } };
};

export const getConversation: Handlers["getConversation"] = async ({ params }, { db, caller }) => ({
  status: 200,
  body: { data: present(await requireConversation(db, caller.user.id, params.conversationId)) },
});

export const sendMessage: Handlers["sendMessage"] = async ({ params, headers, body }, context) => {
  const conversation = await requireConversation(context.db, context.caller.user.id, params.conversationId);
  if (conversation.asked >= MAX_QUESTIONS)
    throw new Failure("invalid", `A conversation holds ${MAX_QUESTIONS} questions. Start a new one.`);
  const billing = await chargeWrite(context, headers[PAYMENT_HEADER]);
  const { id } = await ask(context, conversation, body.message);
  return { status: 200, headers: billing, body: { data: { messageId: id, processing: true } } };
};

export const getMessages: Handlers["getMessages"] = async ({ params, query }, { db, caller }) => {
  // Read before the messages, so that `processing: false` never comes without the answer.
  const conversation = await requireConversation(db, caller.user.id, params.conversationId);
  const { data, meta } = await pageOfMessages(db, conversation, query);
  const messages = data.map((row) => ({
    messageId: row.id,
    role: roleOf(row),
    content: row.content,
    createdAt: row.created_at.toISOString(),
  }));
  return { status: 200, body: { data: { messages, processing: present(conversation).processing }, meta } };
};
