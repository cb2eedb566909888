import { Failure } from "../../../runtime/failure.ts";
import { findHeader, type Header, type Headings } from "../../files/header.ts";
import type { Table } from "../../files/rows.ts";

export type CandleField = "date" | "time" | "open" | "high" | "low" | "close" | "adjustedClose" | "volume";

const HEADINGS: Headings<CandleField> = {
  date: [
    "Date",
    "Datetime",
    "Timestamp",
    "Open time",
    "Gmt time",
    "Local time",
    "Time (UTC)",
    "Unix",
    "ts_event",
    "Day",
    "t",
  ],
  time: ["Time"],
  open: ["Open", "Open price", "o"],
  high: ["High", "High price", "h"],
  low: ["Low", "Low price", "l"],
  close: ["Close", "Close price", "Close/Last", "Last", "Price", "c"],
  adjustedClose: ["Adj Close", "Adjusted close"],
  volume: ["Volume", "Tick volume", "TickVol", "Vol", "v"],
};
const PRICES = ["open", "high", "low", "close"] as const;
const CLOCK = /^\d\d?:\d\d/;

/** Binance and MetaTrader write no header: the time (MetaTrader's in two cells), the four prices, the volume. */
function bareHeader({ rows }: Table): Header<CandleField> | undefined {
  const index = rows.findIndex((row) => row.cells.filter(Boolean).length >= 4);
  // A first wide row that starts with no time is a header that we cannot read, so the columns are unknown.
  if (index < 0 || !/\d/.test(rows[index].cells[0]) || rows[index].cells.length < 5) return undefined;
  const { cells, line } = rows[index];
  const fields: CandleField[] = ["date", ...(CLOCK.test(cells[1]) ? (["time"] as const) : []), ...PRICES, "volume"];
  const columns = Object.fromEntries(fields.slice(0, cells.length).map((field, column) => [field, column]));
  return {
    index: index - 1,
    row: { line, cells: cells.map((_, column) => fields[column] ?? `${column + 1}`) },
    columns,
  };
}

/** Afterwards `date` is the column with the bar's time, and `time` is set only if it adds the time of day. */
export function findCandleHeader(table: Table): Header<CandleField> {
  const header = findHeader(table, HEADINGS, PRICES) ?? bareHeader(table);
  if (!header) {
    throw new Failure(
      "invalid",
      "No candle layout fits this file. It needs columns headed Date, Open, High, Low and Close.",
    );
  }
  const { date, time, ...others } = header.columns;
  const sample = table.rows[header.index + 1]?.cells ?? [];
  const addsClock = date !== undefined && time !== undefined && /^(\d\d?:\d\d|\d{6}$)/.test(sample[time] ?? "");
  // pandas leaves its index without a heading. It stands before the other columns, unless it was moved.
  const beforeFirst = header.row.cells.findIndex(Boolean) - 1;
  const unnamed = beforeFirst >= 0 ? beforeFirst : header.row.cells.findIndex((cell, at) => !cell && sample[at]);
  const dateColumn = date ?? time ?? (unnamed >= 0 ? unnamed : undefined);
  if (dateColumn === undefined) {
    throw new Failure(
      "invalid",
      `The header on line ${header.row.line} has no column for the time. Head it Date or Time.`,
    );
  }
  const cells = header.row.cells.with(dateColumn, header.row.cells[dateColumn] || "Date");

  return {
    index: header.index,
    row: { ...header.row, cells },
    columns: { ...others, date: dateColumn, time: addsClock ? time : undefined },
  };
}
