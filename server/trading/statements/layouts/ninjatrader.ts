import { sum } from "../../exact.ts";
import { grossFromPrices, wholeTrade } from "../reading/paired-rows.ts";
import type { Layout } from "../reading/source.ts";
import type { Statement } from "../statement.ts";

const COSTS = ["commission", "clearingFee", "exchangeFee", "ipFee", "nfaFee"] as const;

const shared = {
  symbol: ["Instrument"],
  account: ["Account", "Account display name"],
  commission: ["Commission"],
  clearingFee: ["Clearing Fee"],
  exchangeFee: ["Exchange Fee"],
  ipFee: ["IP Fee"],
  nfaFee: ["NFA Fee"],
};

const executionHeadings = {
  ...shared,
  side: ["Action"],
  quantity: ["Quantity"],
  price: ["Price"],
  time: ["Time"],
  id: ["ID"],
  effect: ["E/X"],
  position: ["Position"],
};

/** The Executions grid. */
export const ninjaTraderExecutions: Layout = {
  format: "ninjatrader",
  name: "NinjaTrader",
  read(source): Statement | undefined {
    const required = ["symbol", "side", "quantity", "price", "time", "effect"] as const;
    const rows = source.rows({ headings: executionHeadings, required, fee: "commission", dateOrder: "locale" });
    const fills = rows?.map((row) => {
      const instrument = row.instrument();
      const buy = row.isBuy("side");
      // A reversal is marked Exit too, but it leaves a position on its own side, such as "2 S" after a sale.
      const reverses = (buy ? /L$/i : /S$/i).test(row.text("position"));
      return row.fill({
        brokerAccount: row.text("account"),
        instrument,
        time: row.time("time"),
        quantity: row.quantity("quantity", buy),
        price: row.price("price", instrument),
        fee: row.amount(...COSTS),
        id: row.id("id"),
        closes: (/^exit$/i.test(row.text("effect")) && !reverses) || undefined,
      });
    });
    return fills && { fills };
  },
};

const tradeHeadings = {
  ...shared,
  side: ["Market pos."],
  quantity: ["Qty", "Quantity"],
  entryPrice: ["Entry price"],
  exitPrice: ["Exit price"],
  entryTime: ["Entry time"],
  exitTime: ["Exit time"],
  profit: ["Profit"],
};

/** The Trades grid, with one trade to a row. */
export const ninjaTraderTrades: Layout = {
  format: "ninjatrader",
  name: "NinjaTrader",
  read(source): Statement | undefined {
    const required = ["symbol", "side", "quantity", "entryPrice", "exitPrice", "entryTime", "exitTime"] as const;
    const rows = source.rows({ headings: tradeHeadings, required, fee: "commission", dateOrder: "locale" });
    const trades = rows?.map((row) => {
      const instrument = row.instrument();
      const pair = {
        brokerAccount: row.text("account"),
        instrument,
        long: row.isBuy("side"),
        quantity: row.quantity("quantity"),
        entry: { price: row.price("entryPrice", instrument), time: row.time("entryTime") },
        exit: { price: row.price("exitPrice", instrument), time: row.time("exitTime") },
        fees: row.amount(...COSTS),
      };
      // The grid can show Profit in points, ticks or percent. Money has a currency sign, unless a spreadsheet took it.
      const profit = row.text("profit").endsWith("%") ? undefined : row.stated("profit");
      const gap = profit && grossFromPrices(pair).minus(sum([profit.amount, pair.fees]));
      if (/[$€£¥]/.test(row.text("profit")) || gap?.abs().lte(0.01)) {
        return wholeTrade(row, { ...pair, pnl: { either: profit } });
      }
      source.report.unchecked.add("Profit is not shown in currency, so the P&L comes from the prices alone.");
      return wholeTrade(row, pair);
    });
    return trades && { trades };
  },
};
