// express-openapi-validator checks every request. We call its request validator directly, not its middleware:
// the pipeline has routed the request already, and the middleware compiles a pattern for every route on each call.
import { _, type CodeKeywordDefinition } from "ajv";
import { RequestValidator } from "express-openapi-validator/dist/middlewares/openapi.request.validator.js";
import { type FieldIssue, invalidFields } from "../../runtime/failure.ts";
import { isRecord } from "../../runtime/json.ts";
import { QUICK_TO_COMPILE } from "../../runtime/schemas.ts";
import type { Contract, Schema } from "../contract/document.ts";
import type { Operation } from "../contract/operation.ts";
import type { AnyInput } from "../handler.ts";

interface ValidatorError {
  path: string;
  message: string;
  errorCode?: string;
}

/** A validator of one contract, and each operation as that validator takes it. */
interface Checker {
  validator: RequestValidator;
  routes: WeakMap<Operation, object>;
}

/** `verdict` stops at the first error. `report` goes on, to name every bad field of a request that has failed. */
type Purpose = "verdict" | "report";

const MAX_ISSUES = 100;
const MAX_ERRORS: number = 10 * MAX_ISSUES;
const checkers: Record<Purpose, WeakMap<Contract, Checker>> = { verdict: new WeakMap(), report: new WeakMap() };

/** In the schema of a list's items: ends Ajv's loop over them, whose cost grows with the square of its errors. */
const stopAtManyErrors: CodeKeywordDefinition = {
  keyword: "x-stop-at-many-errors",
  trackErrors: true,
  code: ({ gen, errsCount }): void => void gen.if(_`${errsCount} > ${MAX_ERRORS}`, () => gen.break()),
};

/** A copy, since the library changes what it is given. */
function copyFor(purpose: Purpose, document: object): never {
  const marked = function (this: Schema, name: string, value: unknown): unknown {
    const isItems = name === "items" && [this.type].flat().includes("array") && isRecord(value);
    return isItems ? { ...value, [String(stopAtManyErrors.keyword)]: true } : value;
  };
  // `never`: the library's types describe OpenAPI in their own terms, and this is the same document.
  return JSON.parse(JSON.stringify(document, purpose === "report" ? marked : undefined)) as never;
}

function documentFor(purpose: Purpose, { components: { schemas } }: Contract): never {
  // Ajv goes through all that it can list of the document, each time that the library compiles an operation.
  const components = Object.defineProperty({}, "schemas", { value: copyFor(purpose, { ...schemas }) });
  return { openapi: "3.1.0", paths: {}, components } as never;
}

function checkerFor(purpose: Purpose, contract: Contract): Checker {
  const options = {
    allErrors: purpose === "report",
    ...QUICK_TO_COMPILE,
    keywords: [stopAtManyErrors],
    allowUnknownQueryParameters: true,
    useDefaults: true,
    strict: false,
    strictNumbers: true,
    discriminator: true,
    formats: {},
    ajvFormats: { mode: "full" },
  };
  const checker = checkers[purpose].get(contract) ?? {
    validator: new RequestValidator(documentFor(purpose, contract), options as never),
    routes: new WeakMap(),
  };
  checkers[purpose].set(contract, checker);
  return checker;
}

function routeOf({ body, parameters }: Operation): object {
  const isChecked = body?.mediaType === "application/json" || body?.mediaType === "multipart/form-data";
  return {
    parameters,
    requestBody: isChecked ? { required: true, content: { "application/json": { schema: body.schema } } } : undefined,
  };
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
  if (message === 'must match format "date-time"')
    return { ...issue, problem: `${message}, with Z or an offset at the end, as in 2025-01-02T14:30:00Z` };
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
  const all = errors.slice(0, MAX_ERRORS).map(toIssue);
  const specific = all.filter((issue) => !["if", "anyOf", "oneOf"].includes(issue.rule));
  const byField = new Map<string, FieldIssue>();
  for (const issue of specific.length > 0 ? specific : all) {
    const name = `${issue.in}/${issue.field}`;
    if (!byField.has(name) || issue.allowed) byField.set(name, issue);
  }
  return [...byField.values()].slice(0, MAX_ISSUES);
}

/** The input with its types and defaults, or its errors. */
function check(purpose: Purpose, operation: Operation, input: AnyInput): AnyInput | ValidatorError[] {
  const { validator, routes } = checkerFor(purpose, operation.contract);
  if (!routes.has(operation)) routes.set(operation, copyFor(purpose, routeOf(operation)));
  const headers = Object.fromEntries(Object.entries(input.headers).map(([name, value]) => [name.toLowerCase(), value]));
  const params = { ...input.params };
  const request = {
    params,
    query: { ...input.query },
    body: input.body,
    method: operation.method,
    // Parameters are decoded already; the library would refuse an unescaped `/` or `:` in the raw query.
    originalUrl: "",
    headers: { ...headers, "content-type": "application/json" } as Record<string, unknown>,
    openapi: { expressRoute: operation.path, pathParams: params, schema: routes.get(operation) },
  };
  try {
    validator.validate(request as never, {} as never, () => {});
  } catch (error) {
    const { errors } = error as { errors?: ValidatorError[] };
    if (errors) return errors;
    throw error;
  }
  const typed = Object.keys(input.headers).map((name) => [name, request.headers[name.toLowerCase()]]);
  return { params: request.params, query: request.query, headers: Object.fromEntries(typed), body: request.body };
}

/** What a first request to the operation would compile, as steps that can be taken one at a time. */
export function compilingSteps(operation: Operation): (() => unknown)[] {
  return (["verdict", "report"] as const)
    .filter((purpose) => !checkers[purpose].get(operation.contract)?.routes.has(operation))
    .map((purpose) => (): unknown => check(purpose, operation, { params: {}, query: {}, headers: {}, body: {} }));
}

/** Checks the input against the contract. Parameters get their types, and defaults are filled in. */
export function validateRequest(operation: Operation, input: AnyInput): AnyInput {
  const verdict = check("verdict", operation, input);
  if (!Array.isArray(verdict)) return verdict;
  const report = check("report", operation, input);
  throw invalidFields(toIssues(Array.isArray(report) ? report : verdict));
}
