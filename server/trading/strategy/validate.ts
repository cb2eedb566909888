import { Ajv, type ErrorObject, type ValidateFunction } from "ajv";
import { type FieldIssue, invalidFields } from "../../runtime/failure.ts";
import { QUICK_TO_COMPILE } from "../../runtime/schemas.ts";
import { unknownName } from "../indicators/registry.ts";
import type { Strategy } from "./form.ts";
import { planStrategy } from "./plan.ts";
import { OPERATION_NAMES, strategySchema } from "./schema.ts";

const MAX_JSON_VALUES = 200_000;
/** The schema check recurses with large stack frames. Names let expressions nest deeper than this. */
const MAX_JSON_DEPTH = 128;

let compiled: ValidateFunction<Strategy> | undefined;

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

/** A server calls it as it starts, or its first strategy would hold up every request. */
export function compileStrategySchema(): ValidateFunction<Strategy> {
  // Optimised code has small stack frames, which the deepest documents need.
  const options = { ...QUICK_TO_COMPILE, inlineRefs: false, code: { optimize: true } };
  compiled ??= new Ajv({ ...options, allErrors: true, discriminator: true, allowUnionTypes: true }).compile<Strategy>(
    strategySchema,
  );
  return compiled;
}

/** Returns `document` as a strategy that will run, or throws a `Failure` whose `issues` list every fault. */
export function checkStrategy(document: unknown): Strategy {
  if (isTooLarge(document)) {
    const problem = `must hold at most ${MAX_JSON_VALUES} values, nested at most ${MAX_JSON_DEPTH} deep; name parts in series`;
    throw invalidFields([{ in: "body", field: "strategy", rule: "size", problem }]);
  }
  const matchesSchema = compileStrategySchema();
  if (!matchesSchema(document)) {
    throw invalidFields((matchesSchema.errors ?? []).filter((error) => error.keyword !== "if").map(describe));
  }
  planStrategy(document);
  return document;
}
