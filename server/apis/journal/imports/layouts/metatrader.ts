import { Exact } from "../../../../trading/exact.ts";
import type { Row } from "../../../../trading/files/rows.ts";
import type { Sheet } from "../../../../trading/files/sheet.ts";
import { isBuy, negated, readAmount, readId, readPrice, readQuantity, readTime } from "../reading/cells.ts";
import { isCurrencyPair } from "../reading/instruments.ts";
import type { Layout, Source } from "../reading/source.ts";
import { ticketTrade } from "../reading/ticket.ts";
import type { Instrument, OpenPosition, Statement, WholeTrade } from "../statement.ts";

const headings = {
  ticket: ["Ticket", "Position"],
  openTime: ["Open Time", "Time"],
  side: ["Type"],
  quantity: ["Size", "Volume"],
  symbol: ["Item", "Symbol"],
  openPrice: ["Price"],
  stop: ["S / L"],
  target: ["T / P"],
  closeTime: ["Close Time", "Time#2"],
  closePrice: ["Price#2"],
  commission: ["Commission"],
  taxes: ["Taxes", "Fee"],
  swap: ["Swap"],
  profit: ["Profit"],
};
type Tickets = Sheet<keyof typeof headings>;

const UNITS_PER_LOT = "100000";
const MAX_LEVEL = 1e10;
/** Deposits, credits and orders that never filled. */
const NOT_A_TRADE = /^(|balance|credit|(buy|sell) (limit|stop).*)$/i;

/** An HTML statement. A row is a whole ticket, and its Profit is already in the account's currency. */
export const metaTrader: Layout = {
  format: "metatrader",
  name: "MetaTrader",
  read(source): Statement | undefined {
    const shape = {
      headings,
      required: ["ticket", "openTime", "side", "quantity", "symbol"],
      dateOrder: "ymd",
    } as const;
    const closed = source.section(/^(Closed Transactions|Positions)/i, shape);
    if (!closed) return undefined;
    const open = source.section(/^Open (Trades|Positions)/i, shape);
    const heading = source.table.rows.slice(0, 10).flatMap((row) => row.cells);
    const about = heading.join(" ");
    const brokerAccount = /(?:Account|A\/C No): +(\S+)/.exec(about)?.[1] ?? "";
    const currency = /(?:Currency: +|Account: +\S+ \()([A-Z]{3})\b/.exec(about)?.[1];

    const trades = ticketRows(closed).map(
      (row): WholeTrade => ({
        identity: `${brokerAccount}|${readId(closed, row, "ticket")}|${readTime(closed, row, "closeTime").wallMs}`,
        brokerAccount,
        currency,
        trade: readTicket(source, closed, row),
      }),
    );
    const openPositions = open ? ticketRows(open).map((row) => readOpenTicket(open, row, brokerAccount)) : [];
    return { trades, openPositions };
  },
};

function ticketRows(sheet: Tickets): Row[] {
  return sheet.rows.filter(
    (row) => /^\d/.test(sheet.text(row, "ticket")) && !NOT_A_TRADE.test(sheet.text(row, "side")),
  );
}

function readTicket(source: Source, sheet: Tickets, row: Row): WholeTrade["trade"] {
  sheet.checkWidth(row);
  const instrument = readInstrument(source, sheet, row);
  const level = (field: "stop" | "target"): string | null => {
    const price = readAmount(sheet, row, field);
    return Number(price) > 0 && Number(price) < MAX_LEVEL ? price : null;
  };
  const trade = ticketTrade({
    instrument,
    long: isBuy(sheet, row, "side"),
    quantity: readQuantity(sheet, row, "quantity"),
    entry: { price: readPrice(sheet, row, "openPrice", instrument), timeMs: readTime(sheet, row, "openTime").timeMs },
    exit: { price: readPrice(sheet, row, "closePrice", instrument), timeMs: readTime(sheet, row, "closeTime").timeMs },
    fees: negated(readAmount(sheet, row, "commission", "taxes", "swap")),
    gross: sheet.number(row, "profit"),
  });
  const asset_config = isCurrencyPair(instrument.symbol) ? { lot_type: "standard" as const } : null;
  return { ...trade, asset_config, sl_price: level("stop"), tp_price: level("target") };
}

function readInstrument(source: Source, sheet: Tickets, row: Row): Instrument {
  const symbol = readSymbol(sheet, row);
  if (isCurrencyPair(symbol)) {
    return source.instrument(sheet, row, { assetType: "forex", pointValue: UNITS_PER_LOT }, symbol);
  }
  // Each broker sizes its own metal and index lots, and only the profit shows how.
  const move = new Exact(sheet.number(row, "closePrice")).minus(sheet.number(row, "openPrice"));
  const implied = new Exact(sheet.number(row, "profit")).div(move.times(readQuantity(sheet, row, "quantity"))).abs();
  const known = implied.isFinite() && !implied.isZero();
  if (!known) source.warn(`Line ${row.line}: the lot size of ${symbol} is unknown. The P&L is the statement's own.`);
  const pointValue = known ? implied.toSignificantDigits(3).toString() : "1";
  return source.instrument(sheet, row, { assetType: "forex", pointValue });
}

function readOpenTicket(sheet: Tickets, row: Row, brokerAccount: string): OpenPosition {
  return {
    brokerAccount,
    symbol: readSymbol(sheet, row),
    quantity: readQuantity(sheet, row, "quantity", isBuy(sheet, row, "side")),
    averagePrice: sheet.number(row, "openPrice"),
    openedAtMs: readTime(sheet, row, "openTime").timeMs,
  };
}

/** Brokers add suffixes to a pair, as in "eurusd.m". */
function readSymbol(sheet: Tickets, row: Row): string {
  const symbol = sheet.text(row, "symbol").toUpperCase();
  return isCurrencyPair(symbol) ? symbol.replace(/[^A-Z]/g, "").slice(0, 6) : symbol;
}
