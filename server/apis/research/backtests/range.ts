import { DateTime } from "luxon";
import type { Schemas } from "../../../../generated/research/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { periodEndMs, periodStartMs } from "../../../runtime/time/periods.ts";
import type { BarRange } from "../../../trading/market/load.ts";

const SPAN_UNITS: Record<string, string> = { d: "days", w: "weeks", m: "months", y: "years" };

/** As seconds, 1e11 is the year 5138; as milliseconds, it is 1973. */
export const epochMs = (value: number): number => Math.round(value < 1e11 ? value * 1000 : value);

function momentMs(given: Schemas["Moment"], end: "start" | "end", from: DateTime, now: DateTime): number {
  if (typeof given === "number" || /^\d{9,13}$/.test(given)) return epochMs(Number(given));
  const text = given.trim().toLowerCase();
  if (text === "now") return now.toMillis();
  if (text === "inception" && end === "start") return -Infinity;
  if (text === "ytd") return from.startOf("year").toMillis();
  const [, count, unit] = /^(\d{1,4})([dwmy])$/.exec(text) ?? [];
  if (unit) return from.minus({ [SPAN_UNITS[unit]]: Number(count) }).toMillis();
  const boundMs = end === "end" ? periodEndMs(text) : periodStartMs(text);
  if (boundMs !== undefined) return end === "end" ? boundMs - 1 : boundMs;
  const forms =
    "epoch milliseconds or seconds, an ISO date, a span such as 6m or 1y, ytd, now or (as a start) inception";
  throw invalidField(`config.range.${end}`, `must be ${forms}`);
}

/** Both ends are included, and a span counts back from the end. */
export function resolveRange({ start = "inception", end = "now" }: Schemas["Range"], at: Date): Required<BarRange> {
  const now = DateTime.fromJSDate(at, { zone: "UTC" });
  const endMs = momentMs(end, "end", now, now);
  const fromMs = momentMs(start, "start", DateTime.fromMillis(endMs, { zone: "UTC" }), now);
  if (fromMs > endMs) throw invalidField("config.range.start", "must not be after the end");
  return { fromMs, toMs: endMs + 1 };
}
