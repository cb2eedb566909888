import type { UsualDateOrder } from "../../files/date-order.ts";
import { findHeader, type Header, type Headings } from "../../files/header.ts";
import { type Row, readTable, type Table } from "../../files/rows.ts";
import { Sheet } from "../../files/sheet.ts";
import { emptyReport, noteSkipped, type Report } from "../report.ts";
import type { ClosedTrade, ImportOptions, Instrument, Statement } from "../statement.ts";
import { accountForColumns, followsMapping } from "./columns.ts";
import { type InstrumentHints, identifyInstrument } from "./instruments.ts";
import { StatementRow } from "./row.ts";
import { checkTotal, isTotal } from "./totals.ts";

/** One kind of export. */
export interface Layout<Trade = ClosedTrade> {
  /** The value of `format` that selects it. A broker's layouts share one. */
  format: string;
  name: string;
  /** Returns nothing when the file is of another kind. */
  read(source: Source): Statement<Trade> | undefined;
}

/** What a layout's files have in common without saying so. */
export interface Habits {
  timezone?: string;
  dateOrder?: UsualDateOrder;
}

export interface Shape<Field extends string> extends Habits {
  headings: Headings<Field | "symbol">;
  /** The fields that identify the layout. */
  required: readonly NoInfer<Field | "symbol">[];
  /** The columns to check against the file's row of totals, if it has one. */
  totalled?: readonly NoInfer<Field>[];
  /** The column of fees, for an export in which the user can leave it out. */
  fee?: NoInfer<Field>;
  /** Headings that look as if they bear on a trade, and do not. */
  aside?: RegExp;
}

const SHAPES_KEPT = 1_000;
const NOTE = /^#|^\p{L}\S*( \S+){2,}/u;

/** An uploaded file, as a layout sees it. */
export class Source {
  readonly bytes: Uint8Array;
  readonly options: ImportOptions;
  readonly report: Report = emptyReport();
  /** Of the layout that is being tried. */
  format = "";
  readonly #instruments = new Map<string, Instrument>();
  readonly #sheets: Pick<Sheet<string>, "dateOrder">[] = [];
  #table: Table | undefined;

  constructor(bytes: Uint8Array, options: ImportOptions, table?: Table) {
    this.#table = table;
    this.bytes = bytes;
    this.options = options;
  }

  /** Parsed on first use, so a layout that is not a table can read `bytes` instead. */
  get table(): Table {
    this.#table ??= readTable(this.bytes);
    return this.#table;
  }

  /** The file's first characters, if they are ASCII in any encoding. */
  get opening(): string {
    return Buffer.from(this.bytes.subarray(0, 2_000)).toString("latin1").replaceAll("\0", "");
  }

  warn(message: string): void {
    this.report.warnings.add(message);
  }

  /** For an export that leaves fees out. */
  warnOfNoFees(whose: string): void {
    this.warn(`${whose} has no fees, so net P&L equals gross P&L.`);
    this.report.unchecked.add("The file gives no fees.");
  }

  dateOrders(): string[] {
    return this.#sheets.flatMap((sheet) => sheet.dateOrder ?? []);
  }

  header<Field extends string>(shape: Shape<Field>, from = 0): Header<Field | "symbol"> | undefined {
    const header = findHeader(this.table, shape.headings, shape.required, from);
    return header && followsMapping(this, header) ? header : undefined;
  }

