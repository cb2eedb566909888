import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { User } from "../../../runtime/identity/users.ts";
import type { Exact } from "../../../trading/exact.ts";
import { transfer } from "../../../trading/ledger/transfer.ts";
import { CASH, HOUSE, toMoney, trader } from "../books.ts";
import type { AccountRow } from "../tables.ts";

const STARTING_CASH_USD = 100;

export function accountOf(db: Db, userId: string): Promise<AccountRow> {
  return db.selectFrom("prediction_accounts").selectAll().where("user_id", "=", userId).executeTakeFirstOrThrow();
}

export async function changeAccount(db: Db, userId: string, changes: Partial<AccountRow>): Promise<void> {
  await db
    .updateTable("prediction_accounts")
    .set({ ...changes, user_id: userId })
    .where("user_id", "=", userId)
    .execute();
}

/** False if the user has claimed it before. */
export async function claimFaucet(db: Db, userId: string): Promise<boolean> {
  const unclaimed = db
    .updateTable("prediction_accounts")
    .where("user_id", "=", userId)
    .where("has_claimed_faucet", "=", false);
  return (await unclaimed.set({ has_claimed_faucet: true }).executeTakeFirstOrThrow()).numUpdatedRows > 0;
}

export async function addCash(context: Context, userId: string, amount: Exact): Promise<void> {
  await transfer(context, {
    kind: "predictions.funding",
    legs: [{ from: HOUSE, to: trader(userId), asset: CASH, amount }],
  });
}

/** Ready to trade, unless the operator wants each step taken as at the vendor. */
export async function openAccount(user: User, context: Context): Promise<void> {
  const isReady = context.runtime.settings.TRADEFLOOR_PREDICTIONS_ACCESS !== "manual";
  await context.db
    .insertInto("prediction_accounts")
    .values({ user_id: user.id, access: isReady ? "approved" : "none", is_trading_enabled: isReady })
    .execute();
  if (isReady) await addCash(context, user.id, toMoney(STARTING_CASH_USD));
}
