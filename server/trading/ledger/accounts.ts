import { type Generated, sql } from "kysely";
import { prepared } from "../../runtime/database/prepared.ts";
import type { Db } from "../../runtime/database/schema.ts";
import { Exact, ZERO } from "../exact.ts";

declare module "../../runtime/database/schema.ts" {
  interface Database {
    ledger_accounts: { owner: string; asset: string; balance: string };
    ledger_transfers: { id: Generated<number>; kind: string; reference: string | null; at: Date };
    ledger_entries: { owner: string; transfer_id: number; asset: string; amount: string; balance_after: string | null };
  }
}

export const ISSUER_PREFIX = "issuer:";

/**
 * An owner is any name, such as `wallet:<id>`; its accounts open on first use. An issuer has no limit:
 * it is a faucet, or the other side of a paper trade. It is never locked.
 */
export function issuer(name: string): string {
  return ISSUER_PREFIX + name;
}

export const BORROWER_PREFIX = "margin:";

/** An owner with a balance of its own that may go below zero, as a margin account does. */
export function borrower(name: string): string {
  return BORROWER_PREFIX + name;
}

export function isIssuer(owner: string): boolean {
  return owner.startsWith(ISSUER_PREFIX);
}

/** The owner's balances, of `assets` or of all, but no empty one. An issuer's are summed from its entries, slowly. */
export async function balancesOf(
  db: Db,
  owner: string,
  assets?: string | readonly string[],
): Promise<Map<string, Exact>> {
  const source = isIssuer(owner)
    ? sql`(select owner, asset, sum(amount) as balance from ledger_entries group by owner, asset) account`
    : sql`ledger_accounts`;
  const isWanted = assets === undefined ? sql`true` : sql`asset = any(${[assets].flat()})`;
  const { rows } = await prepared<{ asset: string; balance: string }>(sql`
    select asset, balance from ${source} where owner = ${owner} and balance <> 0 and ${isWanted} order by asset
  `).execute(db);
  return new Map(rows.map((row) => [row.asset, new Exact(row.balance)]));
}

export async function balanceOf(db: Db, owner: string, asset: string): Promise<Exact> {
  return (await balancesOf(db, owner, asset)).get(asset) ?? ZERO;
}

export interface Entry {
  transferId: number;
  kind: string;
  reference: string | null;
  at: Date;
  asset: string;
  /** Negative when it left the account. */
  amount: Exact;
  /** Null for an issuer. */
  balanceAfter: Exact | null;
}

/** The entries of the owner's latest `limit` transfers, newest first. `before` is the last transfer id already seen. */
export async function history(db: Db, owner: string, page: { limit: number; before?: number }): Promise<Entry[]> {
  const own = db.selectFrom("ledger_entries").where("owner", "=", owner);
  const latest = own
    .select("transfer_id")
    .distinct()
    .where("transfer_id", "<", page.before ?? Number.MAX_SAFE_INTEGER)
    .orderBy("transfer_id", "desc")
    .limit(page.limit);
  const rows = await own
    .innerJoin("ledger_transfers", "id", "transfer_id")
    .select(["id", "kind", "reference", "at", "asset", "amount", "balance_after"])
    .where("transfer_id", "in", latest)
    .orderBy("id", "desc")
    .orderBy("asset")
    .execute();
  return rows.map(({ id, amount, balance_after, ...rest }) => ({
    ...rest,
    transferId: id,
    amount: new Exact(amount),
    balanceAfter: balance_after === null ? null : new Exact(balance_after),
  }));
}
