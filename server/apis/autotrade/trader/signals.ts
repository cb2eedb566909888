import type { Context } from "../../../runtime/context.ts";
import { closesMs, countClosed, TIMEFRAME_MS, type Timeframe } from "../../../trading/bars.ts";
import { nextCloseMs } from "../../../trading/market/hours.ts";
import type { Source } from "../../../trading/market/listing.ts";
import { firstUnclosedMs, loadBars, lookAheadMs } from "../../../trading/market/load.ts";
import { nativeTimeframes } from "../../../trading/market/series.ts";
import { findSymbol } from "../../../trading/market/symbols.ts";
import { Evaluator } from "../../../trading/strategy/evaluator.ts";
import type { Expression } from "../../../trading/strategy/expression.ts";
import { planStrategy } from "../../../trading/strategy/plan.ts";
import { productOf, type Token } from "../tokens/catalogue.ts";
import type { Style } from "./styles.ts";

/** Some expressions on one token's bars. */
export interface Reading {
  timeframe: Timeframe;
  source: Source;
  /** The close of the latest bar that has closed by now. */
  closedAtMs: number;
  /** The close and each named series on that bar; NaN where there are too few bars. */
  figures: Record<string, number>;
  holds(condition: Expression): boolean;
  /** The next close at which one of the conditions holds, or may hold because it lies beyond the horizon. */
  nextMs(conditions: Expression[]): number;
}

/** Bars after `context.now` feed `nextMs` alone. */
export async function readToken(
  context: Context,
  token: Token,
  { timeframe: wanted, series, warmupBars }: Omit<Style, "entry" | "exit">,
  ahead?: { conditions: Expression[]; horizon: Date },
): Promise<Reading | undefined> {
  const { market, symbol } = productOf(token);
  const listing = symbol === null ? undefined : await findSymbol(context, symbol, market);
  if (!listing) return undefined;
  const { conditions = [], horizon = context.now } = ahead ?? {};
  const [finest = wanted] = await nativeTimeframes(context, listing);
  const timeframe = TIMEFRAME_MS[finest] > TIMEFRAME_MS[wanted] ? finest : wanted;
  const nowMs = context.now.getTime();
  const horizonMs = await lookAheadMs(context, listing, horizon.getTime());
  const range = { fromMs: await firstUnclosedMs(context, listing, timeframe), warmupBars };
  const bars = await loadBars({ ...context, now: new Date(horizonMs) }, listing, timeframe, range);

  const names = ["close", ...Object.keys(series)];
  const plan = planStrategy({ series, entries: [], exits: [...names, ...conditions].map((when) => ({ when })) });
  const { lines } = new Evaluator({ timeframe, bars }).evaluate(plan);
  const last = countClosed(bars, timeframe, nowMs) - 1;
  const holdsAt = (condition: Expression, index: number): boolean => Boolean(lines.get(condition)?.[index]);
  return {
    timeframe,
    source: listing.source,
    closedAtMs: closesMs(bars, last, timeframe),
    figures: Object.fromEntries(names.map((name) => [name, lines.get(name)?.[last] ?? Number.NaN])),
    holds: (condition) => holdsAt(condition, last),
    nextMs(watched): number {
      const next = bars.time.findIndex((_, index) => index > last && watched.some((when) => holdsAt(when, index)));
      if (next >= 0) return closesMs(bars, next, timeframe);
      return nextCloseMs(listing, timeframe, Math.max(nowMs, horizonMs), bars.time.at(-1));
    },
  };
}

export function describeFigures({ figures, timeframe, source }: Reading): string {
  const known = Object.entries(figures).filter(([, value]) => Number.isFinite(value));
  const listed = known.map(([name, value]) => `${name} ${Number(value.toPrecision(6))}`);
  return `${timeframe} ${source} bars: ${listed.join(", ")}`;
}
