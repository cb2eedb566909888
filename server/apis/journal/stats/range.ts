import { DateTime } from "luxon";
import type { Schemas } from "../../../../generated/journal/handlers.ts";
import type { components } from "../../../../generated/journal/types.ts";
import { type Period, readPeriod } from "../times.ts";

type RangeName = components["parameters"]["Range"];

export interface RangeQuery {
  range?: RangeName;
  from?: string;
  to?: string;
}

const starts: Record<RangeName, (today: DateTime) => DateTime | undefined> = {
  today: (today) => today,
  yesterday: (today) => today.minus({ days: 1 }),
  "7d": (today) => today.minus({ days: 7 }),
  "30d": (today) => today.minus({ days: 30 }),
  "90d": (today) => today.minus({ days: 90 }),
  mtd: (today) => today.startOf("month"),
  ytd: (today) => today.startOf("year"),
  all: () => undefined,
};

/** The period that statistics cover. A name overrides the dates; a missing `from` is 30 days before `to`. */
export function readRange(query: RangeQuery, now: Date, zone: string): Period & { range: Schemas["StatsRange"] } {
  const local = (time: Date): DateTime => DateTime.fromJSDate(time, { zone });
  const name = query.range ?? (query.from || query.to ? "custom" : "30d");
  const given = name === "custom" ? readPeriod(query, zone) : {};
  const today = local(now);
  const lastDay = name === "yesterday" ? today.minus({ days: 1 }) : today;
  const to = given.to ? local(given.to) : name === "all" ? undefined : lastDay.endOf("day");
  const start = name === "custom" ? starts["30d"](to ?? today) : starts[name](today);
  const from = given.from ? local(given.from) : start?.startOf("day");
  const range = { name, from: from?.toISODate() ?? null, to: to?.toISODate() ?? null, timezone: zone };
  return { from: from?.toJSDate(), to: to?.toJSDate(), range };
}
