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

/** The owner's balances, of `assets` or of all, without the empty ones. An issuer has none. */
export async function balancesOf(db: Db, owner: string, assets?: readonly string[]): Promise<Map<string, Exact>> {
  const held = db.selectFrom("ledger_accounts").selectAll().where("owner", "=", owner).where("balance", "<>", "0");
  const rows = await (assets ? held.where("asset", "in", assets) : held).orderBy("asset").execute();
  return new Map(rows.map((row) => [row.asset, new Exact(row.balance)]));
}

export async function balanceOf(db: Db, owner: string, asset: string): Promise<Exact> {
  return (await balancesOf(db, owner, [asset])).get(asset) ?? ZERO;
}
