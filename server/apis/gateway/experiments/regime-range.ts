// A regime reads a few hundred bars at five places, so a long range is gone through in parts and never held whole.
import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { type Bars, TIMEFRAME_MS } from "../../../trading/bars.ts";
import type { Listing } from "../../../trading/market/listing.ts";
import { type BarRange, loadBars, measureBars } from "../../../trading/market/load.ts";
import { openSeries } from "../../../trading/market/series.ts";
import { timeframeOf } from "../markets/periods.ts";
import { AVERAGED_BARS, regimeOfSegments, segmentEnds } from "./regime.ts";

const PART_BARS = 10_000;

/** `bars` is how many the range holds. */
export async function regimeOfRange(
  context: Context,
  listing: Listing,
  spelling: Schemas["Timeframe"] | undefined,
  range: BarRange,
): Promise<{ regime: Schemas["Regime"] | null; bars: number }> {
  const timeframe = timeframeOf(spelling);
  const { fromMs, toMs } = await measureBars(context, listing, timeframe, range);
  await (await openSeries(context, listing, timeframe)).checkReadable?.(fromMs, toMs);
  const partMs = PART_BARS * TIMEFRAME_MS[timeframe];
  const times: Float64Array[] = [];
  for (let startMs = fromMs; startMs < toMs; startMs += partMs) {
    const part = { fromMs: startMs, toMs: Math.min(toMs, startMs + partMs) };
    times.push((await loadBars(context, listing, timeframe, part)).time);
  }
  const timeOf = (index: number, part = 0): number =>
    index < times[part].length ? times[part][index] : timeOf(index - times[part].length, part + 1);

  const bars = times.reduce((count, { length }) => count + length, 0);
  const tails: Bars[] = [];
  for (const end of segmentEnds(bars))
    tails.push(
      await loadBars(context, listing, timeframe, {
        fromMs: timeOf(Math.max(0, end - AVERAGED_BARS)),
        toMs: timeOf(end - 1) + 1,
      }),
    );
  return { regime: regimeOfSegments(tails, listing, spelling), bars };
}
