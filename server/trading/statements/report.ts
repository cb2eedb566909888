// What an import tells its user besides the trades. Plain data, since it passes between threads.
import { type Exact, stored } from "../exact.ts";

export type CheckKind = "row_amount" | "realized_pnl" | "total";

/** Our figures beside one kind of the file's own. */
export interface Check {
  kind: CheckKind;
  /** The file's name for the figure. */
  column: string;
  agreed: number;
  /** They differed, and the file's figure was used. */
  adjusted: number;
  /** They differed, and the file's figure could not be used. */
  unresolved: number;
  /** The first lines on which they differed. */
  lines: number[];
}

export interface SkippedRows {
  kind: string;
  count: number;
  firstLine: number;
}

export interface Report {
  warnings: Set<string>;
  checks: Map<string, Check>;
  /** Sentences on what the file gives no way to check. */
  unchecked: Set<string>;
  skipped: Map<string, SkippedRows>;
  ignoredColumns: string[];
}

export interface Difference {
  line?: number;
  /** Ends a clause, as in "the rows add up to". */
  basis: string;
  ours: Exact;
  theirs: Exact | string;
}

const MAX_LINES = 20;
const WARNINGS_PER_CHECK = 5;
const MAX_KINDS = 50;
const MAX_NAME_CHARS = 60;

export function emptyReport(): Report {
  return { warnings: new Set(), checks: new Map(), unchecked: new Set(), skipped: new Map(), ignoredColumns: [] };
}

export function shortName(text: string): string {
  return text.replace(/\s+/g, " ").slice(0, MAX_NAME_CHARS).toWellFormed();
}

function checkOf({ checks }: Report, kind: CheckKind, column: string): Check {
  const key = `${kind}|${column}`;
  const check = checks.get(key) ?? {
    kind,
    column: shortName(column),
    agreed: 0,
    adjusted: 0,
    unresolved: 0,
    lines: [],
  };
  checks.set(key, check);
  return check;
}

export function noteAgreement(report: Report, kind: CheckKind, column: string): void {
  checkOf(report, kind, column).agreed += 1;
}

export function noteDifference(
  report: Report,
  kind: CheckKind,
  column: string,
  outcome: "adjusted" | "unresolved",
  { line, basis, ours, theirs }: Difference,
): void {
  const check = checkOf(report, kind, column);
  check[outcome] += 1;
  if (line !== undefined && check.lines.length < MAX_LINES) check.lines.push(line);
  const count = check.adjusted + check.unresolved;
  if (count <= WARNINGS_PER_CHECK) {
    const result = outcome === "adjusted" ? "The file's figure was used." : "The trades follow the rows.";
    report.warnings.add(`Line ${line}: ${basis} ${stored(ours)}, but ${check.column} is ${theirs}. ${result}`);
  } else if (count === WARNINGS_PER_CHECK + 1) {
    report.warnings.add(`${check.column} differs on more lines, which the reconciliation counts.`);
  }
}

export function noteSkipped({ skipped }: Report, description: string, line: number): void {
  const name = shortName(description).toLowerCase() || "other";
  const kind = skipped.has(name) || skipped.size < MAX_KINDS ? name : "other";
  const rows = skipped.get(kind) ?? { kind, count: 0, firstLine: line };
  rows.count += 1;
  skipped.set(kind, rows);
}

/** In one word: how far the file's own figures bear out the import. */
export function verdictOf({ checks }: Report): "reconciled" | "adjusted" | "unresolved" | "unchecked" {
  const all = [...checks.values()];
  if (all.some((check) => check.unresolved > 0)) return "unresolved";
  if (all.some((check) => check.adjusted > 0)) return "adjusted";
  return all.length > 0 ? "reconciled" : "unchecked";
}
