// Which days the New York Stock Exchange trades, by its rules. Days are counted from the epoch.
import { DAY_MS } from "../bars.ts";

const [SUNDAY, MONDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY] = [0, 1, 3, 4, 5, 6];

/** Storms, days of mourning and the week of 11 September 2001. */
// biome-ignore format: a table of dates
const UNPLANNED_CLOSURES: readonly string[] = [
  "2001-09-11", "2001-09-12", "2001-09-13", "2001-09-14", "2004-06-11", "2007-01-02", "2012-10-29", "2012-10-30",
  "2018-12-05", "2025-01-09",
];
const UNPLANNED_HALF_DAYS: readonly string[] = ["2003-12-26"];

function dayOf(year: number, month: number, date: number): number {
  return Date.UTC(year, month - 1, date) / DAY_MS;
}

/** Sunday is 0. The epoch fell on a Thursday. */
export function weekdayOf(day: number): number {
  return (((day + THURSDAY) % 7) + 7) % 7;
}

export function isWeekend(day: number): boolean {
  return weekdayOf(day) === SATURDAY || weekdayOf(day) === SUNDAY;
}

function firstFrom(day: number, weekday: number): number {
  return day + ((weekday - weekdayOf(day) + 7) % 7);
}

/** A holiday on a Saturday is kept on the Friday, and one on a Sunday on the Monday. */
function observed(day: number): number {
  return day + Number(weekdayOf(day) === SUNDAY) - Number(weekdayOf(day) === SATURDAY);
}

/** Gauss's method for the Gregorian calendar, in Lichtenberg's form. */
function easterSunday(year: number): number {
  const century = Math.floor(year / 100);
  const moonShift = 15 + Math.floor((3 * century + 3) / 4) - Math.floor((8 * century + 13) / 25);
  const lunarYear = year % 19;
  const seed = (19 * lunarYear + moonShift) % 30;
  const fullMoon = dayOf(year, 3, 21 + seed - Math.floor((seed + Math.floor(lunarYear / 11)) / 29));
  return firstFrom(fullMoon + 1, SUNDAY);
}

function listed(dates: readonly string[]): number[] {
  return dates.map((date) => Date.parse(date) / DAY_MS);
}

function thanksgiving(year: number): number {
  return firstFrom(dayOf(year, 11, 22), THURSDAY);
}

function holidaysOf(year: number): number[] {
  const newYear = dayOf(year, 1, 1);
  return [
    // The last day of a year always trades, so a New Year's Day on a Saturday is lost.
    Math.max(newYear, observed(newYear)),
    ...(year >= 1998 ? [firstFrom(dayOf(year, 1, 15), MONDAY)] : []),
    firstFrom(dayOf(year, 2, 15), MONDAY),
    easterSunday(year) - 2,
    firstFrom(dayOf(year, 5, 25), MONDAY),
    ...(year >= 2022 ? [observed(dayOf(year, 6, 19))] : []),
    observed(dayOf(year, 7, 4)),
    firstFrom(dayOf(year, 9, 1), MONDAY),
    thanksgiving(year),
    observed(dayOf(year, 12, 25)),
    ...listed(UNPLANNED_CLOSURES),
  ];
}

function halfDaysOf(year: number): number[] {
  const eve = dayOf(year, 7, 3);
  // Until 2013, a Thursday holiday shortened the Friday after it and not the Wednesday before.
  const july = year < 2013 && weekdayOf(eve) === WEDNESDAY ? firstFrom(eve, FRIDAY) : eve;
  return [july, thanksgiving(year) + 1, dayOf(year, 12, 24), ...listed(UNPLANNED_HALF_DAYS)];
}

export type TradingDay = "full" | "half" | "closed";

const years: Map<number, Map<number, TradingDay>> = new Map();

export function nyseDay(day: number): TradingDay {
  if (isWeekend(day)) return "closed";
  const year = new Date(day * DAY_MS).getUTCFullYear();
  const exceptions =
    years.get(year) ??
    new Map([
      ...halfDaysOf(year).map((half): [number, TradingDay] => [half, "half"]),
      ...holidaysOf(year).map((holiday): [number, TradingDay] => [holiday, "closed"]),
    ]);
  years.set(year, exceptions);
  return exceptions.get(day) ?? "full";
}

/** Columbus Day and Veterans Day, on which stocks trade and banks are shut. */
function isBankHoliday(day: number): boolean {
  const year = new Date(day * DAY_MS).getUTCFullYear();
  const veterans = dayOf(year, 11, 11);
  return day === firstFrom(dayOf(year, 10, 8), MONDAY) || day === Math.max(veterans, observed(veterans));
}

/** A trade settles one business day later. It was two until May 2024, and three until September 2017. */
export function settlementDay(tradeDay: number): number {
  let left = 1 + Number(tradeDay < dayOf(2024, 5, 28)) + Number(tradeDay < dayOf(2017, 9, 5));
  let day = tradeDay;
  while (left > 0) {
    day += 1;
    if (nyseDay(day) !== "closed" && !isBankHoliday(day)) left -= 1;
  }
  return day;
}
