import { type PairEnd, pairedFills } from "../reading/paired-rows.ts";
import type { Layout } from "../reading/source.ts";
import type { Statement } from "../statement.ts";

const tradeHeadings = {
  symbol: ["Symbol"],
  side: ["Trade Type"],
  entryTime: ["Entry DateTime"],
  exitTime: ["Exit DateTime"],
  entryPrice: ["Entry Price"],
  exitPrice: ["Exit Price"],
  quantity: ["Trade Quantity"],
  pnl: ["Profit/Loss (C)"],
  fee: ["Commission (C)", "Commission"],
  account: ["Account"],
};

/** The Trades list. A row pairs an entry with an exit, and the rows of one position make one trade. */
export const sierraTrades: Layout = {
  format: "sierra",
  name: "Sierra Chart",
  read(source): Statement | undefined {
    const required = ["symbol", "side", "entryTime", "exitTime", "entryPrice", "exitPrice", "quantity"] as const;
    const rows = source.rows({ headings: tradeHeadings, required, dateOrder: "ymd", totalled: ["pnl"] });
    const fills = rows?.flatMap((row) => {
      const instrument = row.instrument({}, row.text("symbol").replace(/^\[Sim\]| \(.*\)$/gi, ""));
      const [brokerAccount, long, quantity] = [row.text("account"), row.isBuy("side"), row.quantity("quantity")];
      const end = (side: "entry" | "exit"): PairEnd => {
        // BP and EP mark where a position begins and ends.
        const time = row.time(`${side}Time`, undefined, row.text(`${side}Time`).replace(/\s+[BE]P$/i, ""));
        const price = row.price(`${side}Price`, instrument);
        return { time, price, partOf: [brokerAccount, instrument.symbol, side, long, time.wallMs, price].join("|") };
      };
      if (row.isBlank("exitTime")) return row.skip("open position");
      const [fees, pnl] = [row.amount("fee"), { either: row.stated("pnl") }];
      return pairedFills(row, {
        brokerAccount,
        instrument,
        long,
        quantity,
        entry: end("entry"),
        exit: end("exit"),
        fees,
        pnl,
      });
    });
    return fills && { fills: fills.sort((a, b) => a.timeMs - b.timeMs) };
  },
};

const fillHeadings = {
  activity: ["ActivityType"],
  time: ["DateTime"],
  symbol: ["Symbol"],
  // FilledQuantity is the order's running total.
  quantity: ["Quantity"],
  side: ["BuySell"],
  price: ["FillPrice"],
  account: ["TradeAccount"],
};

/** No listed future but Bitcoin is priced this high. */
const UNSCALED_PRICE = 100_000;

/** The Trade Activity Log. */
export const sierraFills: Layout = {
  format: "sierra",
  name: "Sierra Chart",
  read(source): Statement | undefined {
    const required = ["activity", "time", "symbol", "quantity", "side", "price"] as const;
    const rows = source.rows({ headings: fillHeadings, required, dateOrder: "ymd" });
    if (!rows) return undefined;
    source.warnOfNoFees("Sierra Chart's activity log");
    const fills = rows.flatMap((row) => {
      if (!/^fills?$/i.test(row.text("activity"))) return row.skip(row.text("activity"));
      const instrument = row.instrument();
      const price = row.price("price", instrument);
      if (
        instrument.assetType === "futures" &&
        Number(price) >= UNSCALED_PRICE &&
        !/^(BTC|MBT)$/.test(instrument.symbol)
      ) {
        row.fail("price", "lacks its decimal point, as in File > Export; use File > Save Log As, or the Trades list");
      }
      const quantity = row.quantity("quantity", row.isBuy("side"));
      return row.fill({ brokerAccount: row.text("account"), instrument, time: row.time("time"), quantity, price });
    });
    return { fills };
  },
};
