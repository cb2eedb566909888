import { IANAZone } from "luxon";
import { DAY_MS, MINUTE_MS } from "../../bars.ts";
import type { CALENDAR_FIELDS, Schedule, TimeWindow } from "../expression.ts";
import { eachBar, type Fill } from "./arithmetic.ts";

/** Shifts times so that their UTC fields read as local ones. Zone look-ups are slow, so each serves a day. */
function localClock(timezone = "UTC"): (timeMs: number) => number {
  if (timezone === "UTC") return (timeMs) => timeMs;
  const zone = IANAZone.create(timezone);
  let [day, atStart, atEnd] = [Number.NaN, 0, 0];
  return (timeMs) => {
    if (Math.floor(timeMs / DAY_MS) !== day) {
      day = Math.floor(timeMs / DAY_MS);
      [atStart, atEnd] = [zone.offset(day * DAY_MS), zone.offset((day + 1) * DAY_MS)];
    }
    return timeMs + (atStart === atEnd ? atStart : zone.offset(timeMs)) * MINUTE_MS;
  };
}

const dayOf = (timeMs: number): number => Math.floor(timeMs / DAY_MS);
const minuteOf = (timeMs: number): number => Math.floor((timeMs - dayOf(timeMs) * DAY_MS) / MINUTE_MS);
const weekdayOf = (timeMs: number): number => new Date(timeMs).getUTCDay() || 7;

const calendarFields: Record<(typeof CALENDAR_FIELDS)[number], (localMs: number, index: number) => number> = {
  year: (localMs) => new Date(localMs).getUTCFullYear(),
  month: (localMs) => new Date(localMs).getUTCMonth() + 1,
  day: (localMs) => new Date(localMs).getUTCDate(),
  weekday: weekdayOf,
  hour: (localMs) => Math.floor(minuteOf(localMs) / 60),
  minute: (localMs) => minuteOf(localMs) % 60,
  bar_index: (_, index) => index,
};

export interface Timeline {
  time: Float64Array;
  barMs: number;
  /** When trading starts; earlier bars are warm-up. */
  startMs: number;
}

export function calendar(
  node: { field: keyof typeof calendarFields; timezone?: string },
  { time }: Timeline,
  out: Float64Array,
): Fill {
  const local = localClock(node.timezone);
  return eachBar(out, (i) => calendarFields[node.field](local(time[i]), i));
}

export function timeWindow(node: TimeWindow, { time, barMs }: Timeline, out: Float64Array): Fill {
  const { weekdays, fromMs = -Infinity, toMs = Infinity, minutes, atMinute } = node;
  const local = localClock(node.timezone);
  const since = (minute: number, start: number): number => (minute - start + 1440) % 1440;
  return eachBar(out, (i) => {
    const localMs = local(time[i]);
    const minute = minuteOf(localMs);
    if (time[i] < fromMs || time[i] >= toMs || (weekdays && !weekdays.includes(weekdayOf(localMs)))) return 0;
    if (minutes && since(minute, minutes.from) >= (since(minutes.to, minutes.from) || 1440)) return 0;
    return Number(atMinute === undefined || since(atMinute, minute) * MINUTE_MS < barMs);
  });
}

export function schedule(node: Schedule, { time, barMs, startMs }: Timeline, out: Float64Array): Fill {
  const local = localClock(node.timezone);
  const firstMs = local(Math.max(startMs, time[0] ?? 0));
  const start = new Date(firstMs);
  const weekday = node.weekday ?? (node.fromStart ? weekdayOf(firstMs) : 1);
  const dayOfMonth = node.dayOfMonth ?? (node.fromStart ? start.getUTCDate() : 1);
  const dayOfPeriod = (period: number): number => {
    if (node.cadence === "daily") return dayOf(firstMs) + period;
    if (node.cadence === "weekly") return dayOf(firstMs) + weekday - weekdayOf(firstMs) + 7 * period;
    const [year, month] = [start.getUTCFullYear(), start.getUTCMonth() + period];
    return dayOf(Math.min(Date.UTC(year, month, dayOfMonth), Date.UTC(year, month + 1, 0)));
  };
  const dueMs = (period: number): number => dayOfPeriod(period) * DAY_MS + (node.atMinute ?? 0) * MINUTE_MS;
  let period = dueMs(0) < firstMs ? 1 : 0;
  return eachBar(out, (i) => {
    const before = period;
    while (dueMs(period) < local(time[i]) + barMs) period += node.interval ?? 1;
    return Number(period > before);
  });
}
