import { sql } from "kysely";
import type { HandlerContext } from "../../../http/handler.ts";
import type { Context } from "../../../runtime/context.ts";
import { lock } from "../../../runtime/database/connect.ts";
import { prepared } from "../../../runtime/database/prepared.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import type { Exact } from "../../../trading/exact.ts";
import { insertAccount } from "../../../trading/exchange/store.ts";
import { balanceOf } from "../../../trading/ledger/accounts.ts";
import { newAddress } from "../identifiers.ts";
import type { Transaction, Wallet } from "../tables.ts";
import type { Token } from "../tokens/catalogue.ts";

/** Runs one user's writes in turn. The exchange also locks each wallet that trades. Receiving needs no lock. */
export function lockWallets(db: Db, userId: string): Promise<void> {
  return lock(db, `autotrade:${userId}`);
}

/** The ledger knows a wallet by its address, so tokens sent to an address are there when it signs up. */
export function ledgerOwner(address: string): string {
  return `wallet:${address}`;
}

export function heldIn(db: Db, wallet: Wallet, token: Token): Promise<Exact> {
  return balanceOf(db, ledgerOwner(wallet.address), token.mint);
}

/** A wallet that trades is also an account on the exchange, under the same id. */
export async function insertWallet(context: Context, userId: string, type: Wallet["type"]): Promise<Wallet> {
  const { db } = context;
  const values = { user_id: userId, type, address: newAddress(context) };
  const wallet = await db.insertInto("autotrade_wallets").values(values).returningAll().executeTakeFirstOrThrow();
  if (type !== "signup")
    await insertAccount(db, { id: wallet.id, user_id: userId, api: "autotrade", is_main: type === "milo" });
  return wallet;
}

export async function setSigningAddress(db: Db, userId: string, address: string): Promise<void> {
  const { id } = await walletOf(db, userId, "signup");
  await db.updateTable("autotrade_wallets").set({ address }).where("id", "=", id).execute();
}

export function walletOf(db: Db, userId: string, type: "signup" | "milo" = "milo"): Promise<Wallet> {
  const owned = db.selectFrom("autotrade_wallets").selectAll().where("user_id", "=", userId);
  return owned.where("type", "=", type).executeTakeFirstOrThrow();
}

export function tradingWallet({ db, caller }: HandlerContext<"key">): Promise<Wallet> {
  return walletOf(db, caller.user.id);
}

export function walletAt(db: Db, address: string): Promise<Wallet | undefined> {
  return db.selectFrom("autotrade_wallets").selectAll().where("address", "=", address).executeTakeFirst();
}

/** Give `userId` unless the caller is the operator or the server itself. */
export async function requireWallet(db: Db, id: string, userId?: string): Promise<Wallet> {
  const [wallet] = (await prepared<Wallet>(sql`select * from autotrade_wallets where id = ${id}`).execute(db)).rows;
  if (wallet && wallet.user_id === (userId ?? wallet.user_id)) return wallet;
  throw new Failure("not_found", "There is no such wallet. /me lists a user's wallets.");
}

/** For a timer or a job, which has a wallet's id and must take its turn. */
export async function lockedWallet(db: Db, id: string): Promise<Wallet> {
  const wallet = await requireWallet(db, id);
  await lockWallets(db, wallet.user_id);
  return wallet;
}

export interface TransactionFilter {
  isExecuted?: boolean;
  txType?: "buy" | "sell";
  token?: string;
  beforeSeq?: number;
  limit: number;
}

export function latestTransactions(db: Db, wallet: Wallet, filter: TransactionFilter): Promise<Transaction[]> {
  let query = db.selectFrom("autotrade_transactions").selectAll().where("wallet_id", "=", wallet.id);
  if (filter.isExecuted) query = query.where("order_id", "is not", null);
  if (filter.txType) query = query.where("type", "=", filter.txType);
  if (filter.token) query = query.where("token", "=", filter.token);
  if (filter.beforeSeq !== undefined) query = query.where("seq", "<", filter.beforeSeq);
  return query.orderBy("seq", "desc").limit(filter.limit).execute();
}

/** The ids of the trading and arena wallets that hold any of these tokens. */
export async function holdersOf(db: Db, held: readonly Token[]): Promise<string[]> {
  const { rows } = await sql<{ id: string }>`
    select distinct wallet.id from ledger_accounts join autotrade_wallets wallet on owner = ${ledgerOwner("")} || address
    where asset = any(${held.map(({ mint }) => mint)}) and balance > 0 and type <> 'signup'`.execute(db);
  return rows.map(({ id }) => id);
}

/** A write's body may repeat the wallet that its path names. */
export function checkSameWallet(wallet: Wallet, walletId = wallet.id): void {
  if (walletId.toLowerCase() !== wallet.id) throw invalidField("walletId", "must equal the one in the path");
}
