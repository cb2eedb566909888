import { setImmediate as breathe } from "node:timers/promises";
import type { Handlers, Schemas } from "../../../../generated/brokerage/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { momentOf, timestamp, utcDay } from "../../../runtime/time/timestamp.ts";
import { DAY_MS, HOUR_MS } from "../../../trading/bars.ts";
import {
  type Calendar,
  isOpenAt,
  newYorkDay,
  newYorkOffsetMs,
  type Session,
  sessionFrom,
} from "../../../trading/instruments/calendars.ts";
import { settlementDay } from "../../../trading/instruments/nyse.ts";
import { stockCalendar } from "./hours.ts";

interface TradingDay extends Session {
  date: string;
  settlement_date: string;
}

const timezone = "America/New_York";
const MARKETS: readonly Schemas["Market"][] = [
  { acronym: "NYSE", mic: "XNYS", name: "New York Stock Exchange", timezone },
  { acronym: "NASDAQ", mic: "XNAS", name: "Nasdaq Stock Market", timezone },
  { acronym: "IEX", mic: "IEXG", name: "Investors Exchange", timezone },
];

/** The exchange's unplanned closures are known from 2000. */
const [FIRST_DAY, LAST_DAY] = ["2000-01-01", "2099-12-31"].map(dayOf);
/** Three business days and the closure of September 2001 fit in this. */
const LONGEST_SETTLEMENT_DAYS = 14;

/** Counted from the epoch. Of a time, only the date as written counts. */
function dayOf(text: string): number {
  return Date.parse(text.slice(0, 10)) / DAY_MS;
}

/** As in `2025-03-03T09:30:00-05:00`. */
function inNewYork(timeMs: number): string {
  const offsetMs = newYorkOffsetMs(timeMs);
  return new Date(timeMs + offsetMs).toISOString().replace(/(\.000)?Z$/, `-0${-offsetMs / HOUR_MS}:00`);
}

function marketNamed(name: string): Schemas["Market"] {
  const market = MARKETS.find(({ acronym, mic }) => [acronym, mic].includes(name.trim().toUpperCase()));
  if (!market) throw invalidField("markets", "may name only NYSE, NASDAQ and IEX", "query");
  return market;
}

function checkOrder(firstDay: number, lastDay: number): void {
  if (lastDay < firstDay) throw invalidField("end", "should not be before start", "query");
}

/** Decades of them are made in steps, so that other requests get their turn. */
async function* tradingDays(context: Context, firstDay: number, lastDay: number): AsyncGenerator<TradingDay> {
  const calendar = await stockCalendar(context);
  for (let day = Math.max(firstDay, FIRST_DAY); day <= Math.min(lastDay, LAST_DAY); day++) {
    if (day % 512 === 0) await breathe();
    const session = calendar.sessionOn(day);
    if (session) yield { ...session, date: utcDay(day * DAY_MS), settlement_date: utcDay(settlementDay(day) * DAY_MS) };
  }
}

function presentDay({ opensMs, closesMs, date, settlement_date }: TradingDay): Schemas["CalendarDay"] {
  const [open, close] = [opensMs, closesMs].map((timeMs) => inNewYork(timeMs).slice(11, 16));
  const [session_open, session_close] = [open, close].map((time) => time.replace(":", ""));
  return { date, open, close, session_open, session_close, settlement_date };
}

function clockAt(calendar: Calendar, timeMs: number): Schemas["Clock"] {
  const session = sessionFrom(calendar, timeMs);
  const isOpen = isOpenAt(calendar, timeMs);
  const next = isOpen ? sessionFrom(calendar, session.closesMs) : session;
  return {
    timestamp: inNewYork(timeMs),
    is_open: isOpen,
    next_open: inNewYork(next.opensMs),
    next_close: inNewYork(session.closesMs),
  };
}

export const getClock: Handlers["getClock"] = async (_, context) => ({
  status: 200,
  body: clockAt(await stockCalendar(context), context.now.getTime()),
});

export const getMarketClocks: Handlers["getMarketClocks"] = async ({ query }, context) => {
  const markets = new Set(query.markets.split(",").map(marketNamed));
  const timeMs = (query.time ? momentOf(query.time) : context.now).getTime();
  const day = newYorkDay(timeMs);
  if (query.time && (day < FIRST_DAY || day > LAST_DAY))
    throw invalidField("time", "must lie in the years 2000 to 2099", "query");
  const calendar = await stockCalendar(context);
  const { timestamp, is_open, next_open, next_close } = clockAt(calendar, timeMs);
  const clocks = [...markets].map((market): Schemas["MarketClock"] => ({
    market,
    timestamp,
    is_market_day: calendar.sessionOn(day) !== undefined,
    phase: is_open ? "core" : "closed",
    phase_until: is_open ? next_close : next_open,
    next_market_open: next_open,
    next_market_close: next_close,
  }));
  return { status: 200, body: { clocks } };
};

export const getCalendar: Handlers["getCalendar"] = async ({ query }, context) => {
  const firstDay = query.start ? dayOf(query.start) : FIRST_DAY;
  const lastDay = query.end ? dayOf(query.end) : Date.UTC(context.now.getUTCFullYear() + 3, 11, 31) / DAY_MS;
  if (query.start && query.end) checkOrder(firstDay, lastDay);
  const field = query.date_type === "SETTLEMENT" ? "settlement_date" : "date";
  const body: Schemas["CalendarDay"][] = [];
  for await (const day of tradingDays(context, firstDay - LONGEST_SETTLEMENT_DAYS, lastDay))
    if (dayOf(day[field]) >= firstDay && dayOf(day[field]) <= lastDay) body.push(presentDay(day));
  return { status: 200, body };
};

export const getMarketCalendar: Handlers["getMarketCalendar"] = async ({ params, query }, context) => {
  const firstDay = query.start ? dayOf(query.start) : newYorkDay(context.now.getTime());
  const lastDay = query.end ? dayOf(query.end) : firstDay + 7;
  checkOrder(firstDay, lastDay);
  const write = query.timezone ? timestamp : inNewYork;
  const calendar: Schemas["MarketDay"][] = [];
  for await (const { opensMs, closesMs, ...dates } of tradingDays(context, firstDay, lastDay))
    calendar.push({ ...dates, core_start: write(opensMs), core_end: write(closesMs) });
  return { status: 200, body: { market: marketNamed(params.market), calendar } };
};
