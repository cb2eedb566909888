import { Exact } from "../../exact.ts";
import type { Row } from "../../files/rows.ts";
import type { Sheet, SheetTime } from "../../files/sheet.ts";
import { parseFractionalQuote } from "../../instruments/quotes.ts";
import { noteSkipped } from "../report.ts";
import { type Fill, type Instrument, MAX_AMOUNT } from "../statement.ts";
import { reconcileFill, type Stated, type StatedAmounts } from "./amounts.ts";
import type { InstrumentHints } from "./instruments.ts";
import { sideOf } from "./sides.ts";
import type { Source } from "./source.ts";

export type FillParts = Omit<Fill, "brokerAccount" | "fee" | keyof SheetTime> &
  Partial<Pick<Fill, "brokerAccount" | "fee">> & { time: SheetTime };

const MIN_QUANTITY = 1e-8;
const EARLIEST_MS = Date.UTC(1990, 0, 1);
const LATEST_MS = Date.UTC(2100, 0, 1);

export function negated(amount: string): string {
  return amount.startsWith("-") ? amount.slice(1) : `-${amount}`;
}

export function unsigned(amount: string): string {
  return amount.startsWith("-") ? amount.slice(1) : amount;
}

/** A row of a statement, read by field. What cannot be read fails with its line, column and cause. */
export class StatementRow<Field extends string> {
  readonly source: Source;
  /** Every layout names its column of symbols `symbol`. */
  readonly sheet: Sheet<Field | "symbol">;
  readonly raw: Row;

  constructor(source: Source, sheet: Sheet<Field | "symbol">, raw: Row) {
    this.source = source;
    this.sheet = sheet;
    this.raw = raw;
  }

  get line(): number {
    return this.raw.line;
  }

  has(field: Field): boolean {
    return this.sheet.has(field);
  }

  text(field: Field): string {
    return this.sheet.text(this.raw, field);
  }

  isBlank(field: Field): boolean {
    return this.sheet.isBlank(this.raw, field);
  }

  /** Whether the cell holds a number other than zero. */
  isNonZero(field: Field): boolean {
    return !this.isBlank(field) && /[1-9]/.test(this.text(field).replace(/e[+-]?\d+$/i, ""));
  }

  fail(field: Field | "symbol", cause: string): never {
    return this.sheet.fail(this.raw, field, cause);
  }

  warn(message: string): void {
    this.source.warn(`Line ${this.line}: ${message}`);
  }

  /** Counts the row among those that are not trades. Returns no fills, for use in `flatMap`. */
  skip(kind: string): [] {
    noteSkipped(this.source.report, kind, this.line);
    return [];
  }

  /** Pass `text` to read a part of the cell. */
  number(field: Field, text?: string): string {
    const number = this.sheet.number(this.raw, field, text);
    return Math.abs(Number(number)) < MAX_AMOUNT ? number : this.fail(field, "is not a number below 10^15");
  }

  optionalNumber(field: Field): string | undefined {
    return this.isBlank(field) ? undefined : this.number(field);
  }

  /** The total of some money columns, any of which may be empty or absent. */
  amount(...fields: Field[]): string {
    let total = "0";
    for (const field of fields) {
      const amount = this.optionalNumber(field);
      if (amount !== undefined) total = total === "0" ? amount : new Exact(total).plus(amount).toString();
    }
    return total;
  }

  /** A figure of the file's own, to check ours against. */
  stated(field: Field, text?: string): Stated | undefined {
    if (this.isBlank(field)) return undefined;
    const fail = (cause: string): never => this.fail(field, cause);
    return { amount: this.number(field, text), column: this.sheet.heading(field), fail };
  }

  isBuy(field: Field): boolean {
    return (sideOf(this.text(field)) ?? this.fail(field, "is not a side; write Buy or Sell")).buy;
  }

  /** Signed by `buy` when that is given, otherwise as written. */
  quantity(field: Field, buy?: boolean, text?: string): string {
    const quantity = this.sheet.number(this.raw, field, text);
    const size = Math.abs(Number(quantity));
    if (size < MIN_QUANTITY || size >= MAX_AMOUNT) this.fail(field, "is not a quantity from 0.00000001 to 10^15");
    if (buy === undefined) return quantity;
    if (buy && quantity.startsWith("-")) this.fail(field, "is negative, but the row is a purchase");
    return buy ? quantity : `-${unsigned(quantity)}`;
  }

  /** Only a future can trade below zero. */
  price(field: Field, of: Instrument, text = this.text(field)): string {
    const isFuture = of.assetType === "futures";
    // A file that has lost the apostrophe of 110'165 has a space there.
    const fractional = isFuture && parseFractionalQuote(of.symbol, text.replace(/[\s’]/, "'"));
    const price = fractional || this.sheet.number(this.raw, field, text.replace(/^@/, ""));
    if (Math.abs(Number(price)) >= MAX_AMOUNT || (!isFuture && Number(price) < 0)) {
      this.fail(field, "is not a price from 0 to 10^15");
    }
    return price;
  }

  /** `clock` is a column with the time of day. Pass `date` to replace the cell. */
  time(field: Field, clock?: Field, date?: string): SheetTime {
    const time = this.sheet.time(this.raw, field, clock, date);
    if (time.timeMs < EARLIEST_MS || time.timeMs >= LATEST_MS) this.fail(field, "is not between 1990 and 2099");
    return time;
  }

  /** For a column that may hold a time of day alone. Its day is in `dateField`, or else in the `date` option. */
  moment(field: Field, dateField: Field): SheetTime {
    if (!this.has(field)) return this.time(dateField);
    const isClock = /^(\d{1,2}:\d\d[^/-]*$|\d{6}$|$)/.test(this.text(field));
    if (isClock && this.has(dateField)) return this.time(dateField, field);
    if (!isClock || this.text(field) === "") return this.time(field);
    const { date } = this.source.options;
    return date ? this.time(field, field, date) : this.fail(field, "has no date; set date to the day, as 2025-03-14");
  }

  /** A spreadsheet rounds a long id to 3.93571E+11, after which it names nothing. */
  id(field: Field): string | undefined {
    const id = this.text(field);
    return id === "" || /^\d([.,]\d+)?e\+\d+$/i.test(id) ? undefined : id.replace(/^'|[.,]0+$|[ ,.]/g, "");
  }

  /** Pass `symbol` when the layout spreads it over columns. */
  instrument(hints: InstrumentHints = {}, symbol = this.sheet.text(this.raw, "symbol")): Instrument {
    return this.source.instrument(symbol, hints, (cause) => this.fail("symbol", cause));
  }

  /** The row's fill, checked against the amounts that the row gives for it. */
  fill({ time, brokerAccount = "", fee = "0", ...parts }: FillParts, amounts?: StatedAmounts): Fill {
    const writtenSymbol = this.sheet.text(this.raw, "symbol");
    const fill = { brokerAccount, ...time, fee, ...parts, line: this.line, writtenSymbol };
    if (amounts) reconcileFill(fill, amounts, this.source.report);
    return fill;
  }
}
