import { existsSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { DAY_MS } from "../../../server/trading/bars.ts";
import { FOREX_WEEK, FUTURES_WEEK, isOpenAt, NYSE } from "../../../server/trading/instruments/calendars.ts";
import { instrumentOf } from "../../../server/trading/instruments/instrument.ts";

const reference = "../shared/data/calendars/nyse.csv";

function hoursOn(date: string) {
  const session = NYSE.sessionOn(Date.parse(date) / DAY_MS);
  return session && [session.opensMs, session.closesMs].map((ms) => new Date(ms).toISOString().slice(11, 16)).join();
}

it.skipIf(!existsSync(reference))("has every New York session from 2000 to 2027, and no other", () => {
  const dates = Array.from({ length: (Date.UTC(2028, 0) - Date.UTC(2000, 0)) / DAY_MS }, (_, day) =>
    new Date(Date.UTC(2000, 0, 1 + day)).toISOString().slice(0, 10),
  );
  const sessions = dates.flatMap((date) => (hoursOn(date) ? `${date},${hoursOn(date)}` : []));
  expect(sessions).toEqual(readFileSync(reference, "utf8").trim().split(/\r?\n/).slice(1));
});

it.each([
  ["2028-03-10", "14:30,21:00", "winter"],
  ["2028-03-13", "13:30,20:00", "summer time"],
  ["2028-04-14", undefined, "Good Friday"],
  ["2028-07-03", "13:30,17:00", "the eve of Independence Day"],
  ["2028-11-24", "14:30,18:00", "the day after Thanksgiving"],
  ["2032-06-18", undefined, "Juneteenth, kept on the Friday"],
  ["2032-12-31", "14:30,21:00", "the day before a New Year on a Saturday"],
  ["2038-04-23", undefined, "the latest Good Friday"],
])("goes on by rule: %s is %s (%s)", (date, hours) => expect(hoursOn(date)).toBe(hours));

it.each([
  ["2021-02-05T21:59Z", true, true],
  ["2021-02-05T22:00Z", false, false],
  ["2021-02-07T22:30Z", true, false],
  ["2021-02-07T23:00Z", true, true],
  ["2021-02-09T22:30Z", true, false],
  ["2021-03-14T21:00Z", true, false],
  ["2021-11-07T21:30Z", false, false],
])("at %s, forex is open: %s, and futures: %s", (time, forex, futures) => {
  expect([FOREX_WEEK, FUTURES_WEEK].map((week) => isOpenAt(week, Date.parse(time)))).toEqual([forex, futures]);
});

it.each([
  ["Futures", "ESH5", "50 USD 0.25"],
  ["Futures", "CL=F", "1000 USD 0.01"],
  ["Futures", "FDAX", "25 EUR 1"],
  ["USStock", "ES", "1 USD 0.01"],
  ["Forex", "EURJPY.M", "1 JPY 0.001"],
  ["Forex", "XAUUSD", "1 USD 0.01"],
  ["Crypto", "ETH/BTC", "1 BTC undefined"],
  ["Crypto", "ETH/USDC", "1 USD undefined"],
] as const)("%s %s has the point value, currency and tick %s", (market, symbol, expected) => {
  const { pointValue, currency, tickSize } = instrumentOf({ market, symbol });
  expect(`${pointValue} ${currency} ${tickSize}`).toBe(expected);
});
