import { STATUS_CODES } from "node:http";
import type { Schemas } from "../../../generated/research/handlers.ts";
import type { Dialect, RequestFacts } from "../../http/dialect.ts";
import { rateHeaders } from "../../http/guards/rate-limits.ts";
import type { Reply } from "../../http/handler.ts";
import type { Failure, FailureKind, FailureReason, FieldIssue } from "../../runtime/failure.ts";
import { authorize } from "./keys/authorize.ts";

type Category = Schemas["Error"]["publicAgent"]["category"];
type Wording = [code: string, category: Category, nextStep: string];

const transient: Wording = ["internal_error", "transient", "Retry with backoff."];
const byKind: Partial<Record<FailureKind, Wording>> = {
  invalid: ["validation_failed", "validation", "Mend what the message names, then send the request again."],
  unauthenticated: ["unauthorized", "auth", "Check the credential, or create a new key."],
  forbidden: ["forbidden", "permission", "Use a key or an account that has the right role and scopes."],
  not_found: ["not_found", "runtime", "Check the path and the ids in the request."],
  method_not_allowed: ["method_not_allowed", "validation", "Use a method from the Allow header."],
  conflict: ["conflict", "validation", "Read the resource's state before trying again."],
  too_large: ["payload_too_large", "validation", "Send a smaller body."],
  rate_limited: ["rate_limited", "rate_limit", "Wait for Retry-After, then retry."],
};

const byCode: Record<string, Wording> = {
  plan_limit_reached: ["plan_limit_reached", "plan", "Remove something that you no longer need, or raise the tier."],
  research_credits_insufficient: ["research_credits_insufficient", "usage", "Shorten the range, or raise the tier."],
};

const keyMessages: Partial<Record<FailureReason, string>> = {
  credential_missing: "Missing API key. Provide x-api-key or Authorization: Bearer <api_key>.",
  credential_unknown: "Invalid API key",
  credential_revoked: "API key has been revoked",
  credential_expired: "API key has expired",
};

const codeByRule: Record<string, string> = { required: "MISSING_FIELD", unknown: "UNKNOWN_FIELD" };

function toIssue({ field, rule, problem }: FieldIssue): Schemas["Issue"] {
  const path = field.replace(/\.(\d+)(?=\.|$)/g, "[$1]") || "request";
  return {
    code: codeByRule[rule] ?? "INVALID_VALUE",
    path,
    field: field.split(".")[0] || "request",
    severity: "error",
    message: `${path} ${problem}.`,
    suggestion: rule === "required" ? `Add ${path}.` : rule === "unknown" ? `Remove ${path}.` : `Correct ${path}.`,
  };
}

function toReply(failure: Failure, { path, operation }: RequestFacts): Reply {
  const { status, reason } = failure;
  const takesKey = operation?.credentials.some(({ kind }) => kind === "key");
  const message = (takesKey && reason && keyMessages[reason]) || failure.message;
  const [usualCode, category, nextStep] = byCode[failure.code ?? ""] ?? byKind[failure.kind] ?? transient;
  const code = failure.code ?? (reason === "scope_missing" ? "insufficient_scope" : usualCode);
  const issues = (failure.details?.issues as Schemas["Issue"][] | undefined) ?? failure.issues.map(toIssue);
  const title = STATUS_CODES[status] ?? "Error";
  const body: Schemas["Error"] = {
    statusCode: status,
    message,
    error: title,
    errorCode: code,
    path,
    issues: issues.length > 0 ? issues : undefined,
    publicAgent: {
      code,
      category,
      severity: "blocker",
      retryable: status === 429 || status >= 500,
      title,
      explanation: message,
      nextSteps: [nextStep],
      links: [],
    },
  };
  return { status, body };
}

export const dialect: Dialect = { failure: toReply, headers: ({ rate }) => rateHeaders(rate[0]), authorize };
