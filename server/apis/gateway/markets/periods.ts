import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { periodEndMs, periodStartMs } from "../../../runtime/time/periods.ts";
import type { Timeframe } from "../../../trading/bars.ts";
import type { BarRange } from "../../../trading/market/load.ts";

/** The vendor's spelling differs from the core's only in case. */
export function timeframeOf(spelt: Schemas["Timeframe"] = "1D"): Timeframe {
  return spelt.toLowerCase() as Timeframe;
}

function required(field: string, timeMs: number | undefined): number {
  if (timeMs !== undefined) return timeMs;
  throw invalidField(field, "must be a date such as 2024-01-31, with an optional time");
}

/** Both ends are included, and an end without a time is its whole day. */
export function rangeOf(start: string, end: string): Required<BarRange> {
  const fromMs = required("The start date", periodStartMs(start));
  const toMs = required("The end date", periodEndMs(end));
  if (toMs <= fromMs) throw invalidField("The end date", "must not be before the start date");
  return { fromMs, toMs };
}
