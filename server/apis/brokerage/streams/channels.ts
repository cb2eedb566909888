// What each market data channel says about one symbol, between a past time and the context's.
import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import { type Bar, barAt, barOpenMs, DAY_MS, MINUTE_MS } from "../../../trading/bars.ts";
import { newYorkMidnightMs } from "../../../trading/instruments/calendars.ts";
import { endMsOf } from "../../../trading/market/events/event.ts";
import { LATEST_CLOSE_MS } from "../../../trading/market/hours.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { loadBars } from "../../../trading/market/load.ts";
import { nativeTimeframes } from "../../../trading/market/series.ts";
import { eventsOf } from "../../../trading/market/stored.ts";
import { readTape, type TapeBar, tapeBarAt } from "../../../trading/market/tape.ts";
import {
  barOf,
  cryptoQuoteOf,
  cryptoTradeOf,
  orderBookOf,
  stockQuoteOf,
  stockTradeOf,
  tapeOf,
} from "../market-data/present.ts";

export type Entry = Schemas["MarketFrame"][number];

/** An entry, and when it falls due. */
export interface Due {
  atMs: number;
  entry: Entry;
}

/** `symbol` is as the client spelled it, since clients find their handlers by it. */
export interface Subject {
  symbol: string;
  listing: Listing;
}

/** Gives what falls due after `afterMs`, oldest first. */
export type Reader = (context: Context, subject: Subject, afterMs: number) => Promise<Due[]>;

async function tapeBars(context: Context, listing: Listing, afterMs: number): Promise<TapeBar[]> {
  const tape = await readTape(context, listing, afterMs);
  return Array.from(tape.time, (_, index) => tapeBarAt(tape, index));
}

function atEachClose(entryOf: (subject: Subject, bar: TapeBar) => Entry): Reader {
  return async (context, subject, afterMs) =>
    (await tapeBars(context, subject.listing, afterMs)).map((bar) => ({
      atMs: bar.closesMs,
      entry: entryOf(subject, bar),
    }));
}

const trades: Reader = atEachClose(({ symbol: S, listing }, bar) => ({
  T: "t",
  S,
  ...(listing.market === "Crypto" ? cryptoTradeOf : stockTradeOf)(listing, bar),
}));

const quotes: Reader = atEachClose(({ symbol: S, listing }, bar) => ({
  T: "q",
  S,
  ...(listing.market === "Crypto" ? cryptoQuoteOf : stockQuoteOf)(listing, bar),
}));

/** `r` says that it replaces the last book. */
const orderbooks: Reader = atEachClose(({ symbol: S, listing }, bar) => ({
  T: "o",
  S,
  ...orderBookOf(listing, bar),
  r: true,
}));

const bars: Reader = async (context, { symbol: S, listing }, afterMs) => {
  if (!(await nativeTimeframes(context, listing)).includes("1m")) return [];
  const minutes = await loadBars(context, listing, "1m", { fromMs: afterMs - MINUTE_MS + 1 });
  return Array.from(minutes.time, (time, index) => ({
    atMs: time + MINUTE_MS,
    entry: { T: "b", S, ...barOf(listing, barAt(minutes, index)) },
  }));
};

/** An imported coin's daily candle may begin at a local midnight, and keeps that. */
function dayStampOf({ market }: Listing, { opensMs, closesMs }: TapeBar): number {
  const dayMs = barOpenMs(closesMs - 1, "1d");
  if (market !== "Crypto") return newYorkMidnightMs(dayMs / DAY_MS);
  return closesMs - opensMs >= DAY_MS - LATEST_CLOSE_MS ? opensMs : dayMs;
}

/** The day so far, at each close within it. */
const dailyBars: Reader = async (context, { symbol: S, listing }, afterMs) => {
  const due: Due[] = [];
  let soFar: Bar | undefined;
  for (const bar of await tapeBars(context, listing, barOpenMs(afterMs, "1d"))) {
    if (bar.closesMs - bar.opensMs > DAY_MS + LATEST_CLOSE_MS) continue;
    const time = dayStampOf(listing, bar);
    const before = soFar?.time === time ? soFar : { ...bar, time, volume: 0 };
    const [high, low] = [Math.max(before.high, bar.high), Math.min(before.low, bar.low)];
    soFar = { time, open: before.open, high, low, close: bar.close, volume: before.volume + bar.volume };
    if (bar.closesMs > afterMs) due.push({ atMs: bar.closesMs, entry: { T: "d", S, ...barOf(listing, soFar) } });
  }
  return due;
};

/** Tape C has codes of its own. */
const STATUSES = {
  halt: { sm: "Trading Halt", codes: { A: "2", B: "2", C: "H" } },
  resumption: { sm: "Trading Resumption", codes: { A: "3", B: "3", C: "T" } },
} as const;

/** The start and the end of each staged halt. Halts that overlap count as one. */
const statuses: Reader = async (context, { symbol: S, listing }, afterMs) => {
  const halts: { fromMs: number; toMs: number }[] = [];
  for (const event of (await eventsOf(context, listing)).filter(({ kind }) => kind === "halt")) {
    const last = halts.at(-1);
    if (last && event.atMs < last.toMs) last.toMs = Math.max(last.toMs, endMsOf(event));
    else halts.push({ fromMs: event.atMs, toMs: endMsOf(event) });
  }
  const z = tapeOf(listing);
  const entryOf = (status: keyof typeof STATUSES, atMs: number): Entry => {
    const { sm, codes } = STATUSES[status];
    return { T: "s", S, t: timestamp(atMs), sc: codes[z], sm, rc: "", rm: "", z };
  };
  return halts
    .flatMap(({ fromMs, toMs }) => [
      { atMs: fromMs, entry: entryOf("halt", fromMs) },
      // Just before a halt that may yet be staged for the same minute.
      { atMs: toMs - 1, entry: entryOf("resumption", toMs) },
    ])
    .filter(({ atMs }) => afterMs < atMs && atMs <= context.now.getTime());
};

export type Channel = Exclude<keyof Schemas["MarketSubscribe"], "action">;

/** In the order in which one symbol's entries of one moment are sent. The other channels never have anything to say. */
export const READERS: readonly (readonly [Channel, Reader])[] = [
  ["trades", trades],
  ["quotes", quotes],
  ["orderbooks", orderbooks],
  ["bars", bars],
  ["dailyBars", dailyBars],
  ["statuses", statuses],
];
