import { sql } from "kysely";
import type { Handlers, Schemas } from "../../../../generated/journal/handlers.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { audit, envelope, listEnvelope } from "../envelope.ts";
import { getOwned, uniquelyNamed } from "../ownership.ts";
import { checkRoom } from "../plans.ts";
import { type AccountRow, accountsOf, hasTrades, insertAccount, saveAccount } from "./queries.ts";

const unarchived = sql<boolean>`archived_at is null`;

function present(row: AccountRow): Schemas["Account"] {
  return {
    account_id: row.id,
    name: row.name,
    currency: row.currency,
    account_type: row.account_type,
    broker_key: row.broker_key,
    breakeven_offset_low: Number(row.breakeven_offset_low),
    breakeven_offset_high: Number(row.breakeven_offset_high),
    is_archived: row.archived_at !== null,
    ...audit(row),
  };
}

function checkBreakevenWindow(account: Schemas["AccountPatch"]): void {
  const { breakeven_offset_low: low = 0, breakeven_offset_high: high = 0 } = account;
  if (low > high) throw invalidField("breakeven_offset_low", `must not be above breakeven_offset_high (${high})`);
}

export const listAccounts: Handlers["listAccounts"] = async ({ query }, context) => {
  const accounts = (await accountsOf(context.db, context.caller.user.id))
    .filter((account) => query.include_archived || !account.archived_at)
    .filter((account) => !query.broker_key || account.broker_key?.toLowerCase() === query.broker_key.toLowerCase())
    .filter((account) => !query.account_type || account.account_type === query.account_type);
  return { status: 200, body: listEnvelope(context, "accounts", accounts.map(present), query) };
};

export const createAccount: Handlers["createAccount"] = async ({ body }, context) => {
  checkBreakevenWindow(body);
  await checkRoom(context, "journal_accounts", unarchived);
  const values = { ...body, currency: body.currency?.toUpperCase() ?? "USD" };
  const account = await uniquelyNamed("journal_accounts", insertAccount(context, context.caller.user.id, values));
  return { status: 201, body: envelope(context, { account: present(account) }) };
};

export const getAccount: Handlers["getAccount"] = async ({ params }, context) => {
  const account = await getOwned(context, "journal_accounts", params.account_id);
  return { status: 200, body: envelope(context, { account: present(account) }) };
};

export const updateAccount: Handlers["updateAccount"] = async ({ params, body }, context) => {
  const account = await getOwned(context, "journal_accounts", params.account_id);
  const { is_archived = account.archived_at !== null, ...changes } = body;
  const currency = body.currency?.toUpperCase() ?? account.currency;
  checkBreakevenWindow({ ...present(account), ...changes });
  if (currency !== account.currency && (await hasTrades(context.db, account))) {
    throw invalidField("currency", `must stay ${account.currency}, because the account holds trades`);
  }
  if (account.archived_at && !is_archived) await checkRoom(context, "journal_accounts", unarchived);

  const archived_at = is_archived ? (account.archived_at ?? context.now) : null;
  const write = saveAccount(context, account.id, { ...changes, currency, archived_at });
  return { status: 200, body: envelope(context, { account: present(await uniquelyNamed("journal_accounts", write)) }) };
};

export const archiveAccount: Handlers["archiveAccount"] = async ({ params }, context) => {
  const account = await getOwned(context, "journal_accounts", params.account_id);
  if (account.archived_at) throw new Failure("not_found", "Account is already archived.");
  await saveAccount(context, account.id, { archived_at: context.now });
  return { status: 204 };
};
