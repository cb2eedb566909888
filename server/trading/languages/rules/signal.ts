import { closest } from "fastest-levenshtein";
import { invalidField } from "../../../runtime/failure.ts";
import type { Expression } from "../../strategy/expression.ts";

export type Role = "TRIGGER" | "FILTER";
export type Params = Record<string, number | string | boolean>;

/** One without a default is required. */
export interface Param {
  type: "int" | "float" | "bool" | "str";
  min?: number;
  max?: number;
  options?: string[];
  default?: Params[string];
}

export interface Signal {
  name: string;
  category: "momentum" | "trend" | "volatility" | "volume" | "patterns";
  role: Role;
  description: string;
  requires: string[];
  params: Record<string, Param>;
  /** `params` are checked and complete. */
  condition(params: Params): Expression;
}

function problemWith(
  value: Params[string] | undefined,
  { type, min = 0, max = 0, options = [] }: Param,
): string | undefined {
  if (value === undefined) return "is required";
  if (type === "bool") return typeof value === "boolean" ? undefined : "must be true or false";
  if (type === "str") return options.includes(String(value)) ? undefined : `must be one of: ${options.join(", ")}`;
  const fits =
    typeof value === "number" && value >= min && value <= max && (type === "float" || Number.isInteger(value));
  return fits ? undefined : `must be ${type === "int" ? "an integer" : "a number"} from ${min} to ${max}`;
}

/** The signal's condition. `field` is where the parameters stand in the caller's input. */
export function conditionOf(signal: Signal, given: Params, field: string): Expression {
  const known = Object.keys(signal.params);
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const name = unknown.slice(0, 50).toWellFormed();
    throw invalidField(
      `${field}.${name}`,
      `is not a parameter of ${signal.name}${known.length > 0 ? `; did you mean ${closest(name, known)}?` : ""}`,
    );
  }
  const params: Params = {};
  for (const [name, param] of Object.entries(signal.params)) {
    params[name] = given[name] ?? param.default;
    const problem = problemWith(params[name], param);
    if (problem) throw invalidField(`${field}.${name}`, problem);
  }
  return signal.condition(params);
}
