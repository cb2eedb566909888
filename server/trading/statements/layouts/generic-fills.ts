import { Exact } from "../../exact.ts";
import { Activity } from "../reading/activity.ts";
import { isAmountOf, reconcileFill, type Stated } from "../reading/amounts.ts";
import { baseCoin, withCoinFee } from "../reading/coins.ts";
import { unsigned } from "../reading/row.ts";
import { sideOf } from "../reading/sides.ts";
import type { Layout } from "../reading/source.ts";
import { shortName } from "../report.ts";
import type { Fill, Instrument, Statement } from "../statement.ts";
import { feeReader, isPricedInPence, readInstrument, readPrice } from "./generic-cells.ts";
import { countsFilled, type GenericField, type GenericRow, genericRows, isRealizedHeading } from "./generic-columns.ts";

const FIELDS = ["symbol", "quantity", "price"] as const;
const AMOUNTS = ["gross_amount", "net_amount", "amount"] as const;
const NEVER_FILLED =
  /^(cancel|reject|expired|fail|replaced|inactive|working|pending|bust|void|new$|submitted|accepted)/i;
const DONE = /^$|fill|execut|complete|done|closed|settled|success|traded|confirmed|^(win|loss|be)$/i;
const CLOSING = /^(c|close|closing|to close|exit)$/i;
const REMOVAL = /expir|assign|exercis/i;
const CONVERSION = /split|(symbol|ticker|name) change/i;
const CASH = /divid|\bdiv\b|interest|deposit|withdraw|transfer|journal|\bfees?\b|\btax|funding|reward|staking|coupon/i;

/** Any table with one fill to a row. Without a side column, a negative quantity is a sale. */
export const genericFills: Layout = {
  format: "generic",
  name: "Any CSV",
  read(source): Statement | undefined {
    const found = genericRows(source, [...FIELDS, "time"], [...FIELDS, "date"]);
    if (!found) return undefined;
    const activity = new Activity<GenericField>();
    const orders = found.rows.filter(wasFilled);
    const unfilled = found.rows.length - orders.length;
    if (unfilled > 0) source.warn(`${unfilled} cancelled, rejected or working orders were left out.`);
    const rows = orders.filter((row) => !readIfNoTrade(row, activity));
    const feeOf = feeReader(rows, found.costs, rows[0]?.has("net_amount") ?? false);
    // Where short sales have a word of their own, a plain sale is of shares that were held.
    const marksShorts = rows.some((row) => sideOf(row.text("side"))?.isShortSale);
    const fills = rows.map((row) => readFill(row, feeOf, marksShorts));
    if (rows.length > 0 && !rows[0].has("side") && !fills.some((fill) => fill.quantity.startsWith("-"))) {
      rows[0].fail("quantity", "has no side: no quantity is negative, so add a Side column or map it in columns");
    }
    const hasHiddenFees = rows.length > 0 && !found.costs.some((field) => rows[0].has(field));
    if (hasHiddenFees && !AMOUNTS.some((field) => rows[0].has(field)))
      source.report.unchecked.add("The file gives no fees.");
    reconcileAll(rows, fills, hasHiddenFees);
    for (const [at, fill] of fills.entries()) {
      const coin = coinPaid(rows[at], fill.instrument);
      activity.add(coin ? withCoinFee(source, fill, feeOf(rows[at], coin), coin) : fill);
    }
    return { fills: activity.finish(source), hasUnmarkedSales: !marksShorts && !rows[0]?.has("effect") };
  },
};

/** The coin that is traded, if the fee was paid in it. */
function coinPaid(row: GenericRow, instrument: Instrument): string | undefined {
  const coin = row.text("fee_currency").toUpperCase();
  return instrument.assetType === "crypto" && coin === baseCoin(instrument) ? coin : undefined;
}

/** An order that was cancelled counts for the part that filled, if the file gives that. */
function wasFilled(row: GenericRow): boolean {
  const status = row.text("status");
  const isEnded = countsFilled(row) && row.isNonZero("quantity") && !/^(working|pending|bust|void)/i.test(status);
  const isUnfilled = NEVER_FILLED.test(status)
    ? !isEnded
    : countsFilled(row) && status !== "" && !row.isNonZero("quantity");
  if (/^part/i.test(status) && !countsFilled(row)) {
    row.warn("the order was partly filled, but no column says how much. Its whole quantity was used.");
  }
  if (isUnfilled) row.skip("unfilled order");
  else if (!DONE.test(status) && !isEnded)
    row.source.warn(`Rows with the status "${shortName(status)}" were read as fills.`);
  return !isUnfilled;
}

