import { grossFromPrices, identityOf, type Pair, wholeTrade } from "../reading/paired-rows.ts";
import type { Layout } from "../reading/source.ts";
import type { Statement } from "../statement.ts";
import { feeReader, readInstrument, readPrice } from "./generic-cells.ts";
import { type GenericField, type GenericRow, genericRows } from "./generic-columns.ts";

const FIELDS = ["symbol", "side", "quantity", "entry_price", "exit_price"] as const;

/** Any table with one closed trade to a row. */
export const genericTrades: Layout = {
  format: "generic",
  name: "Any CSV",
  read(source): Statement | undefined {
    const found = genericRows(source, [...FIELDS, "entry_time"], [...FIELDS, "date"]);
    if (!found) return undefined;
    const rows = found.rows.filter((row) => {
      const kind = row.isBlank("entry_price") && row.isBlank("quantity") ? row.text("side") || "row with no trade" : "";
      const isOpen = row.isBlank("exit_price") && row.isBlank("exit_time") && kind === "";
      if (isOpen) row.warn("the trade has no exit, so it was left out.");
      if (isOpen || kind) row.skip(kind || "open trade");
      return !isOpen && !kind;
    });
    const feeOf = feeReader(rows, found.costs, false);
    const trades = rows.map((row) => {
      const instrument = readInstrument(row, "entry_price");
      const opened = row.moment("entry_time", "date");
      const closed = row.has("exit_time") ? row.moment("exit_time", "date") : opened;
      if (closed.timeMs < opened.timeMs) row.fail("exit_time", "is before the entry");
      const pair: Pair = {
        brokerAccount: row.text("account"),
        instrument,
        long: row.isBuy("side"),
        quantity: row.quantity("quantity"),
        entry: { price: readPrice(row, "entry_price", instrument), time: opened },
        exit: { price: readPrice(row, "exit_price", instrument), time: closed },
        fees: feeOf(row, instrument.currency),
      };
      const pnl = { net: row.stated("net_pnl"), gross: row.stated("gross_pnl"), either: moneyIn(row, pair) };
      return { ...wholeTrade(row, { ...pair, pnl }), formerIdentity: formerIdentity(row, pair) };
    });
    return { trades };
  },
};

/** A column headed just Profit or P&L may hold points or a percentage. */
function moneyIn(row: GenericRow, pair: Pair): ReturnType<GenericRow["stated"]> {
  const stated = /[%a-z]$/i.test(row.text("pnl")) && !/[A-Z]{3}$/.test(row.text("pnl")) ? undefined : row.stated("pnl");
  const [gross, size] = [grossFromPrices(pair).toNumber(), Math.abs(Number(pair.quantity))];
  const points = gross / Number(pair.instrument.pointValue);
  const is = (figure: number): boolean => Math.abs(Number(stated?.amount) - figure) <= 0.01;
  const isOtherUnit = [points, points / size, (100 * points) / size / Number(pair.entry.price)].some(is);
  if (stated && (is(gross) || is(gross - Number(pair.fees)) || !isOtherUnit)) return stated;
  if (!row.isBlank("pnl")) row.source.report.unchecked.add(`"${row.sheet.heading("pnl")}" is not in money.`);
  return undefined;
}

/** Version 0.1 took the symbol from its own cell alone, and read both `1 201,125` and `110 040` as their digits. */
function formerIdentity(row: GenericRow, pair: Pair): string {
  const misread = (field: GenericField, value: string): string =>
    /^\d{1,3}(\s\d{3})*[\s,]\d{3}$/.test(row.text(field)) && /\s/.test(row.text(field))
      ? row.text(field).replace(/\D/g, "")
      : value;
  const written = row.text("symbol").toUpperCase().replace(/\s+/g, " ");
  return identityOf({
    ...pair,
    instrument: pair.instrument.option ? { ...pair.instrument, symbol: written } : pair.instrument,
    quantity: misread("quantity", pair.quantity),
    entry: { ...pair.entry, price: misread("entry_price", pair.entry.price) },
    exit: { ...pair.exit, price: misread("exit_price", pair.exit.price) },
  });
}
