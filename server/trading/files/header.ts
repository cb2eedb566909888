import type { Row, Table } from "./rows.ts";

/** For each field, the headings that can hold it, best first. `Price#2` is the second column headed Price. */
export type Headings<Field extends string> = Record<Field, readonly string[]>;

export interface Header<Field extends string> {
  /** The header's place in `table.rows`. */
  index: number;
  row: Row;
  columns: Partial<Record<Field, number>>;
}

/** How many title rows may stand above a header. */
const MAX_TITLE_ROWS = 100;

/** Headings match whatever their case, spacing and punctuation. */
export function headingKey(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}%]/gu, "");
}

export function matchColumns<Field extends string>(row: Row, headings: Headings<Field>): Header<Field>["columns"] {
  const places = new Map<string, number[]>();
  for (const [column, cell] of row.cells.entries()) {
    const key = headingKey(cell);
    const earlier = places.get(key);
    if (earlier) earlier.push(column);
    else if (key !== "") places.set(key, [column]);
  }
  const columns: Header<Field>["columns"] = {};
  for (const field in headings) {
    for (const heading of headings[field]) {
      const [, name, nth = "1"] = /^(.*?)(?:#(\d))?$/s.exec(heading) ?? [];
      columns[field] ??= places.get(headingKey(name))?.[Number(nth) - 1];
    }
  }
  return columns;
}

/** Finds the first row, at `from` or within the title rows below it, that has a column for every required field. */
export function findHeader<Field extends string>(
  table: Table,
  headings: Headings<Field>,
  required: readonly NoInfer<Field>[],
  from = 0,
): Header<Field> | undefined {
  const end = Math.min(table.rows.length, from + MAX_TITLE_ROWS + 1);
  for (let index = from; index < end; index += 1) {
    const row = table.rows[index];
    const columns = matchColumns(row, headings);
    if (required.every((field) => columns[field] !== undefined)) return { index, row, columns };
  }
  return undefined;
}
