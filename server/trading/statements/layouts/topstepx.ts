import { wholeTrade } from "../reading/paired-rows.ts";
import type { Layout } from "../reading/source.ts";
import type { Statement } from "../statement.ts";

const headings = {
  symbol: ["ContractName"],
  entryTime: ["EnteredAt"],
  exitTime: ["ExitedAt"],
  entryPrice: ["EntryPrice"],
  exitPrice: ["ExitPrice"],
  fees: ["Fees"],
  commission: ["Commissions"],
  pnl: ["PnL"],
  quantity: ["Size"],
  side: ["Type"],
};

/** The Trades export of TopstepX and the other ProjectX platforms. A row is a trade, and its PnL is before fees. */
export const topstepX: Layout = {
  format: "topstepx",
  name: "TopstepX",
  read(source): Statement | undefined {
    const required = ["symbol", "entryTime", "exitTime", "entryPrice", "exitPrice", "quantity", "side"] as const;
    const trades = source.rows({ headings, required, fee: "fees", dateOrder: "mdy", totalled: ["pnl"] })?.map((row) => {
      const instrument = row.instrument({ assetType: "futures" });
      return wholeTrade(row, {
        brokerAccount: "",
        instrument,
        long: row.isBuy("side"),
        quantity: row.quantity("quantity"),
        entry: { price: row.price("entryPrice", instrument), time: row.time("entryTime") },
        exit: { price: row.price("exitPrice", instrument), time: row.time("exitTime") },
        fees: row.amount("fees", "commission"),
        pnl: { gross: row.stated("pnl") },
      });
    });
    return trades && { trades };
  },
};
