import { sql } from "kysely";
import type { Context } from "../../runtime/context.ts";
import { inTransaction } from "../../runtime/database/connect.ts";
import { prepared } from "../../runtime/database/prepared.ts";
import type { Db } from "../../runtime/database/schema.ts";
import { Failure } from "../../runtime/failure.ts";
import { Exact } from "../exact.ts";
import { BORROWER_PREFIX, isIssuer } from "./accounts.ts";

/** Each leg has a payer and a payee, so a transfer cannot be written out of balance. */
export interface Leg {
  from: string;
  to: string;
  asset: string;
  /** Zero or more, already rounded to what the asset can hold. */
  amount: Exact | string;
}

export interface Transfer {
  /** Such as `deposit` or `predictions.trade`. */
  kind: string;
  reference?: string;
  legs: readonly Leg[];
}

/** Thrown before any money moves, so the caller may catch it and go on with its transaction. */
export class InsufficientFunds extends Failure {
  readonly owner: string;
  readonly asset: string;
  readonly balance: Exact;
  readonly needed: Exact;

  constructor(owner: string, asset: string, balance: Exact, needed: Exact) {
    super("invalid", `The balance of ${asset} is ${balance}, and ${needed} is needed.`);
    this.owner = owner;
    this.asset = asset;
    this.balance = balance;
    this.needed = needed;
  }
}

interface Change {
  owner: string;
  asset: string;
  amount: Exact;
}

function netChanges(legs: readonly Leg[]): Change[] {
  const changes = new Map<string, Change>();
  const add = (owner: string, asset: string, amount: Exact): void => {
    const key = JSON.stringify([owner, asset]);
    changes.set(key, { owner, asset, amount: amount.plus(changes.get(key)?.amount ?? 0) });
  };
  for (const leg of legs) {
    const amount = new Exact(leg.amount);
    if (!amount.isFinite() || amount.lt(0)) throw new RangeError(`A leg cannot move ${amount} of ${leg.asset}`);
    add(leg.from, leg.asset, amount.neg());
    add(leg.to, leg.asset, amount);
  }
  return [...changes.values()].filter((change) => !change.amount.isZero());
}

function mayOverdraw({ owner, amount }: Change): boolean {
  return amount.isNegative() && !owner.startsWith(BORROWER_PREFIX);
}

/** Opens and locks the accounts, in one order for everyone, so that opposite transfers cannot deadlock. */
async function lockAndCheck(db: Db, changes: readonly Change[]): Promise<void> {
  const { rows } = await prepared<{ owner: string; asset: string; balance: string }>(sql`
    insert into ledger_accounts as account
    select owner, asset, 0 from json_to_recordset(${JSON.stringify(changes)}) as change (owner text, asset text)
    order by owner, asset
    on conflict (owner, asset) do update set balance = account.balance
    returning owner, asset, balance`).execute(db);
  for (const { owner, asset, amount } of changes.filter(mayOverdraw)) {
    const balance = new Exact(rows.find((row) => row.owner === owner && row.asset === asset)?.balance ?? 0);
    if (balance.lt(amount.neg())) throw new InsufficientFunds(owner, asset, balance, amount.neg());
  }
}

/** Moves all the legs or none, in the caller's transaction if there is one, and returns the transfer's id. */
export function transfer(context: Pick<Context, "db" | "now">, { kind, reference, legs }: Transfer): Promise<number> {
  const changes = netChanges(legs);
  return inTransaction(context.db, async (db) => {
    await lockAndCheck(
      db,
      changes.filter((change) => !isIssuer(change.owner)),
    );
    const { rows } = await prepared<{ id: number }>(sql`
      with change as (
        select * from json_to_recordset(${JSON.stringify(changes)}) as change (owner text, asset text, amount numeric)
      ), transfer as (
        insert into ledger_transfers (kind, reference, at) values (${kind}, ${reference ?? null}, ${context.now})
        returning id
      ), account as (
        update ledger_accounts account set balance = balance + change.amount from change
        where (account.owner, account.asset) = (change.owner, change.asset)
        returning account.*
      ), entry as (
        insert into ledger_entries (owner, transfer_id, asset, amount, balance_after)
        select owner, transfer.id, asset, amount, balance from transfer, change left join account using (owner, asset)
      )
      select id from transfer`).execute(db);
    return rows[0].id;
  });
}
