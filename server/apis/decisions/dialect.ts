import type { Schemas } from "../../../generated/decisions/handlers.ts";
import type { Dialect, RequestFacts } from "../../http/dialect.ts";
import { rateHeaders } from "../../http/guards/rate-limits.ts";
import type { AnyInput, Reply } from "../../http/handler.ts";
import { Failure, type FailureKind } from "../../runtime/failure.ts";

type Wording = [code: string, category: Schemas["Error"]["error"]["category"], suggestion: string];

const internal: Wording = ["INTERNAL_ERROR", "internal", "Retry with backoff."];
const byKind: Partial<Record<FailureKind, Wording>> = {
  invalid: ["VALIDATION_ERROR", "input_invalid", "Correct what the message names and send the request again."],
  too_large: ["VALIDATION_ERROR", "input_invalid", "Send a smaller body."],
  method_not_allowed: ["METHOD_NOT_ALLOWED", "input_invalid", "Use a method from the Allow header."],
  unauthenticated: ["UNAUTHORIZED", "auth_failed", "Check the credential; log in again or create a new key."],
  forbidden: ["FORBIDDEN", "auth_failed", "Use the account that owns it."],
  not_found: ["NOT_FOUND", "not_found", "Check the path and the id in it."],
  conflict: ["EMAIL_TAKEN", "input_invalid", "Log in with POST /api/v1/auth/login, or use another email."],
  rate_limited: ["RATE_LIMIT_EXCEEDED", "retryable", "Wait retry_after_seconds, then retry."],
  unavailable: ["SERVICE_UNAVAILABLE", "internal", "Retry with backoff."],
  upstream: ["SERVICE_UNAVAILABLE", "internal", "The market data feed failed. Retry with backoff."],
};

const categoryByCode: Record<string, Wording[1]> = {
  DAILY_QUOTA_EXCEEDED: "quota_exceeded",
  DUPLICATE_SUBMISSION: "retryable",
};

const codeByField: ReadonlyMap<string, string> = new Map([
  ["symbol", "INVALID_SYMBOL"],
  ["direction", "INVALID_DIRECTION"],
  ["action", "INVALID_ACTION"],
  ["confidence", "INVALID_CONFIDENCE"],
  ["time_frame.horizon_days", "INVALID_TIME_FRAME"],
]);

/** A refusal with its own code and advice. */
export function refusal(kind: FailureKind, code: string, message: string, suggestion: string, waitMs = 0): Failure {
  const headers = waitMs > 0 ? { "Retry-After": String(Math.ceil(waitMs / 1000)) } : undefined;
  return new Failure(kind, message, { code, details: { suggestion }, headers });
}

export function warning(code: Schemas["Warning"]["code"], message: string, suggestion: string): Schemas["Warning"] {
  return { code, category: "service_degraded", message, suggestion };
}

// biome-ignore format: a table of names
const LATER_FIELDS = [
  "market", "venue", "asset_class", "reasoning_dag", "price_ladder", "price_invalidation", "time_spec", "workflow_ref",
  "detail", "market_regime", "market_cap_tier",
];
const LATER_ROUTES = /^\/api\/v1\/(experiences\/?$|agents\/)/;
const LATER_ADVICE = "Use the protocol of March 2026, which GET /api/v1/skill/latest describes.";

/** Says so when a refused request is in the vendor's later protocol, where the plain refusal would mislead. */
function laterProtocol(failure: Failure, { operation, path }: RequestFacts): Failure | undefined {
  const fields = failure.issues.map(({ field }) => field).filter((field) => LATER_FIELDS.includes(field));
  if (fields.length === 0 && (operation || !LATER_ROUTES.test(path))) return undefined;
  const message = `This request is in the vendor's later protocol (${fields.join(", ") || path}), which is not supported.`;
  return new Failure(failure.kind, message, { details: { suggestion: LATER_ADVICE } });
}

function toReply(failure: Failure): Reply {
  const [kindCode, category, advice] = byKind[failure.kind] ?? internal;
  const [issue] = failure.issues;
  const isBadValue = issue && !["required", "type"].includes(issue.rule);
  const code = failure.code ?? (isBadValue ? codeByField.get(issue.field) : undefined) ?? kindCode;
  const fieldAdvice = issue?.field ? `Correct ${issue.field}: it ${issue.problem}.` : undefined;
  const wait = failure.headers["Retry-After"];
  const error: Schemas["Error"]["error"] = {
    code,
    category: categoryByCode[code] ?? category,
    message: failure.message,
    suggestion: String(failure.details?.suggestion ?? fieldAdvice ?? advice),
    retry_after_seconds: wait ? Number(wait) : undefined,
  };
  return { status: failure.status, body: { error } };
}

/** Later versions of the vendor's protocol send factors as plain strings. */
function wrapFactors({ body }: AnyInput): void {
  if (typeof body !== "object" || !body || !("key_factors" in body) || !Array.isArray(body.key_factors)) return;
  body.key_factors = body.key_factors.map((factor: unknown) => (typeof factor === "string" ? { factor } : factor));
}

export const dialect: Dialect = {
  failure: (failure: Failure, facts: RequestFacts): Reply => toReply(laterProtocol(failure, facts) ?? failure),
  headers: ({ rate }: RequestFacts) => rateHeaders(rate[0]),
  prepare: wrapFactors,
  lenientContentType: true,
};
