// A run, cut down to what a browser draws with ease.
import {
  type Bars,
  barOpenMs,
  DAY_MS,
  firstIndexFrom,
  TIMEFRAME_MS,
  TIMEFRAMES,
  type Timeframe,
} from "../../../trading/bars.ts";
import { buyAndHoldAt } from "../../../trading/simulator/returns.ts";
import type { SimulationResult } from "../../../trading/simulator/simulate.ts";
import type { DrawnIndicator } from "./indicators.ts";
import type { ChartData } from "./page/data.ts";

const MAX_CANDLES = 20_000;

/** The bars that each candle joins: from `first`, and up to but not with `end`. */
interface Span {
  first: number;
  end: number;
}

export interface Candles {
  timeframe: Timeframe;
  /** In epoch milliseconds. */
  time: Float64Array;
  spans: Span[];
}

/** The run's own bars, or those of the smallest larger timeframe that has few enough. */
export function candlesOf(time: Float64Array, own: Timeframe, most: number = MAX_CANDLES): Candles {
  const timeframes = TIMEFRAMES.slice(TIMEFRAMES.indexOf(own));
  for (let at = 0; ; at++) {
    const timeframe = timeframes[at];
    const stampOf = (index: number): number => (at === 0 ? time[index] : barOpenMs(time[index], timeframe));
    const limit = at === timeframes.length - 1 ? Infinity : most;
    const spans: Span[] = [];
    for (let first = 0, end = 0; first < time.length && spans.length <= limit; first = end) {
      end = at === 0 ? first + 1 : firstIndexFrom({ time }, stampOf(first) + TIMEFRAME_MS[timeframe]);
      spans.push({ first, end });
    }
    if (spans.length <= limit)
      return { timeframe, spans, time: Float64Array.from(spans, ({ first }) => stampOf(first)) };
  }
}

/** The candle that holds the bar with this stamp. */
export function candleAt(candles: Candles, timeMs: number): number {
  return firstIndexFrom(candles, timeMs + 1) - 1;
}

function short(value: number): number {
  return Number(value.toPrecision(9));
}

function fillsOf(candles: Candles, { trades }: SimulationResult): ChartData["fills"] {
  const sums = new Map<number, { cost: number; quantity: number }>();
  const add = (timeMs: number, isSale: boolean, price: number, quantity: number): void => {
    const key = 2 * candleAt(candles, timeMs) + Number(isSale);
    const sum = sums.get(key) ?? { cost: 0, quantity: 0 };
    sums.set(key, { cost: sum.cost + price * quantity, quantity: sum.quantity + quantity });
  };
  for (const { side, entryMs, entryPrice, quantity, exits } of trades) {
    add(entryMs, side === "short", entryPrice, quantity);
    for (const exit of exits) add(exit.timeMs, side === "long", exit.price, exit.quantity);
  }
  return [...sums]
    .sort(([a], [b]) => a - b)
    .map(([key, { cost, quantity }]) => [key >> 1, key % 2 ? "sell" : "buy", short(cost / quantity)]);
}

/** `bars` are the traded ones, without the warm-up. */
export function chartData(
  candles: Candles,
  bars: Bars,
  result: SimulationResult,
  indicators: DrawnIndicator[],
): ChartData {
  const { spans, time, timeframe } = candles;
  const { equity, metrics } = result;
  const atClose = (valueAt: (index: number) => number): number[] => spans.map(({ end }) => short(valueAt(end - 1)));
  const extreme = (values: Float64Array, pick: (a: number, b: number) => number): number[] =>
    spans.map(({ first, end }) => short(values.subarray(first, end).reduce((a, b) => pick(a, b))));
  let peak = metrics.startingCash;
  const drawdown = equity.map((value) => {
    peak = Math.max(peak, value);
    return Math.round(10_000 * (value / peak - 1)) / 100;
  });
  return {
    time: Array.from(time, (timeMs) => timeMs / 1000),
    showsHours: TIMEFRAME_MS[timeframe] < DAY_MS,
    open: spans.map(({ first }) => short(bars.open[first])),
    high: extreme(bars.high, Math.max),
    low: extreme(bars.low, Math.min),
    close: atClose((index) => bars.close[index]),
    equity: atClose((index) => equity[index]),
    buyAndHold: atClose((index) => buyAndHoldAt(bars, metrics.startingCash, index)),
    drawdown: extreme(drawdown, Math.min),
    indicators: indicators.map(({ label, chart, values }) => ({
      label,
      chart,
      values: atClose((index) => values[values.length - equity.length + index]).map((value) =>
        Number.isFinite(value) ? value : null,
      ),
    })),
    fills: fillsOf(candles, result),
  };
}
