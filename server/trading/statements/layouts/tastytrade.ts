import { Exact } from "../../exact.ts";
import { optionSymbol } from "../../instruments/contracts.ts";
import { Activity } from "../reading/activity.ts";
import { impliedPointValue } from "../reading/amounts.ts";
import { costReader } from "../reading/costs.ts";
import { findOption, optionOf } from "../reading/option-names.ts";
import { type StatementRow, unsigned } from "../reading/row.ts";
import { sideOf } from "../reading/sides.ts";
import type { Layout } from "../reading/source.ts";
import type { Instrument, Statement } from "../statement.ts";

/** The second of two headings is that of the export from before 2023. */
const headings = {
  time: ["Date", "Date/Time"],
  type: ["Type", "Transaction Code"],
  subType: ["Sub Type", "Transaction Subcode"],
  action: ["Action", "Buy/Sell"],
  effect: ["Open/Close"],
  symbol: ["Symbol"],
  mark: ["Instrument Type", "Transaction Subcode"],
  description: ["Description"],
  value: ["Value", "Amount"],
  quantity: ["Quantity"],
  price: ["Price"],
  averagePrice: ["Average Price"],
  commission: ["Commissions"],
  fees: ["Fees"],
  multiplier: ["Multiplier"],
  expiry: ["Expiration Date"],
  strike: ["Strike Price", "Strike"],
  right: ["Call or Put", "Call/Put"],
  total: ["Total"],
  currency: ["Currency"],
};
type Field = keyof typeof headings;
type Row = StatementRow<Field>;

const CONVERSION = /split|symbol change|stock merger/i;
const REMOVAL = /^(expiration|assignment|exercise)|^removal of/i;

/** The Transactions export. Its Average Price is for a whole contract, and Value is before fees. */
export const tastytrade: Layout = {
  format: "tastytrade",
  name: "tastytrade",
  read(source): Statement | undefined {
    const required = ["time", "type", "action", "symbol", "mark", "description", "value", "quantity", "right"] as const;
    const rows = source.rows({ headings, required, dateOrder: "mdy", totalled: ["total"] });
    if (!rows) return undefined;
    const activity = new Activity<Field>();
    const feeOf = costReader(rows, ["commission", "fees"], true);
    for (const row of rows) readRow(row, activity, feeOf(row));
    return { fills: activity.finish(source), newestFirst: true };
  },
};

function readRow(row: Row, activity: Activity<Field>, fee: string): void {
  const kind = row.text("subType") || row.text("description");
  if (/^money\smovement$/i.test(row.text("type"))) {
    row.skip(row.text("subType") || "money movement");
    return;
  }
  const side = sideOf(row.text("action"));
  const closes = side?.closes || /close/i.test(row.text("effect")) || undefined;
  const isTrade = /^trade$/i.test(row.text("type")) || (side && row.isNonZero("value") && !/acat|transfer/i.test(kind));
  if (!isTrade && ![CONVERSION, REMOVAL, /^cash\ssettle/i].some((pattern) => pattern.test(kind))) {
    if (row.isNonZero("quantity")) activity.unknown(row, "subType", kind, false);
    else row.skip(kind);
    return;
  }
  const quoted = /@\s(-?[\d.,]*\d)/.exec(row.text("description"))?.[1].replaceAll(",", "");
  const instrument = readInstrument(row, quoted);
  const event = { instrument, time: row.time("time") };
  if (/^cash\ssettle/i.test(kind)) activity.settle(row, event, row.amount("value"), row.amount("quantity"), fee);
  else if (REMOVAL.test(kind)) activity.remove(row, event, row.quantity("quantity"), fee);
  else {
    const quantity = row.quantity("quantity", row.isBuy("action"));
    if (CONVERSION.test(kind)) {
      const isOld = closes ?? (/open/i.test(row.text("action") + row.text("effect")) ? false : undefined);
      activity.convert(row, { ...event, quantity, isOld, isSplit: /split/i.test(kind) });
      return;
    }
    const fill = { ...event, quantity, price: readPrice(row, instrument, quoted), fee, closes };
    // A future's Value is the day's gain or loss, not its price.
    const amounts = instrument.assetType === "futures" ? {} : { gross: row.stated("value"), net: row.stated("total") };
    activity.add(row.fill(fill, amounts));
  }
}

function readPrice(row: Row, instrument: Instrument, quoted: string | undefined): string {
  if (row.isNonZero("price")) return row.price("price", instrument);
  if (instrument.assetType === "futures") return quoted ?? row.fail("description", "gives no price for the future");
  const each = row.isNonZero("averagePrice") ? new Exact(unsigned(row.number("averagePrice"))) : undefined;
  return (
    each?.div(instrument.pointValue).toSignificantDigits(12).toString() ?? quoted ?? row.price("price", instrument)
  );
}

function readInstrument(row: Row, quoted: string | undefined): Instrument {
  const [symbol, currency] = [row.text("symbol"), row.text("currency") || "USD"];
  if (row.isBlank("right")) {
    const assetType = symbol.startsWith("/") ? "futures" : symbol.includes("/USD") ? "crypto" : "stocks";
    return row.instrument({ assetType, currency });
  }
  const future = /^\.?(\/[A-Z0-9]{1,4}?[FGHJKMNQUVXZ]\d)/.exec(symbol)?.[1];
  const option =
    (future ? undefined : findOption(symbol)) ??
    optionOf(future ?? symbol, row.time("expiry").wallMs, row.text("right"), row.number("strike"));
  // Multiplier is 1 for an option on a future, so only its value shows the real one.
  const implied = future && quoted && impliedPointValue(row.amount("value"), row.quantity("quantity"), quoted);
  const pointValue = future ? implied || undefined : row.isNonZero("multiplier") ? row.number("multiplier") : undefined;
  return row.instrument({ assetType: "options", currency, pointValue }, optionSymbol(option));
}
