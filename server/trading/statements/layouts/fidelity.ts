import { Exact } from "../../exact.ts";
import { type Activity, readActivity } from "../reading/activity.ts";
import { findOption } from "../reading/option-names.ts";
import { negated, type StatementRow, unsigned } from "../reading/row.ts";
import type { Layout } from "../reading/source.ts";
import type { Statement } from "../statement.ts";

const headings = {
  date: ["Run Date"],
  account: ["Account Number", "Account"],
  action: ["Action"],
  symbol: ["Symbol"],
  quantity: ["Quantity"],
  price: ["Price ($)"],
  commission: ["Commission ($)"],
  fees: ["Fees ($)"],
  interest: ["Accrued Interest ($)"],
  amount: ["Amount ($)"],
  currency: ["Currency"],
};
type Field = keyof typeof headings;

const TRADE = /^(YOU BOUGHT|YOU SOLD|REINVESTMENT|(BUY|SELL) CANCEL)/;
const REMOVAL = /^(EXPIRED|ASSIGNED|EXERCISED|REDEMPTION PAYOUT)/;
const CONVERSION = /^(REVERSE SPLIT|DISTRIBUTION(?! SPINOFF)|MERGER|NAME CHANGE)/;
const KIND = /^(?:[A-Z-]+ )??(?:RECEIVED|EARNED|TAX|CHARGED|INTEREST|FUNDS TRANSFER)|^[A-Z-]+/;
/** Money market funds, in which the account keeps its cash. */
const CASH_FUND = /^[A-Z]{3}XX$|^FCASH$|^CORE$/;

/** Accounts History, from Activity & Orders. It has dates and no times, and describes each row in words. */
export const fidelity: Layout = {
  format: "fidelity",
  name: "Fidelity",
  read(source): Statement | undefined {
    const required = ["date", "action", "symbol", "quantity", "price", "amount"] as const;
    return readActivity(source, { headings, required, dateOrder: "mdy", totalled: ["amount"] }, readRow);
  },
};

function readRow(row: StatementRow<Field>, activity: Activity<Field>): void {
  const action = row.text("action").toUpperCase().replace(/\s+/g, " ");
  const kind = KIND.exec(action)?.[0] ?? action;
  // Some rows name the security only in their words, by its CUSIP.
  const symbol = row.text("symbol") || (/\(([A-Z0-9]{9})\)/.exec(action)?.[1] ?? "");
  if (CASH_FUND.test(symbol) || (!row.isNonZero("quantity") && !/^YOU /.test(action))) {
    row.skip(CASH_FUND.test(symbol) ? "money market fund" : kind);
    return;
  }
  if (![TRADE, REMOVAL, CONVERSION].some((pattern) => pattern.test(action))) {
    activity.unknown(row, "action", kind, row.isNonZero("price") && !/TRANSFER|CONVERSION|JOURNAL/.test(action));
    return;
  }
  const assetType = findOption(symbol) ? "options" : "stocks";
  const instrument = row.instrument({ assetType, currency: row.text("currency") || "USD" }, symbol);
  const asOf = /AS OF ([A-Z]{3}-\d\d-\d{4}|\d{4}-\d\d-\d\d|\d\d\/\d\d\/\d+)/.exec(action)?.[1];
  const event = { brokerAccount: row.text("account"), instrument, time: row.time("date", undefined, asOf) };
  const [quantity, fee] = [row.quantity("quantity"), row.amount("commission", "fees")];
  if (TRADE.test(action)) {
    const cancels = /^\w+ CANCEL/.test(action) || undefined;
    const buy = !/^(YOU SOLD|BUY CANCEL)/.test(action);
    const opens = /OPENING TRANSACTION|SHORT SALE/.test(action);
    const closes = /CLOSING TRANSACTION|SHORT COVER/.test(action) || (!buy && !opens) || undefined;
    const net = row.stated("amount");
    // The interest that a bond has earned so far is no part of its price.
    if (net)
      net.amount = new Exact(net.amount)
        .abs()
        .minus(unsigned(row.amount("interest")))
        .toString();
    const [size, price] = [buy ? unsigned(quantity) : `-${unsigned(quantity)}`, row.price("price", instrument)];
    const fill = { ...event, quantity: size, price, fee: cancels ? negated(unsigned(fee)) : fee, closes, cancels };
    activity.add(row.fill(fill, { net }));
  } else if (CONVERSION.test(action) && !/PAYOUT/.test(action)) {
    const group = /#REOR (\w{9})/.exec(action)?.[1];
    activity.convert(row, { ...event, quantity, isSplit: /SPLIT|^DISTRIBUTION/.test(action), group });
  } else if (row.isNonZero("amount")) activity.settle(row, event, row.amount("amount"), quantity);
  else activity.remove(row, event, quantity, fee);
}
