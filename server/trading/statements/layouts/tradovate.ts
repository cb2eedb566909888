import { pairedFills } from "../reading/paired-rows.ts";
import type { Layout } from "../reading/source.ts";
import type { Statement } from "../statement.ts";

const pairHeadings = {
  account: ["Account"],
  symbol: ["symbol", "Contract"],
  buyId: ["buyFillId"],
  sellId: ["sellFillId"],
  quantity: ["qty", "Paired Qty"],
  buyPrice: ["buyPrice"],
  sellPrice: ["sellPrice"],
  pnl: ["pnl", "P/L"],
  currency: ["Currency"],
  buyTime: ["boughtTimestamp"],
  sellTime: ["soldTimestamp"],
};

/** Performance and Position History. A row pairs a purchase with a sale, and one fill can be spread over rows. */
export const tradovatePairs: Layout = {
  format: "tradovate",
  name: "Tradovate",
  read(source): Statement | undefined {
    const required = ["symbol", "quantity", "buyPrice", "sellPrice", "buyTime", "sellTime"] as const;
    const rows = source.rows({ headings: pairHeadings, required, dateOrder: "mdy", totalled: ["pnl"] });
    if (!rows) return undefined;
    source.warnOfNoFees("Tradovate's export");
    const fills = rows.flatMap((row) => {
      if (row.isBlank("quantity") && row.isBlank("buyPrice")) return row.skip("position with no closed part");
      const instrument = row.instrument({ assetType: "futures", currency: row.text("currency") });
      const [entry, exit] = (["buy", "sell"] as const).map((side) => ({
        price: row.price(`${side}Price`, instrument),
        time: row.time(`${side}Time`),
        partOf: row.id(`${side}Id`),
      }));
      const [brokerAccount, quantity] = [row.text("account"), row.quantity("quantity", true)];
      const pnl = { gross: row.stated("pnl") };
      const id = entry.partOf && exit.partOf && `${entry.partOf}/${exit.partOf}`;
      // The times, once sorted, tell a long from a short.
      return pairedFills(row, { brokerAccount, instrument, long: true, quantity, entry, exit, fees: "0", pnl }, id);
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
  notional: ["Notional Value"],
  currency: ["Currency"],
};

/** The Orders report, which also lists orders that never filled. */
export const tradovateOrders: Layout = {
  format: "tradovate",
  name: "Tradovate",
  read(source): Statement | undefined {
    const required = ["side", "symbol", "price", "quantity", "time", "status"] as const;
    const rows = source.rows({ headings: orderHeadings, required, dateOrder: "mdy" });
    if (!rows) return undefined;
    source.warnOfNoFees("Tradovate's export");
    const fills = rows.flatMap((row) => {
      const status = row.text("status").toLowerCase();
      if (status !== "filled" && !row.isNonZero("quantity")) return row.skip("unfilled order");
      if (status === "working") {
        source.warn(`Line ${row.line} was left out: the order is partly filled and still working.`);
        return row.skip("working order");
      }
      const instrument = row.instrument({ assetType: "futures", currency: row.text("currency") });
      const fill = {
        brokerAccount: row.text("account"),
        instrument,
        time: row.time("time"),
        quantity: row.quantity("quantity", row.isBuy("side")),
        price: row.price("price", instrument),
        id: row.id("id"),
      };
      // The notional value is the whole order's.
      return row.fill(fill, status === "filled" ? { gross: row.stated("notional") } : undefined);
    });
    return { fills };
  },
};
