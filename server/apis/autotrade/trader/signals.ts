import type { Context } from "../../../runtime/context.ts";
import { closedBars, TIMEFRAME_MS, type Timeframe } from "../../../trading/bars.ts";
import type { Source } from "../../../trading/market/listing.ts";
import { loadBars } from "../../../trading/market/load.ts";
import { Evaluator } from "../../../trading/strategy/evaluator.ts";
import type { Expression } from "../../../trading/strategy/expression.ts";
import { planStrategy } from "../../../trading/strategy/plan.ts";
import type { Token } from "../tokens/catalogue.ts";
import { nextCloseMs, quoteOf, timeframeFor } from "../tokens/prices.ts";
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
  const quoted = await quoteOf(context, token);
  if (!quoted) return undefined;
  const { conditions = [], horizon = context.now } = ahead ?? {};
  const timeframe = timeframeFor(quoted, wanted);
  const barMs = TIMEFRAME_MS[timeframe];
  const nowMs = context.now.getTime();
  const range = { fromMs: nowMs - barMs + 1, warmupBars };
  const bars = await loadBars({ ...context, now: horizon }, quoted.listing, timeframe, range);

  const names = ["close", ...Object.keys(series)];
  const plan = planStrategy({ series, entries: [], exits: [...names, ...conditions].map((when) => ({ when })) });
  const { lines } = new Evaluator({ timeframe, bars }).evaluate(plan);
  const last = closedBars(bars, timeframe, nowMs).time.length - 1;
  const holdsAt = (condition: Expression, index: number): boolean => Boolean(lines.get(condition)?.[index]);
  return {
    timeframe,
    source: quoted.listing.source,
    closedAtMs: bars.time[last] + barMs,
    figures: Object.fromEntries(names.map((name) => [name, lines.get(name)?.[last] ?? Number.NaN])),
    holds: (condition) => holdsAt(condition, last),
    nextMs(watched): number {
      const openMs = bars.time.find(
        (_, index) => index > last && watched.some((condition) => holdsAt(condition, index)),
      );
      return openMs === undefined ? nextCloseMs(horizon.getTime(), barMs, bars.time.at(-1)) : openMs + barMs;
    },
  };
}

export function describeFigures({ figures, timeframe, source }: Reading): string {
  const known = Object.entries(figures).filter(([, value]) => Number.isFinite(value));
  const listed = known.map(([name, value]) => `${name} ${Number(value.toPrecision(6))}`);
  return `${timeframe} ${source} bars: ${listed.join(", ")}`;
}