/** Deals with a row that is an expiry, a split or a movement of cash. Returns whether it was one. */
function readIfNoTrade(row: GenericRow, activity: Activity<GenericField>): boolean {
  const [side, kind] = [row.text("side"), row.text("kind")];
  const [isPriced, hasQuantity] = [row.isNonZero("price"), row.isNonZero("quantity")];
  const isTrade = row.has("side") ? sideOf(side) || /reinvest/i.test(side) : !row.isBlank("price") && !CASH.test(kind);
  const words = `${side} ${kind}`;
  if (
    isTrade &&
    (hasQuantity || sideOf(side)) &&
    !CONVERSION.test(words) &&
    !(REMOVAL.test(words) && row.isBlank("price"))
  ) {
    return false;
  }
  const name = side || kind || row.text("description").split(/\s/).slice(0, 2).join(" ") || "row with no trade";
  const told = `${words} ${row.text("description")}`;
  if (!hasQuantity || (CASH.test(words) && !/transfer|journal/i.test(words))) {
    if (isPriced && row.text("symbol") !== "" && !CASH.test(told)) return false;
    row.skip(name);
  } else if (CONVERSION.test(told) || (REMOVAL.test(told) && !isPriced)) {
    const instrument = readInstrument(row, "price");
    const event = { brokerAccount: row.text("account"), instrument, time: row.moment("time", "date") };
    const quantity = row.quantity("quantity", sideOf(side)?.buy);
    if (CONVERSION.test(told)) activity.convert(row, { ...event, quantity, isSplit: /split/i.test(told) });
    else if (AMOUNTS.some((field) => row.isNonZero(field))) {
      activity.settle(row, event, row.amount(AMOUNTS.findLast((field) => row.isNonZero(field)) ?? "amount"), quantity);
    } else activity.remove(row, event, quantity);
  } else if (CASH.test(told) || !isPriced) activity.unknown(row, "side", name, false);
  else return false;
  return true;
}

function readFill(row: GenericRow, feeOf: ReturnType<typeof feeReader>, marksShorts: boolean): Fill {
  const instrument = readInstrument(row, "price");
  const side = sideOf(row.text("side"));
  const buy = row.has("side") ? /reinvest/i.test(row.text("side")) || row.isBuy("side") : undefined;
  const isPlainSale = marksShorts && instrument.assetType === "stocks" && /^(s|sell|sold|sld)$/i.test(row.text("side"));
  const fee = coinPaid(row, instrument) ? "0" : feeOf(row, instrument.currency);
  const pnlField = (["net_pnl", "gross_pnl", "pnl"] as const).find((field) => !row.isBlank(field));
  const pnl = pnlField && !row.text(pnlField).endsWith("%") ? row.number(pnlField) : undefined;
  // An opening fill's P&L is nothing, or its fee.
  const isRealized =
    isRealizedHeading(row.sheet.heading("pnl")) && ![0, Math.abs(Number(fee))].includes(Math.abs(Number(pnl ?? 0)));
  return row.fill({
    brokerAccount: row.text("account"),
    instrument,
    time: row.moment("time", "date"),
    quantity: row.quantity("quantity", buy),
    price: readPrice(row, "price", instrument),
    fee,
    id: row.id("id"),
    closes: side?.closes || CLOSING.test(row.text("effect")) || isPlainSale || undefined,
    realized: pnl === undefined ? undefined : { either: pnl, isClosing: isRealized || undefined },
  });
}

/** Checks the fills against each column of amounts that proves to be theirs. */
function reconcileAll(rows: GenericRow[], fills: Fill[], hasHiddenFees: boolean): void {
  const isQuantity = (row: GenericRow, field: GenericField): boolean => row.text(field) === row.text("quantity");
  const stated = (at: number, field: GenericField): Stated | undefined => {
    const [row, fill] = [rows[at], fills[at]];
    const amount = row.stated(field);
    // The interest that a bond has earned so far is in its net amount, and is no part of its price.
    if (amount && field !== "gross_amount" && row.isNonZero("accrued_interest")) {
      const without = new Exact(amount.amount).abs().minus(unsigned(row.number("accrued_interest")));
      const product = new Exact(fill.quantity).abs().times(fill.price).div(100);
      if (
        without
          .minus(product)
          .abs()
          .lt(product.minus(unsigned(amount.amount)).abs())
      )
        amount.amount = without.toString();
    }
    if (!amount || (fill.instrument.assetType === "futures" && !isAmountOf(fill, amount.amount))) return undefined;
    const face = Math.abs(Number(fill.quantity) * Number(fill.price));
    const isInPence =
      isPricedInPence(row, "price") &&
      fill.instrument.currency === "GBP" &&
      Math.abs(Number(amount.amount)) > face / 10;
    return isInPence ? { ...amount, amount: new Exact(amount.amount).div(100).toString() } : amount;
  };
  const usable = AMOUNTS.filter((field) => {
    if (!rows.some((row) => row.isNonZero(field)) || rows.every((row) => isQuantity(row, field))) return false;
    const { source, sheet } = rows[0];
    const heading = sheet.heading(field);
    const isConverted = source.report.ignoredColumns.some((name) => /\b(fx|rate)\b/i.test(name));
    const isPlainlyNamed = !/^(total|value|cost|notional)$/i.test(heading) && !isConverted;
    if (isPlainlyNamed || fills.some((fill, at) => isAmountOf(fill, stated(at, field)?.amount ?? "0"))) return true;
    source.warn(
      `Line ${rows[0].line}: "${heading}" is not quantity times price, here or on any line, so it was not used.`,
    );
    source.report.unchecked.add(`"${heading}" is in another currency, or is not a fill's amount.`);
    return false;
  });
  if (usable.length === 0) return;
  for (const [at, fill] of fills.entries()) {
    const [gross, net, either] = AMOUNTS.map((field) => (usable.includes(field) ? stated(at, field) : undefined));
    const amounts = hasHiddenFees && !net ? { gross, net: either } : { gross, net, either: net ? undefined : either };
    reconcileFill(fill, { ...amounts, hasHiddenFees }, rows[at].source.report);
  }
}
