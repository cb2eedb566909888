import type { Schemas } from "../../../../generated/journal/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";

type Item = Pick<Schemas["ProtocolItem"], "item_id" | "item_type" | "options" | "is_required">;
type Values = Schemas["NewProtocolResponse"]["item_values"];

export interface Answers {
  answers: { item_id: number; value: string }[];
  completionPct: number;
}

function oneOf(choices: readonly string[], value: string): string | undefined {
  return choices.includes(value) ? undefined : `must be one of: ${choices.join(", ")}`;
}

/** Why an item cannot take a value, or undefined if it can. */
function problemWith({ item_type, options }: Item, value: string): string | undefined {
  switch (item_type) {
    case "checkbox":
      return oneOf(["1", "0"], value);
    case "yes_no_na":
      return oneOf(["yes", "no", "na"], value);
    case "select":
      return oneOf(options ?? [], value);
    case "rating":
      return /^[1-5]$/.test(value) ? undefined : "must be an integer from 1 to 5";
    case "number":
      return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(value) && Number.isFinite(Number(value))
        ? undefined
        : "must be a number, such as 1.5";
    case "text":
      return undefined;
  }
}

function refuse(message: string, details: Record<string, unknown>): never {
  throw new Failure("invalid", message, { details });
}

/** Checks `values` against a protocol's items and gives them as the text that is stored. */
export function readAnswers(items: readonly Item[], values: Values, status: Schemas["ResponseStatus"]): Answers {
  const ids = new Set(items.map(({ item_id }) => String(item_id)));
  const unknown = Object.keys(values).filter((key) => !ids.has(key));
  if (unknown.length > 0) {
    const unknown_item_ids = unknown.map((key) => (/^\d{1,15}$/.test(key) ? Number(key) : key));
    refuse("item_values names items that this protocol does not have.", { unknown_item_ids });
  }

  const answers: Answers["answers"] = [];
  const missing: number[] = [];
  const errors: Record<number, string> = {};
  for (const item of items) {
    const sent = values[item.item_id] ?? "";
    const value = String(typeof sent === "boolean" && item.item_type === "checkbox" ? Number(sent) : sent);
    if (value.trim() === "") {
      if (item.is_required) missing.push(item.item_id);
      continue;
    }
    const problem = problemWith(item, value);
    if (problem) errors[item.item_id] = problem;
    else answers.push({ item_id: item.item_id, value });
  }

  const absent = status === "completed" && missing.length > 0 ? { missing } : undefined;
  if (Object.keys(errors).length > 0) {
    refuse("Some answers do not fit their items.", { item_value_errors: errors, ...absent });
  }
  if (absent) refuse("A completed response must answer every required item. A draft need not.", absent);
  return { answers, completionPct: Math.round((100 * answers.length) / items.length) };
}
