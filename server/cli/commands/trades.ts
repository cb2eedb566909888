import { type Command, InvalidArgumentError } from "commander";
import { createJournalClient, type Schemas } from "../../../generated/journal/client.ts";
import { utcMinute } from "../../runtime/time/timestamp.ts";
import { keyedOptions, print, unwrap } from "../connection.ts";
import { type Column, money, table } from "../terminal.ts";
import { type FilterFlags, filtersOf, nothingFound, withFilters } from "../trade-filters.ts";

type Trade = Schemas["TradeSummary"];

const PAGE = 200;

const EXAMPLES = `
Examples:
  tradefloor trades
  tradefloor trades --symbol MES --outcome loss --from 2025-01-01
  tradefloor trades --limit all --json`;

const COLUMNS: Column<Trade>[] = [
  { heading: "No.", cell: (trade) => trade.trade_number, isFigure: true },
  { heading: "Opened (UTC)", cell: (trade) => utcMinute(new Date(trade.trade_date)) },
  { heading: "Symbol", cell: (trade) => trade.symbol },
  { heading: "Side", cell: (trade) => trade.direction },
  { heading: "Quantity", cell: (trade) => trade.quantity, isFigure: true },
  { heading: "Fees", cell: ({ fees, account }) => money(fees, account.currency), isFigure: true },
  { heading: "Net P&L", cell: ({ net_pnl, account }) => money(net_pnl, account.currency), isFigure: true },
  { heading: "", cell: ({ account }) => account.currency },
  { heading: "Account", cell: ({ account }) => account.name },
];

function parseLimit(text: string): number {
  if (text === "all") return Infinity;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number above zero, or "all".');
}

async function list(flags: FilterFlags & { limit: number }): Promise<void> {
  const journal = createJournalClient(keyedOptions(flags, "journal"));
  const filters = await filtersOf(journal, flags);
  const trades: Trade[] = [];
  let cursor: string | undefined;
  do {
    const query = { ...filters, cursor, limit: Math.min(PAGE, flags.limit - trades.length) };
    const { data, meta } = await unwrap(journal.GET("/api/v1/trades", { params: { query } }));
    trades.push(...data.trades);
    cursor = meta.next_cursor ?? undefined;
  } while (cursor && trades.length < flags.limit);
  print(flags, trades, trades.length > 0 ? table(COLUMNS, trades) : nothingFound(filters));
  if (cursor) console.error(`These are the newest ${trades.length}. --limit all lists the rest too.`);
}

export function registerTrades(program: Command): void {
  const command = program
    .command("trades")
    .description("list the journal's trades, newest first")
    .option("--limit <count>", 'how many, or "all"', parseLimit, 50);
  withFilters(command, "opened").addHelpText("after", EXAMPLES).action(list);
}
