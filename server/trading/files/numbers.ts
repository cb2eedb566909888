export type DecimalMark = "." | ",";

const MAX_CHARS = 64;
const PLAIN = /^-?\d+(\.\d+)?$/;
const CURRENCY = /(?:US|CA|AU|HK|NZ|[ACRS])?[$€£¥₹]|\b(?:USD[TC]?|EUR|GBP|JPY|CHF|CAD|AUD)\b/g;
/** `1,234` and `1.234` are a thousand and more in one country, and a little over one in the next. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** One number has one kind of separator between its thousands, so the comma of `1 201,125` is a decimal mark. */
const SPELLINGS: Record<DecimalMark, RegExp> = {
  ".": /^(\d*|[1-9]\d{0,2}(?:(?:,\d{2,3})*,\d{3}(?!e)|(?:[ '’]\d{3})+))(?:\.(\d*))?(e[+-]?\d{1,2})?$/i,
  ",": /^(\d*|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:[ '’]\d{3})+))(?:,(\d*))?(e[+-]?\d{1,2})?$/i,
};

/**
 * Reads a number or an amount of money, such as `$(1,234.50)`, `1.234,50 €` or `12.5-`, as exact decimal text that
 * `Number`, decimal.js and PostgreSQL all accept. `mark` is asked only when the text can be read both ways.
 */
export function parseNumber(text: string, mark: () => DecimalMark): string | undefined {
  if (text.length > MAX_CHARS) return undefined;
  if (PLAIN.test(text) && !AMBIGUOUS.test(text[0] === "-" ? text.slice(1) : text)) return text;
  const { sign, digits } = splitSign(text);
  const match = AMBIGUOUS.test(digits)
    ? SPELLINGS[mark()].exec(digits)
    : (SPELLINGS["."].exec(digits) ?? SPELLINGS[","].exec(digits));
  if (!match || !(match[1] || match[2])) return undefined;
  const [, whole, fraction, exponent = ""] = match;
  return `${sign}${whole.replace(/\D/g, "") || "0"}${fraction ? `.${fraction}` : ""}${exponent}`;
}

/** Spells a number that is known to have a decimal point so that it cannot be read the other way. */
export function unambiguous(decimal: string): string {
  return AMBIGUOUS.test(decimal.replace(/^-/, "")) ? `${decimal}0` : decimal;
}

/** The decimal marks that these values prove to be in use. */
export function provenMarks(values: Iterable<string>): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const value of values) {
    if (value.length > MAX_CHARS || !/[.,]\d/.test(value)) continue;
    const { digits } = splitSign(value);
    if (AMBIGUOUS.test(digits)) continue;
    if (SPELLINGS["."].test(digits)) marks.add(".");
    else if (SPELLINGS[","].test(digits)) marks.add(",");
  }
  return marks;
}

function splitSign(text: string): { sign: string; digits: string } {
  const bare = text.replace(CURRENCY, "").replace(/[−–]/g, "-").replace(/\s/g, " ").replace(/^'/, "").trim();
  const negative = /^\((.*)\)$|^-(.*)$|^(.*)-$/.exec(bare);
  if (negative)
    return {
      sign: "-",
      digits: (negative[1] ?? negative[2] ?? negative[3]).trim(),
    };
  return { sign: "", digits: bare.replace(/^\+/, "") };
}
