import type { UsualDateOrder } from "../../../../trading/files/date-order.ts";
import { findHeader, type Header, type Headings } from "../../../../trading/files/header.ts";
import { type Row, readTable, type Table } from "../../../../trading/files/rows.ts";
import { Sheet } from "../../../../trading/files/sheet.ts";
import type { ImportOptions, Instrument, Statement } from "../statement.ts";
import { type InstrumentHints, identifyInstrument } from "./instruments.ts";

/** One kind of export. */
export interface Layout {
  /** The value of `format` that selects it. A broker's layouts share one. */
  format: string;
  name: string;
  /** Returns nothing when the file is of another kind. */
  read(source: Source): Statement | undefined;
}

/** What a layout's files have in common without saying so. */
export interface Habits {
  timezone?: string;
  dateOrder?: UsualDateOrder;
}

export interface SheetShape<Field extends string> extends Habits {
  headings: Headings<Field>;
  /** The fields that identify the layout. */
  required: readonly NoInfer<Field>[];
}

const TOTAL = /^(grand |sub)?(totals?|sum)\b/i;
const NOTE = /^#|^\p{L}\S*( \S+){2,}/u;

/** An uploaded file, as a layout sees it. */
export class Source {
  readonly bytes: Uint8Array;
  readonly options: ImportOptions;
  readonly warnings = new Set<string>();
  readonly #instruments = new Map<string, Instrument>();
  #table: Table | undefined;

  constructor(bytes: Uint8Array, options: ImportOptions) {
    this.bytes = bytes;
    this.options = options;
  }

  /** Parsed on first use, so a layout that is not a table can read `bytes` instead. */
  get table(): Table {
    this.#table ??= readTable(this.bytes);
    return this.#table;
  }

  warn(message: string): void {
    this.warnings.add(message);
  }

  /** The file as one table, without its totals and notes. */
  sheet<Field extends string>(shape: SheetShape<Field>): Sheet<Field> | undefined {
    const header = findHeader(this.table, shape.headings, shape.required);
    if (!header) return undefined;
    const rows = this.table.rows.slice(header.index + 1).filter((row) => !this.#isAside(row, header.row));
    const sheet = this.sheetOf(header, rows, shape);
    for (const row of sheet.rows) sheet.checkWidth(row);
    return sheet;
  }

  /** One titled part of a statement: the rows from its header to the next title. */
  section<Field extends string>(title: RegExp, shape: SheetShape<Field>): Sheet<Field> | undefined {
    const { rows } = this.table;
    const start = rows.findIndex((row) => isTitle(row) && title.test(row.cells[0].replace(/\s+/g, " ")));
    const header = start < 0 ? undefined : findHeader(this.table, shape.headings, shape.required, start + 1);
    if (!header || rows.slice(start + 1, header.index).some(isTitle)) return undefined;
    const end = rows.findIndex((row, index) => index > header.index && isTitle(row));
    return this.sheetOf(header, rows.slice(header.index + 1, end < 0 ? undefined : end), shape);
  }

  sheetOf<Field extends string>(header: Header<Field>, rows: Row[], habits: Habits): Sheet<Field> {
    const { timezone = habits.timezone ?? this.options.userTimezone, dateOrder, decimalMark } = this.options;
    return new Sheet(this.table, header, { timezone, dateOrder, decimalMark, usualDateOrder: habits.dateOrder }, rows);
  }

  /** The instrument that a row's symbol names. `symbol` replaces the cell when a layout spreads it over columns. */
  instrument<Field extends string>(
    sheet: Sheet<Field | "symbol">,
    row: Row,
    hints: InstrumentHints = {},
    symbol = sheet.text(row, "symbol"),
  ): Instrument {
    const key = `${symbol}|${hints.assetType}|${hints.currency}|${hints.pointValue}`;
    const instrument =
      this.#instruments.get(key) ??
      identifyInstrument(symbol, hints, this.options, {
        warn: (message) => this.warn(message),
        fail: (cause) => sheet.fail(row, "symbol", cause),
      });
    this.#instruments.set(key, instrument);
    return instrument;
  }

  #isAside(row: Row, header: Row): boolean {
    const first = row.cells.find((cell) => cell !== "") ?? "";
    if (TOTAL.test(first)) return row.cells.filter(Boolean).length < header.cells.filter(Boolean).length;
    if (!NOTE.test(first) || row.cells.filter(Boolean).length > 1) return false;
    this.warn(`Line ${row.line} was skipped: it holds a note, not a trade.`);
    return true;
  }
}

function isTitle(row: Row): boolean {
  return /^\p{L}/u.test(row.cells[0]) && row.cells.every((cell, column) => column === 0 || cell === "");
}
