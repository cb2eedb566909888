import type { ErrorObject, ValidateFunction } from "ajv";
import { validate } from "../../../generated/strategy-schema.js";
import { type FieldIssue, invalidFields } from "../../runtime/failure.ts";
import { unknownName } from "../indicators/registry.ts";
import type { Strategy } from "./form.ts";
import { planStrategy } from "./plan.ts";
import { OPERATION_NAMES } from "./schema.ts";

const MAX_JSON_VALUES = 200_000;
/** The schema check recurses with large stack frames. Names let expressions nest deeper than this. */
const MAX_JSON_DEPTH = 128;

// `npm run generate` compiles `schema.ts`, which would otherwise take each start half a second.
const matchesSchema = validate as ValidateFunction<Strategy>;

/** Stops early, so that an object that is very deep, or shared many times over, costs little. */
function isTooLarge(root: unknown): boolean {
  let values = 0;
  const overflows = (value: unknown, depth: number): boolean =>
    ++values > MAX_JSON_VALUES ||
    depth > MAX_JSON_DEPTH ||
    (typeof value === "object" && value !== null && Object.values(value).some((inner) => overflows(inner, depth + 1)));
  return overflows(root, 0);
}

function describe({ instancePath, keyword, params, message }: ErrorObject): FieldIssue {
  const key = params.missingProperty ?? params.additionalProperty ?? params.tag;
  const problems: Record<string, () => string> = {
    required: () => "is required",
    additionalProperties: () => "is not a field of the intermediate form",
    enum: () => `must be one of ${params.allowedValues.join(", ")}`,
    discriminator: () => unknownName("operation", String(params.tagValue), OPERATION_NAMES),
  };
  const field = [...instancePath.split("/").slice(1), ...(key ? [key] : [])].join(".");
  return { in: "body", field: field || "strategy", rule: keyword, problem: problems[keyword]?.() ?? String(message) };
}

/** Returns `document` as a strategy that will run, or throws a `Failure` whose `issues` list every fault. */
export function checkStrategy(document: unknown): Strategy {
  if (isTooLarge(document)) {
    const problem = `must hold at most ${MAX_JSON_VALUES} values, nested at most ${MAX_JSON_DEPTH} deep; name parts in series`;
    throw invalidFields([{ in: "body", field: "strategy", rule: "size", problem }]);
  }
  if (!matchesSchema(document)) {
    throw invalidFields((matchesSchema.errors ?? []).filter((error) => error.keyword !== "if").map(describe));
  }
  planStrategy(document);
  return document;
}
