import { Failure } from "../../runtime/failure.ts";
import { type Header, headingKey } from "./header.ts";
import { type DecimalMark, parseNumber, provenMarks } from "./numbers.ts";
import type { Row, Table } from "./rows.ts";
import { type DateOrder, parseTime, provenOrder } from "./times.ts";
import { type ToInstant, wallClock } from "./zones.ts";

export interface SheetOptions {
  /** The zone of times that state none. */
  timezone: string;
  /** The user's word, which overrides what the dates suggest. */
  dateOrder?: DateOrder;
  /** The order that this kind of file has, unless its dates prove another. */
  usualDateOrder?: DateOrder;
  decimalMark?: DecimalMark;
}

export interface SheetTime {
  timeMs: number;
  /** The clock's reading counted as UTC: the same whichever zone the file is read in. */
  wallMs: number;
}

const NO_VALUE = /^(|-+|—|n\/?a|null)$/i;
const QUOTED_CHARS = 60;

/** The rows under one header, read by field. Whatever cannot be read fails with its line, column and cause. */
export class Sheet<Field extends string> {
  readonly #below: Row[];
  readonly #table: Table;
  readonly #header: Header<Field>;
  readonly #options: SheetOptions;
  readonly #marks = new Map<Field, DecimalMark>();
  readonly #clocks = new Map<string, ToInstant>();
  readonly #fields: Field[];
  readonly #lastColumn: number;
  #order: DateOrder | undefined;
  #rows: Row[] | undefined;

  /** `rows` defaults to everything below the header. */
  constructor(table: Table, header: Header<Field>, options: SheetOptions, rows = table.rows.slice(header.index + 1)) {
    this.#below = rows;
    this.#table = table;
    this.#header = header;
    this.#options = options;
    this.#order = options.dateOrder;
    this.#fields = Object.keys(header.columns) as Field[];
    this.#lastColumn = Math.max(...this.#fields.map((field) => header.columns[field] ?? 0));
    this.#clocks.set(options.timezone, wallClock(options.timezone));
  }

  /** Leaves out repeats of the header, as in joined files. */
  *eachRow(): Iterable<Row> {
    const headings = this.#header.row.cells.map(headingKey);
    for (const row of this.#below) {
      if (!headings.every((key, column) => headingKey(row.cells[column] ?? "") === key)) yield row;
    }
  }

  get rows(): Row[] {
    this.#rows ??= [...this.eachRow()];
    return this.#rows;
  }

  has(field: Field): boolean {
    return this.#header.columns[field] !== undefined;
  }

  heading(field: Field): string {
    return this.#header.row.cells[this.#header.columns[field] ?? -1] ?? field;
  }

  /** Empty when the cell is, or the file lacks the column. */
  text(row: Row, field: Field): string {
    const column = this.#header.columns[field];
    return column === undefined ? "" : (row.cells[column] ?? "");
  }

  /** Refuses a row whose cells have slipped, which would otherwise be read from the wrong columns. */
  checkWidth(row: Row): void {
    const filled = row.cells.findLastIndex((cell) => cell !== "") + 1;
    const named = this.#header.row.cells.findLastIndex((cell) => cell !== "") + 1;
    if (filled <= named && row.cells.length > this.#lastColumn) return;
    const hint = filled > named ? "Put quotes around a value that contains the delimiter" : "The row is cut short";
    const message = `Line ${row.line} has ${filled} cells, but the header on line ${this.#header.row.line} has ${named}.`;
    throw new Failure("invalid", `${message} ${hint}.`, {
      details: { line: row.line },
    });
  }

  /** Exact decimal text. Pass `text` to read a part of the cell. */
  number(row: Row, field: Field, text = this.text(row, field)): string {
    const value = parseNumber(text, () => this.#decimalMark(row, field));
    return value ?? this.fail(row, field, "is not a number; write it like 1234.50");
  }

  optionalNumber(row: Row, field: Field): string | undefined {
    return NO_VALUE.test(this.text(row, field)) ? undefined : this.number(row, field);
  }

  /** `clockField` is for files that keep the time of day in a column of its own. */
  time(row: Row, field: Field, clockField?: Field): SheetTime {
    const clock = clockField === undefined ? "" : this.text(row, clockField);
    const text = clock === "" ? this.text(row, field) : `${this.text(row, field)} ${clock}`;
    const written = parseTime(text, () => this.#dateOrder(row, field));
    if (!written) {
      const order = this.#order ? ` (dates are being read in the order ${this.#order}; see date_order)` : "";
      this.fail(row, field, `is not a date and time${order}; write it like 2025-03-14 09:30:00`, text);
    }
    const { wallMs, offsetMinutes, timezone = this.#options.timezone } = written;
    if (offsetMinutes !== undefined) return { wallMs, timeMs: wallMs - offsetMinutes * 60_000 };
    const toInstant = this.#clocks.get(timezone) ?? wallClock(timezone);
    this.#clocks.set(timezone, toInstant);
    return { wallMs, timeMs: toInstant(wallMs) };
  }

  /** `cause` continues a sentence that starts with the cell's value. */
  fail(row: Row, field: Field, cause: string, text = this.text(row, field)): never {
    const column = this.heading(field);
    const value = text.length > QUOTED_CHARS ? `${text.slice(0, QUOTED_CHARS)}…` : text;
    const problem = `${value === "" ? "an empty cell" : `"${value}"`} ${cause}`;
    throw new Failure("invalid", `Line ${row.line}, column "${column}": ${problem}.`, {
      details: { line: row.line, column, cause: problem },
    });
  }

  /** The column's own values decide, then the rest of the sheet, then a comma between cells. */
  #decimalMark(row: Row, field: Field): DecimalMark {
    const known = this.#options.decimalMark ?? this.#marks.get(field);
    if (known) return known;
    let marks = provenMarks(this.#values([field]));
    if (marks.size === 0) marks = provenMarks(this.#values(this.#fields));
    if (marks.size === 0 && (this.#table.delimiter ?? ",") === ",") marks.add(".");
    if (marks.size !== 1) {
      this.fail(row, field, 'can be read with a decimal point or a decimal comma; set decimal_mark to "." or ","');
    }
    const [mark] = marks;
    this.#marks.set(field, mark);
    return mark;
  }

  #dateOrder(row: Row, field: Field): DateOrder {
    if (this.#order) return this.#order;
    const proven = provenOrder(this.#values(this.#fields));
    const usual = this.#options.usualDateOrder;
    const text = this.text(row, field);
    // A year-first broker's two-digit year would pass for a day.
    if (usual === "ymd" && /^\d\d-\d\d-\d\d(?!\d)/.test(text)) this.#order = "ymd";
    else if (proven === "mdy" || proven === "dmy") this.#order = proven;
    else if (proven === "either") this.#order = "mdy";
    // No locale writes the month first with dots, so a spreadsheet has rewritten this broker's dates.
    else if (usual && /^\d+\./.test(text)) this.#order = "dmy";
    else if (usual && usual !== "ymd") this.#order = usual;
    else this.fail(row, field, "can be read day first or month first; set date_order to dmy or mdy");
    return this.#order;
  }

  *#values(fields: Field[]): Iterable<string> {
    for (const row of this.#below) for (const field of fields) yield this.text(row, field);
  }
}
