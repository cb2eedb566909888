import { Exact } from "../../../../trading/exact.ts";
import type { Row } from "../../../../trading/files/rows.ts";
import type { Sheet, SheetTime } from "../../../../trading/files/sheet.ts";
import { parseFractionalQuote } from "../../../../trading/instruments/quotes.ts";
import { MAX_AMOUNT } from "../../tables.ts";
import type { Instrument } from "../statement.ts";

const BUYS = /^(b|buy|bot|bought|long|cover|bto|btc|buy ?to ?(open|close|cover))$/i;
const SELLS = /^(s|ss|sell|sld|sold|short|sto|stc|sell ?short|short ?sell|sell ?to ?(open|close))$/i;
const MIN_QUANTITY = 1e-8;
const EARLIEST_MS = Date.UTC(1990, 0, 1);
const LATEST_MS = Date.UTC(2100, 0, 1);

export function isBuy<Field extends string>(sheet: Sheet<Field>, row: Row, field: Field): boolean {
  const side = sheet.text(row, field).replace(/[_\s-]+/g, " ");
  if (BUYS.test(side)) return true;
  return SELLS.test(side) ? false : sheet.fail(row, field, "is not a side; write Buy or Sell");
}

/** Signed by `buy` when that is given, otherwise as written. */
export function readQuantity<Field extends string>(
  sheet: Sheet<Field>,
  row: Row,
  field: Field,
  buy?: boolean,
  text?: string,
): string {
  const quantity = sheet.number(row, field, text);
  const size = Math.abs(Number(quantity));
  if (size < MIN_QUANTITY || size >= MAX_AMOUNT) sheet.fail(row, field, "is not a quantity from 0.00000001 to 10^15");
  if (buy === undefined) return quantity;
  if (buy && quantity.startsWith("-")) sheet.fail(row, field, "is negative, but the row is a purchase");
  return buy || quantity.startsWith("-") ? quantity : `-${quantity}`;
}

/** Only a future can trade below zero. */
export function readPrice<Field extends string>(sheet: Sheet<Field>, row: Row, field: Field, of: Instrument): string {
  const future = of.assetType === "futures";
  const price = (future && parseFractionalQuote(of.symbol, sheet.text(row, field))) || sheet.number(row, field);
  if (Math.abs(Number(price)) >= MAX_AMOUNT || (!future && Number(price) < 0)) {
    sheet.fail(row, field, "is not a price from 0 to 10^15");
  }
  return price;
}

/** The total of some money columns, any of which may be empty or absent. */
export function readAmount<Field extends string>(sheet: Sheet<Field>, row: Row, ...fields: Field[]): string {
  let total = "0";
  for (const field of fields) {
    const amount = sheet.optionalNumber(row, field);
    if (amount === undefined) continue;
    if (Math.abs(Number(amount)) >= MAX_AMOUNT) sheet.fail(row, field, "is not an amount below 10^15");
    total = total === "0" ? amount : new Exact(total).plus(amount).toString();
  }
  return total;
}

export function readTime<Field extends string>(sheet: Sheet<Field>, row: Row, field: Field, clock?: Field): SheetTime {
  const time = sheet.time(row, field, clock);
  if (time.timeMs < EARLIEST_MS || time.timeMs >= LATEST_MS) sheet.fail(row, field, "is not between 1990 and 2099");
  return time;
}

/** A spreadsheet rounds a long id to 3.93571E+11, after which it names nothing. */
export function readId<Field extends string>(sheet: Sheet<Field>, row: Row, field: Field): string | undefined {
  const id = sheet.text(row, field);
  return id === "" || /^\d([.,]\d+)?e\+\d+$/i.test(id) ? undefined : id.replace(/^'|[.,]0+$|[ ,.]/g, "");
}

export function negated(amount: string): string {
  return amount.startsWith("-") ? amount.slice(1) : `-${amount}`;
}
