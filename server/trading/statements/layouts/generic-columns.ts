import { invalidField } from "../../../runtime/failure.ts";
import {
  findColumn,
  type Header,
  type Headings,
  headingKey,
  MAX_TITLE_ROWS,
  matchColumns,
} from "../../files/header.ts";
import { isCostHeading } from "../reading/columns.ts";
import type { StatementRow } from "../reading/row.ts";
import type { Source } from "../reading/source.ts";

const FILLED = ["Filled Qty", "Filled Quantity", "Executed Qty", "Executed Quantity", "Qty Filled"];
const REALIZED = ["Realized P&L", "Realised P&L", "Realized PnL", "Realised PnL", "Realized Profit", "Closed P&L"];

const HEADINGS = {
  symbol: ["Symbol", "Ticker", "Instrument", "Contract", "Pair", "Market", "Security", "Product", "Asset"],
  side: ["Side", "Action", "Buy/Sell", "B/S", "Direction", "Long/Short", "Market pos.", "Transaction Type", "Type"],
  quantity: [...FILLED, "Quantity", "Qty", "Shares", "Contracts", "Size", "Units", "Volume", "Lots"],
  price: [
    "Fill Price",
    "Execution Price",
    "Exec Price",
    "Trade Price",
    "Avg Price",
    "Average Price",
    "Avg Fill Price",
    "Filled Price",
    "Price",
    ...["p", "pence", "GBX"].map((unit) => `Price (${unit})`),
  ],
  time: [
    "Date/Time",
    "Timestamp",
    "Fill Time",
    "Execution Time",
    "Exec Time",
    "Executed At",
    "Trade Time",
    "Time",
    "Filled Time",
  ],
  date: ["Date", "Trade Date", "Execution Date", "T/D", "Transaction Date", "Activity Date"],
  commission: ["Commission", "Commissions", "Comm", "IBCommission"],
  fee: ["Fee", "Fees", "Total Fees", "Fees & Comm", "Commissions & Fees"],
  account: ["Account", "Account Name", "Account Number", "Account ID"],
  id: ["Execution ID", "Exec ID", "Fill ID"],
  effect: ["Pos Effect", "Position Effect", "Open/Close", "Open/Close Indicator"],
  status: ["Status"],
  kind: ["Transaction Type", "Activity Type", "Activity", "Type"],
  description: ["Description", "Security Description", "Name"],
  expiry: ["Expiry", "Expiration", "Expiration Date", "Expiry Date", "Exp Date", "Exp"],
  strike: ["Strike", "Strike Price"],
  right: ["Put/Call", "Call/Put", "Call or Put", "Put or Call", "Option Type", "Right", "C/P", "P/C", "Type"],
  currency: ["Currency", "Ccy", "Trade Currency", "Price Currency", "CurrencyPrimary"],
  fee_currency: ["Fee Currency", "Commission Currency", "Fee Coin", "Fee Asset", "Commission Asset"],
  gross_amount: ["Gross Proceeds", "Gross Amount", "Principal", "Principal Amount", "Trade Value", "Consideration"],
  net_amount: ["Net Proceeds", "Net Amount", "Net Cash", "Net Total", "Net Amt", "Net Value"],
  amount: ["Amount", "Proceeds", "Total Amount", "Total", "Value", "Cost", "Notional"],
  accrued_interest: ["Accrued Interest"],
  pnl: [...REALIZED, "P&L", "PnL", "Profit", "Profit/Loss", "Gain/Loss"],
  multiplier: ["Multiplier", "Point Value", "Contract Size", "Contract Multiplier"],
  asset_type: ["Asset Type", "Asset Class", "Instrument Type", "Security Type", "Sec Type"],
  entry_time: ["Entry Time", "Entry Date", "Open Time", "Open Date", "Entered At", "Opened"],
  exit_time: ["Exit Time", "Exit Date", "Close Time", "Close Date", "Exited At", "Closed"],
  entry_price: ["Entry Price", "Open Price", "Entry"],
  exit_price: ["Exit Price", "Close Price", "Exit"],
  gross_pnl: ["Gross P&L", "Gross PnL", "Gross Profit"],
  net_pnl: ["Net P&L", "Net PnL", "Net Profit"],
};

type NamedField = keyof typeof HEADINGS;
/** A file may have any number of columns of costs. Those beyond `commission` and `fee` are found by their words. */
export type GenericField = NamedField | `cost ${number}`;
export type GenericRow = StatementRow<GenericField>;

