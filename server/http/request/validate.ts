// express-openapi-validator checks every request. We call its request validator directly, not its middleware:
// the pipeline has routed the request already, and the middleware compiles a pattern for every route on each call.
import { RequestValidator } from "express-openapi-validator/dist/middlewares/openapi.request.validator.js";
import { type FieldIssue, invalidFields } from "../../runtime/failure.ts";
import type { Contract } from "../contract/document.ts";
import type { Operation } from "../contract/operation.ts";
import type { AnyInput } from "../handler.ts";

interface ValidatorError {
  path: string;
  message: string;
  errorCode?: string;
}

const MAX_ISSUES = 100;
const validators: WeakMap<Contract, RequestValidator> = new WeakMap();
const routes: WeakMap<Operation, object> = new WeakMap();

function validatorFor(contract: Contract): RequestValidator {
  const options = {
    allErrors: true,
    allowUnknownQueryParameters: true,
    useDefaults: true,
    strict: false,
    strictNumbers: true,
    validateSchema: false,
    discriminator: true,
    formats: {},
    ajvFormats: { mode: "full" },
  };
  // `never`: the library's types describe OpenAPI in their own terms, and this is the same document.
  const validator =
    validators.get(contract) ?? new RequestValidator(structuredClone(contract) as never, options as never);
  validators.set(contract, validator);
  return validator;
}

function routeFor(operation: Operation): object {
  const { body, parameters } = operation;
  const isChecked = body?.mediaType === "application/json" || body?.mediaType === "multipart/form-data";
  const route =
    routes.get(operation) ??
    structuredClone({
      parameters,
      requestBody: isChecked ? { required: true, content: { "application/json": { schema: body.schema } } } : undefined,
    });
  routes.set(operation, route);
  return route;
}

function toIssue({ path, message, errorCode = "value" }: ValidatorError): FieldIssue {
  const [, place, ...segments] = path.split("/");
  const [rule] = errorCode.split(".");
  const issue = { in: place as FieldIssue["in"], field: segments.join(".").slice(0, 200).toWellFormed(), rule };
  if (rule === "required") return { ...issue, problem: "is required" };
  if (rule.endsWith("alProperties") || rule === "unevaluatedProperties") {
    return { ...issue, rule: "unknown", problem: "is not a known field" };
  }
  if (message === 'must match pattern "\\S"') return { ...issue, problem: "must not be blank" };
  if (message === "must NOT have fewer than 1 properties") return { ...issue, problem: "must have at least one field" };
  if (rule !== "enum")
    return { ...issue, problem: message.replace(/^must NOT/, "must not").replace(",null", " or null") };
  const allowed = message
    .replace(/^[^:]*: /, "")
    .split(", ")
    .filter(Boolean);
  return { ...issue, problem: `must be one of: ${allowed.join(", ")}`, allowed };
}

/** One issue for each field: its enum if it has one, else the first. A failed branch speaks through its own errors. */
function toIssues(errors: ValidatorError[]): FieldIssue[] {
  const all = errors.slice(0, 10 * MAX_ISSUES).map(toIssue);
  const specific = all.filter((issue) => !["if", "anyOf", "oneOf"].includes(issue.rule));
  const byField = new Map<string, FieldIssue>();
  for (const issue of specific.length > 0 ? specific : all) {
    const name = `${issue.in}/${issue.field}`;
    if (!byField.has(name) || issue.allowed) byField.set(name, issue);
  }
  return [...byField.values()].slice(0, MAX_ISSUES);
}

/** Checks the input against the contract. Parameters get their types, and defaults are filled in. */
export function validateRequest(operation: Operation, input: AnyInput): AnyInput {
  const headers = Object.fromEntries(Object.entries(input.headers).map(([name, value]) => [name.toLowerCase(), value]));
  const request = {
    ...input,
    method: operation.method,
    // Parameters are decoded already; the library would refuse an unescaped `/` or `:` in the raw query.
    originalUrl: "",
    headers: { ...headers, "content-type": "application/json" } as Record<string, unknown>,
    openapi: { expressRoute: operation.path, pathParams: input.params, schema: routeFor(operation) },
  };
  try {
    validatorFor(operation.contract).validate(request as never, {} as never, () => {});
  } catch (error) {
    const { errors } = error as { errors?: ValidatorError[] };
    throw errors ? invalidFields(toIssues(errors)) : error;
  }
  for (const name of Object.keys(input.headers)) input.headers[name] = request.headers[name.toLowerCase()];
  return { params: request.params, query: request.query, headers: input.headers, body: request.body };
}
