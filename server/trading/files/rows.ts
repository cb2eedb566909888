import { CsvError, parse } from "csv-parse/sync";
import { Failure } from "../../runtime/failure.ts";
import { badLine, MAX_COLUMNS, MAX_ROW_CHARS, MAX_ROWS, TOO_WIDE, tooManyRows } from "./limits.ts";
import { eachHtmlRow, isMarkup } from "./markup.ts";
import { decodeText } from "./text.ts";

/** A row that is not blank. Cells are trimmed, and `line` counts from 1 as an editor does. */
export interface Row {
  line: number;
  cells: string[];
}

export interface Table {
  rows: Row[];
  /** Absent for an HTML table. */
  delimiter?: string;
}

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_CHARS = 64_000;
const TOO_LONG = `the row is longer than ${MAX_ROW_CHARS} characters`;
const OPEN_QUOTE = "a quote is opened and never closed, so the file may be cut short";

/**
 * Reads delimited text, or the tables of an HTML page, however the file was saved. `lean` suits a large file that is
 * read row by row: if it has no quotes, only the row in use keeps its cells.
 */
export function readTable(bytes: Uint8Array, { lean = false } = {}): Table {
  const text = decodeText(bytes);
  const table = isMarkup(text) ? htmlTable(text) : delimitedTable(text, lean);
  if (table.rows.length === 0) throw new Failure("invalid", "The file is empty: it has no rows.");
  return table;
}

function delimitedTable(text: string, lean: boolean): Table {
  // Excel's own hint, on a line of its own.
  const hint = /^"?sep=(.)"?\n/i.exec(text);
  const delimiter = hint?.[1] ?? detectDelimiter(text);
  const firstLine = hint ? 2 : 1;
  const rows = text.includes('"')
    ? quotedRows(text, delimiter, firstLine)
    : plainRows(text, delimiter, firstLine, lean);
  return { rows, delimiter };
}

/** With no quotes in the file, splitting is exact and several times faster than a parser. */
function plainRows(text: string, delimiter: string, firstLine: number, lean: boolean): Row[] {
  const rows: Row[] = [];
  const cellsAt = cellSplitter(text, delimiter);
  for (let start = 0, line = 1; start < text.length; line += 1) {
    const lineEnd = text.indexOf("\n", start);
    const end = lineEnd < 0 ? text.length : lineEnd;
    if (end - start > MAX_ROW_CHARS) throw badLine(line, TOO_LONG);
    if (line >= firstLine && !isBlank(text, start, end, delimiter)) {
      addRow(rows, lean ? new LeanRow(line, start, cellsAt) : { line, cells: cellsAt(start, line) });
    }
    start = end + 1;
  }
  return rows;
}

function isBlank(text: string, start: number, end: number, delimiter: string): boolean {
  for (let at = start; at < end; at += 1) if (text[at] !== delimiter && text[at].trim() !== "") return false;
  return true;
}

type CellsAt = (start: number, line: number) => string[];

/** Gives the cells of the line that begins at `start`, and remembers the last line asked for. */
function cellSplitter(text: string, delimiter: string): CellsAt {
  let last: { start: number; cells: string[] } | undefined;
  return (start, line): string[] => {
    if (last?.start === start) return last.cells;
    const end = text.indexOf("\n", start);
    const cells = text.slice(start, end < 0 ? undefined : end).split(delimiter);
    last = { start, cells: withinWidth(line, cells).map((cell) => cell.trim()) };
    return last.cells;
  };
}

class LeanRow implements Row {
  readonly line: number;
  readonly #start: number;
  readonly #cellsAt: CellsAt;

  constructor(line: number, start: number, cellsAt: CellsAt) {
    this.line = line;
    this.#start = start;
    this.#cellsAt = cellsAt;
  }

  get cells(): string[] {
    return this.#cellsAt(this.#start, this.line);
  }
}

function quotedRows(text: string, delimiter: string, firstLine: number): Row[] {
  const rows: Row[] = [];
  let nextLine = firstLine;
  try {
    parse(text, {
      delimiter,
      from_line: nextLine,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      max_record_size: MAX_ROW_CHARS,
      on_record: (cells: string[], { lines }): null => {
        addCells(rows, nextLine, cells);
        nextLine = lines + 1;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw badLine(nextLine, error.code === "CSV_MAX_RECORD_SIZE" ? TOO_LONG : OPEN_QUOTE);
  }
  return rows;
}

/** Decimal commas can outnumber semicolons, but only the delimiter also stands between words, as in a header. */
function detectDelimiter(text: string): string {
  const lines = text
    .slice(0, SAMPLE_CHARS)
    .replace(/"[^"]*"/g, "q")
    .replace(/(?<=\d),(?=\d)/g, "")
    .split("\n");
  const scores = DELIMITERS.map((delimiter) => {
    const counts = lines.map((line) => line.split(delimiter).length - 1);
    return counts.reduce((sum, count) => sum + count, 0);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

function htmlTable(html: string): Table {
  const rows: Row[] = [];
  eachHtmlRow(html, (line, cells) => addCells(rows, line, cells));
  if (rows.length === 0) throw new Failure("invalid", "The file is HTML or XML with no table in it. Export it as CSV.");
  return { rows };
}

function addCells(rows: Row[], line: number, raw: string[]): void {
  // `="0123"` is how an export stops a spreadsheet from reading an id as a number.
  const cells = withinWidth(line, raw).map((cell) =>
    (cell.startsWith('="') && cell.endsWith('"') ? cell.slice(2, -1) : cell).trim(),
  );
  if (cells.some(Boolean)) addRow(rows, { line, cells });
}

function withinWidth(line: number, cells: string[]): string[] {
  if (cells.length <= MAX_COLUMNS) return cells;
  if (cells.findLastIndex((cell) => cell.trim() !== "") >= MAX_COLUMNS) throw badLine(line, TOO_WIDE);
  return cells.slice(0, MAX_COLUMNS);
}

function addRow(rows: Row[], row: Row): void {
  if (rows.length === MAX_ROWS) throw tooManyRows();
  rows.push(row);
}
