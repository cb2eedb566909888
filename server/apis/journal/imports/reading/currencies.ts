import type { ImportOptions } from "../statement.ts";

const DOLLARS = new Set(["USD", "USDT", "USDC", "BUSD", "FDUSD", "TUSD", "DAI"]);

/** What one unit is worth in the account's currency, if that is known. A dollar stablecoin counts as a dollar. */
export function exchangeRate(currency: string | undefined, options: ImportOptions): string | undefined {
  const { accountCurrency, exchangeRates = {} } = options;
  if (currency === undefined || currency === accountCurrency) return "1";
  if (Object.hasOwn(exchangeRates, currency)) return exchangeRates[currency];
  if (!DOLLARS.has(currency)) return undefined;
  return DOLLARS.has(accountCurrency) ? "1" : exchangeRates.USD;
}
