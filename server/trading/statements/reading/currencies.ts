import { Exact } from "../../exact.ts";
import { DOLLAR_COINS, USD } from "../../instruments/instrument.ts";
import type { ImportOptions } from "../statement.ts";
import type { Source } from "./source.ts";

const DOLLARS = new Set([USD, ...DOLLAR_COINS]);

export function isDollar(currency: string): boolean {
  return DOLLARS.has(currency);
}

export function isPence(currency: string): boolean {
  return currency === "GBp" || currency.toUpperCase() === "GBX";
}

/** What one unit is worth in the account's currency, if that is known. A dollar stablecoin counts as a dollar. */
export function exchangeRate(currency: string | undefined, options: ImportOptions): string | undefined {
  const { accountCurrency, exchangeRates = {} } = options;
  if (currency === undefined || currency === accountCurrency) return "1";
  if (Object.hasOwn(exchangeRates, currency)) return exchangeRates[currency];
  if (!DOLLARS.has(currency)) return undefined;
  return DOLLARS.has(accountCurrency) ? "1" : exchangeRates.USD;
}

/** A fee that was paid in one currency, in another. Without their rates it is left out, with a warning. */
export function feeInCurrency(source: Source, fee: string, paidIn: string, wanted: string | undefined): string {
  if (paidIn === "" || paidIn === wanted || Number(fee) === 0) return fee;
  const [from, to] = [exchangeRate(paidIn, source.options), exchangeRate(wanted, source.options)];
  if (from && to) return new Exact(fee).times(from).div(to).toDecimalPlaces(12).toString();
  source.warn(`Fees paid in ${paidIn.slice(0, 20)} were left out. To count them, give its price in exchange_rates.`);
  return "0";
}
