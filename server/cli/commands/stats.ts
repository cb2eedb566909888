import { type Command, Option } from "commander";
import { createJournalClient, type JournalClient, type Schemas } from "../../../generated/journal/client.ts";
import { keyedOptions, print, unwrap } from "../connection.ts";
import { type Column, money, table } from "../terminal.ts";
import { type FilterFlags, filtersOf, nothingFound, type TradeFilters, withFilters } from "../trade-filters.ts";

const GROUPINGS = ["symbol", "day", "weekday", "hour", "strategy", "setup", "tag"] as const;
type Grouping = (typeof GROUPINGS)[number];
type Group = Schemas["StatsGroup"];
type Query = TradeFilters & { range?: "all" };

const EARLIEST_DAY = "0001-01-01";
const WEEKDAYS: readonly string[] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

const EXAMPLES = `
Examples:
  tradefloor stats
  tradefloor stats --by symbol --from 2025-01-01
  tradefloor stats --account Main --json`;

function percent(value: number | null): string {
  return value === null ? "n/a" : `${value.toFixed(1)}%`;
}

function period({ from, to, timezone }: Schemas["StatsRange"]): string {
  if (!from && !to) return "All trades";
  return `Trades closed${from && from !== EARLIEST_DAY ? ` from ${from}` : ""}${to ? ` up to ${to}` : ""} (${timezone})`;
}

function figuresOf(stats: Schemas["CurrencyStats"]): Record<string, string | number> {
  const { currency, totals, decisions, streaks } = stats;
  return {
    "Net P&L": money(totals.total_net_pnl, currency),
    Fees: money(totals.total_fees, currency),
    Trades: totals.trade_rows,
    "Wins / losses / even": `${decisions.wins} / ${decisions.losses} / ${decisions.breakevens}`,
    "Win rate": percent(decisions.win_rate_pct),
    "Profit factor": decisions.profit_factor?.toFixed(2) ?? "n/a",
    Expectancy: money(decisions.expectancy, currency),
    "Average win": money(decisions.avg_win, currency),
    "Average loss": money(decisions.avg_loss, currency),
    "Best trade": money(totals.best_trade, currency),
    "Worst trade": money(totals.worst_trade, currency),
    "Max drawdown": money(stats.max_drawdown, currency),
    "Most wins in a row": streaks.longest_win,
    "Most losses in a row": streaks.longest_loss,
  };
}

/** A column for each currency. */
async function summary(journal: JournalClient, query: Query): Promise<[unknown, string | undefined]> {
  const { data } = await unwrap(journal.GET("/api/v1/stats/summary", { params: { query } }));
  const traded = data.by_currency;
  if (traded.length === 0) return [data, undefined];
  const columns = traded.map(
    (stats): Column<string> => ({ heading: stats.currency, cell: (label) => figuresOf(stats)[label], isFigure: true }),
  );
  const labels = Object.keys(figuresOf(traded[0]));
  return [data, `${period(data.range)}\n\n${table([{ heading: "", cell: (label) => label }, ...columns], labels)}`];
}

function nameOf(group: Group, by: Grouping): string | number {
  if (by === "hour") return `${String(group.hour).padStart(2, "0")}:00`;
  return (by === "weekday" && group.weekday ? WEEKDAYS[group.weekday - 1] : group[by]) ?? "(none)";
}

/** A row for each group and currency. */
async function grouped(journal: JournalClient, query: Query, by: Grouping): Promise<[unknown, string | undefined]> {
  const { data } = await unwrap(journal.GET(`/api/v1/stats/by-${by}`, { params: { query } }));
  // Each reply has one list, named after its groups.
  const groups: Group[] = Object.values(data).find(Array.isArray) ?? [];
  const columns: Column<Group>[] = [
    { heading: `${by[0].toUpperCase()}${by.slice(1)}`, cell: (group) => nameOf(group, by) },
    { heading: "Trades", cell: (group) => group.trade_rows, isFigure: true },
    { heading: "Win rate", cell: (group) => percent(group.win_rate_pct), isFigure: true },
    { heading: "Fees", cell: (group) => money(group.total_fees, group.currency), isFigure: true },
    { heading: "Net P&L", cell: (group) => money(group.total_net_pnl, group.currency), isFigure: true },
    { heading: "", cell: (group) => group.currency },
  ];
  return [data, groups.length > 0 ? `${period(data.range)}\n\n${table(columns, groups)}` : undefined];
}

async function show(flags: FilterFlags & { by?: Grouping }): Promise<void> {
  const journal = createJournalClient(keyedOptions(flags, "journal"));
  const filters = await filtersOf(journal, flags);
  // Without a start the API covers only 30 days, and a named range would override the dates.
  const query: Query =
    filters.from || filters.to ? { ...filters, from: filters.from || EARLIEST_DAY } : { ...filters, range: "all" };
  const [data, text] = await (flags.by ? grouped(journal, query, flags.by) : summary(journal, query));
  print(flags, data, text ?? (flags.by === "tag" ? "No tagged trade matches." : nothingFound(filters)));
}

export function registerStats(program: Command): void {
  const command = program
    .command("stats")
    .description("show the journal's statistics: of all time by default, and for each currency apart")
    .addOption(new Option("--by <group>", "a row for each").choices(GROUPINGS));
  withFilters(command, "closed").addHelpText("after", EXAMPLES).action(show);
}
