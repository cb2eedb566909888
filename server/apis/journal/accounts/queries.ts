import { type Insertable, sql, type Updateable } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { invalidField } from "../../../runtime/failure.ts";
import type { JournalContext } from "../envelope.ts";
import { type Row, referTo } from "../ownership.ts";
import type { AccountsTable } from "../tables.ts";

export type AccountRow = Row<"journal_accounts">;
type NewAccount = Omit<Insertable<AccountsTable>, "user_id" | "created_at" | "updated_at">;

/** Oldest first, archived ones included. */
export function accountsOf(db: Db, userId: string): Promise<AccountRow[]> {
  return db.selectFrom("journal_accounts").selectAll().where("user_id", "=", userId).orderBy("id").execute();
}

/** The account that a body's `account_id` names, which must be able to take trades. */
export async function openAccount(context: JournalContext, accountId: number): Promise<AccountRow> {
  const account = await referTo(context, "journal_accounts", "account_id", accountId);
  if (account.archived_at) throw invalidField("account_id", "must be an account that is not archived");
  return account;
}

export async function hasTrades(db: Db, account: AccountRow): Promise<boolean> {
  const trades = db.selectFrom("journal_trades").select("id").where("user_id", "=", account.user_id);
  return (await trades.where("account_id", "=", account.id).limit(1).execute()).length > 0;
}

export function insertAccount({ db, now }: Context, userId: string, account: NewAccount): Promise<AccountRow> {
  const values = { ...account, user_id: userId, created_at: now, updated_at: now };
  return db.insertInto("journal_accounts").values(values).returningAll().executeTakeFirstOrThrow();
}

export function saveAccount({ db, now }: Context, id: number, changes: Updateable<AccountsTable>): Promise<AccountRow> {
  const update = db.updateTable("journal_accounts").set({ ...changes, updated_at: now });
  return update.where("id", "=", id).returningAll().executeTakeFirstOrThrow();
}

/** The account named after an API, and after its currency if that is not USD. It is made on first use. A namesake in another currency is passed over. */
export async function paperAccountId(context: Context, userId: string, api: string, currency = "USD"): Promise<number> {
  const title = currency === "USD" ? api : `${api} ${currency}`;
  for (let attempt = 1; ; attempt++) {
    const name = attempt === 1 ? title : `${title} ${attempt}`;
    const account = await context.db
      .selectFrom("journal_accounts")
      .select(["id", "currency"])
      .where("user_id", "=", userId)
      .where(sql`lower(name)`, "=", name.toLowerCase())
      .executeTakeFirst();
    if (account?.currency === currency) return account.id;
    if (!account) return (await insertAccount(context, userId, { name, currency, account_type: "paper" })).id;
  }
}
