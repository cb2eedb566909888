import { Failure } from "../../../runtime/failure.ts";
import type { ThreadTask } from "../../../runtime/threads.ts";
import {
  allocateBars,
  BAR_COLUMNS,
  type Bar,
  type Bars,
  barAt,
  mapColumns,
  sliceBars,
  type Timeframe,
} from "../../bars.ts";
import { type Row, readTable } from "../../files/rows.ts";
import { Sheet, type SheetOptions } from "../../files/sheet.ts";
import { readFirstSheet } from "../../files/workbook.ts";
import { tabulate } from "../../indicators/kernels/series.ts";
import { type CandleField, findCandleHeader } from "./layout.ts";
import { checkSpacing } from "./spacing.ts";

export interface CandleOptions extends Pick<SheetOptions, "timezone" | "dateOrder" | "decimalMark"> {
  /** Without it, the spacing of the bars decides. */
  timeframe?: Timeframe;
  /** Scale each bar by Adj Close ÷ Close. */
  adjusted?: boolean;
}

export interface CandleFile {
  /** Oldest first, whatever the file's order. */
  bars: Bars;
  /** Each bar's line in the file. */
  lines: Int32Array;
  timeframe: Timeframe;
  warnings: string[];
}

/** Vendors' rounding can leave an open or a close this far outside its bar. More means that columns are mixed up. */
const MAX_OVERSHOOT = 0.01;
const SUMMARY = /^(grand |sub)?(totals?|sum|average|mean)\b/i;
const YEARS_MS: readonly number[] = [Date.UTC(1900, 0), Date.UTC(2200, 0)];

/** Equal but for the digits that a spreadsheet drops. */
export function isSameBar(a: Bar, b: Bar): boolean {
  return BAR_COLUMNS.every((name) => Math.abs(a[name] - b[name]) <= 1e-9 * Math.abs(a[name]));
}

