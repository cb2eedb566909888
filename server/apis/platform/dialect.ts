import { STATUS_CODES } from "node:http";
import type { Schemas } from "../../../generated/platform/handlers.ts";
import type { Dialect } from "../../http/dialect.ts";
import type { Reply } from "../../http/handler.ts";
import type { FieldIssue } from "../../runtime/failure.ts";

export function presentIssue({ in: place, field, problem }: FieldIssue): Schemas["FieldError"] {
  return { in: place, field, problem };
}

export const dialect: Dialect = {
  lenientContentType: true,
  failure({ status, message, issues, details }, { requestId }): Reply {
    const body: Schemas["Problem"] = {
      type: "about:blank",
      title: STATUS_CODES[status] ?? "Error",
      status,
      detail: message,
      request_id: requestId,
      errors: issues.length > 0 ? issues.map(presentIssue) : undefined,
      details,
    };
    return { status, body };
  },
};
