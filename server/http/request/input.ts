import { invalidField, invalidFields } from "../../runtime/failure.ts";
import { resolve, type Schema } from "../contract/document.ts";
import type { Operation } from "../contract/operation.ts";
import type { Match } from "../contract/routes.ts";
import type { Dialect } from "../dialect.ts";
import type { AnyInput } from "../handler.ts";
import type { Incoming } from "../messages.ts";
import { coerce } from "./coerce.ts";
import { paced, SMALL_BODY_BYTES } from "./pace.ts";
import { parseJsonBody, readBody } from "./read-body.ts";
import { screen } from "./screen.ts";
import { compilingSteps, validateRequest } from "./validate.ts";

export interface CheckedInput extends AnyInput {
  /** Whether its JSON body is one that takes turns. */
  isLarge?: boolean;
}

/** An empty value counts as absent, since scripts send `cursor=` for the first page. */
function queryOf(text: string, operation: Operation, dialect: Dialect): AnyInput["query"] {
  const query: Record<string, string | string[]> = {};
  const known = operation.parameters.filter((parameter) => parameter.in === "query").map((parameter) => parameter.name);
  for (const [name, value] of new URLSearchParams(text)) {
    if (known.includes(name)) {
      if (value === "") continue;
      const earlier = Object.hasOwn(query, name) ? query[name] : undefined;
      if (Array.isArray(earlier)) earlier.push(value);
      else query[name] = earlier === undefined ? value : [earlier, value];
    } else if (!dialect.ignoresUnknownQuery) {
      const problem = `is not a known parameter; this route takes ${known.join(", ") || "none"}`;
      throw invalidFields([{ in: "query", field: name.slice(0, 100).toWellFormed(), rule: "unknown", problem }]);
    }
  }
  return query;
}

function headersOf(incoming: Incoming, operation: Operation): AnyInput["headers"] {
  const declared = operation.parameters.filter((parameter) => parameter.in === "header");
  const entries = declared.map(({ name }) => [name, incoming.headers[name.toLowerCase()]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A file's schema is a binary string, so its name stands in for it while the form is validated. */
function validateForm(operation: Operation, input: AnyInput, schema: Schema): AnyInput {
  const form = input.body as Record<string, unknown>;
  for (const [field, property] of Object.entries(resolve<Schema>(operation.contract, schema).properties ?? {})) {
    const wantsFile = property.format === "binary";
    if (form[field] === undefined || form[field] instanceof File === wantsFile) continue;
    throw invalidField(field, wantsFile ? "must be sent as a file" : "must be sent as text, not as a file");
  }
  const files = Object.entries(form).filter(([, value]) => value instanceof File);
  const standIns = Object.fromEntries(files.map(([name]) => [name, name]));
  const valid = validateRequest(operation, { ...input, body: { ...form, ...standIns } });
  return { ...valid, body: { ...(valid.body as object), ...Object.fromEntries(files) } };
}

function checkInput(input: AnyInput, operation: Operation, dialect: Dialect): AnyInput {
  const { contract, body: rules } = operation;
  const stripsNul = dialect.stripsNul ?? false;
  input.body = screen(input.body, "body", stripsNul);
  screen(input.params, "params", stripsNul);
  screen(input.query, "query", stripsNul);
  for (const { name, schema } of operation.parameters) {
    // Ajv reads only `true` and `false` as a boolean; scripts also send `1`, `0` and `True`.
    if (schema.type === "boolean" && name in input.query)
      input.query[name] = coerce(contract, [schema], input.query[name], true);
  }
  const isForm = rules?.mediaType === "multipart/form-data";
  if (isForm || (rules?.mediaType === "application/json" && dialect.numericStrings)) {
    input.body = coerce(contract, [rules.schema], input.body, isForm);
  }
  dialect.prepare?.(input, operation);
  const valid = isForm ? validateForm(operation, input, rules.schema) : validateRequest(operation, input);
  // Ajv reads the parameter "1e999" as a number.
  screen(valid.params, "params", false);
  screen(valid.query, "query", false);
  return valid;
}

/** Reads, screens and validates everything that the handler will see. `sender` is whose turn a large body takes. */
export async function readInput(
  incoming: Incoming,
  { operation, params }: Match,
  dialect: Dialect,
  sender: string,
  { whenLarge, onBody }: { whenLarge?: () => Promise<void>; onBody?: (body: unknown) => void } = {},
): Promise<CheckedInput> {
  const input = { params, query: queryOf(incoming.query, operation, dialect), headers: headersOf(incoming, operation) };
  const body = operation.body && (await readBody(incoming, operation.body, whenLarge));
  onBody?.(body);
  if (operation.body?.mediaType !== "application/json" || !Buffer.isBuffer(body))
    return checkInput({ ...input, body }, operation, dialect);
  // Compiling, parsing and checking a large body at one go would hold the thread too long.
  if (body.length > SMALL_BODY_BYTES)
    for (const step of compilingSteps(operation)) await paced(sender, body.length, step);
  const parsed = await paced(sender, body.length, () => parseJsonBody(body, incoming, dialect));
  const checked = await paced(sender, body.length, () => checkInput({ ...input, body: parsed }, operation, dialect));
  return { ...checked, isLarge: body.length > SMALL_BODY_BYTES };
}
