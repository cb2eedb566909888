import { sql } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import { storedCount } from "../../../runtime/database/row-counts.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { type Page, type Paging, pageOfRows } from "../paging.ts";
import type { Conversation, Message, Transaction } from "../tables.ts";

const TITLE_LENGTH = 80;

export function roleOf({ place }: Message): "user" | "assistant" {
  return place % 2 === 1 ? "user" : "assistant";
}

export function requireConversation(db: Db, userId: string, id: string): Promise<Conversation> {
  const owned = db.selectFrom("autotrade_conversations").selectAll().where("user_id", "=", userId);
  return owned
    .where("id", "=", id)
    .executeTakeFirstOrThrow(() => new Failure("not_found", "There is no such conversation."));
}

export async function pageOfConversations(db: Db, userId: string, paging: Paging): Promise<Page<Conversation>> {
  const owned = db.selectFrom("autotrade_conversations").selectAll().where("user_id", "=", userId);
  return pageOfRows(owned.orderBy("seq", "desc"), paging, await storedCount(db, [`autotrade_conversations:${userId}`]));
}

export function insertConversation(
  { db, now }: Context,
  userId: string,
  agentType: Conversation["agent_type"],
  opening: string,
): Promise<Conversation> {
  const title = [...opening].slice(0, TITLE_LENGTH).join("");
  const values = { user_id: userId, agent_type: agentType, title, created_at: now, updated_at: now };
  return db.insertInto("autotrade_conversations").values(values).returningAll().executeTakeFirstOrThrow();
}

export async function insertMessage(
  { db, now }: Context,
  conversationId: string,
  place: number,
  content: string,
): Promise<Message> {
  const counter = place % 2 === 1 ? "asked" : "answered";
  await db
    .updateTable("autotrade_conversations")
    .set({ [counter]: sql`${sql.ref(counter)} + 1`, updated_at: now })
    .where("id", "=", conversationId)
    .execute();
  const values = { conversation_id: conversationId, place, content, created_at: now };
  return db.insertInto("autotrade_messages").values(values).returningAll().executeTakeFirstOrThrow();
}

export function pageOfMessages(db: Db, { id, asked, answered }: Conversation, paging: Paging): Promise<Page<Message>> {
  const all = db.selectFrom("autotrade_messages").selectAll().where("conversation_id", "=", id);
  return pageOfRows(all.orderBy("place"), paging, asked + answered);
}

/** The last `count` messages up to and including `place`, oldest first. */
export function messagesUpTo(db: Db, conversationId: string, place: number, count: number): Promise<Message[]> {
  const all = db.selectFrom("autotrade_messages").selectAll().where("conversation_id", "=", conversationId);
  return all
    .where("place", ">", place - count)
    .where("place", "<=", place)
    .orderBy("place")
    .execute();
}

/** What one of the user's own wallets sent under this signature. */
export function findSend(
  db: Db,
  userId: string,
  signature: string,
): Promise<Pick<Transaction, "token" | "out_quantity" | "counterparty"> | undefined> {
  return db
    .selectFrom("autotrade_transactions")
    .innerJoin("autotrade_wallets as wallet", "wallet.id", "wallet_id")
    .select(["token", "out_quantity", "counterparty"])
    .where("signature", "=", signature)
    .where("autotrade_transactions.type", "=", "send")
    .where("user_id", "=", userId)
    .executeTakeFirst();
}

/** False if the id or the signature has paid for something already. */
export async function spendPayment(db: Db, userId: string, paymentId: string, signature: string): Promise<boolean> {
  const insert = db.insertInto("autotrade_payments").values({ user_id: userId, payment_id: paymentId, signature });
  return Boolean(
    await insert
      .onConflict((conflict) => conflict.doNothing())
      .returning("signature")
      .executeTakeFirst(),
  );
}
