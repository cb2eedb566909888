import { Exact, sum } from "../../../../trading/exact.ts";
import type { Row } from "../../../../trading/files/rows.ts";
import type { Sheet } from "../../../../trading/files/sheet.ts";
import type { AssetType } from "../../tables.ts";
import { isBuy, negated, readAmount, readId, readPrice, readQuantity, readTime } from "../reading/cells.ts";
import type { Layout, Source } from "../reading/source.ts";
import { ticketTrade } from "../reading/ticket.ts";
import type { Fill, Instrument, Statement, WholeTrade } from "../statement.ts";
import { type GenericField, genericHeadings } from "./generic-columns.ts";

type Generic = Sheet<GenericField>;

const NEVER_FILLED = /^(cancell?ed|rejected|working|pending)$/i;
const CLOSING = /^(c|close|closing|to close|exit)$/i;
const CLOSING_SIDE = /^(btc|stc)$|close|cover/i;
const ASSET_TYPES: [RegExp, AssetType][] = [
  [/opt|^fop$/i, "options"],
  [/^fut/i, "futures"],
  [/^(stock|stk|equit|share|etf)/i, "stocks"],
  [/^(forex|fx|cash)/i, "forex"],
  [/^crypto/i, "crypto"],
];

/** Any table with one fill to a row. Without a side column, a negative quantity is a sale. */
export const genericFills: Layout = {
  format: "generic",
  name: "Any CSV",
  read(source): Statement | undefined {
    const headings = genericHeadings(source);
    const sheet =
      source.sheet({ headings, required: ["symbol", "quantity", "price", "time"] }) ??
      source.sheet({ headings, required: ["symbol", "quantity", "price", "date"] });
    if (!sheet) return undefined;
    const rows = sheet.rows.filter((row) => !NEVER_FILLED.test(sheet.text(row, "status")));
    const skipped = sheet.rows.length - rows.length;
    if (skipped > 0) source.warn(`${skipped} cancelled, rejected or working orders were left out.`);
    const readFee = feeReader(source, sheet, rows);
    const fills = rows.map((row): Fill => {
      const instrument = readInstrument(source, sheet, row);
      return {
        brokerAccount: sheet.text(row, "account"),
        instrument,
        ...readMoment(sheet, row, sheet.has("time") ? "time" : "date"),
        quantity: readQuantity(sheet, row, "quantity", sheet.has("side") ? isBuy(sheet, row, "side") : undefined),
        price: readPrice(sheet, row, "price", instrument),
        fee: readFee(row),
        id: readId(sheet, row, "id"),
        closes: CLOSING.test(sheet.text(row, "effect")) || CLOSING_SIDE.test(sheet.text(row, "side")) || undefined,
      };
    });
    if (!sheet.has("side") && rows.length > 0 && !fills.some((fill) => fill.quantity.startsWith("-"))) {
      sheet.fail(
        rows[0],
        "quantity",
        "has no side: no quantity is negative, so add a Side column or map it in columns",
      );
    }
    return { fills };
  },
};

/** Any table with one closed trade to a row. */
export const genericTrades: Layout = {
  format: "generic",
  name: "Any CSV",
  read(source): Statement | undefined {
    const required = ["symbol", "side", "quantity", "entry_price", "exit_price"] as const;
    const headings = genericHeadings(source);
    const sheet =
      source.sheet({ headings, required: [...required, "entry_time"] }) ??
      source.sheet({ headings, required: [...required, "date"] });
    if (!sheet) return undefined;
    const readFee = feeReader(source, sheet, sheet.rows);
    const trades = sheet.rows.map((row): WholeTrade => {
      const instrument = readInstrument(source, sheet, row);
      const opened = readMoment(sheet, row, sheet.has("entry_time") ? "entry_time" : "date");
      const closed = sheet.has("exit_time") ? readMoment(sheet, row, "exit_time") : opened;
      if (closed.timeMs < opened.timeMs) sheet.fail(row, "exit_time", "is before the entry");
      const fees = readFee(row);
      const net = sheet.optionalNumber(row, "net_pnl");
      const ticket = {
        instrument,
        long: isBuy(sheet, row, "side"),
        quantity: readQuantity(sheet, row, "quantity"),
        entry: { price: readPrice(sheet, row, "entry_price", instrument), timeMs: opened.timeMs },
        exit: { price: readPrice(sheet, row, "exit_price", instrument), timeMs: closed.timeMs },
        fees,
        gross: net === undefined ? sheet.optionalNumber(row, "gross_pnl") : sum([net, fees]).toString(),
      };
      const brokerAccount = sheet.text(row, "account");
      const amounts = [ticket.quantity, ticket.entry.price, ticket.exit.price].map((amount) => new Exact(amount));
      const identity = [brokerAccount, instrument.symbol, ticket.long, opened.wallMs, closed.wallMs, ...amounts];
      return { identity: identity.join("|"), brokerAccount, currency: instrument.currency, trade: ticketTrade(ticket) };
    });
    return { trades };
  },
};

/** A time of day alone takes its day from the date column. */
function readMoment(sheet: Generic, row: Row, field: GenericField): ReturnType<typeof readTime> {
  const clockOnly = field !== "date" && sheet.has("date") && /^(\d{1,2}:\d\d|\d{6}$|$)/.test(sheet.text(row, field));
  return clockOnly ? readTime(sheet, row, "date", field) : readTime(sheet, row, field);
}

function readInstrument(source: Source, sheet: Generic, row: Row): Instrument {
  const pointValue = sheet.optionalNumber(row, "multiplier");
  if (pointValue !== undefined && !(Number(pointValue) > 0)) sheet.fail(row, "multiplier", "is not above zero");
  const type = sheet.text(row, "asset_type");
  const assetType = type === "" ? undefined : ASSET_TYPES.find(([pattern]) => pattern.test(type))?.[1];
  return source.instrument(sheet, row, { assetType, pointValue, currency: sheet.text(row, "currency") });
}

/** Brokers disagree on the sign of a cost. A file with no positive fee is taken to write costs as negative. */
function feeReader(source: Source, sheet: Generic, rows: Row[]): (row: Row) => string {
  const read = (row: Row): string => readAmount(sheet, row, "commission", "fee");
  let sign = source.options.feeSign;
  if (!sign && !rows.some((row) => Number(read(row)) > 0) && rows.some((row) => Number(read(row)) < 0)) {
    source.warn("Every fee is negative, so they were read as costs. If they are rebates, set fee_sign to positive.");
    sign = "negative";
  }
  return sign === "negative" ? (row): string => negated(read(row)) : read;
}
