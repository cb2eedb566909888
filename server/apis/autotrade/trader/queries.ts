import { sql, type Updateable } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import { prepared } from "../../../runtime/database/prepared.ts";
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

export async function traderOf(db: Db, wallet: Wallet): Promise<Trader> {
  return (await prepared<Trader>(sql`select * from autotrade_traders where wallet_id = ${wallet.id}`).execute(db))
    .rows[0];
}

/** Holds the linked strategy and the one to be linked, which their authors could otherwise delete meanwhile. */
export async function traderToChange(db: Db, wallet: Wallet, nextStrategyId: string | null = null): Promise<Trader> {
  const linked = sql`select strategy_id from autotrade_traders where wallet_id = ${wallet.id}`;
  await sql`select from autotrade_strategies where id in ((${linked}), ${nextStrategyId}) for key share`.execute(db);
  return traderOf(db, wallet);
}

export async function updateTrader(
  db: Db,
  wallet: Wallet,
  changes: Updateable<Database["autotrade_traders"]>,
): Promise<void> {
  await db.updateTable("autotrade_traders").set(changes).where("wallet_id", "=", wallet.id).execute();
}
