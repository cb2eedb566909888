import { isBuy, readAmount, readId, readPrice, readQuantity, readTime } from "../reading/cells.ts";
import type { Layout } from "../reading/source.ts";
import type { Fill, Statement } from "../statement.ts";

const headings = {
  symbol: ["Instrument"],
  side: ["Action"],
  quantity: ["Quantity"],
  price: ["Price"],
  time: ["Time"],
  id: ["ID"],
  effect: ["E/X"],
  position: ["Position"],
  fee: ["Commission"],
  account: ["Account", "Account display name"],
};

/** The Executions grid. */
export const ninjaTrader: Layout = {
  format: "ninjatrader",
  name: "NinjaTrader",
  read(source): Statement | undefined {
    const required = ["symbol", "side", "quantity", "price", "time", "effect"] as const;
    const sheet = source.sheet({ headings, required, dateOrder: "mdy" });
    if (!sheet) return undefined;
    const fills = sheet.rows.map((row): Fill => {
      const instrument = source.instrument(sheet, row);
      const buy = isBuy(sheet, row, "side");
      // A reversal is marked Exit too, but it leaves a position on its own side, such as "2 S" after a sale.
      const reverses = sheet
        .text(row, "position")
        .toUpperCase()
        .endsWith(buy ? "L" : "S");
      return {
        brokerAccount: sheet.text(row, "account"),
        instrument,
        ...readTime(sheet, row, "time"),
        quantity: readQuantity(sheet, row, "quantity", buy),
        price: readPrice(sheet, row, "price", instrument),
        fee: readAmount(sheet, row, "fee"),
        id: readId(sheet, row, "id"),
        closes: (/^exit$/i.test(sheet.text(row, "effect")) && !reverses) || undefined,
      };
    });
    return { fills };
  },
};
