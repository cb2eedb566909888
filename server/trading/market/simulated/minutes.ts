// One day of a simulated symbol, minute by minute. Changing its prices would change users' stored results.
import { allocateBars, type Bars, DAY_MINUTES, DAY_MS, MINUTE_MS, sliceBars } from "../../bars.ts";
import { calendarOf } from "../../instruments/instrument.ts";
import type { CatalogueEntry } from "./catalogue.ts";
import { dailyVolatility, hash, normal, priceAtMidnight, seedOf } from "./path.ts";

const walk: Float64Array = new Float64Array(DAY_MINUTES + 1);
const minutes: Bars = allocateBars(DAY_MINUTES);

/** The prices are not rounded yet, and the next call writes over them. */
export function minutesOf(entry: CatalogueEntry, day: number): Bars {
  const session = calendarOf({ market: entry.market, source: "simulated" }).sessionOn(day);
  if (!session) return sliceBars(minutes, 0, 0);
  const [first, end] = [session.opensMs, session.closesMs].map((timeMs) => (timeMs - day * DAY_MS) / MINUTE_MS);
  const { time, open, high, low, close, volume } = minutes;
  const seed = seedOf(entry);
  const [atStart, atEnd] = [priceAtMidnight(entry, seed, day), priceAtMidnight(entry, seed, day + 1)];
  const daySeed = hash(~seed, day);
  const step = (atStart * dailyVolatility(entry)) / Math.sqrt(DAY_MINUTES);
  for (let minute = 0; minute < DAY_MINUTES; minute++)
    walk[minute + 1] = walk[minute] + step * normal(hash(daySeed, minute));
  const drift = (atEnd - atStart - walk[DAY_MINUTES]) / DAY_MINUTES;
  // About half a million dollars a minute.
  const usualUnits = 500_000 / atStart;

  for (let minute = first; minute < end; minute++) {
    const from = atStart + walk[minute] + drift * minute;
    const to = minute === DAY_MINUTES - 1 ? atEnd : atStart + walk[minute + 1] + drift * (minute + 1);
    const bits = hash(daySeed, -1 - minute);
    time[minute] = day * DAY_MS + minute * MINUTE_MS;
    open[minute] = from;
    high[minute] = Math.max(from, to) + (step * (bits & 255)) / 400;
    low[minute] = Math.min(from, to) - (step * ((bits >>> 8) & 255)) / 400;
    close[minute] = to;
    // Volume rises with this minute's own move, so it tells nothing of later ones.
    const units = 1 + usualUnits * (0.6 + (0.5 * Math.abs(to - from)) / step);
    volume[minute] = Math.ceil(units * (0.3 + (bits >>> 24) / 180));
  }
  return sliceBars(minutes, first, end);
}
