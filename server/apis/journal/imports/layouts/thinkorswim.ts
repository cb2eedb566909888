import { MINUTE_MS } from "../../../../trading/bars.ts";
import { Exact, stored, sum } from "../../../../trading/exact.ts";
import type { Row } from "../../../../trading/files/rows.ts";
import type { Sheet } from "../../../../trading/files/sheet.ts";
import { isBuy, negated, readAmount, readPrice, readQuantity, readTime } from "../reading/cells.ts";
import type { Layout, Source } from "../reading/source.ts";
import type { Fill, Instrument, Statement } from "../statement.ts";

const tradeHeadings = {
  time: ["Exec Time"],
  side: ["Side"],
  quantity: ["Qty"],
  effect: ["Pos Effect"],
  symbol: ["Symbol"],
  expiry: ["Exp"],
  strike: ["Strike"],
  type: ["Type"],
  price: ["Price"],
};

const cashHeadings = {
  date: ["Exec Date", "Date"],
  time: ["Exec Time", "Time"],
  type: ["Type"],
  description: ["Description"],
  miscFees: ["Misc Fees"],
  commission: ["Commissions & Fees"],
};

/** An account statement. Fills are in Account Trade History, and their fees only in the cash sections. */
export const thinkorswim: Layout = {
  format: "thinkorswim",
  name: "thinkorswim",
  read(source): Statement | undefined {
    const required = ["time", "side", "quantity", "symbol", "price"] as const;
    const sheet = source.section(/^Account Trade History/i, { headings: tradeHeadings, required, dateOrder: "mdy" });
    if (!sheet) return undefined;
    const account = source.table.rows.map((row) => /^Account\sStatement\sfor\s(\S+)/i.exec(row.cells[0])).find(Boolean);
    let timed = sheet.rows[0];
    const fills = sheet.rows.map((row): Fill => {
      sheet.checkWidth(row);
      // Only the first leg of a spread carries its time.
      if (sheet.text(row, "time") !== "") timed = row;
      const instrument = readInstrument(source, sheet, row);
      return {
        brokerAccount: account?.[1] ?? "",
        instrument,
        ...readTime(sheet, timed, "time"),
        quantity: readQuantity(sheet, row, "quantity", isBuy(sheet, row, "side")),
        price: readPrice(sheet, row, "price", instrument),
        fee: "0",
        closes: /close/i.test(sheet.text(row, "effect")) || undefined,
      };
    });
    addFees(source, fills);
    return { fills, newestFirst: true };
  },
};

function readInstrument(source: Source, sheet: Sheet<keyof typeof tradeHeadings>, row: Row): Instrument {
  const type = sheet.text(row, "type").toUpperCase();
  const symbol = sheet.text(row, "symbol");
  if (type !== "CALL" && type !== "PUT") {
    return source.instrument(sheet, row, { assetType: type === "STOCK" || type === "ETF" ? "stocks" : undefined });
  }
  // An option on a future is written "/ESH25 1/50 ...", where 50 is its multiplier.
  const pointValue = / 1\/(\d+)/.exec(symbol)?.[1];
  const expiry = sheet.text(row, "expiry").replaceAll("-", " ").replace(/ \(.*/, "");
  const name = `${symbol.split(" ")[0]} ${expiry} ${sheet.number(row, "strike")} ${type}`;
  return source.instrument(sheet, row, { assetType: "options", pointValue }, name);
}

/** A cash row names no fill, so its fee is shared among that minute's fills of the symbol and side it describes. */
function addFees(source: Source, fills: Fill[]): void {
  const byMinute = new Map<number, Fill[]>();
  for (const fill of fills) {
    const minute = Math.floor(fill.wallMs / MINUTE_MS);
    byMinute.set(minute, [...(byMinute.get(minute) ?? []), fill]);
  }
  const shape = {
    headings: cashHeadings,
    required: ["date", "time", "type", "description"],
    dateOrder: "mdy",
  } as const;
  const sheets = [/^Cash Balance/i, /^Futures Statements/i].flatMap((title) => source.section(title, shape) ?? []);
  if (sheets.length === 0) source.warn("The statement has no Cash Balance section, so its trades have no fees.");
  for (const sheet of sheets) {
    for (const row of sheet.rows) {
      if (sheet.text(row, "type").toUpperCase() !== "TRD") continue;
      const fee = new Exact(negated(readAmount(sheet, row, "miscFees", "commission")));
      if (fee.isZero()) continue;
      const minute = Math.floor(readTime(sheet, row, "date", "time").wallMs / MINUTE_MS);
      const charged = describedFills(sheet.text(row, "description"), byMinute.get(minute) ?? []);
      if (charged.length === 0) source.warn(`Line ${row.line}: a fee of ${fee} matches no fill and was left out.`);
      share(fee, charged);
    }
  }
}

function describedFills(description: string, fills: Fill[]): Fill[] {
  const words = description.toUpperCase().split(/[\s:/]+/);
  const named = fills.filter(({ instrument }) => {
    const name = instrument.symbol.split(" ")[0].replace("/", "");
    return words.some((word) => (instrument.contract ? word.startsWith(name) : word === name));
  });
  const onOptions = words.includes("CALL") || words.includes("PUT");
  const alike = named.filter((fill) => (fill.instrument.assetType === "options") === onOptions);
  // A spread lists its strikes as 100/105, and its legs are on both sides.
  if (/\d\/\d+(\.\d+)? (CALL|PUT)/i.test(description)) return alike;
  const sameSide = alike.filter((fill) => fill.quantity.startsWith("-") === words.includes("SOLD"));
  const price = Number(/@([\d.]+)/.exec(description)?.[1]);
  const samePrice = sameSide.filter((fill) => Number(fill.price) === price);
  return samePrice.length > 0 ? samePrice : sameSide;
}

function share(fee: Exact, fills: Fill[]): void {
  const total = sum(fills.map((fill) => new Exact(fill.quantity).abs()));
  let left = fee;
  for (const [index, fill] of fills.entries()) {
    const part = index === fills.length - 1 ? left : stored(fee.times(new Exact(fill.quantity).abs()).div(total));
    fill.fee = new Exact(fill.fee).plus(part).toString();
    left = left.minus(part);
  }
}
