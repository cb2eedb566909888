import { Exact, sum } from "../../exact.ts";
import { isCurrencyPair } from "../reading/instruments.ts";
import { wholeTrade } from "../reading/paired-rows.ts";
import { negated, type StatementRow } from "../reading/row.ts";
import type { Layout, Source } from "../reading/source.ts";
import { compareTotal } from "../reading/totals.ts";
import type { Instrument, OpenPosition, Statement, WholeTrade } from "../statement.ts";

const headings = {
  ticket: ["Ticket", "Position", "Deal"],
  openTime: ["Open Time", "Time"],
  side: ["Type"],
  direction: ["Direction"],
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
type Ticket = StatementRow<keyof typeof headings>;
type Owner = { brokerAccount: string; currency?: string };

const SHAPE = { headings, required: ["ticket", "openTime", "side", "quantity", "symbol"], dateOrder: "ymd" } as const;
const UNITS_PER_LOT = "100000";
const MAX_LEVEL = 1e10;
/** Deposits, credits and orders that never filled. */
const NOT_A_TRADE = /^(|balance|credit|bonus|charge|correction|commission.*|dividend.*|(buy|sell) (limit|stop).*)$/i;

/** A MetaTrader 4 statement or a MetaTrader 5 report. A row is a whole ticket, with Profit in the account's currency. */
export const metaTrader: Layout = {
  format: "metatrader",
  name: "MetaTrader",
  read(source): Statement | undefined {
    const bare = (): Ticket[] | undefined =>
      source.rows({ ...SHAPE, required: [...SHAPE.required, "stop", "closePrice", "swap", "profit"] });
    const closed = source.section(/^(Closed Transactions|Positions)/i, SHAPE) ?? bare();
    if (!closed) return undefined;
    const owner = ownerOf(source);
    const rows = tickets(closed);
    const trades = rows.map((row) => readTicket(row, owner));
    if (rows.length > 0) checkNetProfit(rows[0], sum(trades.map((trade) => trade.netPnl)));
    const open = tickets(source.section(/^Open (Trades|Positions)/i, SHAPE) ?? []);
    return { trades, openPositions: open.map((row) => readOpenTicket(row, owner)) };
  },
};

/** A MetaTrader 5 report that has Deals and no Positions, as the strategy tester's does. */
export const metaTraderDeals: Layout = {
  format: "metatrader",
  name: "MetaTrader",
  read(source): Statement | undefined {
    const shape = { ...SHAPE, required: [...SHAPE.required, "direction", "swap", "profit"] } as const;
    const deals = source.section(/^Deals/i, shape) ?? source.rows(shape);
    if (!deals) return undefined;
    const { brokerAccount, currency = source.options.accountCurrency } = ownerOf(source);
    const rows = tickets(deals);
    const fills = rows.map((row) => {
      const symbol = readSymbol(row);
      const pointValue = isCurrencyPair(symbol) ? UNITS_PER_LOT : "1";
      const instrument = row.instrument({ assetType: "forex", pointValue, currency }, symbol);
      const [buy, direction] = [row.isBuy("side"), row.text("direction").toLowerCase()];
      const closes = /^out/.test(direction) || undefined;
      return row.fill({
        brokerAccount,
        instrument,
        time: row.time("openTime"),
        quantity: row.quantity("quantity", buy),
        price: row.price("openPrice", instrument),
        fee: negated(row.amount("commission", "taxes", "swap")),
        id: row.id("ticket"),
        closes,
        realized: { gross: row.amount("profit"), isFinal: true },
      });
    });
    if (rows.length > 0)
      checkNetProfit(rows[0], sum(rows.map((row) => row.amount("profit", "commission", "taxes", "swap"))));
    return { fills };
  },
};

function ownerOf(source: Source): Owner {
  const about = source.table.rows
    .slice(0, 10)
    .flatMap((row) => row.cells)
    .join(" ");
  const brokerAccount = /(?:Account|A\/C No):\s+(\S+)/.exec(about)?.[1] ?? "";
  return { brokerAccount, currency: /(?:Currency:\s+|Account:\s+\S+\s\()([A-Z]{3})\b/.exec(about)?.[1] };
}

function tickets(rows: Ticket[]): Ticket[] {
  return rows.filter((row) => {
    if (!/^'?\d/.test(row.text("ticket"))) return false;
    if (!NOT_A_TRADE.test(row.text("side"))) return true;
    if (row.text("side") !== "") row.skip(row.text("side"));
    return false;
  });
}

/** The summary gives the figure in the first filled cell after its label. */
function checkNetProfit(any: Ticket, ours: Exact): void {
  any.source.report.unchecked.add(
    "Each ticket's Profit is the broker's, converted at rates that the file does not give.",
  );
  for (const { line, cells } of any.source.table.rows) {
    const label = cells.findIndex((cell) => /^(Closed\sP\/L|Total\sNet\sProfit):?$/i.test(cell));
    const figure = label < 0 ? undefined : cells.slice(label + 1).find(Boolean);
    if (!figure) continue;
    compareTotal({ source: any.source, line }, cells[label].replace(":", ""), any.number("profit", figure), ours);
    return;
  }
}

function readTicket(row: Ticket, { brokerAccount, currency }: Owner): WholeTrade {
  row.sheet.checkWidth(row.raw);
  const instrument = readInstrument(row);
  const level = (field: "stop" | "target"): string | null => {
    const price = row.amount(field);
    return Number(price) > 0 && Number(price) < MAX_LEVEL ? price : null;
  };
  const exit = { price: row.price("closePrice", instrument), time: row.time("closeTime") };
  const pair = {
    brokerAccount,
    instrument,
    long: row.isBuy("side"),
    quantity: row.quantity("quantity"),
    entry: { price: row.price("openPrice", instrument), time: row.time("openTime") },
    exit,
    fees: negated(row.amount("commission", "taxes", "swap")),
  };
  const whole = wholeTrade(row, pair, new Exact(row.number("profit")));
  const levels = {
    stopPrice: level("stop"),
    targetPrice: level("target"),
    isInLots: isCurrencyPair(instrument.symbol),
  };
  const identity = `${brokerAccount}|${row.id("ticket")}|${exit.time.wallMs}`;
  return { ...whole, identity, currency, trade: { ...whole.trade, ...levels } };
}

function readInstrument(row: Ticket): Instrument {
  const symbol = readSymbol(row);
  if (isCurrencyPair(symbol)) return row.instrument({ assetType: "forex", pointValue: UNITS_PER_LOT }, symbol);
  // Each broker sizes its own metal and index lots, and only the profit shows how.
  const move = new Exact(row.number("closePrice")).minus(row.number("openPrice"));
  const implied = new Exact(row.number("profit")).div(move.times(row.quantity("quantity"))).abs();
  const isKnown = implied.isFinite() && !implied.isZero();
  if (!isKnown) row.warn(`the lot size of ${symbol} is unknown. The P&L is the statement's own.`);
  return row.instrument({ assetType: "forex", pointValue: isKnown ? implied.toSignificantDigits(3).toString() : "1" });
}

function readOpenTicket(row: Ticket, { brokerAccount }: Owner): OpenPosition {
  return {
    brokerAccount,
    symbol: readSymbol(row),
    quantity: row.quantity("quantity", row.isBuy("side")),
    averagePrice: row.number("openPrice"),
    openedAtMs: row.time("openTime").timeMs,
    realizedPnl: "0",
    inFile: true,
  };
}

/** Brokers add suffixes to a pair, as in "eurusd.m". */
function readSymbol(row: Ticket): string {
  const symbol = row.text("symbol").toUpperCase();
  return isCurrencyPair(symbol) ? symbol.replace(/[^A-Z]/g, "").slice(0, 6) : symbol;
}