  /** The file as one table, without its totals and notes. */
  rows<Field extends string>(shape: Shape<Field>): StatementRow<Field>[] | undefined {
    const header = this.header(shape);
    if (!header) return undefined;
    const all = this.rowsUnder(header, this.table.rows.slice(header.index + 1), shape);
    const lastWide = all.findLast(({ raw }) => raw.cells.filter(Boolean).length > 1);
    const totals: StatementRow<Field>[] = [];
    const rows = all.filter((row) => {
      if (isTotal(row, shape.required)) totals.push(row);
      else if (!this.#isNote(row.raw, lastWide?.line ?? 0)) return true;
      return false;
    });
    for (const row of rows) row.sheet.checkWidth(row.raw);
    for (const total of totals) total.skip("total");
    if (totals.length === 1) for (const field of shape.totalled ?? []) checkTotal(totals[0], rows, field);
    if (shape.fee && header.columns[shape.fee] === undefined) this.warnOfNoFees("The file");
    accountForColumns(this.report, header, rows, shape.aside);
    return rows;
  }

  /** One titled part of a statement: the rows from its header to the next title. */
  section<Field extends string>(title: RegExp, shape: Shape<Field>): StatementRow<Field>[] | undefined {
    const { rows } = this.table;
    const start = rows.findIndex((row) => title.test(row.cells[titleColumn(row)]?.replace(/\s+/g, " ") ?? ""));
    const header = start < 0 ? undefined : this.header(shape, start + 1);
    const column = header && titleColumn(rows[start]);
    if (!header || rows.slice(start + 1, header.index).some((row) => titleColumn(row) === column)) return undefined;
    return this.untilTitle(header, shape, column);
  }

  /** Titles stand in one column. Words by themselves in another are a comment on a row. */
  untilTitle<Field extends string>(
    header: Header<Field | "symbol">,
    habits: Habits,
    column = 0,
  ): StatementRow<Field>[] {
    const { rows } = this.table;
    const below: Row[] = [];
    const shapes = new Set<string>();
    for (let index = header.index + 1; index < rows.length; index += 1) {
      const row = rows[index];
      if (titleColumn(row) !== column) {
        if (below.push(row) <= SHAPES_KEPT) shapes.add(shapeOf(row));
        continue;
      }
      // A title is followed by a header. Words that are followed by more of the same rows are a note among them.
      if (!rows[index + 1] || titleColumn(rows[index + 1]) >= 0 || !shapes.has(shapeOf(rows[index + 1]))) break;
      this.#skipNote(row, true);
    }
    return this.rowsUnder(header, below, habits);
  }

  /** For a file of several tables. `table` is for one that the layout has made itself. */
  rowsUnder<Field extends string>(
    header: Header<Field | "symbol">,
    rows: Row[],
    habits: Habits,
    table = this.table,
  ): StatementRow<Field>[] {
    const { timezone, userTimezone, dateOrder, decimalMark } = this.options;
    const zones = { timezone, usualTimezone: habits.timezone ?? userTimezone, dayTimezone: userTimezone };
    const sheet = new Sheet(
      table,
      header,
      { ...zones, dateOrder, decimalMark, usualDateOrder: habits.dateOrder },
      rows,
    );
    this.#sheets.push(sheet);
    return sheet.rows.map((row) => new StatementRow(this, sheet, row));
  }

  instrument(symbol: string, hints: InstrumentHints, fail: (cause: string) => never): Instrument {
    const key = `${symbol}|${hints.assetType}|${hints.currency}|${hints.pointValue}`;
    const instrument =
      this.#instruments.get(key) ??
      identifyInstrument(symbol, hints, this.options, { warn: (message) => this.warn(message), fail });
    this.#instruments.set(key, instrument);
    return instrument;
  }

  /** Words by themselves. Below the last row they are small print; among the rows they may be a damaged trade. */
  #isNote(row: Row, lastLine: number): boolean {
    const filled = row.cells.filter(Boolean);
    if (filled.length > 1 || !NOTE.test(filled[0])) return false;
    this.#skipNote(row, row.line < lastLine);
    return true;
  }

  #skipNote({ line }: Row, isAmongRows: boolean): void {
    noteSkipped(this.report, "note", line);
    if (isAmongRows) this.warn(`Line ${line} was skipped: it holds a note, not a trade.`);
  }
}

/** Which of a row's cells are empty, which have digits and which only words. */
function shapeOf({ cells }: Row): string {
  return cells
    .map((cell) => (cell === "" ? " " : /\d/.test(cell) ? "0" : "a"))
    .join("")
    .trimEnd();
}

/** Where a row holds words and nothing else, or -1. */
function titleColumn({ cells }: Row): number {
  const column = cells.findIndex(Boolean);
  return /^\p{L}/u.test(cells[column]) && cells.findLastIndex(Boolean) === column ? column : -1;
}
