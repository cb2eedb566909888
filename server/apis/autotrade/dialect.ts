import type { Schemas } from "../../../generated/autotrade/handlers.ts";
import type { Dialect } from "../../http/dialect.ts";
import { rateHeaders } from "../../http/guards/rate-limits.ts";
import type { Reply } from "../../http/handler.ts";
import type { Failure, FailureKind, FieldIssue } from "../../runtime/failure.ts";

const codeByKind: Partial<Record<FailureKind, Schemas["ErrorDetail"]["code"]>> = {
  invalid: "bad_request",
  too_large: "bad_request",
  unauthenticated: "unauthorized",
  payment_required: "payment_required",
  not_found: "not_found",
  rate_limited: "rate_limit_exceeded",
};

const targets: Record<FieldIssue["in"], string> = { body: "json", query: "query", params: "param", headers: "header" };

const codeByRule: Record<string, string> = {
  required: "invalid_type",
  type: "invalid_type",
  enum: "invalid_enum_value",
  unknown: "unrecognized_keys",
};

function describe({ in: place, field, rule, problem }: FieldIssue): object {
  const bound = /^min|Minimum$/.test(rule) ? "too_small" : /^max/.test(rule) ? "too_big" : "custom";
  return { target: targets[place], path: field, code: codeByRule[rule] ?? bound, message: problem };
}

function toReply({ kind, status, message, issues, details }: Failure): Reply {
  const code = codeByKind[kind] ?? (status >= 500 ? "internal_error" : "error");
  const validation = issues.length > 0 ? { validationIssues: issues.map(describe) } : undefined;
  const body: Schemas["Error"] = { error: { code, message, details: validation ?? details } };
  return { status, body };
}

export const dialect: Dialect = {
  failure: toReply,
  headers: ({ rate }) => rateHeaders(rate[0]),
  numericStrings: true,
  ignoresUnknownQuery: true,
};
