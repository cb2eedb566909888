import type { Layout } from "../reading/source.ts";
import type { Statement } from "../statement.ts";

const headings = {
  date: ["Date"],
  time: ["Time"],
  symbol: ["Symb", "Symbol"],
  side: ["Side", "B/S"],
  price: ["Price"],
  quantity: ["Qty"],
  account: ["Account"],
  mark: ["Cloid", "Symb"],
  pnl: ["P / L"],
  commission: ["Commission", "Comm"],
  ecnFee: ["ECNFee"],
};

/** The Trades window of DAS Trader, which holds one day and seldom names it. */
export const das: Layout = {
  format: "das",
  name: "DAS Trader",
  read(source): Statement | undefined {
    const required = ["time", "symbol", "side", "price", "quantity", "mark"] as const;
    const rows = source.rows({ headings, required, dateOrder: "mdy", timezone: "America/New_York", totalled: ["pnl"] });
    if (!rows) return undefined;
    if (rows.length > 0 && !rows[0].has("commission"))
      source.warn("DAS's export has no commissions, so they are left out.");
    const fills = rows.map((row) => {
      const instrument = row.instrument(/\d{5}/.test(row.text("symbol")) ? {} : { assetType: "stocks" });
      const pnl = row.optionalNumber("pnl");
      return row.fill({
        brokerAccount: row.text("account"),
        instrument,
        time: row.moment("time", "date"),
        quantity: row.quantity("quantity", row.isBuy("side")),
        price: row.price("price", instrument),
        fee: row.amount("commission", "ecnFee"),
        realized: pnl === undefined ? undefined : { gross: pnl },
      });
    });
    return { fills, hasUnmarkedSales: rows.every((row) => !/^ss|short/i.test(row.text("side"))) };
  },
};
