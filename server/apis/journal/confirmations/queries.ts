import { sql } from "kysely";
import type { Schemas } from "../../../../generated/journal/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { JournalContext } from "../envelope.ts";

export function confirmationsOnTrade(db: Db, tradeId: number): Promise<Schemas["TradeConfirmation"][]> {
  return db
    .selectFrom("journal_trade_confirmations as answer")
    .innerJoin("journal_confirmations as c", "c.id", "answer.confirmation_id")
    .select(["answer.confirmation_id", "c.name", "answer.was_present", "answer.notes"])
    .where("answer.trade_id", "=", tradeId)
    .orderBy("c.sort_order")
    .orderBy("c.id")
    .execute();
}

/** Those of `ids` that belong to one of the caller's strategies. */
export async function ownConfirmationIds({ db, caller }: JournalContext, ids: readonly number[]): Promise<number[]> {
  const rows = await db
    .selectFrom("journal_confirmations as c")
    .innerJoin("journal_setups as setup", "setup.id", "c.setup_id")
    .innerJoin("journal_strategies as strategy", "strategy.id", "setup.strategy_id")
    .select("c.id")
    .where("strategy.user_id", "=", caller.user.id)
    .where(sql<boolean>`c.id = any(${ids})`)
    .execute();
  return rows.map(({ id }) => id);
}

export async function setConfirmations(
  db: Db,
  tradeId: number,
  answers: Schemas["ConfirmationSet"]["confirmations"],
): Promise<void> {
  await db.deleteFrom("journal_trade_confirmations").where("trade_id", "=", tradeId).execute();
  const rows = answers.map((answer) => ({ was_present: true, ...answer, trade_id: tradeId }));
  if (rows.length > 0) await db.insertInto("journal_trade_confirmations").values(rows).execute();
}
