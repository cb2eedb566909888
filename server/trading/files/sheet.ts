import { Failure } from "../../runtime/failure.ts";
import { settleDateOrder, type UsualDateOrder } from "./date-order.ts";
import { type Header, headingKey, headingZone } from "./header.ts";
import { type DecimalMark, parseNumber, provenMarks } from "./numbers.ts";
import type { Row, Table } from "./rows.ts";
import { type DateOrder, parseTime } from "./times.ts";
import { type ToInstant, wallClock } from "./zones.ts";

export interface SheetOptions {
  /** The zone that the user named for times that state none. */
  timezone?: string;
  /** The zone of such times when neither the user nor their heading names one. UTC by default. */
  usualTimezone?: string;
  /** The zone whose midnight stands for a date with no time, when that is not the usual one. */
  dayTimezone?: string;
  /** The user's word, which overrides what the dates suggest. */
  dateOrder?: DateOrder;
  /** The order that this kind of file has, unless its dates prove another. */
  usualDateOrder?: UsualDateOrder;
  decimalMark?: DecimalMark;
}

export interface SheetTime {
  timeMs: number;
  /** The clock's reading counted as UTC: the same whichever zone the file is read in. */
  wallMs: number;
}

const NO_VALUE = /^(|[$€£]?\s*-+\s*[$€£]?|[–—]|n\/?a|null|nan|none)$/i;
/** A spreadsheet may add this to a column of dates. */
const MIDNIGHT = /[ T]0?0:00(:00)?$/;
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
  readonly #namedColumns: number;
  readonly #headingZones: Map<Field, string | undefined>;
  #order: DateOrder | undefined;
  #rows: Row[] | undefined;

  /** `rows` defaults to everything below the header. */
  constructor(table: Table, header: Header<Field>, options: SheetOptions, rows = table.rows.slice(header.index + 1)) {
    this.#below = rows;
    this.#table = table;
    this.#header = header;
    this.#options = options;
    this.#order = options.dateOrder;
    this.#fields = (Object.keys(header.columns) as Field[]).filter((field) => this.has(field));
    this.#lastColumn = Math.max(...this.#fields.map((field) => header.columns[field] ?? 0));
    this.#namedColumns = header.row.cells.findLastIndex((cell) => cell !== "") + 1;
    this.#headingZones = new Map(this.#fields.map((field) => [field, headingZone(this.heading(field))]));
    // A wrong zone is refused even if no row needs it.
    if (options.timezone !== undefined) this.#clockOf(options.timezone);
  }

  /** Leaves out repeats of the header, as in joined files. */
  *eachRow(): Iterable<Row> {
    const named = [...this.#header.row.cells.map(headingKey).entries()].filter(([, key]) => key !== "");
    for (const row of this.#below) {
      if (!named.every(([column, key]) => headingKey(row.cells[column] ?? "") === key)) yield row;
    }
  }

  get header(): Header<Field> {
    return this.#header;
  }

  /** The order of the dates read so far, if any of them needed one. */
  get dateOrder(): DateOrder | undefined {
    return this.#order;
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
    const named = this.#namedColumns;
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

  /** Whether the cell is empty, or holds a dash or the like. */
  isBlank(row: Row, field: Field): boolean {
    return NO_VALUE.test(this.text(row, field));
  }

  optionalNumber(row: Row, field: Field): string | undefined {
    return this.isBlank(row, field) ? undefined : this.number(row, field);
  }

  /** `clockField` is for files that keep the time of day in a column of its own. Pass `date` to replace the cell. */
  time(row: Row, field: Field, clockField?: Field, date = this.text(row, field)): SheetTime {
    const clock = clockField === undefined ? "" : this.text(row, clockField);
    const text = clock === "" ? date : `${date.replace(MIDNIGHT, "")} ${clock}`;
    const written = parseTime(text, () => this.#dateOrder(row, field, date));
    if (!written) {
      const order = this.#order ? ` (dates are being read in the order ${this.#order}; see date_order)` : "";
      this.fail(row, field, `is not a date and time${order}; write it like 2025-03-14 09:30:00`, text);
    }
    const { wallMs, offsetMinutes, isDateOnly } = written;
    if (offsetMinutes !== undefined) return { wallMs, timeMs: wallMs - offsetMinutes * 60_000 };
    const { timezone, usualTimezone = "UTC", dayTimezone = usualTimezone } = this.#options;
    const named = written.timezone ?? timezone ?? this.#headingZones.get(clockField ?? field);
    return { wallMs, timeMs: this.#clockOf(named ?? (isDateOnly ? dayTimezone : usualTimezone))(wallMs) };
  }

  #clockOf(timezone: string): ToInstant {
    const toInstant = this.#clocks.get(timezone) ?? wallClock(timezone);
    this.#clocks.set(timezone, toInstant);
    return toInstant;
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

  #dateOrder(row: Row, field: Field, date: string): DateOrder {
    this.#order ??= settleDateOrder({
      values: this.#datesFrom(field, date),
      others: this.#options.usualDateOrder ? this.#cells() : [],
      usual: this.#options.usualDateOrder,
      hasDecimalComma: () => this.#options.decimalMark === "," || provenMarks(this.#values(this.#fields)).has(","),
    });
    return (
      this.#order ?? this.fail(row, field, "can be read in more than one order; set date_order to dmy, mdy or ymd")
    );
  }

  *#datesFrom(field: Field, date: string): Iterable<string> {
    yield date;
    yield* this.#values([field]);
    yield* this.#values(this.#fields.filter((other) => other !== field));
  }

  *#cells(): Iterable<string> {
    for (const row of this.#table.rows) yield* row.cells;
  }

  *#values(fields: Field[]): Iterable<string> {
    for (const row of this.#below) for (const field of fields) yield this.text(row, field);
  }
}
