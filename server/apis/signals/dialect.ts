import { STATUS_CODES } from "node:http";
import type { Schemas } from "../../../generated/signals/handlers.ts";
import type { Dialect } from "../../http/dialect.ts";
import type { Reply } from "../../http/handler.ts";
import type { FailureKind } from "../../runtime/failure.ts";

const codes: Partial<Record<FailureKind, string>> = {
  invalid: "VALIDATION_ERROR",
  too_large: "VALIDATION_ERROR",
  unauthenticated: "AUTH_REQUIRED",
  forbidden: "PERMISSION_DENIED",
  not_found: "RESOURCE_NOT_FOUND",
  internal: "INTERNAL_ERROR",
};

export const dialect: Dialect = {
  lenientContentType: true,
  failure({ kind, status, code, message, issues, headers }, { requestId }): Reply {
    const isMissing = issues.some((issue) => issue.rule === "required");
    const body: Schemas["Error"] = {
      success: false,
      error: STATUS_CODES[status] ?? "Error",
      code: code ?? (isMissing ? "MISSING_FIELD" : (codes[kind] ?? kind.toUpperCase())),
      message,
      correlation_id: requestId,
      retry_after: Number(headers["Retry-After"]) || undefined,
    };
    return { status, body };
  },
};
