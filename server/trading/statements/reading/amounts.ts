// Checks what a row's size and price come to against the money that the row itself states.
import { Exact, stored } from "../../exact.ts";
import { noteAgreement, noteDifference, type Report } from "../report.ts";
import type { Fill } from "../statement.ts";

export interface Stated {
  amount: string;
  column: string;
  /** `cause` continues a sentence that starts with the cell's value. */
  fail(cause: string): never;
}

/** Their signs are ignored, since brokers disagree on them. */
export interface StatedAmounts {
  /** Before fees. */
  gross?: Stated;
  /** The cash that moved. */
  net?: Stated;
  /** From a column that may be either. */
  either?: Stated;
  /** Set when the file has no column for fees, so that they show only in the cash. */
  hasHiddenFees?: boolean;
}

/** A difference up to this share of the amount, or up to `MAX_FEE` and a fee for each contract, may be a cost. */
const MAX_SHARE = 0.05;
const MAX_FEE = 50;
const CUSIP = /^\d{3}[A-Z0-9]{5}\d$/;

export function isBondSymbol(symbol: string): boolean {
  return CUSIP.test(symbol);
}

/** One unit of a number's last digit, counting at least two decimals, since spreadsheets drop trailing zeros. */
export function lastDigit(number: string): number {
  const decimals = /e/i.test(number) ? new Exact(number).decimalPlaces() : /\.(\d*[1-9])/.exec(number)?.[1].length;
  return 10 ** -Math.max(2, decimals ?? 0);
}

/** The point value that an amount shows, for a contract that no table lists. */
export function impliedPointValue(amount: string, quantity: string, price: string): string | undefined {
  const ratio = new Exact(amount).div(new Exact(quantity).times(price)).abs();
  return ratio.isFinite() && !ratio.isZero() ? ratio.toSignificantDigits(4).toString() : undefined;
}

function productOf({ quantity, price, instrument }: Fill): Exact {
  return new Exact(quantity).abs().times(price).times(instrument.pointValue);
}

/** As floats, for choosing between readings. The fee is signed as it changes the cash. */
function roughly(fill: Fill): { product: number; fee: number } {
  const product = Math.abs(Number(fill.quantity)) * Number(fill.price) * Number(fill.instrument.pointValue);
  return { product, fee: Number(fill.fee) * feeDirection(fill) };
}

/** A fee adds to what a purchase costs, and takes from what a sale brings. */
function feeDirection({ quantity }: Fill): 1 | -1 {
  return quantity.startsWith("-") ? -1 : 1;
}

/** The amount before fees that a net amount stands for. A sale's fee may be more than it brought. */
function grossOfNet(fill: Fill, net: string): Exact {
  const [amount, { product, fee }] = [Math.abs(Number(net)), roughly(fill)];
  const isOverdrawn = product + fee < 0 && Math.abs(-amount - fee - product) < Math.abs(amount - fee - product);
  const cash = isOverdrawn ? new Exact(net).abs().neg() : new Exact(net).abs();
  return feeDirection(fill) > 0 ? cash.minus(fill.fee) : cash.plus(fill.fee);
}

function isNear(amount: number, expected: number): boolean {
  return Math.abs(amount - expected) <= MAX_SHARE * Math.abs(expected);
}

/** The factor, other than 1, by which a file's way of quoting sets an amount apart from size × price. */
function scaleOf(fill: Fill, product: number, amounts: number[]): number | undefined {
  if (amounts.some((amount) => isNear(amount, product))) return undefined;
  const { assetType, pointValue, symbol } = fill.instrument;
  const scales = {
    options: [1 / Number(pointValue), 0.1],
    stocks: isBondSymbol(symbol) ? [0.01, 10, 100, 1000] : [0.01, 100],
  }[assetType as string];
  return scales?.find((scale) => amounts.some((amount) => isNear(amount, product * scale)));
}

/** Whether this can be the fill's amount, before fees or after. */
export function isAmountOf(fill: Fill, amount: string): boolean {
  const { product, fee } = roughly(fill);
  const readings = [Math.abs(Number(amount)), Math.abs(Number(amount)) - fee];
  const isClose = readings.some((reading) => Math.abs(reading - product) <= 0.01 * product);
  return isClose || scaleOf(fill, product, readings) !== undefined;
}

function rescale(fill: Fill, scale: number, { column }: Stated, report: Report): void {
  const { instrument } = fill;
  if (instrument.assetType === "options" && scale === 1 / Number(instrument.pointValue)) {
    fill.price = new Exact(fill.price).div(instrument.pointValue).toDecimalPlaces(12).toString();
    report.warnings.add(`${column} shows that options are priced by the contract, so their prices were divided.`);
    return;
  }
  const pointValue = new Exact(instrument.pointValue).times(scale).toString();
  fill.instrument = { ...instrument, pointValue, pointValueFrom: "file" };
  fill.value = productOf(fill).toString();
  const meaning =
    pointValue === "0.01" ? "is priced per 100, as bonds and pence are" : `is worth ${pointValue} a point`;
  report.warnings.add(`${column} shows that ${instrument.symbol} ${meaning}.`);
}

/**
 * Makes the fill's cash equal the file's. Rounding passes in silence, a difference that could be a cost gets a warning,
 * and anything larger stops the import.
 */
