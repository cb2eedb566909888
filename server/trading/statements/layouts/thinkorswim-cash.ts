// The cash tables of a thinkorswim statement. They hold each trade's fees and amount, and what never reaches the trade
// history: expiries, assignments and splits.

import { groupBy } from "../../../runtime/group-by.ts";
import { DAY_MS, MINUTE_MS } from "../../bars.ts";
import { Exact, stored, sum } from "../../exact.ts";
import { optionSymbol } from "../../instruments/contracts.ts";
import { Activity } from "../reading/activity.ts";
import { reconcileFill } from "../reading/amounts.ts";
import { findOption } from "../reading/option-names.ts";
import { negated, type StatementRow, unsigned } from "../reading/row.ts";
import type { Source } from "../reading/source.ts";
import { checkTotal, isTotal } from "../reading/totals.ts";
import type { Fill, Instrument } from "../statement.ts";

const headings = {
  date: ["Exec Date", "Date"],
  time: ["Exec Time", "Time"],
  type: ["Type"],
  reference: ["Ref #"],
  symbol: ["Description"],
  miscFees: ["Misc Fees"],
  commission: ["Commissions & Fees"],
  amount: ["Amount"],
};
type Field = keyof typeof headings;
type CashRow = StatementRow<Field>;

/** `BOT +2 ACME 100 20 JUN 25 50 CALL @1.40`, or `SOLD -100.0 ACME UPON ACME CORP` for an assignment. */
const TRADE = /\b(BOT|SOLD) [+-]?(\d[\d,]*(?:\.\d+)?) (.*?)(?: @(-?\d[\d,]*\.?\d*|-?\.\d+)| UPON |$)/;
const KINDS: Record<string, string> = { BAL: "balance", DOI: "dividend or interest", EFN: "transfer", JRN: "journal" };
const MOVED = /(-?\d[\d,]*(?:\.\d+)?) ([A-Z].*)$/;
const SPREAD =
  /\d\/\d+(\.\d+)? (CALL|PUT)|(CALL|PUT)\/|\b(VERTICAL|CALENDAR|DIAGONAL|STRADDLE|STRANGLE|BUTTERFLY|CONDOR|COVERED|COMBO|CUSTOM|BACKRATIO|COLLAR|ROLL)\b/;

/** Undefined when the file has no cash table. */
export function cashRows(source: Source): CashRow[] | undefined {
  const shape = { headings, required: ["date", "time", "type", "symbol", "miscFees"], dateOrder: "mdy" } as const;
  const titled = [/^Cash Balance/i, /^Futures Statements/i].map((title) => source.section(title, shape));
  if (titled.some(Boolean)) return titled.flatMap((rows) => withoutTotal(rows ?? []));
  const header = source.header({ ...shape, required: [...shape.required, "reference"] });
  return header && withoutTotal(source.untilTitle(header, shape));
}

function withoutTotal(all: CashRow[]): CashRow[] {
  const rows = all.filter((row) => !isTotal(row, ["type"]));
  const total = all.find((row) => isTotal(row, ["type"]));
  if (total) checkTotal(total, rows, "amount");
  return rows;
}

function wordsOf(row: CashRow): string {
  return row.text("symbol").slice(0, 300).toUpperCase().replace(/\s+/g, " ");
}

function feeOf(row: CashRow): string {
  return negated(row.amount("miscFees", "commission"));
}

function instrumentOf(row: CashRow, words: string): Instrument {
  const option = findOption(words.replace(/ \[.*?\]/, ""));
  if (option) return row.instrument({ assetType: "options" }, optionSymbol(option));
  const [symbol] = words.split(" ");
  return row.instrument({ assetType: symbol.includes("/") ? undefined : "stocks" }, symbol);
}

/** The fill that a row describes. */
function describedFill(row: CashRow, brokerAccount: string): Fill {
  const [, side, size, words, quoted] = TRADE.exec(wordsOf(row)) ?? [];
  if (!side || SPREAD.test(words) || /^\/.* (CALL|PUT)/.test(words)) {
    row.fail("symbol", "gives no price for each contract; export the whole statement, with Account Trade History");
  }
  const instrument = instrumentOf(row, words);
  const quantity = row.quantity("symbol", side === "BOT", String(Number(size.replaceAll(",", "")).toFixed(8)));
  const each = new Exact(unsigned(row.amount("amount"))).div(unsigned(quantity)).div(instrument.pointValue);
  const price = quoted ? new Exact(quoted.replaceAll(",", "")).toString() : stored(each);
  const fill = { brokerAccount, instrument, time: row.time("date", "time"), quantity, price, fee: feeOf(row) };
  return row.fill(fill, instrument.assetType === "futures" ? {} : { gross: row.stated("amount") });
}

/** Reads the rows that are not trades. `isListed` says whether the trade history has a fill like this one. */
function readEvent(
  row: CashRow,
  activity: Activity<Field>,
  brokerAccount: string,
  isListed: (fill: Fill) => boolean,
): void {
  const [type, words] = [row.text("type").toUpperCase(), wordsOf(row)];
  const [, size, what] = MOVED.exec(words) ?? [];
  if (type === "EXP" && TRADE.test(words)) {
    const fill = describedFill(row, brokerAccount);
    if (!isListed(fill)) activity.add(fill);
  } else if (type === "RAD" && size && Number(size.replaceAll(",", "")) !== 0) {
    const quantity = new Exact(size.replaceAll(",", "")).toString();
    const event = { brokerAccount, instrument: instrumentOf(row, what), time: row.time("date", "time") };
    if (/REMOVAL/.test(words) && event.instrument.option) activity.remove(row, event, quantity, feeOf(row));
    else if (/SPLIT|NAME CHANGE|EXCHANGE|MERGER/.test(words)) {
      activity.convert(row, { ...event, quantity, isSplit: words.includes("SPLIT") });
    } else {
      row.skip("receive and deliver");
      row.warn(`"${words.slice(0, 100)}" was not followed.`);
    }
  } else if (type !== "") row.skip(KINDS[type] ?? type);
}

