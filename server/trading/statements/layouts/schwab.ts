import { type Activity, readActivity } from "../reading/activity.ts";
import { findOption } from "../reading/option-names.ts";
import { negated, type StatementRow, unsigned } from "../reading/row.ts";
import { sideOf } from "../reading/sides.ts";
import type { Layout } from "../reading/source.ts";
import type { Statement } from "../statement.ts";

const headings = {
  date: ["Date"],
  action: ["Action"],
  symbol: ["Symbol"],
  description: ["Description"],
  quantity: ["Quantity"],
  price: ["Price"],
  fee: ["Fees & Comm"],
  amount: ["Amount"],
};
type Field = keyof typeof headings;

const REMOVAL = /^(expired|assigned|exchange or exercise|full redemption|cash merger|bond maturity)/;
const CONVERSION = /split|name change|symbol change|stock merger|conversion|reorganized/;

/** Transaction History. It has dates and no times. */
export const schwab: Layout = {
  format: "schwab",
  name: "Charles Schwab",
  read(source): Statement | undefined {
    const required = ["date", "action", "symbol", "description", "quantity", "price", "fee", "amount"] as const;
    return readActivity(source, { headings, required, dateOrder: "mdy", totalled: ["amount"] }, readRow);
  },
};

function readRow(row: StatementRow<Field>, activity: Activity<Field>): void {
  const action = row.text("action").toLowerCase().replace(/\s+/g, " ");
  const cancels = action.startsWith("cancel ") || undefined;
  const side = sideOf(action.replace(/^cancel /, "").replace("reinvest shares", "buy"));
  // History that came over from TD Ameritrade has its expiries as journal entries.
  const isRemoval = REMOVAL.test(action) || /removal of option/i.test(row.text("description"));
  const isConversion = CONVERSION.test(action) && row.isNonZero("quantity");
  if (!side && !isConversion && !(isRemoval && row.text("symbol") !== "")) {
    if (row.isNonZero("quantity"))
      activity.unknown(row, "action", action, row.isNonZero("price") && row.isNonZero("amount"));
    else row.skip(action);
    return;
  }
  const instrument = row.instrument({
    assetType: findOption(row.text("symbol")) ? "options" : "stocks",
    currency: "USD",
  });
  const event = { instrument, time: row.time("date", undefined, row.text("date").replace(/.*\sas\sof\s/i, "")) };
  if (side) {
    const fee = row.amount("fee");
    const fill = {
      ...event,
      quantity: row.quantity("quantity", side.buy !== (cancels ?? false), unsigned(row.text("quantity"))),
      price: row.price("price", instrument),
      fee: cancels ? negated(unsigned(fee)) : fee,
      closes: side.closes || action === "sell" || undefined,
      cancels,
    };
    activity.add(row.fill(fill, { net: row.stated("amount") }));
  } else if (isConversion) {
    const group = row.text("description").split(" ")[0];
    activity.convert(row, { ...event, quantity: row.quantity("quantity"), isSplit: action.includes("split"), group });
  } else if (row.isNonZero("amount")) activity.settle(row, event, row.amount("amount"), row.amount("quantity"));
  else activity.remove(row, event, row.quantity("quantity"), row.amount("fee"));
}
