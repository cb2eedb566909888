import { invalidField } from "../../../../runtime/failure.ts";
import { type Headings, headingKey, matchColumns } from "../../../../trading/files/header.ts";
import type { Source } from "../reading/source.ts";

const HEADINGS = {
  symbol: ["Symbol", "Ticker", "Instrument", "Contract", "Pair", "Market", "Security", "Product", "Asset"],
  side: ["Side", "Action", "Buy/Sell", "B/S", "Direction", "Long/Short", "Market pos.", "Transaction Type", "Type"],
  quantity: [
    "Filled Qty",
    "Filled Quantity",
    "Quantity",
    "Qty",
    "Shares",
    "Contracts",
    "Size",
    "Units",
    "Volume",
    "Lots",
  ],
  price: ["Fill Price", "Execution Price", "Exec Price", "Trade Price", "Avg Price", "Average Price", "Price"],
  time: ["Date/Time", "Timestamp", "Fill Time", "Execution Time", "Exec Time", "Executed At", "Trade Time", "Time"],
  date: ["Date", "Trade Date", "Execution Date"],
  commission: ["Commission", "Commissions", "Comm", "IBCommission"],
  fee: ["Fee", "Fees", "Total Fees", "Fees & Comm", "Commissions & Fees"],
  account: ["Account", "Account Name", "Account Number", "Account ID"],
  id: ["Execution ID", "Exec ID", "Fill ID"],
  effect: ["Pos Effect", "Position Effect", "Open/Close", "Open/Close Indicator"],
  status: ["Status"],
  currency: ["Currency"],
  multiplier: ["Multiplier", "Point Value"],
  asset_type: ["Asset Type", "Asset Class"],
  entry_time: ["Entry Time", "Entry Date", "Open Time", "Open Date", "Entered At", "Opened"],
  exit_time: ["Exit Time", "Exit Date", "Close Time", "Close Date", "Exited At", "Closed"],
  entry_price: ["Entry Price", "Open Price", "Entry"],
  exit_price: ["Exit Price", "Close Price", "Exit"],
  gross_pnl: ["Gross P&L", "Gross PnL", "Gross Profit"],
  net_pnl: ["Net P&L", "Net PnL", "Net Profit"],
};

export type GenericField = keyof typeof HEADINGS;

const FIELDS = Object.keys(HEADINGS) as GenericField[];

/** The usual headings, with the user's own in their place. A heading that the user maps serves no other field. */
export function genericHeadings(source: Source): Headings<GenericField> {
  const mapping = source.options.columns ?? {};
  const headings: Headings<GenericField> = { ...HEADINGS };
  const taken = new Set(Object.values(mapping).map(headingKey));
  for (const field of FIELDS) headings[field] = HEADINGS[field].filter((heading) => !taken.has(headingKey(heading)));
  const present = new Set(source.table.rows.slice(0, 101).flatMap((row) => row.cells.map(headingKey)));
  for (const [name, heading] of Object.entries(mapping)) {
    const field = FIELDS.find((known) => known === name);
    if (!field) throw invalidField("columns", `has the unknown field "${name}"; use ${FIELDS.join(", ")}`);
    if (!present.has(headingKey(heading.replace(/#\d$/, "")))) {
      throw invalidField("columns", `maps ${name} to "${heading}", but the file has no such heading`);
    }
    headings[field] = [heading];
  }
  return headings;
}

/** Says what the likeliest header lacks. */
export function explainGenericHeader(source: Source): string {
  const headings = genericHeadings(source);
  const candidates = source.table.rows.slice(0, 101).map((row) => {
    const columns = matchColumns(row, headings);
    columns.time ??= columns.date;
    const missing = (["symbol", "quantity", "price", "time"] as const).filter((field) => columns[field] === undefined);
    return { row, missing };
  });
  const { row, missing } = candidates.reduce((best, next) => (next.missing.length < best.missing.length ? next : best));
  const found = row.cells.join(", ").slice(0, 200);
  return (
    `Line ${row.line} (${found}) has no column for ${missing.join(", ")}. ` +
    `Rename the headings, or map them in columns, as {"${missing[0]}": "Your heading"}.`
  );
}
