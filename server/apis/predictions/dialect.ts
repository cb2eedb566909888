import type { Schemas } from "../../../generated/predictions/handlers.ts";
import type { Dialect } from "../../http/dialect.ts";
import type { Reply } from "../../http/handler.ts";
import type { FailureKind } from "../../runtime/failure.ts";
import { idempotency } from "./trades/idempotency.ts";

const codes: Partial<Record<FailureKind, string>> = {
  invalid: "VALIDATION_ERROR",
  too_large: "VALIDATION_ERROR",
  unauthenticated: "UNAUTHORIZED",
  internal: "INTERNAL_ERROR",
};

export const dialect: Dialect = {
  idempotency,
  lenientContentType: true,
  ignoresUnknownQuery: true,
  failure({ kind, status, message, details, issues }, { requestId }): Reply {
    const fields =
      issues.length > 0
        ? Object.fromEntries(issues.map(({ field, problem }) => [field || "body", problem]))
        : undefined;
    // The vendor's messages about a field have no full stop.
    const text = fields ? message.replace(/\.$/, "") : message;
    const body: Schemas["Error"] = {
      error: { code: codes[kind] ?? kind.toUpperCase(), message: text, requestId, details: { ...details, fields } },
    };
    return { status, body };
  },
};
