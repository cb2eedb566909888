import { groupBy } from "../../../runtime/group-by.ts";
import { Exact } from "../../exact.ts";
import { baseCoin, splitCoin, withCoinFee } from "../reading/coins.ts";
import { grossFromPrices, wholeTrade } from "../reading/paired-rows.ts";
import { type StatementRow, unsigned } from "../reading/row.ts";
import type { Layout } from "../reading/source.ts";
import type { Fill, Instrument, Statement } from "../statement.ts";

const HABITS = { timezone: "UTC", dateOrder: "ymd" } as const;

/** A perpetual that is settled in USDC is written BTCPERP or BTC-PERP. */
function readPair<Field extends string>(row: StatementRow<Field | "symbol">, isSpot: boolean): Instrument {
  const symbol = row.text("symbol").toUpperCase();
  if (!isSpot && /USD([HMUZ]\d\d)?$|-[CP](-USDT)?$/.test(symbol)) {
    row.fail(
      "symbol",
      "is an inverse contract or an option, which cannot be read; export only spot and linear contracts",
    );
  }
  return row.instrument({ assetType: "crypto", currency: symbol.endsWith("PERP") ? "USDC" : undefined });
}

const logHeadings = {
  coin: ["Currency"],
  symbol: ["Contract"],
  type: ["Type"],
  side: ["Direction"],
  quantity: ["Quantity"],
  price: ["Filled Price"],
  funding: ["Funding"],
  fee: ["Fee Paid"],
  cashFlow: ["Cash Flow"],
  change: ["Change"],
  action: ["Action"],
  time: ["Time(UTC)", "Time"],
};
type LogRow = StatementRow<keyof typeof logHeadings>;

/** The Unified Trading Account's transaction log. */
export const bybitLog: Layout = {
  format: "bybit",
  name: "Bybit",
  read(source): Statement | undefined {
    const required = ["coin", "symbol", "type", "side", "quantity", "price", "cashFlow", "change", "time"] as const;
    const rows = source.rows({ headings: logHeadings, required, ...HABITS });
    if (!rows) return undefined;
    const trades = rows.filter((row) => {
      if (row.isNonZero("funding")) source.warn("Funding payments belong to no one trade, and were left out.");
      return /^(trade|liquidation|delivery|adl)$/i.test(row.text("type")) || row.skip(row.text("type")).length > 0;
    });
    const keyOf = (row: LogRow): string =>
      (["symbol", "time", "side", "price"] as const)
        .map((field) => row.text(field))
        .join("|")
        .toUpperCase();
    const fills = [...groupBy(trades, keyOf).values()].flatMap(readLogFills);
    return { fills: fills.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)), newestFirst: true };
  },
};

/** Fee Paid has had both signs, but the change in the wallet is always the cash flow less the fee. */
function feeOf(row: LogRow): string {
  return new Exact(row.amount("cashFlow")).minus(row.amount("change")).toString();
}

/** A spot trade has a row for each of its two coins. A contract's has one, whose cash flow is its P&L. */
function readLogFills(rows: LogRow[]): Fill[] {
  const isBase = (row: LogRow): boolean =>
    !row.text("symbol").toUpperCase().endsWith(row.text("coin").toUpperCase()) && !/PERP$/i.test(row.text("symbol"));
  const isSpot = !/open|close/i.test(rows[0].text("action")) && (rows.some(isBase) || rows[0].has("action"));
  const [bases, quotes] = isSpot ? [rows.filter(isBase), rows.filter((row) => !isBase(row))] : [rows, []];
  const instrument = readPair(rows[0], isSpot);
  if (isSpot && bases.length !== quotes.length)
    rows[0].fail("coin", "is one coin of a trade whose other coin has no row");
  return bases.map((row, at) => {
    const buy = row.isBuy("side");
    const quantity = row.quantity("quantity", buy, row.text("quantity").replace(/^-/, ""));
    const parts = { instrument, time: row.time("time"), quantity, price: row.price("price", instrument) };
    if (!isSpot) {
      return row.fill({
        ...parts,
        brokerAccount: "futures",
        fee: feeOf(row),
        realized: { gross: row.amount("cashFlow") },
      });
    }
    const fill = row.fill(
      { ...parts, brokerAccount: "spot", closes: !buy || undefined },
      { gross: quotes[at].stated("cashFlow") },
    );
    const charged = withCoinFee(row.source, fill, feeOf(row), row.text("coin").toUpperCase());
    return { ...charged, fee: new Exact(charged.fee).plus(feeOf(quotes[at])).toString() };
  });
}

