// What the two generic layouts read alike: the instrument and the costs.
import { sum } from "../../exact.ts";
import { optionSymbol } from "../../instruments/contracts.ts";
import { costReader } from "../reading/costs.ts";
import { feeInCurrency, isPence } from "../reading/currencies.ts";
import { findOption, optionOf } from "../reading/option-names.ts";
import { unsigned } from "../reading/row.ts";
import type { AssetType, Instrument } from "../statement.ts";
import type { GenericField, GenericRow } from "./generic-columns.ts";

const ASSET_TYPES: [RegExp, AssetType][] = [
  [/opt|^(fop|call|put)$/i, "options"],
  [/^fut/i, "futures"],
  [/^(stock|stk|equit|share|etf|bond|bill|fixed)/i, "stocks"],
  [/^(forex|fx|cash)/i, "forex"],
  [/^crypto/i, "crypto"],
];
const RIGHT = /^(c|p|call|put|ce|pe)s?( option)?$/i;
const PENCE_SIGN = /(?<=\d)\s?p$/;
const SIGNS: Record<string, string> = { "€": "EUR", "£": "GBP", "¥": "JPY", "₹": "INR" };

/** The symbol of an option that the symbol's own cell does not name in full. */
function optionInColumns(row: GenericRow): string | undefined {
  const symbol = row.text("symbol");
  if ((!row.has("strike") && !row.has("description")) || findOption(symbol)) return undefined;
  const right = (["right", "asset_type", "kind"] as const)
    .map((field) => row.text(field))
    .find((text) => RIGHT.test(text));
  if (right && row.isNonZero("strike") && !row.isBlank("expiry")) {
    const root = symbol.split(/\s/)[0] || row.fail("symbol", "is not a symbol");
    const option = optionOf(root, row.time("expiry").wallMs, right, unsigned(row.number("strike")));
    return findOption(optionSymbol(option))
      ? optionSymbol(option)
      : row.fail("symbol", "is not an option's underlying");
  }
  // The shares of an assignment may be described by their option.
  const isShares = /^(stock|stk|equity|share|etf)s?$/i.test(row.text("asset_type"));
  const described = isShares ? undefined : findOption(row.text("description"), symbol.toUpperCase());
  if (described) return optionSymbol(described);
  if (row.isNonZero("strike"))
    row.fail("strike", "is a strike, but the row lacks an expiry, or a column for call or put");
  return undefined;
}

/** By its currency, its heading or a p after the number. */
export function isPricedInPence(row: GenericRow, field: GenericField): boolean {
  const isMarked = /\((p|pence|gbx)\)$/i.test(row.sheet.heading(field)) || PENCE_SIGN.test(row.text(field));
  return isMarked || isPence(row.text("currency"));
}

export function readPrice(row: GenericRow, field: GenericField, instrument: Instrument): string {
  return row.price(field, instrument, row.text(field).replace(PENCE_SIGN, ""));
}

export function readInstrument(row: GenericRow, priceField: GenericField): Instrument {
  const { options } = row.source;
  const multiplier = row.optionalNumber("multiplier");
  if (multiplier !== undefined && !(Number(multiplier) > 0)) row.fail("multiplier", "is not above zero");
  const [type, written] = [row.text("asset_type"), row.text("currency")];
  const option = optionInColumns(row);
  const assetType = option ? "options" : ASSET_TYPES.find(([pattern]) => pattern.test(type))?.[1];
  // With a rate for pence, the user has chosen to treat them as a currency.
  const inPence = isPricedInPence(row, priceField) && options.exchangeRates?.GBX === undefined;
  const isBond = /^(bond|bill|fixed)/i.test(type) && Number(multiplier ?? 1) === 1;
  const hints = { assetType, pointValue: inPence || isBond ? "0.01" : multiplier, currency: inPence ? "GBP" : written };
  const instrument = row.instrument(hints, option);

  const sign = /[€£¥₹]/.exec(row.text(priceField))?.[0];
  if (sign && !instrument.currency && SIGNS[sign] !== options.accountCurrency) {
    row.source.warn(
      `Prices marked ${sign} were read as ${options.accountCurrency}. If they are not, add a Currency column.`,
    );
  }
  if (
    !instrument.option &&
    row.isNonZero("expiry") &&
    (instrument.contract ?? instrument.symbol) === instrument.symbol
  ) {
    const column = row.sheet.heading("expiry");
    row.source.warn(
      `The column "${column}" was not used for ${instrument.symbol}, so its expiries count as one position.`,
    );
  }
  return instrument;
}

/** A column that totals the others is counted once. */
function distinctCosts(rows: GenericRow[], costs: GenericField[]): GenericField[] {
  const used = costs.filter((field) => rows.some((row) => row.isNonZero(field)));
  const heading = (field: GenericField): string => rows[0].sheet.heading(field);
  const total = used.find((field) => /total|comm.*fee|fee.*comm/i.test(heading(field)));
  if (!total || used.length === 1) return used;
  const size = (row: GenericRow, fields: GenericField[]): number =>
    sum(fields.map((field) => row.amount(field)))
      .abs()
      .toNumber();
  const addsUp = (parts: GenericField[]): boolean =>
    parts.length > 0 && rows.every((row) => Math.abs(size(row, parts) - size(row, [total])) < 0.011);
  const others = used.filter((field) => field !== total);
  if (addsUp(others)) return [total];
  if (addsUp(others.filter((field) => field !== "commission"))) return ["commission", total];
  const names = others.map((field) => `"${heading(field)}"`).join(", ");
  rows[0].source.warn(
    `"${heading(total)}" is not the sum of ${names}, so all were added. To choose, map fee in columns.`,
  );
  return used;
}

/** Reads a row's costs in a given currency. `isChecked` is for a file that gives net amounts. */
export function feeReader(
  rows: GenericRow[],
  costs: GenericField[],
  isChecked: boolean,
): (row: GenericRow, currency: string | undefined) => string {
  const read = costReader(rows, distinctCosts(rows, costs), isChecked);
  return (row, currency): string => {
    const paidIn = row.text("fee_currency");
    if (isPence(paidIn) && currency === "GBP")
      return sum([read(row)])
        .div(100)
        .toString();
    if (isPricedInPence(row, "price") && currency === "GBP" && paidIn === "" && !isChecked && Number(read(row)) !== 0) {
      row.source.warn("Fees beside prices in pence were read as pounds. If they are pence, add a Fee Currency column.");
    }
    return feeInCurrency(row.source, read(row), paidIn.toUpperCase(), currency);
  };
}
