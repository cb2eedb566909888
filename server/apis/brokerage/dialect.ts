import type { Schemas } from "../../../generated/brokerage/handlers.ts";
import type { Dialect } from "../../http/dialect.ts";
import { rateHeaders } from "../../http/guards/rate-limits.ts";
import type { Reply } from "../../http/handler.ts";

export const dialect: Dialect = {
  lenientContentType: true,
  ignoresUnknownQuery: true,
  headers: ({ rate }) => rateHeaders(rate[0]),
  failure(failure, { operation }): Reply {
    // The trading routes answer a wrong field with 422, and the market data routes with 400.
    const isWrongField = failure.kind === "invalid" && failure.reason !== "body_malformed";
    const status = isWrongField && operation?.response(422) ? 422 : failure.status;
    const body: Schemas["Error"] = { code: Number(failure.code ?? `${status}10000`), message: failure.message };
    return { status, body };
  },
};
