// How busy each kind of market is, by the day and by the minute. Changing it would change users' stored results.
import { DAY_MINUTES, DAY_MS, MINUTE_MS } from "../../../bars.ts";
import { NYSE } from "../../../instruments/calendars.ts";
import { isWeekend } from "../../../instruments/nyse.ts";

/** Markets of one family keep the same hours, and have their calm and wild spells together. */
export type Family = "stocks" | "coins" | "currencies" | "commodities";

/** How one UTC day's variance is spread over its minutes. */
export interface Rhythm {
  /** Each minute's deviation, for a day whose deviation is 1. */
  deviations: Float64Array;
  /** The share of the variance that has passed by the start of each minute, and by the day's end. */
  passed: Float64Array;
  /** Each minute's volume, against that of an average minute of trading. */
  activity: Float64Array;
}

/** Of a trading day's variance in stocks. The rest falls in the session. */
const BEFORE_THE_BELL = 0.24;
const AFTER_THE_BELL = 0.03;

function rhythmOf(weigh: (minute: number) => number, tradingMinutes: number = DAY_MINUTES): Rhythm {
  const weights = Float64Array.from({ length: DAY_MINUTES }, (_, minute) => weigh(minute));
  const total = weights.reduce((sum, weight) => sum + weight);
  const passed = new Float64Array(DAY_MINUTES + 1);
  for (let minute = 0; minute < DAY_MINUTES; minute++) passed[minute + 1] = passed[minute] + weights[minute] / total;
  const deviations = weights.map((weight) => Math.sqrt(weight / total));
  return { deviations, passed, activity: weights.map((weight) => (weight / total) * tradingMinutes) };
}

/** Busiest at 14:00 UTC, when London and New York are both at work, and `ratio` times as busy as at night. */
function roundTheClock(ratio: number): Rhythm {
  return rhythmOf((minute) => ratio ** (Math.cos((2 * Math.PI * (minute - 840)) / DAY_MINUTES) / 2));
}

/** A session is busiest as it opens, slack at lunch, and busy again towards the close. */
function withSession(opens: number, closes: number): Rhythm {
  const bustle = (minute: number): number =>
    1 + 4 * Math.exp((opens - minute) / 35) + 2 * Math.exp((minute - closes) / 25);
  let total = 0;
  for (let minute = opens; minute < closes; minute++) total += bustle(minute);
  return rhythmOf((minute) => {
    if (minute < opens) return BEFORE_THE_BELL / opens;
    if (minute >= closes) return AFTER_THE_BELL / (DAY_MINUTES - closes);
    return ((1 - BEFORE_THE_BELL - AFTER_THE_BELL) * bustle(minute)) / total;
  }, 540);
}

const USUAL: Record<Family, Rhythm> = {
  stocks: roundTheClock(1),
  coins: roundTheClock(2),
  currencies: roundTheClock(6),
  commodities: roundTheClock(6),
};
/** Summer and winter, whole days and half days. */
const sessions: Map<string, Rhythm> = new Map();

export function rhythmOn(family: Family, day: number): Rhythm {
  const session = family === "stocks" && NYSE.sessionOn(day);
  if (!session) return USUAL[family];
  const [opens, closes] = [session.opensMs, session.closesMs].map((timeMs) => (timeMs - day * DAY_MS) / MINUTE_MS);
  const key = `${opens} ${closes}`;
  const rhythm = sessions.get(key) ?? withSession(opens, closes);
  sessions.set(key, rhythm);
  return rhythm;
}

/** A day's deviation, as a share of a year's. Little happens on a day off. */
export function deviationOn(family: Family, day: number): number {
  if (family === "coins") return (isWeekend(day) ? 0.8 : 1) / Math.sqrt(328);
  const isHoliday = family === "stocks" && !NYSE.sessionOn(day);
  return (isWeekend(day) ? 0.2 : isHoliday ? 0.4 : 1) / Math.sqrt(260);
}
