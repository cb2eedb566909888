import type { Context } from "../../../runtime/context.ts";
import { type KeyPolicy, mintKey } from "../../../runtime/identity/keys.ts";
import { insertTrader } from "../trader/queries.ts";
import { insertWallet } from "../wallets/queries.ts";

export const keys: KeyPolicy = {
  api: "autotrade",
  scopes: [],
  mint: () => mintKey("mk_live_", 40, 6),
  maxActive: () => 25,
};

/** Two empty wallets, and an auto-trader that is switched off. */
export async function openAccount(context: Context, userId: string): Promise<void> {
  await insertWallet(context, userId, "signup");
  await insertTrader(context, await insertWallet(context, userId, "milo"));
}

/** For users who were made while this API was not being served. */
export async function openMissingAccounts(context: Context): Promise<void> {
  const { db } = context;
  const owners = db.selectFrom("autotrade_wallets").select("user_id as id");
  for (const { id } of await db.selectFrom("users").select("id").except(owners).execute()) {
    await openAccount(context, id);
  }
}
