import type { Generated } from "kysely";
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
 * An owner is any name, such as `wallet:<id>`; its accounts open on first use. An issuer is the one kind of owner
 * that may go below zero: a faucet, or the other side of a paper trade. It is never locked.
 */
export function issuer(name: string): string {
  return ISSUER_PREFIX + name;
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
    ? db
        .selectFrom("ledger_entries")
        .select(({ fn }) => ["owner", "asset", fn.sum<string>("amount").as("balance")])
        .groupBy(["owner", "asset"])
        .as("account")
    : db.selectFrom("ledger_accounts").select(["owner", "asset", "balance"]).as("account");
  const held = db
    .selectFrom(source)
    .select(["asset", "balance"])
    .where("owner", "=", owner)
    .where("balance", "<>", "0");
  const wanted = assets === undefined ? held : held.where("asset", "in", [assets].flat());
  const rows = await wanted.orderBy("asset").execute();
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
