// Files that traders bring and that hold no fills, or hold them in a form that is not read.
import { Failure } from "../../../runtime/failure.ts";
import { findColumn, MAX_TITLE_ROWS } from "../../files/header.ts";
import type { Source } from "../reading/source.ts";

const FLEX = "Add the Trades section, at the level of executions, to the Flex query";
const TOS = "Export the whole Account Statement, or its Account Trade History";

type Kind = [seemsToBe: string, take: string];

const BY_OPENING: [RegExp, ...Kind][] = [
  [/<FlexStatementResponse/, "a Flex Web Service receipt, not the report", "Fetch the report that it refers to"],
  [/"BrokerageTransactions"/, "Schwab's history as JSON", "Export the same history as CSV"],
  [/OFXHEADER|<OFX>/i, "an OFX or Quicken download", "Export the account's transactions as CSV"],
  [/^ACCOUNT_INFORMATION\s+ACT_INF/m, "an Interactive Brokers TradeLog file", "Take an activity statement as CSV"],
  [/schemas-microsoft-com:office:spreadsheet/, "an XML spreadsheet", "Save it as .xlsx or CSV"],
  [/^[^<]{0,3}\s*\{\s*"/, "JSON from another program", "Export the same report as CSV"],
  [/<title>[^<]*Activity Statement/i, "an Interactive Brokers statement as HTML", "Download it as CSV"],
];

const BY_HEADINGS: [headings: string, ...Kind][] = [
  ["txid|refid|type|asset|amount", "Kraken's ledger", "Export Trades instead"],
  ["Operation|Coin|Change", "Binance's transaction history", "Export the spot or futures Trade History"],
  ["Time Placed|Spread|Pos Effect|TIF", "thinkorswim's Order History, which has no fill prices", TOS],
  ["P/L Open|P/L Day", "thinkorswim's positions or profits table", TOS],
  ["Closed Date|Proceeds|Gain/Loss ($)", "Schwab's realized gains report", "Export Transaction History as CSV"],
  ["Date Acquired|Date Sold|Proceeds", "a tax report of closed lots", "Export the account's transactions"],
  ["Account Name|Symbol|Last Price|Current Value", "Fidelity's positions", "Download Activity & Orders as CSV"],
  ["Transaction ID|Cash Change Type|Delta", "Tradovate's cash history", "Export Performance or Orders"],
  ["Instrument|Action|State|Filled|OCO", "NinjaTrader's Orders grid", "Export the Executions grid"],
  ["MarketOrFill|Order #|TIF", "tastytrade's order list", "Export Transactions from History"],
  ["portfolio|type|amount|balance|amount/balance unit", "Coinbase's account report", "Export the fills report"],
  ["Field Name|Field Value|Statement", "an Interactive Brokers statement with no trades", "Include its Trades section"],
  ["ClientAccountID", "an Interactive Brokers Flex report with no trades", FLEX],
  ["CurrencyPrimary", "an Interactive Brokers Flex report with no trades", FLEX],
  ["Open|High|Low|Close", "a file of candles", "Import it with `tradefloor candles import`"],
];

const HOLDINGS: Kind = ["a list of holdings, not of trades", "Export the account's trades or transactions"];

function seemsToBe(source: Source): Kind | undefined {
  const rows = source.table.rows.slice(0, MAX_TITLE_ROWS + 1);
  const hasRowWith = (...groups: string[][]): boolean =>
    rows.some((row) => groups.every((names) => findColumn(row, names) !== undefined));
  // Anything with a side, a size and a price may be fills, whatever else it has.
  const mayBeFills = hasRowWith(["Side", "Action", "Buy/Sell"], ["Quantity", "Qty"], ["Price"], ["Date", "Time"]);
  const known = BY_HEADINGS.find(([headings]) => hasRowWith(...headings.split("|").map((name) => [name])));
  if (known && !mayBeFills) return [known[1], known[2]];
  const values = ["Market Value", "Mkt Val (Market Value)", "Current Value", "Position Value"];
  const hasTimes = hasRowWith(["Symbol"], ["Date", "Time", "Trade Date", "Date/Time", "Timestamp"]);
  return hasRowWith(["Symbol"], values) && !hasTimes ? HOLDINGS : undefined;
}

function refuseAs(kind: string, take: string): never {
  throw new Failure("invalid", `The file seems to be ${kind}. ${take}.`, { details: { seems_to_be: kind } });
}

/** Says what the file seems to be and which export to take, if it is of a kind that is known and not read. */
export function refuseOtherExport(source: Source): void {
  const kind = seemsToBe(source);
  if (kind) refuseAs(...kind);
}

/** As `refuseOtherExport`, for a file that is not a table at all. */
export function refuseOtherFormat({ opening }: Source): void {
  if (!/^[^[,]{0,3}?\s*([<{]|OFXHEADER|ACCOUNT_INFORMATION)/.test(opening)) return;
  const found = BY_OPENING.find(([pattern]) => pattern.test(opening));
  if (found) refuseAs(found[1], found[2]);
}

export function refuseFlexWithoutTrades(): never {
  return refuseAs("an Interactive Brokers Flex report with no trades", FLEX);
}
