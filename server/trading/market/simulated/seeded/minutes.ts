// One day of a symbol under a seed, minute by minute. Changing its prices would change users' stored results.
import { allocateBars, type Bars, DAY_MINUTES, DAY_MS, MINUTE_MS, sliceBars } from "../../../bars.ts";
import { calendarOf } from "../../../instruments/instrument.ts";
import type { CatalogueEntry } from "../catalogue.ts";
import { hash, hashText, seedOf, trendOn } from "../path.ts";
import { addDriver } from "./drivers.ts";
import { exposuresOf, familyOf } from "./exposures.ts";
import { rhythmOn } from "./rhythms.ts";

/** Split-adjusted history can lie so low that a cent would be a large move. */
const LOWEST_STOCK_ANCHOR = 15;
const DOLLARS_PER_MINUTE = 500_000;

const path: Float64Array = new Float64Array(DAY_MINUTES + 1);
const minutes: Bars = allocateBars(DAY_MINUTES);

/** The stretches of a UTC day in which the market is open, in minutes. An evening may belong to the next day's session. */
function openStretches({ market }: CatalogueEntry, day: number): [first: number, end: number][] {
  const calendar = calendarOf({ market, source: "simulated", isSeeded: true });
  const minuteOf = (timeMs: number): number => Math.min(DAY_MINUTES, Math.max(0, (timeMs - day * DAY_MS) / MINUTE_MS));
  return [day, day + 1]
    .flatMap((each) => calendar.sessionOn(each) ?? [])
    .map(({ opensMs, closesMs }): [number, number] => [minuteOf(opensMs), minuteOf(closesMs)])
    .filter(([first, end]) => first < end);
}

/** Fills `path` with the log price at each minute. Returns the day's deviation. */
function tracePath(entry: CatalogueEntry, seed: number, day: number, trend: readonly number[]): number {
  const { passed } = rhythmOn(familyOf(entry), day);
  const [start, end] = trend.map(Math.log);
  for (let minute = 0; minute < DAY_MINUTES; minute++) path[minute] = start + (end - start) * passed[minute];
  path[DAY_MINUTES] = end;
  return Math.hypot(
    ...exposuresOf(entry).map(([driver, weight]) => addDriver(path, seed, driver, weight * entry.volatility, day)),
  );
}

/** The prices are not rounded yet, and the next call writes over them. */
export function seededMinutesOf(entry: CatalogueEntry, seed: number, day: number): Bars {
  const stretches = openStretches(entry, day);
  if (stretches.length === 0) return sliceBars(minutes, 0, 0);
  const anchors = entry.anchors.map((price) => Math.max(price, entry.market === "USStock" ? LOWEST_STOCK_ANCHOR : 0));
  const trend = [trendOn(anchors, day), trendOn(anchors, day + 1)];
  const dayDeviation = tracePath(entry, seed, day, trend);
  const { deviations, activity } = rhythmOn(familyOf(entry), day);
  const daySeed = hash(hash(seedOf(entry), hashText(String(seed))), day);
  // Wild days are busy days.
  const usualUnits = (DOLLARS_PER_MINUTE / trend[0]) * Math.sqrt((dayDeviation * Math.sqrt(365)) / entry.volatility);

  const { time, open, high, low, close, volume } = minutes;
  let count = 0;
  for (const [first, end] of stretches) {
    let from = Math.exp(path[first]);
    for (let minute = first; minute < end; minute++, count++) {
      const to = Math.exp(path[minute + 1]);
      const step = from * dayDeviation * deviations[minute];
      const bits = hash(daySeed, minute);
      time[count] = day * DAY_MS + minute * MINUTE_MS;
      open[count] = from;
      high[count] = Math.max(from, to) + (step * (bits & 255)) / 400;
      low[count] = Math.min(from, to) - (step * ((bits >>> 8) & 255)) / 400;
      close[count] = to;
      // Volume rises with this minute's own move, so it does not tell which way the next will go.
      const units = 1 + usualUnits * activity[minute] * (0.6 + (0.5 * Math.abs(to - from)) / step);
      volume[count] = Math.ceil(units * (0.3 + (bits >>> 24) / 180));
      from = to;
    }
  }
  return sliceBars(minutes, 0, count);
}
