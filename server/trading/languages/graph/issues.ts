import { Ajv, type ErrorObject, type SchemaObject } from "ajv";
import { closest } from "fastest-levenshtein";
import { QUICK_TO_COMPILE } from "../../../runtime/schemas.ts";

export const ISSUE_CODES = {
  MISSING_FIELD: "A required field is absent.",
  UNKNOWN_FIELD: "The object has no such field.",
  INVALID_VALUE: "A field has the wrong type, or is out of range.",
  UNKNOWN_NODE_KIND: "No node kind has that name.",
  UNKNOWN_INDICATOR: "No indicator has that name.",
  INVALID_ARGUMENT: "An indicator's argument is unknown or out of range.",
  INVALID_OUTPUT: "An indicator's output is missing or unknown.",
  DUPLICATE_NODE_ID: "Two nodes share an id.",
  DANGLING_REF: "A reference names no node.",
  CYCLE: "A node depends on itself.",
  TYPE_MISMATCH: "A value stands where a condition belongs, or the reverse.",
  SETTINGS_CONFLICT: "Two settings contradict each other.",
  TIER_LIMIT_EXCEEDED: "The tier allows fewer conditions.",
  GRAPH_TOO_LARGE: "The strategy has too many nodes, or nests too deeply.",
  TOO_MANY_ISSUES: "The list of issues was cut short.",
  WARMUP_TOO_SHORT: "Warning: the warm-up is shorter than the look-back.",
  UNUSED_NODE: "Warning: no rule depends on the node.",
  FIELD_IGNORED: "Warning: the field has no effect here.",
  DEFAULT_OUTPUT: "Warning: the node names no output, so a default is read.",
  INVALID_TOKENS: "The tokens do not form a condition.",
} as const;

type Code = keyof typeof ISSUE_CODES;
const WARNINGS: readonly Code[] = ["WARMUP_TOO_SHORT", "UNUSED_NODE", "FIELD_IGNORED", "DEFAULT_OUTPUT"];
const MAX_ISSUES = 200;

export interface Issue {
  code: Code;
  /** From the request's root: `signalGraph.nodes[2].args.length`. */
  path: string;
  /** The path's first part. */
  field: string;
  severity: "error" | "warning";
  message: string;
  suggestion: string;
  /** What to put at `path`, where one value mends the issue. */
  suggestedValue?: string | number;
}

const ajv: Ajv = new Ajv({ ...QUICK_TO_COMPILE, allErrors: true, verbose: true });

/** An author's text, short enough for a message. */
export function quote(value: unknown): string {
  return JSON.stringify(typeof value === "object" ? "…" : String(value).slice(0, 100).toWellFormed());
}

function expectation({ type, minimum, exclusiveMinimum, maximum, ...shape }: SchemaObject): string {
  if (shape.enum) return `one of ${shape.enum.join(", ")}`;
  if (type === "integer") return `an integer from ${minimum} to ${maximum}`;
  if (type === "number") {
    return `a number ${minimum === undefined ? `above ${exclusiveMinimum}, up` : `from ${minimum}`} to ${maximum}`;
  }
  if (type === "string") return `text of 1 to ${shape.maxLength} characters`;
  if (type === "array") return `a list of ${shape.minItems} to ${shape.maxItems} items`;
  if (type === "boolean") return "true or false";
  if (type !== "object") return "an operand";
  return shape.required?.length > 0 ? `an object with ${shape.required.join(", ")}` : "an object";
}

/** The number in range that is nearest to what was given. */
function clamped(given: unknown, { type, minimum, maximum }: SchemaObject): number | undefined {
  const value = typeof given === "object" ? Number.NaN : Math.min(Number(given), maximum);
  if (Number.isNaN(value) || (minimum === undefined && value <= 0)) return undefined;
  return Math.max(type === "integer" ? Math.round(value) : value, minimum ?? 0);
}

