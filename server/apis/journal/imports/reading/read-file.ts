import { Failure, invalidField } from "../../../../runtime/failure.ts";
import { encodingOf } from "../../../../trading/files/text.ts";
import { explainGenericHeader } from "../layouts/generic-columns.ts";
import { LAYOUTS } from "../layouts/index.ts";
import type { ImportOptions, Statement } from "../statement.ts";
import { Source } from "./source.ts";

export interface ReadFile extends Required<Statement> {
  format: string;
  warnings: Set<string>;
}

const FORMATS = [...new Set(LAYOUTS.map((layout) => layout.format))];

/** Reads a file with the first layout that recognises it. */
export function readFile(bytes: Uint8Array, options: ImportOptions): ReadFile {
  const wanted = options.format ?? (options.columns && "generic");
  if (wanted && !FORMATS.includes(wanted)) throw invalidField("format", `must be one of ${FORMATS.join(", ")}`);
  const source = new Source(bytes, options);
  if (encodingOf(bytes) === "windows-1252") {
    source.warn("The file is not UTF-8, so it was read as Windows-1252. If its text looks wrong, save it as UTF-8.");
  }
  for (const { format, read } of LAYOUTS) {
    const statement = !wanted || wanted === format ? read(source) : undefined;
    if (!statement) continue;
    const { fills = [], trades = [], openPositions = [], newestFirst = false } = statement;
    return { format, fills, trades, openPositions, newestFirst, warnings: source.warnings };
  }
  if (wanted && wanted !== "generic") {
    throw invalidField(
      "format",
      `is ${wanted}, but the file lacks that export's columns; leave it out to detect the layout`,
    );
  }
  const lead = wanted ? "" : `The file is not an export that is known here (${FORMATS.join(", ")}). `;
  throw new Failure("invalid", `${lead}${explainGenericHeader(source)}`);
}
