import { sql } from "kysely";
import type { Db } from "../../../runtime/database/schema.ts";
import type { Totals } from "../../../trading/exchange/performance.ts";
import type { Deployment, Strategy, Wallet } from "../tables.ts";

export interface Contestant extends Deployment {
  name: string;
  address: string;
  book: Totals;
  /** Null if it was deployed after the start of the timeframe. */
  start_book: Totals | null;
}

export function deploymentsOf(db: Db, userId: string): Promise<Deployment[]> {
  return db.selectFrom("autotrade_deployments").selectAll().where("user_id", "=", userId).execute();
}

export function insertDeployment(db: Db, strategy: Strategy, wallet: Wallet): Promise<Deployment> {
  const values = { strategy_id: strategy.id, user_id: strategy.user_id, wallet_id: wallet.id };
  return db.insertInto("autotrade_deployments").values(values).returningAll().executeTakeFirstOrThrow();
}

export async function removeDeployment(db: Db, { strategy_id, wallet_id }: Deployment): Promise<void> {
  await db.deleteFrom("autotrade_deployments").where("strategy_id", "=", strategy_id).execute();
  await db.deleteFrom("autotrade_arena_books").where("wallet_id", "=", wallet_id).execute();
}

export function latestBook(db: Db, wallet: Wallet): Promise<{ at: Date; book: Totals } | undefined> {
  const books = db.selectFrom("autotrade_arena_books").select(["at", "book"]).where("wallet_id", "=", wallet.id);
  return books.orderBy("at", "desc").orderBy("seq", "desc").limit(1).executeTakeFirst();
}

export async function insertBook(db: Db, wallet: Wallet, at: Date, book: Totals): Promise<void> {
  await db
    .insertInto("autotrade_arena_books")
    .values({ wallet_id: wallet.id, at, book: JSON.stringify(book) })
    .execute();
}

export async function contestants(db: Db, since: Date): Promise<Contestant[]> {
  const books = sql`select book from autotrade_arena_books where wallet_id = deployment.wallet_id`;
  const latest = sql`order by at desc, seq desc limit 1`;
  // `limit 1` keeps the planner from reading every strategy and wallet to join the few that are deployed.
  const { rows } = await sql<Contestant>`
    select deployment.*, strategy.name, wallet.address,
      (${books} ${latest}) as book, (${books} and at <= ${since} ${latest}) as start_book
    from autotrade_deployments deployment,
      lateral (select name, seq from autotrade_strategies where id = deployment.strategy_id limit 1) strategy,
      lateral (select address from autotrade_wallets where id = deployment.wallet_id limit 1) wallet
    order by strategy.seq`.execute(db);
  return rows;
}
