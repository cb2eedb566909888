// Text for a terminal. Much of it is users' own, and must not steer the reader's screen.

/** Control characters but the line break, and the marks that reorder a line. */
const STEERING = /[^\P{Cc}\n]|[\p{Bidi_Control}\u2028\u2029]/gu;

const ISO_CURRENCIES: ReadonlySet<string> = new Set(Intl.supportedValuesOf("currency"));

/** Writes each steering character as a `\u` escape, which also leaves JSON valid and equal. */
export function printable(text: string): string {
  return text.replace(STEERING, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export interface Column<Row> {
  heading: string;
  cell(row: Row): string | number | null;
  /** Set to the right. */
  isFigure?: boolean;
}

/** One line for each row, whatever its cells hold. */
export function table<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string {
  const padded = columns.map(({ heading, cell, isFigure }) => {
    const texts = [heading, ...rows.map((row) => String(cell(row) ?? "n/a"))].map((text) =>
      printable(text).replaceAll("\n", "\\n"),
    );
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    return texts.map((text) => (isFigure ? text.padStart(width) : text.padEnd(width)));
  });
  const line = (_: string, index: number): string => padded.map((texts) => texts[index]).join("  ");
  return padded[0].map(line).join("\n").replace(/ +$/gm, "");
}

const [CENTS, COINS]: Intl.NumberFormat[] = [2, 8].map(
  (maximumFractionDigits) =>
    new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits, signDisplay: "negative" }),
);

/** A coin keeps its eight places, since a hundredth of one can be a whole profit. */
export function money(value: number | null, currency = "USD"): string {
  if (value === null) return "n/a";
  return (ISO_CURRENCIES.has(currency) || currency.includes("USD") ? CENTS : COINS).format(value);
}
