import { type Activity, readActivity } from "../reading/activity.ts";
import { findOption } from "../reading/option-names.ts";
import type { StatementRow } from "../reading/row.ts";
import { sideOf } from "../reading/sides.ts";
import type { Layout } from "../reading/source.ts";
import type { Instrument, Statement } from "../statement.ts";

const headings = {
  date: ["Activity Date"],
  symbol: ["Instrument"],
  description: ["Description"],
  code: ["Trans Code"],
  quantity: ["Quantity"],
  price: ["Price"],
  amount: ["Amount"],
};
type Field = keyof typeof headings;

const OPTION_CODE = /^([BS]T[OC]|O[A-Z]+)$/;
const REMOVAL = /^(OEXP|OASGN|OEXCS|OEXER)$/;
const CONVERSION = /^(SPL|SPR|SXCH|MRGS|OCA)$/;
const KINDS: Record<string, string> = {
  ACH: "bank transfer",
  RTP: "bank transfer",
  DCF: "card transfer",
  CDIV: "dividend",
  MDIV: "dividend",
  DTAX: "tax",
  INT: "interest",
  MINT: "margin interest",
  GOLD: "subscription",
  REC: "shares received",
  ACATI: "transfer in",
  ACATO: "transfer out",
  SOFF: "spin-off",
  SLIP: "stock lending",
};

/** The account activity report. It has dates and no times, and shows fees only in Amount. */
export const robinhood: Layout = {
  format: "robinhood",
  name: "Robinhood",
  read(source): Statement | undefined {
    const required = ["date", "symbol", "description", "code", "quantity", "price"] as const;
    return readActivity(source, { headings, required, dateOrder: "mdy", totalled: ["amount"] }, readRow);
  },
};

function readRow(row: StatementRow<Field>, activity: Activity<Field>): void {
  const code = row.text("code").toUpperCase();
  // BCXL cancels a purchase, and so is a sale.
  const cancels = /^[BS]CXL$/.test(code) || undefined;
  const side = sideOf(cancels ? (code === "BCXL" ? "sell" : "buy") : code);
  // An S after a quantity marks what is surrendered.
  const [, size, surrendered] = /^(.*?)(S?)$/is.exec(row.text("quantity")) ?? [];
  const isCashForOption = code === "OCC" && findOption(row.text("description")) !== undefined;
  if (!side && !isCashForOption && !REMOVAL.test(code) && !CONVERSION.test(code)) {
    if (row.isNonZero("quantity")) activity.unknown(row, "code", KINDS[code] ?? code, row.isNonZero("price"));
    else row.skip(KINDS[code] ?? code);
    return;
  }
  const event = { instrument: readInstrument(row, code), time: row.time("date") };
  if (isCashForOption) {
    activity.settle(row, event, row.amount("amount"));
    return;
  }
  const quantity = row.quantity("quantity", side?.buy ?? !surrendered, size);
  if (REMOVAL.test(code)) activity.remove(row, event, quantity);
  else if (!side) activity.convert(row, { ...event, quantity, isSplit: code.startsWith("SP") });
  else {
    const closes = side.closes || code === "SELL" || undefined;
    const fill = { ...event, quantity, price: row.price("price", event.instrument), closes, cancels };
    activity.add(row.fill(fill, { net: row.stated("amount"), hasHiddenFees: true }));
  }
}

function readInstrument(row: StatementRow<Field>, code: string): Instrument {
  const isOption = OPTION_CODE.test(code) || (code.endsWith("CXL") && findOption(row.text("description")));
  if (!isOption) return row.instrument({ assetType: "stocks", currency: "USD" });
  const instrument = row.instrument({ assetType: "options", currency: "USD" }, row.text("description"));
  return instrument.option ? instrument : row.fail("description", "is not an option such as ACME 1/16/2026 Put $28.00");
}
