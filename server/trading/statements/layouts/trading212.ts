import { Exact } from "../../exact.ts";
import { Activity, withTickerChanges } from "../reading/activity.ts";
import { isPence } from "../reading/currencies.ts";
import { type StatementRow, unsigned } from "../reading/row.ts";
import type { Layout } from "../reading/source.ts";
import { noteAgreement, noteDifference } from "../report.ts";
import type { Fill, Instrument, Statement } from "../statement.ts";

const CURRENCIES = ["EUR", "GBP", "USD", "CHF", "PLN", "CZK", "RON", "HUF", "SEK", "NOK", "DKK", "CAD", "AUD"];
const FEES = ["conversion", "stampDuty", "reserveTax", "frenchTax", "transactionFee", "finraFee", "levy"] as const;

/** Older exports name the currency in the heading, and newer ones in a column beside it. */
function money(name: string): string[] {
  return [name, ...CURRENCIES.map((currency) => `${name} (${currency})`)];
}

const headings = {
  action: ["Action"],
  time: ["Time"],
  isin: ["ISIN"],
  symbol: ["Ticker"],
  quantity: ["No. of shares"],
  price: ["Price / share"],
  priceCurrency: ["Currency (Price / share)"],
  rate: ["Exchange rate"],
  result: money("Result"),
  resultCurrency: ["Currency (Result)"],
  total: [...money("Total"), "Gross Total"],
  currency: ["Currency (Total)", "Currency (Gross Total)"],
  id: ["ID"],
  conversion: money("Currency conversion fee"),
  stampDuty: money("Stamp duty"),
  reserveTax: money("Stamp duty reserve tax"),
  frenchTax: money("French transaction tax"),
  transactionFee: money("Transaction fee"),
  finraFee: money("Finra fee"),
  levy: money("PTM levy"),
};
type Row = StatementRow<keyof typeof headings>;

/** The history export. Prices are in each share's own currency, and all the money in the account's. */
export const trading212: Layout = {
  format: "trading212",
  name: "Trading 212",
  read(source): Statement | undefined {
    const required = ["action", "time", "symbol", "quantity", "price", "total"] as const;
    const aside = /^(currency \(|withholding tax|charge amount|deposit fee|currency conversion (from|to))/i;
    const rows = source.rows({ headings, required, timezone: "UTC", dateOrder: "ymd", aside });
    if (!rows) return undefined;
    const activity = new Activity<keyof typeof headings>();
    const isins = new Map<Fill, string>();
    for (const row of rows) {
      const action = row.text("action").toLowerCase();
      if (/\b(buy|sell)$/.test(action)) {
        const fill = readFill(row, action.endsWith("buy"));
        activity.add(fill);
        isins.set(fill, row.text("isin"));
      } else if (action.includes("split") && row.isNonZero("quantity")) {
        const leg = { instrument: readInstrument(row), time: row.time("time"), quantity: row.quantity("quantity") };
        activity.convert(row, { ...leg, isOld: action.endsWith("close"), isSplit: false });
      } else if (/split|^(transfer|stock|spin)/.test(action)) activity.unknown(row, "action", action, false);
      else row.skip(action.replace(/\s\(.*/, ""));
    }
    return { fills: withTickerChanges(activity.finish(source), isins) };
  },
};

function readInstrument(row: Row): Instrument {
  const currency = row.text("currency") || /\((\w{3})\)/.exec(row.sheet.heading("total"))?.[1];
  return row.instrument({ assetType: "stocks", currency });
}

function readFill(row: Row, buy: boolean): Fill {
  const instrument = readInstrument(row);
  const [quantity, price, fee] = [row.quantity("quantity", buy), row.price("price", instrument), row.amount(...FEES)];
  const total = new Exact(unsigned(row.number("total")));
  const value = buy ? total.minus(fee) : total.plus(fee);
  checkTotal(row, new Exact(unsigned(quantity)).times(price), value);
  const isInAccountCurrency = [instrument.currency, ""].includes(row.text("resultCurrency"));
  const result = buy || !isInAccountCurrency ? undefined : row.optionalNumber("result");
  const realized = result === undefined ? undefined : { gross: result };
  const parts = { instrument, time: row.time("time"), quantity, price, fee, value: value.toString(), id: row.id("id") };
  return row.fill({ ...parts, closes: !buy || undefined, realized });
}

/** The rate is the price's units for one of the account's, though some exports give it the other way up. */
function checkTotal(row: Row, product: Exact, value: Exact): void {
  const rate = /^\d/.test(row.text("rate")) && row.isNonZero("rate") ? row.number("rate") : "1";
  const readings = [product.div(rate), product.times(rate)];
  if (isPence(row.text("priceCurrency"))) readings.push(...readings.map((reading) => reading.div(100)));
  const [ours] = readings.sort((a, b) => a.minus(value).abs().cmp(b.minus(value).abs()));
  const [gap, { report }, column] = [ours.minus(value).abs(), row.source, row.sheet.heading("total")];
  if (gap.lte(value.times(0.0005).plus(0.02))) noteAgreement(report, "row_amount", column);
  else if (gap.gt(value.times(0.05).plus(1))) row.fail("total", "is far from what the shares, price and rate give");
  else {
    const difference = { line: row.line, basis: "before fees, the shares, price and rate give", ours, theirs: value };
    noteDifference(report, "row_amount", column, "adjusted", difference);
  }
}
