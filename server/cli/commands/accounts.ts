import { type Command, Option } from "commander";
import { createJournalClient, type JournalClient, type Schemas } from "../../../generated/journal/client.ts";
import { Failure } from "../../runtime/failure.ts";
import { type ConnectionFlags, keyedOptions, print, unwrap, withConnection } from "../connection.ts";
import { type Column, table } from "../terminal.ts";

type Account = Schemas["Account"];
type CreateFlags = ConnectionFlags & { currency: string; type?: Schemas["AccountType"] };

const TYPES: Schemas["AccountType"][] = ["live", "demo", "paper", "funded", "live_funded", "trading_combine"];

const COLUMNS: Column<Account>[] = [
  { heading: "Id", cell: (account) => account.account_id, isFigure: true },
  { heading: "Name", cell: (account) => account.name },
  { heading: "Currency", cell: (account) => account.currency },
  { heading: "Type", cell: (account) => account.account_type },
];

/** Oldest first. */
export async function listAccounts(journal: JournalClient, includesArchived = false): Promise<Account[]> {
  const accounts: Account[] = [];
  for (let hasMore = true; hasMore; ) {
    const query = { limit: 500, offset: accounts.length, include_archived: includesArchived };
    const { data } = await unwrap(journal.GET("/api/v1/accounts", { params: { query } }));
    accounts.push(...data.accounts);
    hasMore = data.has_more;
  }
  return accounts;
}

export function isNamed(account: Account, name: string): boolean {
  return account.name.toLowerCase() === name.toLowerCase();
}

export function noSuchAccount(name: string | undefined, accounts: Account[], remedy = ""): Failure {
  const names = accounts.map((account) => account.name).join(", ") || "none";
  const message = `There is no account ${name ? `named "${name}"` : "to use"}. Accounts: ${names}. ${remedy}`;
  return new Failure("invalid", message.trim());
}

/** An id needs no look-up, so it works with a key that cannot read accounts. */
export async function findAccount(journal: JournalClient, idOrName: string): Promise<number> {
  if (/^\d+$/.test(idOrName)) return Number(idOrName);
  const accounts = await listAccounts(journal, true);
  const account = accounts.find((each) => isNamed(each, idOrName));
  if (!account) throw noSuchAccount(idOrName, accounts);
  return account.account_id;
}

async function list(flags: ConnectionFlags): Promise<void> {
  const accounts = await listAccounts(createJournalClient(keyedOptions(flags, "journal")));
  print(flags, accounts, table(COLUMNS, accounts));
}

async function create(name: string, flags: CreateFlags): Promise<void> {
  const journal = createJournalClient(keyedOptions(flags, "journal"));
  const body = { name, currency: flags.currency, account_type: flags.type };
  const { account } = (await unwrap(journal.POST("/api/v1/accounts", { body }))).data;
  print(
    flags,
    account,
    `Created the account "${account.name}" in ${account.currency}, with the id ${account.account_id}.`,
  );
}

export function registerAccounts(program: Command): void {
  const accounts = program
    .command("accounts")
    .description("list and create journal accounts")
    .addHelpText("after", "\nExamples:\n  tradefloor accounts\n  tradefloor accounts create Schwab --currency USD");
  withConnection(accounts.command("list", { isDefault: true }), "key")
    .description("list the accounts")
    .action(list);
  withConnection(accounts.command("create <name>"), "key")
    .description("create an empty account")
    .option("--currency <code>", "of all its amounts", "USD")
    .addOption(new Option("--type <type>", "the kind of money that it holds").choices(TYPES))
    .action(create);
}
