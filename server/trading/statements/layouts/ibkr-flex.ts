import { groupBy } from "../../../runtime/group-by.ts";
import { sum } from "../../exact.ts";
import { Activity, withTickerChanges } from "../reading/activity.ts";
import { impliedPointValue } from "../reading/amounts.ts";
import { feeInCurrency } from "../reading/currencies.ts";
import { findOption } from "../reading/option-names.ts";
import { negated, type StatementRow, unsigned } from "../reading/row.ts";
import type { Layout, Source } from "../reading/source.ts";
import { isTotal } from "../reading/totals.ts";
import type { Fill, Instrument, Statement } from "../statement.ts";
import { csvTables, type FlexTable, rowsOf, xmlTables } from "./ibkr-flex-tables.ts";
import * as ibkr from "./ibkr-terms.ts";
import { refuseFlexWithoutTrades } from "./other-exports.ts";

/** The CSV's headings, and the XML's attributes where they differ. Trade confirmations have names of their own. */
const headings = {
  account: ["ClientAccountID", "accountId"],
  currency: ["CurrencyPrimary", "currency"],
  category: ["AssetClass", "assetCategory"],
  symbol: ["Symbol"],
  description: ["Description"],
  security: ["Conid"],
  multiplier: ["Multiplier"],
  id: ["TradeID"],
  time: ["DateTime", "TradeTime"],
  date: ["TradeDate"],
  type: ["TransactionType"],
  side: ["Buy/Sell"],
  quantity: ["Quantity", "position"],
  price: ["TradePrice", "Price"],
  proceeds: ["Proceeds", "TradeMoney", "Amount"],
  commission: ["IBCommission", "Commission"],
  commissionCurrency: ["IBCommissionCurrency", "CommissionCurrency"],
  taxes: ["Taxes", "Tax"],
  netCash: ["NetCash"],
  effect: ["Open/CloseIndicator"],
  codes: ["Notes/Codes", "notes", "Code"],
  realized: ["FifoPnlRealized"],
  level: ["LevelOfDetail"],
};
type Row = StatementRow<keyof typeof headings>;

/** A Flex report as XML. */
export const ibkrFlexXml: Layout = {
  format: "ibkr",
  name: "Interactive Brokers",
  read(source): Statement | undefined {
    if (!/<FlexQueryResponse\b/.test(source.opening)) return undefined;
    return readTables(source, xmlTables(source)) ?? refuseFlexWithoutTrades();
  },
};

/** A Flex report as CSV, with or without its records of sections. */
export const ibkrFlex: Layout = {
  format: "ibkr",
  name: "Interactive Brokers",
  read: (source) => readTables(source, csvTables(source)),
};

function readTables(source: Source, tables: FlexTable[]): Statement | undefined {
  const of = (kind: FlexTable["kind"]): FlexTable[] => tables.filter((table) => table.kind === kind);
  if (of("trades").length + of("actions").length === 0) return undefined;
  const rows = of("trades").flatMap((table) => rowsOf(source, table, headings));
  // A query can list each trade at several levels.
  const isAt = (row: Row, level: string): boolean => [level, ""].includes(row.text("level").toUpperCase());
  const level = rows.some((row) => isAt(row, "EXECUTION")) ? "EXECUTION" : "ORDER";
  const activity = new Activity<ibkr.ActionField>();
  const securities = new Map<Fill, string>();
  const lookalikes: Fill[] = [];
  for (const row of rows) {
    const category = row.text("category") || (/^[A-Z]{3}\.[A-Z]{3}$/.test(row.text("symbol")) ? "CASH" : "");
    if (isTotal(row, ["price"]) || row.raw.cells.filter(Boolean).length === 1) row.skip("total or note");
    else if (!isAt(row, level)) {
      row.skip(row.text("level").replaceAll("_", " "));
      if (isAt(row, "ORDER")) lookalikes.push(readFill(row));
    } else if (category !== "" && !ibkr.assetTypeOf(category)) {
      ibkr.leaveOut(row, category);
      lookalikes.push(row.fill(readTerms(row, row.instrument({ assetType: "stocks" }))));
    } else {
      const fill = readFill(row, true);
      activity.add(fill);
      securities.set(fill, row.text("security"));
    }
  }
  if (rows.length > 0 && !rows[0].has("commission")) source.warnOfNoFees("This Flex query");
  const hasUnmarkedSales = rows.some((row) => !row.has("effect") && !row.has("realized"));
  const positions = of("positions").flatMap((table) => rowsOf(source, table, headings));
  if (hasUnmarkedSales && positions.length > 0) markEarlierHoldings([...securities.keys()], positions);
  const exercises = of("exercises").flatMap((table) => rowsOf(source, table, ibkr.settlementHeadings));
  ibkr.addCashSettlements(exercises, [...securities.keys()]);
  for (const table of of("actions")) {
    for (const row of rowsOf(source, table, ibkr.actionHeadings)) ibkr.readCorporateAction(row, activity, "");
  }
  return { fills: withTickerChanges(activity.finish(source), securities), lookalikes, hasUnmarkedSales };
}

