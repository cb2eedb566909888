// What Interactive Brokers' activity statements and Flex reports share.

import { groupBy } from "../../../runtime/group-by.ts";
import { DAY_MS } from "../../bars.ts";
import { Exact } from "../../exact.ts";
import { type Activity, payFor } from "../reading/activity.ts";
import { findOption } from "../reading/option-names.ts";
import { type StatementRow, unsigned } from "../reading/row.ts";
import { shortName } from "../report.ts";
import type { AssetType, Fill } from "../statement.ts";

export const HABITS = { timezone: "America/New_York", dateOrder: "locale" } as const;

const CATEGORIES: [RegExp, AssetType][] = [
  [/options|^(OPT|FOP|FSFOP)$/i, "options"],
  [/^futures|^FUT$/i, "futures"],
  [/^(stocks|mutual\sfunds|warrants|cfds|structured)|^(STK|FUND|WAR|CFD|IOPT)$/i, "stocks"],
  [/^crypto/i, "crypto"],
];

export function isBond(category: string): boolean {
  return /bond|bill/i.test(category);
}

/** Undefined for a category that is not read, such as conversions of currency. */
export function assetTypeOf(category: string): AssetType | undefined {
  return isBond(category) ? "stocks" : CATEGORIES.find(([pattern]) => pattern.test(category))?.[1];
}

export function leaveOut<Field extends string>(row: StatementRow<Field>, category: string): [] {
  const what = `Rows in the category "${category.slice(0, 50)}" were left out`;
  row.source.warn(`${what}: only shares, bonds, options, futures and crypto are read.`);
  return row.skip(/^(cash|forex)/i.test(category) ? "currency conversion" : category);
}

/** O opens, C closes, both cross zero, and Ca is a cancellation. The realised P&L is after fees. */
export function effectOf(codes: string, realized: string | undefined): Pick<Fill, "closes" | "cancels" | "realized"> {
  const [opens, closes, cancels] = ["O", "C", "CA"].map((code) => codes.toUpperCase().split(/\W+/).includes(code));
  const isRealized = realized !== undefined && (closes || (!opens && Number(realized) !== 0));
  return {
    closes: (!opens && (closes || isRealized)) || undefined,
    cancels: cancels || undefined,
    realized: isRealized ? { net: realized } : undefined,
  };
}

export const actionHeadings = {
  category: ["Asset Category", "AssetClass"],
  currency: ["Currency", "CurrencyPrimary"],
  account: ["Account", "ClientAccountID", "accountId"],
  symbol: ["ActionDescription", "Description"],
  time: ["Date/Time", "Report Date"],
  quantity: ["Quantity"],
  proceeds: ["Proceeds"],
  realized: ["Realized P/L", "FifoPnlRealized"],
  level: ["LevelOfDetail"],
};
export type ActionField = keyof typeof actionHeadings;

const DESCRIPTION = /^([^(]{1,50})\((\w+)\)\s(.*)\(([^,()]{1,50}),.*?(\w*)\)$/s;

/** A corporate action is described as `OLD(old id) Split 1 for 10 (THIS ROW'S SYMBOL, NAME, its id)`. */
export function readCorporateAction(
  row: StatementRow<ActionField>,
  activity: Activity<ActionField>,
  account: string,
): void {
  const description = row.text("symbol");
  if (!row.isNonZero("quantity") || /^summary$/i.test(row.text("level"))) return;
  const [, before, oldId, what = "", named = "", id] =
    (description.length < 500 && DESCRIPTION.exec(description)) || [];
  const isSplit = /split/i.test(what);
  if (!isSplit && !/merged|change|consolidat/i.test(what)) {
    row.skip("corporate action");
    row.warn(`the corporate action "${description.slice(0, 100)}" was not followed.`);
    return;
  }
  const symbol = named.replace(/^\d{8,}|\.OLD$/g, "");
  const assetType = findOption(symbol) ? "options" : "stocks";
  const instrument = row.instrument({ assetType, currency: row.text("currency") }, symbol);
  const event = { brokerAccount: row.text("account") || account, instrument, time: row.time("time") };
  const quantity = row.quantity("quantity");
  const ratio = /split\s(\d+)\sfor\s([1-9]\d*)/i.exec(what);
  if (/merged.*for\s[A-Z]{3}\s[\d.]+\sper\sshare/i.test(what)) {
    const value = unsigned(row.amount("proceeds"));
    const price = new Exact(value).div(unsigned(quantity)).toDecimalPlaces(8).toString();
    activity.add(row.fill({ ...event, quantity, price, value, ...effectOf("C", row.optionalNumber("realized")) }));
    return;
  }
  // A short position's old shares have a positive quantity.
  const isOld = named !== symbol || (id !== oldId ? false : undefined);
  const terms = ratio ? { from: ratio[2], to: ratio[1] } : undefined;
  activity.convert(row, { ...event, quantity, isOld, isSplit, terms, group: before });
}

export const settlementHeadings = {
  account: ["Account", "ClientAccountID", "accountId"],
  symbol: ["Symbol"],
  date: ["Date"],
  type: ["Transaction Type", "Type"],
  proceeds: ["Proceeds"],
};

/** An index option is booked away at no price, and the cash that it settled for is listed among the exercises. */
export function addCashSettlements(rows: StatementRow<keyof typeof settlementHeadings>[], fills: Fill[]): void {
  const keyOf = (symbol: string, wallMs: number): string => `${symbol}|${Math.floor(wallMs / DAY_MS)}`;
  const unpriced = fills.filter(({ instrument, price }) => instrument.assetType === "options" && Number(price) === 0);
  const removals = groupBy(unpriced, (fill) => keyOf(fill.writtenSymbol ?? "", fill.wallMs));
  for (const row of rows.filter((each) => /^cash\ssettlement$/i.test(each.text("type")))) {
    const found = removals.get(keyOf(row.text("symbol"), row.time("date").wallMs)) ?? [];
    const settled = found.filter(({ brokerAccount }) => ["", brokerAccount].includes(row.text("account")));
    if (settled.length === 0 || row.isBlank("proceeds")) {
      const why = settled.length === 0 ? "matches no exercise" : "has no Proceeds; add that field to the query";
      row.warn(`the cash settlement of ${shortName(row.text("symbol"))} ${why}. The trade's P&L lacks that cash.`);
      row.source.report.unchecked.add("A cash settlement could not be added to its trade.");
      continue;
    }
    payFor(settled, unsigned(row.number("proceeds")));
    // The broker's P&L on the exercise itself leaves the cash out.
    for (const fill of settled) fill.realized = undefined;
  }
}
