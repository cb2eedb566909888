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
export const MAX_TITLE_ROWS = 100;
const ZONE = /\((?:UTC|GMT)([+-](?:0?\d|1[0-4])(?::[0-5]\d)?)?\)$/i;

/** Headings match whatever their case, spacing and punctuation. */
export function headingKey(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}%]/gu, "");
}

/** The zone that a heading such as `Time (UTC+8)` names. */
export function headingZone(heading: string): string | undefined {
  const zone = ZONE.exec(heading);
  return zone ? `UTC${zone[1] ?? ""}` : undefined;
}

/** Many layouts ask about the same few rows. */
const placesByRow = new WeakMap<Row, Map<string, number[]>>();

function placesIn(row: Row): Map<string, number[]> {
  const places = placesByRow.get(row) ?? new Map<string, number[]>();
  if (places.size > 0) return places;
  for (const [column, cell] of row.cells.entries()) {
    const zoneless = cell.replace(ZONE, "");
    for (const key of new Set([cell, zoneless, zoneless === cell ? "" : `${zoneless} UTC`].map(headingKey))) {
      const earlier = places.get(key);
      if (earlier) earlier.push(column);
      else if (key !== "") places.set(key, [column]);
    }
  }
  placesByRow.set(row, places);
  return places;
}

/** The column of the first of these headings that the row has. */
export function findColumn(row: Row, headings: readonly string[]): number | undefined {
  for (const heading of headings) {
    const [, name, nth = "1"] = /^(.*?)(?:#(\d))?$/s.exec(heading) ?? [];
    const column = placesIn(row).get(headingKey(name))?.[Number(nth) - 1];
    if (column !== undefined) return column;
  }
  return undefined;
}

export function matchColumns<Field extends string>(row: Row, headings: Headings<Field>): Header<Field>["columns"] {
  const columns: Header<Field>["columns"] = {};
  for (const field in headings) columns[field] = findColumn(row, headings[field]);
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
    if (required.every((field) => findColumn(row, headings[field]) !== undefined)) {
      return { index, row, columns: matchColumns(row, headings) };
    }
  }
  return undefined;
}