const tradeHeadings = {
  symbol: ["Spot Pairs", "Contracts", "Market"],
  spot: ["Spot Pairs"],
  type: ["Filled Type"],
  side: ["Direction"],
  amount: ["Filled Value"],
  price: ["Filled Price"],
  quantity: ["Filled Quantity", "Filled Qty"],
  fee: ["Fees", "Trading Fee"],
  feeCoin: ["feeCoin"],
  mark: ["Spot Pairs", "Filled Type"],
  time: ["Timestamp (UTC)", "Transaction Time(UTC)", "Transaction Time"],
};

/** Trade History, of spot or of perpetuals. */
export const bybitTrades: Layout = {
  format: "bybit",
  name: "Bybit",
  read(source): Statement | undefined {
    const required = ["mark", "symbol", "side", "price", "quantity", "fee", "time"] as const;
    const fills = source.rows({ headings: tradeHeadings, required, ...HABITS })?.flatMap((row) => {
      if (/funding/i.test(row.text("type"))) {
        source.warn("Funding payments belong to no one trade, and were left out.");
        return row.skip("funding");
      }
      const [isSpot, buy] = [row.has("spot"), row.isBuy("side")];
      const instrument = readPair(row, isSpot);
      const base = baseCoin(instrument);
      const quantity = row.quantity("quantity", buy, splitCoin(row.text("quantity"), base)[0]);
      const parts = { instrument, time: row.time("time"), quantity, price: row.price("price", instrument) };
      const place = { brokerAccount: isSpot ? "spot" : "futures", closes: (isSpot && !buy) || undefined };
      const fill = row.fill({ ...parts, ...place }, { gross: row.stated("amount", splitCoin(row.text("amount"))[0]) });
      const [fee, coin] = splitCoin(row.text("fee"), base);
      // A spot fee is taken from the coin that is received.
      const paidIn = coin || (row.isBlank("feeCoin") ? "" : row.text("feeCoin")) || (isSpot && buy ? base : "");
      return withCoinFee(source, fill, row.isBlank("fee") ? "0" : row.number("fee", fee), paidIn);
    });
    return fills && { fills, newestFirst: true };
  },
};

const closedHeadings = {
  symbol: ["Contracts", "Market"],
  side: ["Closing Direction"],
  quantity: ["Qty"],
  entryPrice: ["Entry Price"],
  exitPrice: ["Exit Price"],
  pnl: ["Closed P&L"],
  time: ["Trade Time(UTC)", "Trade Time"],
};

/** Closed P&L. A row is a trade with no time of entry, and its P&L is after fees and funding. */
export const bybitClosedPnl: Layout = {
  format: "bybit",
  name: "Bybit",
  read(source): Statement | undefined {
    const required = ["symbol", "side", "quantity", "entryPrice", "exitPrice", "pnl", "time"] as const;
    const trades = source.rows({ headings: closedHeadings, required, totalled: ["pnl"], ...HABITS })?.map((row) => {
      const [instrument, time] = [readPair(row, false), row.time("time")];
      const [entry, exit] = [row.price("entryPrice", instrument), row.price("exitPrice", instrument)].map((price) => ({
        price,
        time,
      }));
      const quantity = unsigned(row.quantity("quantity"));
      const pair = { brokerAccount: "futures", instrument, long: !row.isBuy("side"), quantity, entry, exit, fees: "0" };
      const fees = grossFromPrices(pair).minus(row.number("pnl"));
      if (fees.abs().gt(new Exact(quantity).times(exit.price).times(0.05)))
        row.fail("pnl", "is far from what the prices give");
      source.report.unchecked.add("Fees and funding are taken as what Closed P&L leaves over.");
      return wholeTrade(row, { ...pair, fees: fees.toString() });
    });
    return trades && { trades };
  },
};
