import { Exact } from "../../exact.ts";
import { Activity } from "../reading/activity.ts";
import { isDollar } from "../reading/currencies.ts";
import { type StatementRow, unsigned } from "../reading/row.ts";
import type { Layout } from "../reading/source.ts";
import type { Fill, Instrument, Statement } from "../statement.ts";

const HABITS = { timezone: "UTC", dateOrder: "ymd" } as const;

const headings = {
  time: ["Timestamp"],
  type: ["Transaction Type"],
  symbol: ["Asset"],
  quantity: ["Quantity Transacted"],
  currency: ["Price Currency", "Spot Price Currency"],
  price: ["Price at Transaction", "Spot Price at Transaction", "USD Spot Price at Transaction"],
  subtotal: ["Subtotal", "USD Subtotal"],
  total: ["Total (inclusive of fees and/or spread)", "Total (inclusive of fees)", "USD Total (inclusive of fees)"],
  fee: ["Fees and/or Spread", "Fees", "USD Fees"],
  notes: ["Notes"],
};
type Row = StatementRow<keyof typeof headings>;

/** The transaction history. Every coin is valued in the account's own currency. */
export const coinbaseTransactions: Layout = {
  format: "coinbase",
  name: "Coinbase",
  read(source): Statement | undefined {
    const rows = source.rows({ headings, required: ["time", "type", "symbol", "quantity", "price"], ...HABITS });
    if (!rows) return undefined;
    const activity = new Activity<keyof typeof headings>();
    for (const row of rows) {
      const type = row.text("type").toLowerCase();
      if (type === "convert") activity.add(...readConversion(row));
      else if (/\b(buy|sell)$/.test(type)) activity.add(...readTrade(row, type.endsWith("buy")));
      else if (/^(send|receive)$/.test(type)) activity.unknown(row, "type", type, false);
      else row.skip(type);
    }
    return { fills: activity.finish(source), newestFirst: true };
  },
};

/** Undefined for a dollar stablecoin in a dollar account, which is cash. */
function coinOf(row: Row, name: string): Instrument | undefined {
  const [coin, currency] = [name.toUpperCase().replace(/^ETH2$/, "ETH"), row.text("currency") || "USD"];
  if (coin === "") row.fail("symbol", "is not a coin");
  return isDollar(coin) && isDollar(currency)
    ? undefined
    : row.instrument({ assetType: "crypto", currency }, `${coin}-${currency}`);
}

function readTrade(row: Row, buy: boolean): Fill[] {
  const instrument = coinOf(row, row.text("symbol"));
  if (!instrument) return row.skip("stablecoin");
  const [quantity, price] = [row.quantity("quantity", buy), row.price("price", instrument)];
  const fill = { instrument, time: row.time("time"), quantity, price, fee: unsigned(row.amount("fee")) };
  const fills = [
    row.fill({ ...fill, closes: !buy || undefined }, { gross: row.stated("subtotal"), net: row.stated("total") }),
  ];
  // On a book such as ETH-BTC, the other coin is traded too.
  const [, size, other] = /\sfor\s([\d.,]+)\s(\w+)\son\s\w+-\2\s/.exec(row.text("notes")) ?? [];
  const counter = other && !isDollar(other) && !/^(EUR|GBP|CAD)$/.test(other) ? coinOf(row, other) : undefined;
  return counter ? [...fills, valued(row, counter, size, !buy, new Exact(unsigned(row.number("total"))))] : fills;
}

function valued(row: Row, instrument: Instrument, size: string, buy: boolean, value: Exact, fee = "0"): Fill {
  const quantity = new Exact(
    Number(size.replaceAll(",", "")) > 0 ? size.replaceAll(",", "") : row.fail("notes", "has no size"),
  );
  const price = value.div(quantity).toSignificantDigits(12).toString();
  const parts = { quantity: (buy ? quantity : quantity.neg()).toString(), price, value: value.toString(), fee };
  return row.fill({ instrument, time: row.time("time"), ...parts, closes: !buy || undefined });
}

/** A sale of one coin and a purchase of another. What is lost between their values is the fee. */
function readConversion(row: Row): Fill[] {
  const notes = /^Converted\s[\d.,]+\s(\w+)\sto\s([\d.,]+)\s(\w+)/i.exec(row.text("notes"));
  const [, from, received, to] = notes ?? row.fail("notes", "does not say what the coin was converted to");
  if (from.toUpperCase() !== row.text("symbol").toUpperCase()) return row.skip("second row of a conversion");
  const [sold, bought] = [coinOf(row, from), coinOf(row, to)];
  if (sold === bought) return row.skip("conversion to the same coin");
  const values = [row.number("subtotal"), row.number("total")].map(unsigned);
  const [given, got] = [Exact.max(...values), Exact.min(...values)];
  const [size, fee] = [unsigned(row.quantity("quantity")), given.minus(got).toString()];
  row.source.report.unchecked.add("A conversion is valued by its Subtotal and Total, with no price to check them by.");
  return [
    ...(sold ? [valued(row, sold, size, false, given, fee)] : []),
    ...(bought ? [valued(row, bought, received, true, got, sold ? "0" : fee)] : []),
  ];
}

const fillHeadings = {
  account: ["portfolio"],
  id: ["trade id"],
  symbol: ["product"],
  side: ["side"],
  time: ["created at"],
  quantity: ["size"],
  price: ["price"],
  fee: ["fee"],
  total: ["total"],
  currency: ["price/fee/total unit"],
};

/** The fills report of Coinbase Advanced and Pro. */
export const coinbaseFills: Layout = {
  format: "coinbase",
  name: "Coinbase",
  read(source): Statement | undefined {
    const required = ["symbol", "side", "time", "quantity", "price", "currency"] as const;
    const fills = source.rows({ headings: fillHeadings, required, ...HABITS })?.map((row) => {
      const instrument = row.instrument({ assetType: "crypto", currency: row.text("currency") });
      const buy = row.isBuy("side");
      const fill = {
        brokerAccount: row.text("account"),
        instrument,
        time: row.time("time"),
        quantity: row.quantity("quantity", buy),
        price: row.price("price", instrument),
        fee: row.amount("fee"),
        id: row.id("id"),
        closes: !buy || undefined,
      };
      return row.fill(fill, { net: row.stated("total") });
    });
    return fills && { fills };
  },
};
