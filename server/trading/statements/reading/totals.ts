import { type Exact, sum } from "../../exact.ts";
import { noteAgreement, noteDifference } from "../report.ts";
import type { StatementRow } from "./row.ts";
import type { Source } from "./source.ts";

const TOTAL = /^(grand |sub|transactions )?(totals?|sum)\b/i;

/** SUM is also a ticker, so a row that starts with it and has all that a trade needs is a trade. */
export function isTotal<Field extends string>(
  { raw, sheet }: StatementRow<Field>,
  required: readonly (Field | "symbol")[],
): boolean {
  const first = raw.cells.find(Boolean) ?? "";
  if (!TOTAL.test(first)) return false;
  return first !== sheet.text(raw, "symbol") || required.some((field) => sheet.text(raw, field) === "");
}

/** A total cannot say which trade is off, so a difference is reported and changes nothing. */
export function compareTotal(
  { source: { report }, line }: { source: Source; line: number },
  name: string,
  theirs: string,
  ours: Exact,
  rounding = 0.009,
): void {
  if (ours.minus(theirs).abs().lte(rounding)) noteAgreement(report, "total", name);
  else noteDifference(report, "total", name, "unresolved", { line, basis: "the rows add up to", ours, theirs });
}

export function checkTotal<Field extends string>(
  total: StatementRow<Field>,
  rows: StatementRow<Field>[],
  field: Field,
): void {
  const text = total.text(field).replace(TOTAL, "").replace(/^:\s*/, "");
  if (!/\d/.test(text)) return;
  const ours = sum(rows.map((row) => row.amount(field)));
  compareTotal(total, `the total of ${total.sheet.heading(field)}`, total.number(field, text), ours);
}
