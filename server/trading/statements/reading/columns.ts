import { findColumn, type Header, headingKey } from "../../files/header.ts";
import type { Row } from "../../files/rows.ts";
import { type Report, shortName } from "../report.ts";
import type { Source } from "./source.ts";

const MAX_LISTED = 100;
const COST =
  /\b(comm|comms|commissions?|fees?|brokerage|charges?|costs|tax|taxes|duty|levy|sec|taf|nscc|finra|nfa|orf|ecn|nasdaq|stt|gst)\b/;
/** Words that make a heading something about a cost, and not the cost. */
const ABOUT_A_COST =
  /%|\b(currency|ccy|coin|asset|unit|rate|type|tier|per|cum|cumulative|after|before|net|incl|inclusive|id|year|lot|code|name|account|firm)\b/;
const TELLING: [RegExp, string][] = [
  [/\b(rebates?|swaps?|funding|financing|rollover|borrow|accrued|slippage)\b/, "a cost or a credit"],
  [/\b(currency|ccy|fx|exchange rate)\b/, "a currency or its rate"],
  [/\bstrike\b/, "a strike"],
  [/\b(exp|expiry|expiration|expires|maturity)\b/, "an expiry"],
  [/\b(multiplier|mult|(contract|lot) size|(point|tick) value)\b/, "a multiplier"],
];

function wordsOf(heading: string): string {
  return heading
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replaceAll("_", " ")
    .toLowerCase();
}

export function isCostHeading(heading: string): boolean {
  const words = wordsOf(heading);
  return COST.test(words) && !ABOUT_A_COST.test(words);
}

/** A broker's layout gives way to the generic one if the user maps a heading that it would not read. */
export function followsMapping({ options, format }: Source, header: Header<string>): boolean {
  if (options.format || !options.columns || format === "generic") return true;
  const read = new Set(Object.values(header.columns));
  return Object.values(options.columns).every((heading) => read.has(findColumn(header.row, [heading]) ?? -1));
}

/** Lists the columns that are not read, and warns of those that hold something and look as if they matter. */
export function accountForColumns(
  report: Report,
  header: Header<string>,
  rows: readonly { raw: Row }[],
  aside?: RegExp,
): void {
  const read = new Set(Object.values(header.columns));
  const unread = [...header.row.cells.entries()].filter(([column, name]) => headingKey(name) && !read.has(column));
  report.ignoredColumns = unread.slice(0, MAX_LISTED).map(([, name]) => shortName(name));
  for (const [column, name] of unread) {
    if (aside?.test(name)) continue;
    const kind = isCostHeading(name) ? "a fee" : TELLING.find(([pattern]) => pattern.test(wordsOf(name)))?.[1];
    const filled = kind && rows.find(({ raw }) => /[1-9]|[A-Z]{3}/.test(raw.cells[column] ?? ""));
    if (!filled) continue;
    report.warnings.add(
      `The column "${shortName(name)}" looks like ${kind}, and was not used (line ${filled.raw.line}).`,
    );
  }
}
