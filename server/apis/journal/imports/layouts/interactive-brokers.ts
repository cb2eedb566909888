import { Exact } from "../../../../trading/exact.ts";
import { type Header, matchColumns } from "../../../../trading/files/header.ts";
import type { Row } from "../../../../trading/files/rows.ts";
import type { Sheet } from "../../../../trading/files/sheet.ts";
import type { AssetType } from "../../tables.ts";
import { negated, readAmount, readPrice, readQuantity, readTime } from "../reading/cells.ts";
import type { Layout, Source } from "../reading/source.ts";
import type { Fill, Statement } from "../statement.ts";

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
type Field = keyof typeof headings;

const CATEGORIES: [RegExp, AssetType][] = [
  [/options/i, "options"],
  [/^futures/i, "futures"],
  [/^(stocks|mutual funds|warrants|cfds)/i, "stocks"],
  [/^crypto/i, "crypto"],
];

/** The Trades section of an activity statement. Each asset category can bring a header of its own. */
export const interactiveBrokers: Layout = {
  format: "ibkr",
  name: "Interactive Brokers",
  read(source): Statement | undefined {
    const blocks: { header: Header<Field>; rows: Row[] }[] = [];
    let account = "";
    for (const [index, row] of source.table.rows.entries()) {
      const [section, kind, name, value] = row.cells;
      if (/^Account\sInformation$/.test(section) && name === "Account") account = value?.split(" ")[0] ?? "";
      if (section.toLowerCase() !== "trades") continue;
      if (/^header$/i.test(kind))
        blocks.push({ header: { index, row, columns: matchColumns(row, headings) }, rows: [] });
      if (/^data$/i.test(kind)) blocks.at(-1)?.rows.push(row);
    }
    if (!blocks.some(({ header }) => header.columns.kind !== undefined)) return undefined;
    const fills = blocks.flatMap(({ header, rows }) => {
      const sheet = source.sheetOf(header, rows, { timezone: "America/New_York", dateOrder: "mdy" });
      return executionRows(sheet).flatMap((row) => readFill(source, sheet, row, account) ?? []);
    });
    return { fills };
  },
};

/** An Order row totals the Trade rows under it, when there are any. */
function executionRows(sheet: Sheet<Field>): Row[] {
  const is = (row: Row | undefined, kind: string): boolean => !!row && sheet.text(row, "kind").toLowerCase() === kind;
  return sheet.rows.filter(
    (row, index) => is(row, "trade") || (is(row, "order") && !is(sheet.rows[index + 1], "trade")),
  );
}

function readFill(source: Source, sheet: Sheet<Field>, row: Row, account: string): Fill | undefined {
  const category = sheet.text(row, "category");
  const assetType = CATEGORIES.find(([pattern]) => pattern.test(category))?.[1];
  if (!assetType) {
    source.warn(`Rows in the category "${category}" were left out: only shares, options, futures and crypto are read.`);
    return undefined;
  }
  sheet.checkWidth(row);
  const quantity = readQuantity(sheet, row, "quantity");
  const multiplier = impliedMultiplier(sheet, row, quantity);
  if (/^stocks/i.test(category) && multiplier && Math.abs(Math.log10(Number(multiplier))) >= 1) {
    sheet.fail(row, "proceeds", "is not quantity times price; check the row's decimal and thousands separators");
  }
  const pointValue = assetType === "options" || assetType === "futures" ? multiplier : undefined;
  const instrument = source.instrument(sheet, row, { assetType, pointValue, currency: sheet.text(row, "currency") });
  const codes = sheet.text(row, "code").split(/\W+/);
  const realized = codes.includes("C") ? sheet.optionalNumber(row, "realized") : undefined;
  return {
    brokerAccount: sheet.text(row, "account") || account,
    instrument,
    ...readTime(sheet, row, "time"),
    quantity,
    price: readPrice(sheet, row, "price", instrument),
    fee: negated(readAmount(sheet, row, "fee")),
    closes: (codes.includes("C") && !codes.includes("O")) || undefined,
    realized: realized === undefined ? undefined : { net: realized },
  };
}

/** Proceeds reveal the multiplier of any contract, including futures that the table lacks. */
function impliedMultiplier(sheet: Sheet<Field>, row: Row, quantity: string): string | undefined {
  const face = new Exact(quantity).times(sheet.number(row, "price"));
  const ratio = new Exact(readAmount(sheet, row, "proceeds")).div(face).abs();
  return ratio.isFinite() && !ratio.isZero() ? ratio.toSignificantDigits(4).toString() : undefined;
}
