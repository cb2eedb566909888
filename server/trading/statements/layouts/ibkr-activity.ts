import { sum } from "../../exact.ts";
import { type Headings, matchColumns } from "../../files/header.ts";
import type { Row } from "../../files/rows.ts";
import { Activity, withTickerChanges } from "../reading/activity.ts";
import { impliedPointValue } from "../reading/amounts.ts";
import { negated, type StatementRow } from "../reading/row.ts";
import type { Layout, Source } from "../reading/source.ts";
import { compareTotal } from "../reading/totals.ts";
import type { Fill, Statement } from "../statement.ts";
import * as ibkr from "./ibkr-terms.ts";

const headings = {
  kind: ["DataDiscriminator"],
  category: ["Asset Category"],
  currency: ["Currency"],
  account: ["Account"],
  symbol: ["Symbol"],
  time: ["Date/Time"],
  quantity: ["Quantity"],
  price: ["T. Price"],
  proceeds: ["Proceeds", "Notional Value"],
  fee: ["Comm/Fee"],
  realized: ["Realized P/L"],
  code: ["Code"],
};
type TradeRow = StatementRow<keyof typeof headings>;

/** An activity statement. Every row starts with its section's name, and a section can have several headers. */
export const ibkrActivity: Layout = {
  format: "ibkr",
  name: "Interactive Brokers",
  read(source): Statement | undefined {
    const rows = section(source, /^trades$/i, headings);
    if (!rows.some((row) => row.has("kind"))) return undefined;
    const about = source.table.rows.find(
      ({ cells }) => /^Account\sInformation$/.test(cells[0]) && cells[2] === "Account",
    );
    const account = about?.cells[3]?.split(" ")[0] ?? "";
    const activity = new Activity<ibkr.ActionField>();
    const fills = executions(rows).flatMap((row) => readFill(row, account));
    for (const fill of fills) activity.add(fill);
    for (const row of section(source, /^corporate\sactions$/i, ibkr.actionHeadings)) {
      ibkr.readCorporateAction(row, activity, account);
    }
    ibkr.addCashSettlements(section(source, /exercises/i, ibkr.settlementHeadings), fills);
    // A security whose ticker changed is listed once, under both.
    const listed = section(source, /^financial\sinstrument\sinformation$/i, { symbol: ["Symbol"] });
    const aliases = new Map(
      listed.flatMap((row) =>
        row
          .text("symbol")
          .split(/,\s*/)
          .map((name) => [name, row.text("symbol")]),
      ),
    );
    const ids = new Map(fills.map((fill) => [fill, aliases.get(fill.writtenSymbol ?? "") ?? ""]));
    return { fills: withTickerChanges(activity.finish(source), ids) };
  },
};

function section<Field extends string>(
  source: Source,
  name: RegExp,
  fields: Headings<Field | "symbol">,
): StatementRow<Field>[] {
  const blocks: { index: number; row: Row; rows: Row[] }[] = [];
  for (const [index, row] of source.table.rows.entries()) {
    if (!name.test(row.cells[0])) continue;
    if (/^header$/i.test(row.cells[1])) blocks.push({ index, row, rows: [] });
    else if (/^(data|subtotal)$/i.test(row.cells[1])) blocks.at(-1)?.rows.push(row);
  }
  return blocks.flatMap(({ index, row, rows }) =>
    source.rowsUnder<Field>({ index, row, columns: matchColumns(row, fields) }, rows, ibkr.HABITS),
  );
}

/** An Order row totals the Trade rows under it, when there are any. A SubTotal row totals one symbol's. */
function executions(rows: TradeRow[]): TradeRow[] {
  const is = (at: number, kind: string): boolean => rows[at]?.text("kind").toLowerCase() === kind;
  let symbolRows: TradeRow[] = [];
  return rows.filter((row, at) => {
    if (/^subtotal$/i.test(row.raw.cells[1])) {
      if (symbolRows.length > 0 && row.isNonZero("proceeds")) {
        const ours = sum(symbolRows.map((each) => each.amount("proceeds")));
        compareTotal(row, "the subtotal of Proceeds", row.number("proceeds"), ours);
      }
      symbolRows = [];
      return false;
    }
    if (!is(at, "trade") && !(is(at, "order") && !is(at + 1, "trade"))) {
      row.skip(is(at, "order") ? "order, whose executions were read" : row.text("kind"));
      return false;
    }
    if (symbolRows[0]?.text("symbol") !== row.text("symbol")) symbolRows = [];
    symbolRows.push(row);
    return true;
  });
}

function readFill(row: TradeRow, account: string): Fill[] {
  const category = row.text("category");
  const assetType = ibkr.assetTypeOf(category);
  if (!assetType) return ibkr.leaveOut(row, category);
  row.sheet.checkWidth(row.raw);
  const quantity = row.quantity("quantity");
  // Proceeds reveal the multiplier of any contract, including futures that the table lacks.
  const isContract = assetType === "options" || assetType === "futures" || /^(warrants|structured)/i.test(category);
  const implied = isContract ? impliedPointValue(row.amount("proceeds"), quantity, row.number("price")) : undefined;
  const pointValue = ibkr.isBond(category) ? "0.01" : implied;
  // A bond's symbol ends in the yield that it was traded at.
  const symbol = ibkr.isBond(category) ? row.text("symbol").replace(/\s[\d.]+%$/, "") : undefined;
  const instrument = row.instrument({ assetType, pointValue, currency: row.text("currency") }, symbol);
  const fill = {
    brokerAccount: row.text("account") || account,
    instrument,
    time: row.time("time"),
    quantity,
    price: row.price("price", instrument),
    fee: negated(row.amount("fee")),
    ...ibkr.effectOf(row.text("code"), row.optionalNumber("realized")),
  };
  return [row.fill(fill, { gross: row.stated("proceeds") })];
}
