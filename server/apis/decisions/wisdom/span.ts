import { invalidField } from "../../../runtime/failure.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";
import { DAY_MS } from "../../../trading/bars.ts";

export interface Dates {
  date_from?: string;
  date_to?: string;
}

function instantOf(field: string, text: string): number {
  if (text.startsWith("0000")) throw invalidField(field, "must be in the year 1 or later", "query");
  return momentOf(text.includes(":") ? text : `${text}T00:00:00Z`).getTime();
}

/** From `fromMs` up to, but without, `untilMs`. A day stands for all of itself. */
export function spanOf({ date_from, date_to }: Dates): { fromMs?: number; untilMs?: number } {
  return {
    fromMs: date_from ? instantOf("date_from", date_from) : undefined,
    untilMs: date_to ? instantOf("date_to", date_to) + (date_to.includes(":") ? 1 : DAY_MS) : undefined,
  };
}
