import { Failure, invalidField } from "../../runtime/failure.ts";
import { encodingOf } from "../files/text.ts";
import { explainGenericHeader } from "./layouts/generic-columns.ts";
import { refuseOtherExport, refuseOtherFormat } from "./layouts/other-exports.ts";
import { type Layout, Source } from "./reading/source.ts";
import type { Report } from "./report.ts";
import type { ImportOptions, Statement } from "./statement.ts";

export interface ReadStatement<Trade> extends Required<Statement<Trade>> {
  format: string;
  report: Report;
  /** The orders in which its all-number dates were read. */
  dateOrders: string[];
}

const PROBE_ROWS = 200;

/** Reads a file with the first of `layouts` that recognises it. */
export function readStatement<Trade>(
  bytes: Uint8Array,
  options: ImportOptions,
  layouts: readonly Layout<Trade>[],
): ReadStatement<Trade> {
  const wanted = options.format;
  const formats = [...new Set(layouts.map((layout) => layout.format))].join(", ");
  const candidates = layouts.filter(({ format }) => !wanted || wanted === format);
  if (candidates.length === 0) throw invalidField("format", `must be one of ${formats}`);
  const source = new Source(bytes, options);
  refuseOtherFormat(source);
  if (encodingOf(bytes) === "windows-1252") {
    source.warn("The file is not UTF-8, so it was read as Windows-1252. If its text looks wrong, save it as UTF-8.");
  }
  for (const { format, read } of candidates) {
    // Some exports that hold no fills have the headings of a generic file.
    if (format === "generic" && !wanted && !options.columns) refuseOtherExport(source);
    source.format = format;
    const statement = read(source);
    if (!statement) continue;
    if (format === "generic" && (wanted || options.columns)) warnIfKnown(source, layouts);
    const { fills = [], lookalikes = [], trades = [], openPositions = [] } = statement;
    const { newestFirst = false, hasUnmarkedSales = false } = statement;
    const contents = { fills, lookalikes, trades, openPositions, newestFirst, hasUnmarkedSales };
    return { format, ...contents, report: source.report, dateOrders: source.dateOrders() };
  }
  refuseOtherExport(source);
  if (wanted && wanted !== "generic") {
    const problem = `is ${wanted}, but the file lacks that export's columns; leave it out to detect the layout`;
    throw invalidField("format", problem);
  }
  const lead = wanted || options.columns ? "" : `The file is not an export that is known here (${formats}). `;
  throw new Failure("invalid", `${lead}${explainGenericHeader(source)}`);
}

/** The generic layout was asked for, but a broker's own knows that export's ways. */
function warnIfKnown(source: Source, layouts: readonly Layout<unknown>[]): void {
  const { format, columns, ...options } = source.options;
  const probe = new Source(source.bytes, options, { ...source.table, rows: source.table.rows.slice(0, PROBE_ROWS) });
  const known = layouts.find((layout) => {
    try {
      return layout.format !== "generic" && layout.read(probe) !== undefined;
    } catch (error) {
      // A layout that refuses a line has recognised the file.
      if (error instanceof Failure) return error.details?.line !== undefined;
      throw error;
    }
  });
  if (!known) return;
  source.warn(`This is an export of ${known.name}, which may be misread as generic. Leave out format and columns.`);
}