function readInstrument(row: Row): Instrument {
  const [category, currency] = [row.text("category"), row.text("currency")];
  const assetType = ibkr.assetTypeOf(category);
  const isContract = assetType === "options" || assetType === "futures";
  const implied = isContract
    ? impliedPointValue(row.amount("proceeds"), row.amount("quantity"), row.amount("price"))
    : undefined;
  const multiplier = row.isNonZero("multiplier") ? unsigned(row.number("multiplier")) : implied;
  // An option on a future has a readable name only in its description.
  const isDescribed = assetType === "options" && !findOption(row.text("symbol")) && findOption(row.text("description"));
  const hints = { assetType, currency, pointValue: ibkr.isBond(category) ? "0.01" : multiplier };
  return row.instrument(hints, row.text(isDescribed ? "description" : "symbol"));
}

function readTerms(row: Row, instrument: Instrument): Parameters<Row["fill"]>[0] {
  const isCancellation = /\(ca\.?\)/i.test(row.text("side"));
  const buy = row.text("side") === "" || isCancellation ? undefined : row.isBuy("side");
  const [quantity, price] = [row.quantity("quantity", buy), row.price("price", instrument)];
  return { brokerAccount: row.text("account"), instrument, time: row.moment("time", "date"), quantity, price };
}

function readFill(row: Row, isChecked = false): Fill {
  row.sheet.checkWidth(row.raw);
  const instrument = readInstrument(row);
  const terms = readTerms(row, instrument);
  const paidIn = row.text("commissionCurrency");
  const commission = feeInCurrency(row.source, row.amount("commission"), paidIn, instrument.currency);
  const isCancellation = /\(ca\.?\)|cancel/i.test(row.text("side") + row.text("type"));
  // An option that is booked away at no price has expired, or been assigned or exercised.
  const isRemoval = instrument.assetType === "options" && Number(terms.price) === 0 && !row.has("effect");
  const codes = [row.text("effect"), row.text("codes"), isCancellation ? "Ca" : "", isRemoval ? "C" : ""].join(";");
  const fee = negated(sum([commission, row.amount("taxes")]).toString());
  const fill = { ...terms, fee, id: row.id("id"), ...ibkr.effectOf(codes, row.optionalNumber("realized")) };
  // The net cash of a future is the day's gain or loss, and that of a bond includes its interest.
  const isPaidInFull =
    /^(STK|OPT|FUND|WAR|CRYPTO)$/i.test(row.text("category")) && ["", instrument.currency].includes(paidIn);
  const amounts = { gross: row.stated("proceeds"), net: isPaidInFull ? row.stated("netCash") : undefined };
  return row.fill(fill, isChecked ? { ...amounts, hasHiddenFees: !row.has("commission") } : undefined);
}

/** More shares sold than bought, with no short position at the end, were held before the report began. */
function markEarlierHoldings(fills: Fill[], positions: Row[]): void {
  const shorts = new Set(
    positions.filter((row) => Number(row.amount("quantity")) < 0).map((row) => row.text("symbol")),
  );
  const shares = fills.filter(({ instrument }) => instrument.assetType === "stocks");
  for (const [symbol, list] of groupBy(shares, (fill) => fill.writtenSymbol ?? "")) {
    if (shorts.has(symbol) || sum(list.map((fill) => fill.quantity)).gte(0)) continue;
    for (const fill of list) if (fill.quantity.startsWith("-")) fill.closes = true;
  }
}
