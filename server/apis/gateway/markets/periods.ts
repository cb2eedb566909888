import { DateTime } from "luxon";
import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { DAY_MS, type Timeframe } from "../../../trading/bars.ts";
import type { BarRange } from "../../../trading/market/load.ts";

/** The vendor's spelling differs from the core's only in case. */
export function timeframeOf(spelt: Schemas["Timeframe"] = "1D"): Timeframe {
  return spelt.toLowerCase() as Timeframe;
}

function timeOf(field: string, text: string): number {
  const time = DateTime.fromISO(text.replace(" ", "T"), { zone: "utc" });
  if (/^\d{4}-\d\d-\d\d/.test(text) && time.isValid) return time.toMillis();
  throw invalidField(field, "must be a date such as 2024-01-31, with an optional time");
}

/** Both ends are included, and an end without a time is its whole day. */
export function rangeOf(start: string, end: string): Required<BarRange> {
  const fromMs = timeOf("The start date", start);
  const toMs = timeOf("The end date", end) + (end.length === 10 ? DAY_MS : 1);
  if (toMs <= fromMs) throw invalidField("The end date", "must not be before the start date");
  return { fromMs, toMs };
}