/** Gathers one submission's issues. */
export class Issues {
  readonly list: Issue[] = [];
  errors = 0;

  add(code: Code, path: string, message: string, suggestion: string, suggestedValue?: string | number): void {
    const severity = WARNINGS.includes(code) ? "warning" : "error";
    if (severity === "error") this.errors++;
    const field = path.split(".")[0];
    if (!this.isFull) {
      this.list.push({ code, path, field, severity, message, suggestion, suggestedValue });
    } else if (this.list.length === MAX_ISSUES && severity === "error") {
      const cut = { message: `Only ${MAX_ISSUES} issues are listed.`, suggestion: "Mend these, then validate again." };
      this.list.push({ code: "TOO_MANY_ISSUES", path: field, field, severity, ...cut });
    }
  }

  /** Whether a further issue would only be counted. */
  get isFull(): boolean {
    return this.list.length >= MAX_ISSUES;
  }

  /** The search is skipped once its result could no longer be listed. */
  nearest(given: unknown, known: readonly string[]): string | undefined {
    if (known.length === 0 || this.isFull) return undefined;
    return closest(typeof given === "string" ? given.slice(0, 100).toLowerCase() : "", known);
  }

  unknownName(code: Code, path: string, what: string, given: unknown, known: readonly string[]): void {
    const nearest = this.nearest(given, known);
    const choices = known.length <= 12 ? ` The choices are ${known.join(", ")}.` : "";
    const suggestion = nearest ? `Use "${nearest}", the nearest name.${choices}` : `Add a ${what} of that name.`;
    this.add(code, path, `There is no ${what} named ${quote(given)}.`, suggestion, nearest);
  }

  /** Adds an issue for each way in which `value` lacks the shape, and says whether it has it. */
  check(shape: SchemaObject, value: unknown, path: string, code?: Code): boolean {
    const validate = ajv.compile(shape);
    if (validate(value)) return true;
    const reported = new Set<string>();
    for (const error of validate.errors?.slice(0, 2 * MAX_ISSUES) ?? []) {
      const key = `${error.instancePath} ${error.params.missingProperty ?? error.params.additionalProperty}`;
      if (!reported.has(key)) this.describe(error, path, code);
      reported.add(key);
    }
    return false;
  }

  private describe(
    { instancePath, keyword, params, parentSchema, data }: ErrorObject,
    root: string,
    code?: Code,
  ): void {
    const path = root + instancePath.replace(/\/(\d+)/g, "[$1]").replaceAll("/", ".");
    const shape = parentSchema as SchemaObject;
    if (keyword === "required") {
      const name = params.missingProperty;
      const wanted = shape.properties[name];
      const only = wanted.enum?.length === 1 ? wanted.enum[0] : undefined;
      const suggestion = `Add ${name}: ${only ?? expectation(wanted)}.`;
      this.add(code ?? "MISSING_FIELD", `${path}.${name}`, `${name} is required.`, suggestion, only);
    } else if (keyword === "additionalProperties") {
      const name = String(params.additionalProperty).slice(0, 100).toWellFormed();
      const nearest = this.nearest(name, Object.keys(shape.properties));
      const suggestion = nearest ? `Remove it, or rename it: the nearest field is "${nearest}".` : "Remove it.";
      this.add(code ?? "UNKNOWN_FIELD", `${path}.${name}`, `${quote(name)} is not a field here.`, suggestion);
    } else {
      const name = path.slice(path.lastIndexOf(".") + 1);
      const choice = shape.enum?.length > 1 ? this.nearest(data, shape.enum) : shape.enum?.[0];
      const value = choice ?? clamped(data, shape);
      const suggestion = `Set ${name} to ${value === undefined ? expectation(shape) : JSON.stringify(value)}.`;
      this.add(code ?? "INVALID_VALUE", path, `${name} must be ${expectation(shape)}.`, suggestion, value);
    }
  }
}