/** A row of totals, or a line of words by itself, such as the name of the source. */
function isAside(sheet: Sheet<CandleField>, row: Row): boolean {
  if (/^\d/.test(sheet.text(row, "date"))) return false;
  const filled = row.cells.filter(Boolean);
  return filled.some((cell) => SUMMARY.test(cell)) || (filled.length === 1 && /^#|^\p{L}+:? +\p{L}/u.test(filled[0]));
}

/** Undefined for a row with a date and no prices, which is how Yahoo marks a holiday. */
function readBar(sheet: Sheet<CandleField>, row: Row, adjusted: boolean): Bar | undefined {
  sheet.checkWidth(row);
  const { timeMs } = sheet.time(row, "date", "time");
  if (timeMs < YEARS_MS[0] || timeMs > YEARS_MS[1]) sheet.fail(row, "date", "is not between the years 1900 and 2200");
  const fields = ["open", "high", "low", "close"] as const;
  if (fields.every((field) => sheet.optionalNumber(row, field) === undefined)) return undefined;
  const price = (field: CandleField): number => {
    const value = Number(sheet.number(row, field));
    return value > 0 ? value : sheet.fail(row, field, "is not a price above zero");
  };
  const [open, high, low, close] = fields.map(price);
  if (high < low) sheet.fail(row, "high", `is below the bar's low, ${low}`);
  for (const [field, value] of [
    ["open", open],
    ["close", close],
  ] as const) {
    if (value > high * (1 + MAX_OVERSHOOT) || value < low * (1 - MAX_OVERSHOOT))
      sheet.fail(row, field, `lies outside the bar's range, ${low} to ${high}`);
  }
  const volume = /^nan$/i.test(sheet.text(row, "volume")) ? 0 : Number(sheet.optionalNumber(row, "volume") ?? 0);
  if (volume < 0) sheet.fail(row, "volume", "is negative");
  const scale = adjusted ? price("adjustedClose") / close : 1;
  return { time: timeMs, open: open * scale, high: high * scale, low: low * scale, close: close * scale, volume };
}

/** The bars' indexes in order of time, with a repeated bar listed once. */
function inTimeOrder(bars: Bars, lines: Int32Array): Int32Array {
  const order = lines.map((_, at) => at).sort((a, b) => bars.time[a] - bars.time[b] || a - b);
  return order.filter((index, at) => {
    const before = order[at - 1];
    if (bars.time[before] !== bars.time[index]) return true;
    if (isSameBar(barAt(bars, before), barAt(bars, index))) return false;
    const time = new Date(bars.time[index]).toISOString();
    const message = `Line ${lines[index]}: this bar differs from the one on line ${lines[before]}, and both are for ${time}.`;
    throw new Failure("invalid", `${message} Remove one, or export the times in full and in UTC.`, {
      details: { line: lines[index] },
    });
  });
}

/** Most files are in order already, and are not copied. */
function sorted(bars: Bars, lines: Int32Array): Pick<CandleFile, "bars" | "lines"> {
  if (bars.time.every((timeMs, at) => at === 0 || timeMs > bars.time[at - 1])) return { bars, lines };
  const order = inTimeOrder(bars, lines);
  return {
    bars: mapColumns((name) => tabulate(order.length, (at) => bars[name][order[at]])),
    lines: order.map((index) => lines[index]),
  };
}

/** Reads a candle file however it was saved. Whatever cannot be right fails with its line. */
export function readCandles(bytes: Uint8Array, options: CandleOptions = {}): CandleFile {
  const table = readTable(bytes, { lean: true });
  const header = findCandleHeader(table);
  const sheet = new Sheet(table, header, options);
  if (options.adjusted && !sheet.has("adjustedClose"))
    throw new Failure("invalid", "Adjusted prices need a column headed Adj Close.");

  const [read, lines] = [allocateBars(table.rows.length), new Int32Array(table.rows.length)];
  const [blank, widened, asides]: number[][] = [[], [], []];
  let count = 0;
  for (const row of sheet.eachRow()) {
    // A file that was joined from several repeats the header with its first cell still empty.
    if (row.cells[header.columns.open ?? 0] === header.row.cells[header.columns.open ?? 0]) continue;
    if (isAside(sheet, row)) {
      asides.push(row.line);
      continue;
    }
    const bar = readBar(sheet, row, options.adjusted ?? false);
    if (!bar) {
      blank.push(row.line);
      continue;
    }
    for (const name of BAR_COLUMNS) read[name][count] = bar[name];
    read.high[count] = Math.max(bar.high, bar.open, bar.close);
    read.low[count] = Math.min(bar.low, bar.open, bar.close);
    if (read.high[count] !== bar.high || read.low[count] !== bar.low) widened.push(row.line);
    lines[count++] = row.line;
  }
  if (count === 0) throw new Failure("invalid", "The file has a header and no candles.");

  const { bars, lines: sortedLines } = sorted(sliceBars(read, 0, count), lines.subarray(0, count));
  const warnings = [
    !bars.volume.some(Boolean) && "The file gives no volumes, so every volume is 0.",
    blank.length > 0 && `Rows with no prices were skipped: ${blank.length}, the first on line ${blank[0]}.`,
    asides.length > 0 && `Totals and notes were skipped: ${asides.length}, the first on line ${asides[0]}.`,
    widened.length > 0 &&
      `Bars were widened to hold their open and close: ${widened.length}, the first on line ${widened[0]}.`,
  ].filter((warning) => typeof warning === "string");
  return { bars, lines: sortedLines, timeframe: checkSpacing(bars, sortedLines, options.timeframe), warnings };
}

/** As `readCandles`, for a file that may also be a workbook. */
export async function readCandleFile(bytes: Uint8Array, options: CandleOptions = {}): Promise<CandleFile> {
  const { result, warnings } = await readFirstSheet(bytes, (sheet) => readCandles(sheet, options));
  return { ...result, warnings: [...warnings, ...result.warnings] };
}

export const readCandlesTask: ThreadTask<{ bytes: Uint8Array; options: CandleOptions }, CandleFile> = {
  name: "market.readCandles",
  run: ({ bytes, options }): Promise<CandleFile> => readCandleFile(bytes, options),
};
