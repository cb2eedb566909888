// A Flex report's sections as tables, whether it is XML or CSV.
import { Exact } from "../../exact.ts";
import { findColumn, type Headings, matchColumns } from "../../files/header.ts";
import { badLine, MAX_CELLS, MAX_COLUMNS, TOO_MANY_CELLS, TOO_WIDE } from "../../files/limits.ts";
import { eachXmlElement } from "../../files/markup.ts";
import { unambiguous } from "../../files/numbers.ts";
import type { Row, Table } from "../../files/rows.ts";
import { decodeText } from "../../files/text.ts";
import type { StatementRow } from "../reading/row.ts";
import type { Source } from "../reading/source.ts";
import { noteAgreement, noteDifference } from "../report.ts";
import { HABITS } from "./ibkr-terms.ts";

export interface FlexTable {
  kind: "trades" | "actions" | "positions" | "exercises" | "other";
  header: Row;
  rows: Row[];
  /** The file that it is a part of, if that is CSV. */
  whole?: Table;
}

/** Headings that only a Flex report has. Its user chooses the columns, so any one of them may be missing. */
const FLEX_HEADINGS = ["ClientAccountID", "CurrencyPrimary", "IBCommission", "FifoPnlRealized", "Conid", "IBExecID"];
const HEADING_CELL = new RegExp(`^(${FLEX_HEADINGS.join("|")}|Symbol)$`, "i");
const XML_KINDS = new Map<string, FlexTable["kind"]>([
  ["Trade", "trades"],
  ["TradeConfirm", "trades"],
  ["Order", "trades"],
  ["CorporateAction", "actions"],
  ["OptionEAE", "exercises"],
  ["OpenPosition", "positions"],
]);

export function rowsOf<Field extends string>(
  source: Source,
  table: FlexTable,
  headings: Headings<Field | "symbol">,
): StatementRow<Field>[] {
  const header = { index: 0, row: table.header, columns: matchColumns(table.header, headings) };
  return source.rowsUnder<Field>(header, table.rows, HABITS, table.whole ?? { rows: table.rows });
}

export function xmlTables(source: Source): FlexTable[] {
  const tables = new Map<string, FlexTable & { places: Map<string, number> }>();
  let [account, cellCount] = ["", 0];
  eachXmlElement(decodeText(source.bytes), ({ name, line, attributes }) => {
    if (name === "FlexStatement") account = attributes.accountId ?? "";
    const kind = XML_KINDS.get(name);
    if (!kind) return;
    const table = tables.get(name) ?? {
      kind,
      header: { line, cells: [] as string[] },
      rows: [] as Row[],
      places: new Map(),
    };
    tables.set(name, table);
    const cells: string[] = [];
    const given = { accountId: account, ...(name === "Order" && { levelOfDetail: "ORDER" }), ...attributes };
    for (const [heading, value] of Object.entries(given)) {
      if (!table.places.has(heading)) table.places.set(heading, table.header.cells.push(heading) - 1);
      if (table.places.size > MAX_COLUMNS) throw badLine(line, TOO_WIDE);
      cells[table.places.get(heading)] = unambiguous(value.trim());
    }
    table.rows.push({ line, cells });
    cellCount += table.places.size;
    if (cellCount > MAX_CELLS) throw badLine(line, TOO_MANY_CELLS);
  });
  for (const { header, rows } of tables.values()) {
    for (const row of rows) row.cells = header.cells.map((_, column) => row.cells[column] ?? "");
  }
  return [...tables.values()];
}

/** Each section starts with a header. Records such as BOS and EOS, where the query adds them, stand around it. */
export function csvTables(source: Source): FlexTable[] {
  const { rows } = source.table;
  if (!rows.slice(0, 101).some((row) => findColumn(row, FLEX_HEADINGS) !== undefined)) return [];
  const tables: FlexTable[] = [];
  let table: FlexTable | undefined;
  for (const row of rows) {
    const [record, , count] = row.cells;
    if (record === "EOS" && table?.kind === "trades" && /^\d+$/.test(count)) checkCount(source, row, table, count);
    if (/^([BE]O[FAS]|MSG)$/.test(record)) table = undefined;
    else if (record === "HEADER" || row.cells.some((cell) => HEADING_CELL.test(cell))) {
      table = { kind: kindOf(row), header: row, rows: [], whole: source.table };
      tables.push(table);
    } else table?.rows.push(row);
  }
  return tables;
}

function checkCount({ report }: Source, { line }: Row, { rows }: FlexTable, count: string): void {
  const name = "the section's count of rows";
  const difference = { line, basis: "the rows number", ours: new Exact(rows.length), theirs: count };
  if (rows.length === Number(count)) noteAgreement(report, "total", name);
  else noteDifference(report, "total", name, "unresolved", difference);
}

function kindOf(header: Row): FlexTable["kind"] {
  const has = (...names: string[]): boolean => findColumn(header, names) !== undefined;
  if (!has("Symbol") || !has("Quantity", "Position")) return "other";
  if (has("ActionDescription") || (has("ActionID") && has("Proceeds") && has("Value"))) return "actions";
  if (has("TransactionType") && has("Date") && !has("TradeDate", "DateTime")) return "exercises";
  // Commission details and the statement of funds repeat the trades.
  if (has("TotalCommission", "ActivityCode")) return "other";
  if (has("MarkPrice", "PositionValue")) return has("TradePrice") ? "other" : "positions";
  const isTrade = has("TradePrice") || (has("Price") && has("Buy/Sell", "Commission", "Proceeds"));
  return isTrade && has("DateTime", "TradeDate") ? "trades" : "other";
}
