import { baseCoin, splitCoin, withCoinFee } from "../reading/coins.ts";
import { feeInCurrency } from "../reading/currencies.ts";
import type { StatementRow } from "../reading/row.ts";
import type { Layout } from "../reading/source.ts";
import type { Fill, Instrument, Statement } from "../statement.ts";

const HABITS = { timezone: "UTC", dateOrder: "ymd" } as const;
const shared = {
  time: ["Date(UTC)", "Time(UTC)", "Time", "Date"],
  price: ["Price"],
  fee: ["Fee"],
  feeCoin: ["Fee Coin", "Fee Asset"],
  quote: ["Quote Asset"],
};

const futuresHeadings = {
  ...shared,
  mark: ["Date(UTC)", "Time(UTC)", "Maker", "Fee Coin", "Uid"],
  symbol: ["Symbol"],
  side: ["Side"],
  positionSide: ["Position Side"],
  quantity: ["Quantity"],
  amount: ["Amount"],
  realized: ["Realized Profit"],
};

/** USDⓈ-M futures trade history. */
export const binanceFutures: Layout = {
  format: "binance",
  name: "Binance",
  read(source): Statement | undefined {
    const required = ["time", "mark", "symbol", "side", "price", "quantity", "realized"] as const;
    const rows = source.rows({ headings: futuresHeadings, required, fee: "fee", totalled: ["realized"], ...HABITS });
    if (!rows) return undefined;
    source.report.unchecked.add("Funding payments are not in this export.");
    const fills = rows.map((row) => {
      const instrument = row.instrument({ assetType: "crypto", currency: row.text("quote") });
      const [fee, coin] = splitCoin(row.text("fee"));
      // In hedge mode a long and a short are open at once.
      const hedged = /^(long|short)$/i.exec(row.text("positionSide"))?.[0].toLowerCase();
      const fill = {
        brokerAccount: hedged ? `futures ${hedged}` : "futures",
        instrument,
        time: row.time("time"),
        quantity: row.quantity("quantity", row.isBuy("side"), splitCoin(row.text("quantity"), baseCoin(instrument))[0]),
        price: row.price("price", instrument),
        fee: feeInCurrency(source, row.number("fee", fee || "0"), coin || row.text("feeCoin"), instrument.currency),
        realized: { gross: row.number("realized", splitCoin(row.text("realized"))[0] || "0") },
      };
      return row.fill(fill, { gross: row.stated("amount", splitCoin(row.text("amount"))[0]) });
    });
    return { fills, newestFirst: true };
  },
};

const spotHeadings = {
  ...shared,
  mark: ["Executed", "Fee Coin"],
  symbol: ["Pair", "Market"],
  side: ["Side", "Type"],
  quantity: ["Executed", "Amount"],
  amount: ["Total", "Amount"],
};
type SpotRow = StatementRow<keyof typeof spotHeadings>;

function readPair(row: SpotRow): Instrument {
  return row.instrument({ assetType: "crypto", currency: row.text("quote") });
}

/** Amounts may carry their coin, as in `0.5ETH`. */
function readSpotFill(row: SpotRow): Fill {
  const instrument = readPair(row);
  const [base, buy] = [baseCoin(instrument), row.isBuy("side")];
  const fill = {
    brokerAccount: "spot",
    instrument,
    time: row.time("time"),
    quantity: row.quantity("quantity", buy, splitCoin(row.text("quantity"), base)[0]),
    price: row.price("price", instrument),
    closes: !buy || undefined,
  };
  const hasAmount = row.sheet.heading("amount") !== row.sheet.heading("quantity");
  const gross = hasAmount ? row.stated("amount", splitCoin(row.text("amount"))[0]) : undefined;
  const [fee, coin] = splitCoin(row.text("fee"), base);
  return withCoinFee(row.source, row.fill(fill, { gross }), row.number("fee", fee || "0"), coin || row.text("feeCoin"));
}

/** Spot trade history, in its present form and its older ones. */
export const binanceSpot: Layout = {
  format: "binance",
  name: "Binance",
  read(source): Statement | undefined {
    const required = ["time", "mark", "symbol", "side", "price", "quantity"] as const;
    const fills = source.rows({ headings: spotHeadings, required, fee: "fee", ...HABITS })?.map(readSpotFill);
    return fills && { fills, newestFirst: true };
  },
};

const orderHeadings = {
  ...spotHeadings,
  // The first time is the order's, and a second one its last fill's.
  time: ["Time#2", "Time", "Date(UTC)"],
  mark: ["Order Amount"],
  quantity: ["Executed", "Filled"],
  price: ["Average Price", "AvgTrading Price"],
  amount: ["Trading total", "Total"],
};

/** Spot order history. */
export const binanceOrders: Layout = {
  format: "binance",
  name: "Binance",
  read(source): Statement | undefined {
    const required = ["time", "mark", "symbol", "side", "price", "quantity"] as const;
    const rows = source.rows({ headings: orderHeadings, required, ...HABITS });
    if (!rows) return undefined;
    source.warnOfNoFees("Binance's order history, unlike its trade history,");
    const fills = rows.flatMap((row) => {
      if (row.text("time") === "" && row.raw.cells[0] === "") return row.skip("part of an order");
      const [executed] = splitCoin(row.text("quantity"), baseCoin(readPair(row)));
      return /[1-9]/.test(executed) ? readSpotFill(row) : row.skip("unfilled order");
    });
    return { fills, newestFirst: true };
  },
};
