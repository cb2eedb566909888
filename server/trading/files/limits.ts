import { Failure } from "../../runtime/failure.ts";

export const MAX_ROWS = 2_000_000;
export const MAX_ROW_CHARS = 1_000_000;
/** The widest real export has about 100. Empty cells beyond the limit are padding, and are dropped. */
export const MAX_COLUMNS = 1_000;
/** For HTML, XML and workbooks, where a few bytes can stand for many cells. */
export const MAX_CELLS = 20_000_000;
/** Of HTML or XML elements. The parser's cost grows with the square of the depth. */
export const MAX_DEPTH = 200;
export const MAX_UNPACKED_BYTES = 200_000_000;

export const TOO_WIDE = `the row has more than ${MAX_COLUMNS} columns`;
export const TOO_DEEP = `elements are nested more than ${MAX_DEPTH} deep`;
export const TOO_MANY_CELLS = `the file has more than ${MAX_CELLS} cells; split it into smaller files`;

export function badLine(line: number, cause: string): Failure {
  return new Failure("invalid", `Line ${line}: ${cause}.`, { details: { line, cause } });
}

export function tooManyRows(): Failure {
  return new Failure("invalid", `The file has more than ${MAX_ROWS} rows. Split it into smaller files.`);
}
