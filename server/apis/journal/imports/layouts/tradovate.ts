import { Exact } from "../../../../trading/exact.ts";
import { isBuy, readAmount, readId, readPrice, readQuantity, readTime } from "../reading/cells.ts";
import type { Layout } from "../reading/source.ts";
import type { Fill, Statement } from "../statement.ts";

const NO_FEES = "Tradovate's export has no fees, so net P&L equals gross P&L.";

const pairHeadings = {
  symbol: ["symbol"],
  buyId: ["buyFillId"],
  sellId: ["sellFillId"],
  quantity: ["qty"],
  buyPrice: ["buyPrice"],
  sellPrice: ["sellPrice"],
  pnl: ["pnl"],
  buyTime: ["boughtTimestamp"],
  sellTime: ["soldTimestamp"],
};

/** The Performance report. A row pairs a purchase with a sale, and one fill can be spread over several rows. */
export const tradovatePerformance: Layout = {
  format: "tradovate",
  name: "Tradovate",
  read(source): Statement | undefined {
    const required = ["symbol", "quantity", "buyPrice", "sellPrice", "buyTime", "sellTime"] as const;
    const sheet = source.sheet({ headings: pairHeadings, required, dateOrder: "mdy" });
    if (!sheet) return undefined;
    source.warn(NO_FEES);
    const fills = sheet.rows.flatMap((row) => {
      const instrument = source.instrument(sheet, row, { assetType: "futures" });
      const ids = { buy: readId(sheet, row, "buyId"), sell: readId(sheet, row, "sellId") };
      const [buy, sell] = (["buy", "sell"] as const).map(
        (side): Fill => ({
          brokerAccount: "",
          instrument,
          ...readTime(sheet, row, `${side}Time`),
          quantity: readQuantity(sheet, row, "quantity", side === "buy"),
          price: readPrice(sheet, row, `${side}Price`, instrument),
          fee: "0",
          id: ids.buy && ids.sell && `${ids.buy}/${ids.sell}`,
          partOf: ids[side],
        }),
      );
      const pnl = new Exact(sell.price).minus(buy.price).times(buy.quantity).times(instrument.pointValue);
      if (
        sheet.has("pnl") &&
        pnl
          .minus(readAmount(sheet, row, "pnl"))
          .abs()
          .gt(0.01)
      ) {
        source.warn(`Line ${row.line}: the prices give a P&L of ${pnl}, but the file says ${sheet.text(row, "pnl")}.`);
      }
      return [buy, sell];
    });
    // Fill ids rise with time, so they order the fills of one second.
    return { fills: fills.sort((a, b) => a.timeMs - b.timeMs || Number(a.partOf) - Number(b.partOf) || 0) };
  },
};

const orderHeadings = {
  id: ["orderId", "Order ID"],
  account: ["Account"],
  side: ["B/S"],
  symbol: ["Contract"],
  price: ["avgPrice", "Avg Fill Price"],
  quantity: ["filledQty", "Filled Qty"],
  time: ["Fill Time"],
  status: ["Status"],
};

/** The Orders report, which also lists orders that never filled. */
export const tradovateOrders: Layout = {
  format: "tradovate",
  name: "Tradovate",
  read(source): Statement | undefined {
    const required = ["side", "symbol", "price", "quantity", "time", "status"] as const;
    const sheet = source.sheet({ headings: orderHeadings, required, dateOrder: "mdy" });
    if (!sheet) return undefined;
    source.warn(NO_FEES);
    const fills: Fill[] = [];
    for (const row of sheet.rows) {
      const status = sheet.text(row, "status").toLowerCase();
      if (status !== "filled" && Number(readAmount(sheet, row, "quantity")) === 0) continue;
      if (status === "working") {
        source.warn(`Line ${row.line} was left out: the order is partly filled and still working.`);
        continue;
      }
      const instrument = source.instrument(sheet, row, { assetType: "futures" });
      fills.push({
        brokerAccount: sheet.text(row, "account"),
        instrument,
        ...readTime(sheet, row, "time"),
        quantity: readQuantity(sheet, row, "quantity", isBuy(sheet, row, "side")),
        price: readPrice(sheet, row, "price", instrument),
        fee: "0",
        id: readId(sheet, row, "id"),
      });
    }
    return { fills };
  },
};
