// The flags that choose trades, for `trades` and `stats` alike.
import { type Command, Option } from "commander";
import type { JournalClient, operations } from "../../generated/journal/client.ts";
import { findAccount } from "./commands/accounts.ts";
import { type ConnectionFlags, withConnection } from "./connection.ts";

export type TradeFilters = Pick<
  NonNullable<operations["listTrades"]["parameters"]["query"]>,
  "from" | "to" | "account" | "currency" | "symbol" | "direction" | "outcome" | "strategy" | "tag"
>;

export type FilterFlags = ConnectionFlags & TradeFilters;

/** `dated` says which of a trade's times `--from` and `--to` test. */
export function withFilters(command: Command, dated: string): Command {
  command
    .option("--from <day>", `${dated} on or after this day or time, in the user's time zone`)
    .option("--to <day>", `${dated} on or before it`)
    .option("--account <id or name>", "default: every account")
    .option("--currency <code>", "only accounts in this currency")
    .option("--symbol <symbol>", "such as AAPL or MES")
    .addOption(new Option("--direction <side>").choices(["long", "short"]))
    .addOption(new Option("--outcome <outcome>").choices(["win", "loss", "breakeven"]))
    .option("--strategy <id or name>", "only this strategy's trades")
    .option("--tag <name>", "only trades with this tag");
  return withConnection(command, "key");
}

/** A misspelt account is an error, where the API would give an empty result. */
export async function filtersOf(journal: JournalClient, flags: TradeFilters): Promise<TradeFilters> {
  const { from, to, currency, symbol, direction, outcome, strategy, tag } = flags;
  const account = flags.account === undefined ? undefined : String(await findAccount(journal, flags.account));
  return { from, to, account, currency, symbol, direction, outcome, strategy, tag };
}

export function nothingFound(filters: object): string {
  return Object.values(filters).some((value) => value !== undefined)
    ? "No trade matches."
    : "The journal has no trades. Add some with `tradefloor import FILE`.";
}
