import { type DateOrder, numericDate } from "./times.ts";

/** How a kind of file writes its dates. `locale` is as the computer that saved it is set. */
export type UsualDateOrder = "mdy" | "ymd" | "locale";

export interface DateEvidence {
  /** The cells that are being read, starting with the column in question. */
  values: Iterable<string>;
  /** The file's other cells. */
  others: Iterable<string>;
  usual?: UsualDateOrder;
  hasDecimalComma(): boolean;
}

interface WrittenDate {
  parts: string[];
  separator: string;
  hasHalfDay: boolean;
}

const HAS_DATE = /\d[-/.] ?\d\d?[-/.]/;

/** The order of a column's dates, if the dates themselves, the kind of file or its other habits settle it. */
export function settleDateOrder({ values, others, usual, hasDecimalComma }: DateEvidence): DateOrder | undefined {
  const dates: WrittenDate[] = [];
  for (const date of datesIn(values)) {
    // Most files show their order within a few rows.
    const proven = mayStartWithYear(date) || Number(date.parts[0]) > 31 ? undefined : provenOrder([date]);
    if (proven) return provenOrder(dates) ?? proven;
    dates.push(date);
  }
  if (dates.every(mayStartWithYear) && usual !== "mdy") {
    if (usual === "ymd" && dates[0].separator === "-") return "ymd";
    if (dates.some(({ parts }) => Number(parts[0]) > 31)) return "ymd";
    // In 26-04-09 and 26-04-14 the 26 is no proof of a day. Days change more often than years do.
    const [firsts, lasts] = [0, 2].map((at) => new Set(dates.map(({ parts }) => parts[at])).size);
    const isYearLike = firsts < lasts || (firsts === lasts && dates[0].separator === "-");
    if (isYearLike && dates.every(({ parts }) => Number(parts[0]) > 12)) return undefined;
  }
  const proven = provenOrder(dates) ?? provenOrder(datesIn(others));
  if (proven) return proven;
  if (dates.every(({ parts }) => Number(parts[0]) === Number(parts[1]))) return "mdy";
  if (!usual) return undefined;
  // No locale writes the month first with dots.
  if (dates[0].separator === ".") return "dmy";
  return usual === "mdy" ? usual : localeOrder(dates, hasDecimalComma());
}

function* datesIn(values: Iterable<string>): Iterable<WrittenDate> {
  for (const value of values) {
    const date = HAS_DATE.test(value) ? numericDate(value) : undefined;
    if (date && date.parts[0].length < 4) yield { ...date, hasHalfDay: /\d\s?[ap]\.?m\b/i.test(value) };
  }
}

function mayStartWithYear({ parts }: WrittenDate): boolean {
  return parts.every((part) => part.length === 2) && Number(parts[1]) <= 12 && Number(parts[2]) <= 31;
}

function provenOrder(dates: Iterable<WrittenDate>): DateOrder | undefined {
  for (const { parts } of dates) {
    const [first, second] = parts.map(Number);
    if (first > 12 && second <= 12) return "dmy";
    if (second > 12 && first <= 12) return "mdy";
  }
  return undefined;
}

/** The United States writes 4/7/2026 4:09 PM, Australia 7/04/2026 4:09 PM, and France 07/04/2026 beside 0,62. */
function localeOrder(dates: WrittenDate[], hasDecimalComma: boolean): DateOrder | undefined {
  if (dates.some(({ parts }) => parts[0].length === 1 && parts[1].startsWith("0"))) return "dmy";
  if (dates.some(({ hasHalfDay }) => hasHalfDay)) return "mdy";
  const isUnpadded = dates.some(({ parts }) => parts[0].length === 1 || parts[1].length === 1);
  if (isUnpadded === hasDecimalComma) return undefined;
  return isUnpadded ? "mdy" : "dmy";
}
