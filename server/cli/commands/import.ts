import { basename } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { createJournalClient, type JournalClient } from "../../../generated/journal/client.ts";
import type { Schemas } from "../../../generated/journal/handlers.ts";
import { utcMinute } from "../../runtime/time/timestamp.ts";
import { type ConnectionFlags, keyedOptions, print, unwrap, withConnection } from "../connection.ts";
import { readInput } from "../input.ts";
import { money } from "../terminal.ts";
import { isNamed, listAccounts, noSuchAccount } from "./accounts.ts";

type Form = Schemas["NewImport"];
type Pairs = Record<string, string>;

interface ImportFlags extends ConnectionFlags {
  account?: string;
  createAccount?: string | true;
  format?: string;
  date?: string;
  timezone?: string;
  dateOrder?: Form["date_order"];
  decimalMark?: Form["decimal_mark"];
  assetType?: Form["asset_type"];
  feeSign?: Form["fee_sign"];
  brokerAccount?: string;
  column?: Pairs;
  pointValue?: Pairs;
  exchangeRate?: Pairs;
  dryRun?: boolean;
}

const SHOWN_POSITIONS = 5;

const EXAMPLES = `
Examples:
  tradefloor import examples/ninjatrader-executions.csv --timezone America/New_York
  tradefloor import history.csv --account Schwab --create-account
  tradefloor import fills.csv --account Swing --column symbol=Ticker --date-order dmy --dry-run`;

export function registerImport(program: Command): void {
  withConnection(program.command("import"), "key")
    .description("import a broker export into the journal")
    .argument("<file>", "a CSV file, an .xlsx workbook, a Flex XML report or a MetaTrader statement")
    .option("--account <id or name>", "the journal account; default: the first")
    .option("--create-account [currency]", "make the named account if there is none; default: USD")
    .option("--format <format>", "the layout; default: recognised from the file")
    .option("--timezone <zone>", "the zone of times that state none, such as America/Chicago")
    .option("--date <day>", "the day of a file that has only times, such as 2025-03-14")
    .option("--date-order <order>", "mdy, dmy or ymd")
    .option("--decimal-mark <mark>", '"." or ","')
    .option("--broker-account <name>", "import only this one of the accounts in the file")
    .option("--column <field=heading>", "a generic file's heading for a field; repeatable", addPair)
    .option("--point-value <symbol=value>", "money per point; repeatable", addPair)
    .option("--exchange-rate <currency=rate>", "a price in the account's currency; repeatable", addPair)
    .option("--asset-type <type>", "futures, forex, stocks, options or crypto")
    .option("--fee-sign <sign>", "how a generic file writes a cost: positive or negative")
    .option("--dry-run", "report what would happen and store nothing")
    .addHelpText("after", EXAMPLES)
    .action(importFile);
}

function addPair(text: string, pairs: Pairs = {}): Pairs {
  const pair = /^(.+?)=(.*)$/.exec(text);
  if (!pair) throw new InvalidArgumentError("Give a name, an equals sign and a value.");
  return { ...pairs, [pair[1]]: pair[2] };
}

async function importFile(path: string, flags: ImportFlags): Promise<void> {
  const bytes = await readInput(path);
  const journal = createJournalClient(keyedOptions(flags, "journal"));
  const body: Form = {
    file: new File([bytes], basename(path)),
    account_id: await accountId(journal, flags),
    format: flags.format,
    timezone: flags.timezone,
    date: flags.date,
    date_order: flags.dateOrder,
    decimal_mark: flags.decimalMark,
    asset_type: flags.assetType,
    fee_sign: flags.feeSign,
    broker_account: flags.brokerAccount,
    columns: flags.column && JSON.stringify(flags.column),
    point_values: flags.pointValue && JSON.stringify(flags.pointValue),
    exchange_rates: flags.exchangeRate && JSON.stringify(flags.exchangeRate),
    dry_run: flags.dryRun,
  };
  const { data } = await unwrap(journal.POST("/api/v1/imports", { body }));
  print(flags, data.import, summary(data.import));
}

/** An id needs no look-up, so a key that cannot read accounts still imports. */
async function accountId(
  journal: JournalClient,
  { account: wanted, createAccount, dryRun }: ImportFlags,
): Promise<number> {
  if (wanted !== undefined && /^\d+$/.test(wanted)) return Number(wanted);
  const accounts = await listAccounts(journal);
  const account = accounts.find((each) => wanted === undefined || isNamed(each, wanted));
  if (account) return account.account_id;
  if (wanted && createAccount && !dryRun) {
    const body = { name: wanted, currency: createAccount === true ? "USD" : createAccount };
    return (await unwrap(journal.POST("/api/v1/accounts", { body }))).data.account.account_id;
  }
  const remedy = "Make one with `tradefloor accounts create NAME`";
  throw noSuchAccount(
    wanted,
    accounts,
    dryRun && createAccount ? `A dry run makes no account. ${remedy}.` : `${remedy}, or add --create-account.`,
  );
}

function summary(result: Schemas["Import"]): string {
  const { trades_created, trades_updated, duplicates_skipped, fills_read, format, currency } = result;
  const lines = [
    `${result.dry_run ? "Would import" : "Imported"} ${trades_created} trades from ${fills_read} fills (${format}).`,
    ...result.preview.map(({ trade_date, symbol, direction, quantity, net_pnl }) => {
      const size = `${direction.padEnd(5)} ${quantity} ${symbol}`;
      return `  ${utcMinute(new Date(trade_date))} UTC  ${size.padEnd(24)}${money(net_pnl, currency).padStart(12)}`;
    }),
  ];
  if (trades_created > result.preview.length) lines.push(`  and ${trades_created - result.preview.length} more`);
  lines.push(`Net P&L: ${money(result.net_pnl, currency)} ${currency}, after ${money(result.fees, currency)} in fees.`);
  if (duplicates_skipped > 0) lines.push(`Skipped ${duplicates_skipped} trades that were already there.`);
  if (trades_updated > 0) lines.push(`Corrected ${trades_updated} earlier trades.`);
  if (result.trades_archived > 0) lines.push(`Archived ${result.trades_archived} earlier trades.`);
  const warnings = result.warnings.map((warning) => `Warning: ${warning}`);
  return [...lines, ...openLines(result), ...checkLines(result), ...warnings].join("\n");
}

function openLines({ open_positions: positions, currency }: Schemas["Import"]): string[] {
  const shown = positions.filter(({ in_file }) => in_file).slice(0, SHOWN_POSITIONS);
  const lines = shown.map(({ direction, quantity, symbol, average_price, realized_pnl }) => {
    const realized = realized_pnl === 0 ? "" : `, with ${money(realized_pnl, currency)} realised so far`;
    return `Still open: ${direction} ${quantity} ${symbol} at ${average_price}${realized}.`;
  });
  const others = positions.length - shown.length;
  return others > 0 ? [...lines, `Other open positions in the account: ${others}. --json lists them.`] : lines;
}

function checkLines({ reconciliation, skipped_rows }: Schemas["Import"]): string[] {
  const checks = reconciliation.checks.map(({ column, agreed, adjusted, unresolved }) => {
    const differing = adjusted + unresolved;
    return `Checked against ${column}: ${agreed} agree${differing > 0 ? `, ${differing} differ` : ""}.`;
  });
  const skipped = skipped_rows.map(({ kind, count }) => `${kind} (${count})`).join(", ");
  const unchecked = reconciliation.not_checked.map((note) => `Not checked: ${note}`);
  return [...(skipped ? [`Rows that are not trades: ${skipped}.`] : []), ...checks, ...unchecked];
}
