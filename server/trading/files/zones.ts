import { DateTime, Info } from "luxon";
import { invalidField } from "../../runtime/failure.ts";
import { DAY_MS, MINUTE_MS } from "../bars.ts";

/** Turns a reading of a zone's wall clock, counted as if it were UTC, into the instant that it names. */
export type ToInstant = (wallMs: number) => number;

/** Asks the zone database once for each day, not once for each row. An hour that occurs twice is read as the first. */
export function wallClock(timezone: string): ToInstant {
  const zone = Info.normalizeZone(/^[+-]\d/.test(timezone) ? `UTC${timezone}` : timezone);
  if (!zone.isValid || zone.type === "system") {
    throw invalidField("timezone", "must be a zone such as America/New_York, or an offset such as UTC+2");
  }
  const offsets = new Map<number, number>();
  const offsetOn = (day: number): number => {
    const offset = offsets.get(day) ?? zone.offset(day * DAY_MS);
    offsets.set(day, offset);
    return offset;
  };
  return (wallMs) => {
    const day = Math.floor(wallMs / DAY_MS);
    const before = offsetOn(day - 1);
    if (before === offsetOn(day + 2)) return wallMs - before * MINUTE_MS;
    const local = DateTime.fromMillis(wallMs, { zone: "utc" }).setZone(zone, {
      keepLocalTime: true,
    });
    return Math.min(...local.getPossibleOffsets().map((reading) => reading.toMillis()));
  };
}