export function reconcileFill(fill: Fill, amounts: StatedAmounts, report: Report): void {
  const stated = [amounts.gross, amounts.net, amounts.either].filter((each) => each !== undefined);
  const [first] = stated.filter(({ amount }) => Number(amount) !== 0);
  if (!first) {
    if (Number(fill.price) !== 0) report.unchecked.add(`Some ${fill.instrument.assetType} rows give no amount.`);
    return;
  }
  if (agreesExactly(fill, amounts)) {
    for (const { column } of stated) noteAgreement(report, "row_amount", column);
    return;
  }
  const [amount, { product, fee }] = [Math.abs(Number(first.amount)), roughly(fill)];
  const readings = [amount, amount - fee];
  if (fill.instrument.pointValueFrom === "user" && !readings.some((reading) => isNear(reading, product))) {
    const difference = { line: fill.line, basis: "point_values gives", ours: productOf(fill), theirs: first.amount };
    noteDifference(report, "row_amount", first.column, "unresolved", difference);
    return;
  }
  const scale = scaleOf(fill, product, readings);
  if (scale) rescale(fill, scale, first, report);

  let { gross, net } = amounts;
  if (amounts.either) {
    const [given, scaled] = [Math.abs(Number(amounts.either.amount)), product * (scale ?? 1)];
    if (!gross && (net || Math.abs(given - scaled) < Math.abs(given - fee - scaled))) gross = amounts.either;
    else net ??= amounts.either;
  }
  if (gross && Number(gross.amount) !== 0) adoptGross(fill, gross, productOf(fill), report);
  if (net && Number(net.amount) !== 0) adoptNet(fill, net, { ...amounts, gross }, report);
}

/** Most rows do, and floats show it at a fraction of the cost of decimals. */
function agreesExactly(fill: Fill, { gross, net, either }: StatedAmounts): boolean {
  const { product, fee } = roughly(fill);
  const is = (stated: Stated | undefined, ours: number): boolean =>
    !stated || Math.abs(Math.abs(Number(stated.amount)) - ours) <= 1e-14 * ours;
  return is(gross, product) && is(net, product + fee) && (is(either, product) || is(either, product + fee));
}

/** What rounding the price, a fractional size and the amount itself can account for. */
function rounding({ quantity, price, instrument }: Fill, amount: string): number {
  const [size, pointValue] = [Math.abs(Number(quantity)), Number(instrument.pointValue)];
  const ofSize = Number.isInteger(size) ? 0 : Math.min(1e-4, lastDigit(quantity)) * Math.abs(Number(price));
  // Listed contracts trade on a tick, so only an average of their prices is rounded.
  const ofPrice = pointValue > 1 && lastDigit(price) === 0.01 ? 0 : (size * lastDigit(price)) / 2;
  return (ofPrice + ofSize) * pointValue + lastDigit(amount) * 1.000001;
}

function judge(fill: Fill, stated: Stated, ours: Exact, gap: Exact, isAgreed: boolean, report: Report): void {
  if (isAgreed) {
    noteAgreement(report, "row_amount", stated.column);
    return;
  }
  refuseIfFar(fill, stated, ours, gap);
  const theirs = stated.amount.replace(/^-/, "");
  const difference = { line: fill.line, basis: "the row's other cells give", ours, theirs };
  noteDifference(report, "row_amount", stated.column, "adjusted", difference);
}

function refuseIfFar({ instrument, quantity }: Fill, stated: Stated, ours: Exact, gap: Exact): void {
  const perContract = instrument.assetType === "options" ? Math.abs(Number(quantity)) : 0;
  const amount = Math.abs(ours.toNumber());
  const possibleFee = instrument.assetType === "crypto" ? Math.min(amount / 2, MAX_FEE) : MAX_FEE + perContract;
  if (gap.abs().lte(Math.max(MAX_SHARE * amount, possibleFee))) return;
  stated.fail(
    `is far from the ${stored(ours)} that the row's quantity and price give; check their separators and units`,
  );
}

function adoptGross(fill: Fill, stated: Stated, product: Exact, report: Report): void {
  const value = new Exact(stated.amount).abs().times(product.isNeg() ? -1 : 1);
  const gap = value.minus(product);
  judge(fill, stated, product, gap, gap.isZero() || gap.abs().lte(rounding(fill, stated.amount)), report);
  if (!gap.isZero()) fill.value = value.toString();
}

function adoptNet(fill: Fill, stated: Stated, { gross, hasHiddenFees }: StatedAmounts, report: Report): void {
  const value = fill.value === undefined ? productOf(fill) : new Exact(fill.value);
  const gap = grossOfNet(fill, stated.amount).minus(value);
  if (gap.isZero()) {
    noteAgreement(report, "row_amount", stated.column);
    return;
  }
  const cost = gap.times(feeDirection(fill));
  const ours = value.plus(new Exact(fill.fee).times(feeDirection(fill)));
  const isRounding = gap.abs().lte(gross ? lastDigit(stated.amount) * 1.000001 : rounding(fill, stated.amount));
  const isHiddenFee = hasHiddenFees === true && cost.gt(0) && (fill.instrument.assetType === "options" || !isRounding);
  if (isHiddenFee) {
    refuseIfFar(fill, stated, ours, gap);
    report.unchecked.add(`The file lists no fees, so they are taken as what ${stated.column} leaves over.`);
  }
  const isUsualFee = isHiddenFee && cost.lte(Math.max(0.01 * value.toNumber(), 10 + Math.abs(Number(fill.quantity))));
  judge(fill, stated, ours, gap, isRounding || isUsualFee, report);
  if (isRounding && !isHiddenFee) fill.value = value.plus(gap).toString();
  else fill.fee = cost.plus(fill.fee).toString();
}
