import { findHeader } from "../../files/header.ts";
import type { StatementRow } from "../reading/row.ts";
import type { Layout, Source } from "../reading/source.ts";
import { isTotal } from "../reading/totals.ts";
import type { Fill, Instrument, Statement } from "../statement.ts";
import { cashRows, readCashAlone, withCash } from "./thinkorswim-cash.ts";

const headings = {
  time: ["Exec Time"],
  spread: ["Spread"],
  side: ["Side"],
  quantity: ["Qty"],
  effect: ["Pos Effect"],
  symbol: ["Symbol"],
  expiry: ["Exp"],
  strike: ["Strike"],
  type: ["Type"],
  price: ["Price"],
};
type Row = StatementRow<keyof typeof headings>;

const SHAPE = { headings, required: ["time", "side", "quantity", "symbol", "price"], dateOrder: "mdy" } as const;

/** An account statement, or one of its tables alone. Fills are in Account Trade History, and fees in the cash tables. */
export const thinkorswim: Layout = {
  format: "thinkorswim",
  name: "thinkorswim",
  read(source): Statement | undefined {
    const rows = source.section(/^(Account Trade History|Filled Orders)/i, SHAPE) ?? untitledRows(source);
    const cash = cashRows(source);
    if (!rows && !cash) return undefined;
    const title = source.table.rows.map((row) => /^Account\sStatement\sfor\s(\S+)/i.exec(row.cells[0])).find(Boolean);
    const brokerAccount = title?.[1] ?? "";
    if (!rows) return { fills: readCashAlone(source, cash ?? [], brokerAccount), hasUnmarkedSales: true };

    let timed = rows[0];
    const trades = rows.filter((row) => !isTotal(row, SHAPE.required));
    const fills = trades.map((row): Fill => {
      row.sheet.checkWidth(row.raw);
      // Only the first leg of a spread carries its time.
      if (row.text("time") !== "") timed = row;
      const instrument = readInstrument(row);
      return row.fill({
        brokerAccount,
        instrument,
        time: timed.time("time"),
        quantity: row.quantity("quantity", row.isBuy("side")),
        price: row.price("price", instrument),
        closes: /close/i.test(row.text("effect")) || undefined,
      });
    });
    if (!cash) source.warnOfNoFees("A statement without its Cash Balance section");
    return { fills: cash ? withCash(source, fills, cash, brokerAccount) : fills, newestFirst: true };
  },
};

function untitledRows(source: Source): Row[] | undefined {
  const shape = { ...SHAPE, required: [...SHAPE.required, "spread", "effect", "strike"] } as const;
  const header = source.header(shape);
  // Beside a cash table, it is a part of a statement whose titles were lost.
  const isAlone = !findHeader(source.table, { reference: ["Ref #"] }, ["reference"]);
  return header && (isAlone ? source.rows(shape) : source.untilTitle(header, shape));
}

function readInstrument(row: Row): Instrument {
  const [type, symbol] = [row.text("type").toUpperCase(), row.text("symbol")];
  if (type !== "CALL" && type !== "PUT") {
    return row.instrument({ assetType: type === "STOCK" || type === "ETF" ? "stocks" : undefined });
  }
  // An option on a future is written "/ESH25 1/50 ...", where 50 is its multiplier.
  const pointValue = /\s1\/([1-9]\d*)/.exec(symbol)?.[1];
  const written = row.text("expiry").replace(/\s\(.*/, "");
  // A spreadsheet may have made a date of the expiry.
  const expiry = /^[\d/.-]+$/.test(written)
    ? new Date(row.time("expiry").wallMs).toISOString().slice(0, 10)
    : written.replaceAll("-", " ");
  const name = `${symbol.split(/\s/)[0]} ${expiry} ${Number(row.number("strike"))} ${type}`;
  return row.instrument({ assetType: "options", pointValue }, name);
}
