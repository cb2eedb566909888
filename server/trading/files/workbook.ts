// Turns an .xlsx workbook into CSV, so that one set of readers serves both. A sheet's row numbers become line numbers.
import { unzipSync, zipSync } from "fflate";
import { Failure } from "../../runtime/failure.ts";
import { DAY_MS } from "../bars.ts";
import { badLine, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_UNPACKED_BYTES, TOO_MANY_CELLS, TOO_WIDE } from "./limits.ts";
import { unambiguous } from "./numbers.ts";
import { encodingOf } from "./text.ts";

interface Worksheet {
  name: string;
  csv: Uint8Array;
}

/** A numeric cell, as the workbook writes it. */
interface Digits {
  digits: string;
}

const MAX_PARTS = 1_000;
const SAVE_AGAIN = "Save it again as .xlsx or CSV, and send that file.";

/**
 * Reads a file with `read`. Of a workbook it takes the first sheet that `read` accepts, and warns of the others.
 * A ZIP archive that holds one CSV file counts as that file.
 */
export async function readFirstSheet<Result>(
  bytes: Uint8Array,
  read: (bytes: Uint8Array) => Result,
): Promise<{ result: Result; warnings: string[] }> {
  if (Buffer.from(bytes.subarray(0, 4)).toString("hex") !== "504b0304") return { result: read(bytes), warnings: [] };
  const sheets = await worksheets(bytes);
  let refusal: Failure | undefined;
  for (const sheet of sheets) {
    try {
      const result = read(sheet.csv);
      const others = sheets.filter((other) => other !== sheet).map(({ name }) => `"${name}"`);
      const unread = `Only the sheet "${sheet.name}" was read, not ${others.slice(0, 10).join(", ")}.`;
      return { result, warnings: others.length > 0 ? [`${unread} Send any other as a file of its own.`] : [] };
    } catch (error) {
      // A refusal that names a line comes from the right sheet.
      if (!(error instanceof Failure) || error.details?.line !== undefined) throw error;
      refusal ??= error;
    }
  }
  throw refusal ?? new Failure("invalid", "The workbook is empty: it has no rows.");
}

async function worksheets(bytes: Uint8Array): Promise<Worksheet[]> {
  const parts = unpack(bytes);
  const names = Object.keys(parts);
  if (!names.includes("xl/workbook.xml")) {
    const tables = names.filter((name) => name.toLowerCase().endsWith(".csv"));
    if (tables.length === 1) return [{ name: tables[0], csv: parts[tables[0]] }];
    const advice = tables.length > 1 ? "Unpack it and send each CSV file by itself." : SAVE_AGAIN;
    throw new Failure("invalid", `The file is a ZIP archive, but not an Excel workbook (.xlsx). ${advice}`);
  }
  let cells = 0;
  for (const name of names) {
    parts[name] = asUtf8(parts[name]);
    cells += extent(parts[name]);
    if (cells > MAX_CELLS) throw new Failure("invalid", `The workbook is too large: ${TOO_MANY_CELLS}.`);
  }
  const { default: readWorkbook } = await import("read-excel-file/universal");
  // The library sets no limits, so it is given only the parts that have passed ours.
  const checked = zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
  const sheets = await readWorkbook(checked, { parseNumber: (digits): Digits => ({ digits }) }).catch(refuseDamaged);
  return sheets
    .filter(({ data }) => data.length > 0)
    .map(({ sheet, data }) => ({ name: sheet.slice(0, 31), csv: Buffer.from(data.map(csvLine).join("\n")) }));
}

function refuseDamaged(cause: unknown): never {
  if (cause instanceof Failure) throw cause;
  throw new Failure("invalid", `The file starts as an Excel workbook, but it is damaged. ${SAVE_AGAIN}`, { cause });
}

/** No part is inflated beyond the size that it declares. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let [count, total] = [0, 0];
  try {
    return unzipSync(bytes, {
      filter({ name, size, originalSize }): boolean {
        const isWanted = /\.(xml|rels|csv)$/i.test(name) && !name.startsWith("__MACOSX");
        if (isWanted) total += Math.max(size, originalSize);
        if (++count <= MAX_PARTS && total <= MAX_UNPACKED_BYTES) return isWanted;
        const limit = count > MAX_PARTS ? `${MAX_PARTS} parts` : `${MAX_UNPACKED_BYTES / 1e6} MB`;
        throw new Failure(
          "invalid",
          `The workbook unpacks to more than ${limit}. Save the sheet as CSV and send that.`,
        );
      },
    });
  } catch (error) {
    return refuseDamaged(error);
  }
}

/** MetaTrader writes its workbooks in UTF-16. */
function asUtf8(part: Uint8Array): Uint8Array {
  const encoding = encodingOf(part);
  return encoding.startsWith("utf-16") ? Buffer.from(new TextDecoder(encoding).decode(part)) : part;
}

/** Rows times columns: the library fills the whole rectangle up to a sheet's farthest value. */
function extent(part: Uint8Array): number {
  const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString("latin1");
  if (!xml.includes("sheetData")) return 0;
  let [rows, columns] = [0, 1];
  for (const [tag, letters, row] of xml.matchAll(/\sr\s*=\s*["']([A-Za-z]*)([^"'<>]*)["'][^<>]{0,1000}>?/g)) {
    rows = Math.max(rows, Number(row) || 0);
    if (rows > MAX_ROWS) throw new Failure("invalid", `The workbook has more than ${MAX_ROWS} rows.`);
    if (tag.endsWith("/>")) continue;
    let column = 0;
    for (const letter of letters.toUpperCase()) column = column * 26 + letter.charCodeAt(0) - 64;
    if (column > MAX_COLUMNS) throw badLine(Number(row), TOO_WIDE);
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

function csvLine(row: unknown[]): string {
  const cells = row.map((cell) => cellText(cell).replace(/[\r\n]+/g, " "));
  // A sheet of one column is delimited text that was pasted in, or opened with another delimiter.
  if (cells.length === 1) return cells[0];
  return cells.map((cell) => (/[",;\t|]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(",");
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return timeText(cell.getTime());
  if (typeof cell !== "object" || cell === null) return String(cell ?? "");
  const { digits } = cell as Digits;
  // A spreadsheet shows 15 digits of a float, and so hides noise such as 0.1399999999999999.
  return /^-?\d+$/.test(digits) ? digits : unambiguous(String(Number(Number(digits).toPrecision(15))));
}

function timeText(floatMs: number): string {
  if (Number.isNaN(floatMs)) return "#VALUE!";
  // A float of days misses a whole second by up to a millisecond.
  const secondMs = Math.round(floatMs / 1000) * 1000;
  const timeMs = Math.abs(floatMs - secondMs) <= 1 ? secondMs : floatMs;
  const [day, clock] = new Date(timeMs)
    .toISOString()
    .replace(/(\.000)?Z$/, "")
    .split("T");
  if (day.startsWith("1899") || day === "1904-01-01") return clock;
  return timeMs % DAY_MS === 0 ? day : `${day} ${clock}`;
}
