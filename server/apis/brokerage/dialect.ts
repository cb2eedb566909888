import type { Dialect } from "../../http/dialect.ts";
import { rateHeaders } from "../../http/guards/rate-limits.ts";
import type { Reply } from "../../http/handler.ts";
import { errorOf } from "./errors.ts";
import { outOfScopeAt, refuseOptions } from "./out-of-scope.ts";

const FLAGS: readonly string[] = ["nested", "cancel_orders", "extended_hours"];

function dropNulls(fields: unknown): object[] {
  if (typeof fields !== "object" || fields === null || Array.isArray(fields)) return [];
  for (const [name, value] of Object.entries(fields)) if (value === null) Reflect.deleteProperty(fields, name);
  return Object.values(fields);
}

export const dialect: Dialect = {
  lenientContentType: true,
  ignoresUnknownQuery: true,
  headers: ({ rate }) => rateHeaders(rate[0]),
  prepare({ query, body }): void {
    // Python writes `True`, and sends `None` for what it leaves out.
    for (const name of FLAGS) if (typeof query[name] === "string") query[name] = query[name].toLowerCase();
    for (const nested of dropNulls(body)) dropNulls(nested);
    refuseOptions(body);
  },
  failure: (failure, { operation, path }): Reply =>
    errorOf((!operation && outOfScopeAt(path)) || failure, Boolean(operation?.response(422))),
};
