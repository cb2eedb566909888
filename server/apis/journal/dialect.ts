import type { Schemas } from "../../../generated/journal/handlers.ts";
import type { Dialect, RequestFacts } from "../../http/dialect.ts";
import { fullWindow, rateHeaders } from "../../http/guards/rate-limits.ts";
import type { AnyInput, Reply } from "../../http/handler.ts";
import type { Failure, FailureKind, FailureReason } from "../../runtime/failure.ts";

const codeByReason: Partial<Record<FailureReason, string>> = {
  credential_revoked: "key_revoked",
  credential_expired: "key_expired",
  idempotency_conflict: "idempotency_conflict",
};

const codeByKind: Partial<Record<FailureKind, string>> = {
  invalid: "validation_error",
  unauthenticated: "unauthorized",
  forbidden: "forbidden_scope",
  too_large: "request_too_large",
  internal: "internal_error",
};

function detailsOf({ details, issues }: Failure): Record<string, unknown> | undefined {
  if (issues.length === 0) return details;
  const fields = Object.fromEntries(issues.map(({ field, problem }) => [field || "body", problem]));
  const allowed = issues.find((issue) => issue.allowed)?.allowed;
  return { ...details, fields, ...(allowed && { allowed }) };
}

function toReply(failure: Failure, { requestId }: RequestFacts): Reply {
  const { kind, reason, message } = failure;
  const code = failure.code ?? (reason && codeByReason[reason]) ?? codeByKind[kind] ?? kind;
  const error = { code, message, details: detailsOf(failure) };
  const body: Schemas["Error"] = { ok: false, error, meta: { request_id: requestId } };
  return { status: failure.status, headers: failure.headers, body };
}

function rateLimitHeaders({ rate }: RequestFacts): Record<string, string> {
  const full = fullWindow(rate);
  const shown = rate.find(({ name }) => name === "key") ?? full;
  return { ...rateHeaders(shown), ...(full && { "X-RateLimit-Scope": full.name }) };
}

/** In a query string, the unescaped `+` of the grade `A+` arrives as a space. */
function mendGrade({ query }: AnyInput): void {
  for (const name of ["grade", "trade_quality_grade"]) if (query[name] === "A ") query[name] = "A+";
}

function replay(stored: Reply): Reply {
  return { ...stored, headers: { ...stored.headers, "X-Idempotent-Replay": "true" } };
}

export const dialect: Dialect = {
  failure: toReply,
  requestId: (uuid) => `req_${uuid.replaceAll("-", "").slice(-16)}`,
  headers: rateLimitHeaders,
  prepare: mendGrade,
  // A reply depends on the scopes of the key that asked, so one key never gets another's.
  idempotency: { replay, owner: ({ key, user }) => (key ? `key:${key.id}` : `user:${user?.id}`) },
  stripsNul: true,
  numericStrings: true,
  lenientContentType: true,
};
