import { invalidField } from "../../../runtime/failure.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";
import { DAY_MS } from "../../../trading/bars.ts";

export interface Dates {
  date_from?: string;
  date_to?: string;
}

const DAY_OR_INSTANT = /^(?!0000)(\d{4}-\d\d-\d\d)(T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d))?$/i;

function instantOf(field: string, text: string): number {
  const [, day = "", time = "T00:00:00Z"] = DAY_OR_INSTANT.exec(text) ?? [];
  const ms = momentOf(day + time).getTime();
  // Date.parse takes 30 February for a day in March.
  if (day && Number.isFinite(ms) && new Date(day).toISOString().startsWith(day)) return ms;
  throw invalidField(field, "must be a date or an RFC 3339 date-time, such as 2026-02-01T00:00:00Z", "query");
}

/** From `fromMs` up to, but without, `untilMs`. A day stands for all of itself. */
export function spanOf({ date_from, date_to }: Dates): { fromMs?: number; untilMs?: number } {
  return {
    fromMs: date_from !== undefined ? instantOf("date_from", date_from) : undefined,
    untilMs: date_to !== undefined ? instantOf("date_to", date_to) + (date_to.includes(":") ? 1 : DAY_MS) : undefined,
  };
}