function isTrade(row: CashRow): boolean {
  return row.text("type").toUpperCase() === "TRD";
}

export function readCashAlone(source: Source, rows: CashRow[], brokerAccount: string): Fill[] {
  const activity = new Activity<Field>();
  for (const row of rows) {
    if (isTrade(row)) activity.add(describedFill(row, brokerAccount));
    else readEvent(row, activity, brokerAccount, () => false);
  }
  return activity.finish(source);
}

/** Gives the trade history's fills their fees, checks their amounts, and adds what only the cash tables have. */
export function withCash(source: Source, fills: Fill[], rows: CashRow[], brokerAccount: string): Fill[] {
  const byMinute = groupBy(fills, (fill) => String(Math.floor(fill.wallMs / MINUTE_MS)));
  const likeness = ({ instrument, wallMs, quantity, price }: Fill): string =>
    [instrument.symbol, Math.floor(wallMs / DAY_MS), Number(quantity), Number(price)].join("|");
  const listed = new Set(fills.map(likeness));
  const activity = new Activity<Field>();
  const uncharged = new Set(fills.filter(({ instrument }) => instrument.assetType !== "forex"));
  for (const row of rows) {
    if (!isTrade(row)) {
      readEvent(row, activity, brokerAccount, (fill) => listed.has(likeness(fill)));
      continue;
    }
    // A cash row names no fill, and its time can be a second or two from the fill's.
    const minute = Math.floor(row.time("date", "time").wallMs / MINUTE_MS);
    const nearby = [0, -1, 1].map((offset) =>
      describedFills(wordsOf(row), byMinute.get(String(minute + offset)) ?? []),
    );
    const charged = nearby.find(({ isExact }) => isExact)?.fills ?? nearby.find((each) => each.fills.length > 0)?.fills;
    if (!charged) {
      row.warn(
        `"${wordsOf(row).slice(0, 100)}" matches no fill, so it and its fee of ${unsigned(feeOf(row))} were left out.`,
      );
      continue;
    }
    for (const fill of charged) uncharged.delete(fill);
    share(new Exact(feeOf(row)).plus(amountGap(row, charged[0])), charged);
  }
  const [first] = uncharged;
  if (first) source.warn(`No cash row gives the fees of ${uncharged.size} fills, the first on line ${first.line}.`);
  // The cash tables run oldest first, and the history newest first.
  return fills.concat(activity.finish(source).reverse());
}

/** What the row's amount costs beyond the fill's price. A spread's and a future's amounts are not one fill's. */
function amountGap(row: CashRow, like: Fill): Exact {
  const [, , size, words, quoted] = TRADE.exec(wordsOf(row)) ?? [];
  const isPlain =
    quoted &&
    !SPREAD.test(words) &&
    !words.startsWith("/") &&
    Number(quoted.replaceAll(",", "")) === Number(like.price);
  if (!isPlain) {
    row.source.report.unchecked.add("The amounts of spreads, futures and averaged fills are not checked.");
    return new Exact(0);
  }
  const [sign, shares] = [like.quantity.startsWith("-") ? -1 : 1, new Exact(size.replaceAll(",", ""))];
  const fill: Fill = { ...like, quantity: shares.times(sign).toString(), fee: "0", line: row.line };
  reconcileFill(fill, { gross: row.stated("amount") }, row.source.report);
  const product = shares.times(like.price).times(like.instrument.pointValue);
  return new Exact(fill.value ?? product).minus(product).times(sign);
}

function describedFills(description: string, fills: Fill[]): { fills: Fill[]; isExact: boolean } {
  const words = description.split(/[\s:/]+/);
  const named = fills.filter(({ instrument }) => {
    const name = instrument.symbol.split(" ")[0].replace("/", "");
    return words.some((word) => (instrument.contract ? word.startsWith(name) : word === name));
  });
  const onOptions = words.includes("CALL") || words.includes("PUT");
  const alike = named.filter((fill) => (fill.instrument.assetType === "options") === onOptions);
  // A spread's legs are on both sides.
  if (SPREAD.test(description)) return { fills: /COVERED|COLLAR/.test(description) ? named : alike, isExact: false };
  const sameSide = alike.filter((fill) => fill.quantity.startsWith("-") === words.includes("SOLD"));
  const price = Number(/@([\d.]+)/.exec(description)?.[1]);
  const samePrice = sameSide.filter((fill) => Number(fill.price) === price);
  return samePrice.length > 0 ? { fills: samePrice, isExact: true } : { fills: sameSide, isExact: false };
}

function share(fee: Exact, fills: Fill[]): void {
  if (fee.isZero()) return;
  const total = sum(fills.map((fill) => unsigned(fill.quantity)));
  let left = fee;
  for (const [index, fill] of fills.entries()) {
    const part = index === fills.length - 1 ? left : stored(fee.times(unsigned(fill.quantity)).div(total));
    fill.fee = new Exact(fill.fee).plus(part).toString();
    left = left.minus(part);
  }
}
