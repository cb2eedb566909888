import type { Updateable } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import type { Trader, TraderSettings, Wallet } from "../tables.ts";

const defaults: TraderSettings = {
  riskTolerance: "balanced",
  strategy: "SWING TRADER",
  instructions: null,
  customTickers: null,
  allocation: null,
  modelVersion: null,
  dataSources: null,
  assetClassSettings: null,
};

export function insertTrader({ db, now }: Context, wallet: Wallet): Promise<Trader> {
  const values = { wallet_id: wallet.id, settings: JSON.stringify(defaults), created_at: now, updated_at: now };
  return db.insertInto("autotrade_traders").values(values).returningAll().executeTakeFirstOrThrow();
}

export function traderOf(db: Db, wallet: Wallet): Promise<Trader> {
  return db.selectFrom("autotrade_traders").selectAll().where("wallet_id", "=", wallet.id).executeTakeFirstOrThrow();
}

export async function updateTrader(
  db: Db,
  wallet: Wallet,
  changes: Updateable<Database["autotrade_traders"]>,
): Promise<void> {
  await db.updateTable("autotrade_traders").set(changes).where("wallet_id", "=", wallet.id).execute();
}
