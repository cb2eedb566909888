// One symbol's bars, trades or quotes, in the form that pages are cut from.

import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { barAt, barsBetween, DAY_MS, TIMEFRAME_MS } from "../../../trading/bars.ts";
import { LATEST_CLOSE_MS } from "../../../trading/market/hours.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { measureBars } from "../../../trading/market/load.ts";
import { openPeriods } from "../../../trading/market/periods.ts";
import { nativeTimeframes } from "../../../trading/market/series.ts";
import { inEffect, undoSplits } from "../../../trading/market/splits.ts";
import { splitsOf } from "../../../trading/market/stored.ts";
import { readTape, tapeBarAt } from "../../../trading/market/tape.ts";
import { barOf, type Close, withVendorStamps } from "./present.ts";
import { periodOf } from "./timeframes.ts";

/** An item is made only when it is asked for. */
interface Stretch<Item> {
  times: Float64Array;
  itemAt(index: number): Item;
}

export interface History<Item> {
  /** Every item's `t` lies in [fromMs, toMs). */
  fromMs: number;
  toMs: number;
  /** The usual time from one item to the next, and the length of the source's bars that they are made from. */
  stepMs: number;
  sourceMs: number;
  /** Those whose `t` lies in [fromMs, toMs), oldest first. */
  read(fromMs: number, toMs: number): Promise<Stretch<Item>>;
}

export type OpenHistory<Item> = (context: Context, listing: Listing) => Promise<History<Item>>;

export function barHistory({
  timeframe,
  adjustment = "raw",
}: {
  timeframe: string;
  adjustment?: string;
}): OpenHistory<Schemas["Bar"]> {
  const period = periodOf(timeframe);
  const { base, lengthMs } = period;
  const baseMs = TIMEFRAME_MS[base];
  const isRaw = !/split|all/.test(adjustment);
  // How far the vendor's stamp may lie from ours.
  const slackMs = baseMs < DAY_MS ? 0 : baseMs;
  return async (context, listing) => {
    const series = await openPeriods(context, listing, period);
    const splits = isRaw ? inEffect(await splitsOf(context, listing), context.now.getTime()) : [];
    const held = (await nativeTimeframes(context, listing)).map((each) => TIMEFRAME_MS[each]);
    return {
      fromMs: series.fromMs - slackMs,
      toMs: series.toMs + slackMs,
      stepMs: lengthMs,
      sourceMs: held.findLast((barMs) => barMs <= baseMs) ?? baseMs,
      async read(fromMs, toMs): Promise<Stretch<Schemas["Bar"]>> {
        const ours = undoSplits(await series.read(fromMs - slackMs, toMs + slackMs), base, splits);
        const stamped = withVendorStamps(listing, ours, period.grid && base === "1d" ? "months" : base);
        const bars = barsBetween(stamped, fromMs, toMs);
        return { times: bars.time, itemAt: (index) => barOf(listing, barAt(bars, index)) };
      },
    };
  };
}

/** Trades or quotes: one for each bar that orders meet, at the price of its day. */
export function closeHistory<Item>(present: (listing: Listing, close: Close) => Item): OpenHistory<Item> {
  return async (context, listing) => {
    const timeframes = await nativeTimeframes(context, listing);
    const [finest = "1d"] = timeframes;
    const extent = { fromMs: Infinity, toMs: -Infinity };
    for (const timeframe of timeframes) {
      const { fromMs, toMs } = await measureBars(context, listing, timeframe);
      extent.fromMs = Math.min(extent.fromMs, fromMs);
      extent.toMs = Math.max(extent.toMs, toMs + TIMEFRAME_MS[timeframe] + LATEST_CLOSE_MS);
    }
    const splits = await splitsOf(context, listing);
    return {
      fromMs: extent.fromMs,
      toMs: Math.min(extent.toMs, context.now.getTime() + 1),
      stepMs: TIMEFRAME_MS[finest],
      sourceMs: TIMEFRAME_MS[finest],
      async read(fromMs, toMs): Promise<Stretch<Item>> {
        const tape = await readTape(context, listing, fromMs - 1, toMs - 1);
        // Imported candles follow the splits up to the tape's end. A feed has applied them all.
        const adjustedToMs = listing.source === "feed" ? context.now.getTime() : toMs - 1;
        const raw = { ...undoSplits(tape, finest, inEffect(splits, adjustedToMs)), hours: tape.hours };
        return { times: tape.hours.closes, itemAt: (index) => present(listing, tapeBarAt(raw, index)) };
      },
    };
  };
}