const FIELDS = Object.keys(HEADINGS) as NamedField[];
const MAX_COST_COLUMNS = 30;

/** Whether the quantity is the part of an order that filled, and not the size that was ordered. */
export function countsFilled({ sheet }: GenericRow): boolean {
  return /fill|exec/i.test(sheet.heading("quantity"));
}

export function isRealizedHeading(heading: string): boolean {
  return REALIZED.some((name) => headingKey(name) === headingKey(heading));
}

/** The usual headings, with the user's own in their place. A heading that the user maps serves no other field. */
function genericHeadings(source: Source): Headings<NamedField> {
  const mapping = source.options.columns ?? {};
  const headings: Headings<NamedField> = { ...HEADINGS };
  const taken = new Set(Object.values(mapping).map(headingKey));
  for (const field of FIELDS) headings[field] = HEADINGS[field].filter((heading) => !taken.has(headingKey(heading)));
  const top = source.table.rows.slice(0, MAX_TITLE_ROWS + 1);
  for (const [name, heading] of Object.entries(mapping)) {
    const field = FIELDS.find((known) => known === name);
    if (!field) throw invalidField("columns", `has the unknown field "${name}"; use ${FIELDS.join(", ")}`);
    if (heading !== "" && top.every((row) => findColumn(row, [heading]) === undefined)) {
      throw invalidField("columns", `maps ${name} to "${heading}", but the file has no such heading`);
    }
    headings[field] = heading === "" ? [] : [heading];
  }
  return headings;
}

/** A column headed just Filled may hold a size, or else a time or a yes. */
function withFilledFirst(
  { table, options }: Source,
  { row, index }: Header<NamedField>,
  headings: readonly string[],
): string[] {
  const holdsSizes = (heading: string): boolean => {
    const cells = table.rows.slice(index + 1, index + 21).map(({ cells }) => cells[findColumn(row, [heading]) ?? -1]);
    return cells.some(Boolean) && cells.every((cell) => !cell || /^-?\d{1,7}([.,]\d+)?$/.test(cell));
  };
  const taken = new Set(Object.values(options.columns ?? {}).map(headingKey));
  return [...FILLED, ...["Filled", "Executed"].filter(holdsSizes), ...headings].filter(
    (name) => !taken.has(headingKey(name)),
  );
}

/** The rows under the first header that has one of these sets of fields, and the fields of their costs. */
export function genericRows(
  source: Source,
  ...choices: NamedField[][]
): { rows: GenericRow[]; costs: GenericField[] } | undefined {
  const named = genericHeadings(source);
  for (const required of choices) {
    const header = source.header({ headings: named, required });
    if (!header) continue;
    if (source.options.columns?.quantity === undefined)
      named.quantity = withFilledFirst(source, header, named.quantity);
    const { commission, fee } = source.options.columns ?? {};
    const read = new Set(Object.values(header.columns));
    const others = header.row.cells.filter((name, column) => !read.has(column) && isCostHeading(name));
    // A user who maps the costs has said which they are.
    const extra = (commission ?? fee) === undefined ? [...new Set(others)].slice(0, MAX_COST_COLUMNS) : [];
    const headings: Headings<GenericField> = { ...named };
    for (const [at, name] of extra.entries()) headings[`cost ${at}`] = [name];
    const totalled = ["net_amount", "amount", "net_pnl", "gross_pnl", "pnl"] as const;
    const rows = source.rows({ headings, required, totalled }) ?? [];
    return { rows, costs: ["commission", "fee", ...extra.map((_, at) => `cost ${at}` as const)] };
  }
  return undefined;
}

/** Says what the likeliest header lacks. */
export function explainGenericHeader(source: Source): string {
  const headings = genericHeadings(source);
  const candidates = source.table.rows.slice(0, MAX_TITLE_ROWS + 1).map((row) => {
    const columns = matchColumns(row, headings);
    columns.time ??= columns.date;
    const missing = (["symbol", "quantity", "price", "time"] as const).filter((field) => columns[field] === undefined);
    return { row, missing };
  });
  const { row, missing } = candidates.reduce((best, next) => (next.missing.length < best.missing.length ? next : best));
  const found = row.cells.join(", ").slice(0, 200).toWellFormed();
  if (missing.length === 0) return `Line ${row.line} (${found}) is not followed by rows that can be read.`;
  return (
    `Line ${row.line} (${found}) has no column for ${missing.join(", ")}. ` +
    `Rename the headings, or map them in columns, as {"${missing[0]}": "Your heading"}.`
  );
}
