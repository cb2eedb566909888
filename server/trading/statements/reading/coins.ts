// What crypto exchanges have in common.
import { Exact } from "../../exact.ts";
import type { Fill } from "../statement.ts";
import { feeInCurrency } from "./currencies.ts";
import type { Source } from "./source.ts";

/** Splits `0.5ETH`. `likely` settles coins whose name starts with a digit, such as 1INCH. */
export function splitCoin(text: string, likely = ""): [amount: string, coin: string] {
  const coin = likely !== "" && text.endsWith(likely) ? likely : (/[A-Z]{2}[A-Z0-9]{0,12}$/.exec(text)?.[0] ?? "");
  return [text.slice(0, text.length - coin.length).trim(), coin];
}

/** The coin that a pair buys and sells. */
export function baseCoin({ symbol, currency = "" }: Fill["instrument"]): string {
  return symbol.slice(0, symbol.length - currency.length).replace(/[/_-]$/, "");
}

/** Adds a spot fill's fee. One that is paid in the coin itself comes out of the position. */
export function withCoinFee(source: Source, fill: Fill, paid: string, coin: string): Fill {
  const quantity = new Exact(fill.quantity).minus(paid);
  if (coin === "" || coin !== baseCoin(fill.instrument) || quantity.isZero()) {
    return { ...fill, fee: feeInCurrency(source, paid, coin, fill.instrument.currency) };
  }
  const fee = new Exact(paid).times(fill.price);
  const value =
    fill.value &&
    fee
      .times(fill.quantity.startsWith("-") ? 1 : -1)
      .plus(fill.value)
      .toString();
  return { ...fill, quantity: quantity.toString(), fee: fee.toString(), value };
}
