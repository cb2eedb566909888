import { invalidField } from "../../runtime/failure.ts";
import { type Bars, closesMs, TIMEFRAME_MS, type Timeframe } from "../bars.ts";
import { midpoint, tabulate } from "../indicators/kernels/series.ts";
import { typicalPrice } from "../indicators/kernels/volume.ts";
import { computeIndicator } from "../indicators/registry.ts";
import type { BarField, Expression, StateField } from "./expression.ts";
import type { Fill } from "./operators/arithmetic.ts";
import { operate } from "./operators/operate.ts";
import { CALLED_OPS } from "./operators/scan-code.ts";
import { type Plan, type SeriesRef, type Step, seriesKey, TRADED } from "./plan.ts";

/** The bars that a strategy runs on, warm-up included. */
export interface MarketData {
  timeframe: Timeframe;
  bars: Bars;
  /** Bars that open before this only warm indicators up. Default: none do. */
  startMs?: number;
  /** The strategy's other series, by `seriesKey`. */
  others?: Record<string, Bars>;
  /** Default: one point of one unit is a dollar. */
  valuation?: Valuation;
}

/** How the traded symbol's prices become the account's money. */
export interface Valuation {
  pointValue: number;
  /** The share of its value that an entry by the contract ties up. */
  marginRate: number;
  /** The account's. */
  currency: string;
  /** What the quote currency is worth in it, at each bar's close. `inverse` is 1 over the price, as for USDJPY. */
  rates?: Float64Array | "inverse";
}

export interface Signals {
  /** By the plan's root expressions. */
  lines: Map<Expression, Float64Array>;
  /** For the simulator to write at each close, before it calls each of `liveFills` for that bar. */
  states: [StateField, Float64Array][];
  liveFills: Fill[];
}

/** Expressions times bars. It bounds a run's time and memory. */
export const MAX_CELLS = 200_000_000;

/** How many expressions a step counts as. A scan's cells are about ten times cheaper, and take no memory. */
export function weightOf({ node }: Step): number {
  if (node.op !== "scan") return 1;
  return Math.ceil(node.cells.reduce((cells, { op }) => cells + (CALLED_OPS.includes(op) ? 30 : 1), 0) / 10);
}

const CACHE_BYTES = 96 * 2 ** 20;

function readField(bars: Bars, field: BarField): Float64Array {
  const { open, high, low, close } = bars;
  if (field === "hl2") return midpoint(high, low);
  if (field === "hlc3") return typicalPrice(bars);
  return field === "ohlc4" ? tabulate(open.length, (i) => (open[i] + high[i] + low[i] + close[i]) / 4) : bars[field];
}

/** Works out plans on one set of bars. Keep it across a sweep: what variants share is computed once. */
export class Evaluator {
  readonly data: MarketData;
  private readonly ids = new Map<string, number>();
  /** Least recently used first. */
  private readonly cache = new Map<number, Float64Array[]>();
  private cachedBytes = 0;

  constructor(data: MarketData) {
    this.data = data;
  }

  barsOf(series: SeriesRef): Bars {
    const key = seriesKey(series);
    const isTraded = key === TRADED || key === seriesKey({ timeframe: this.data.timeframe });
    const bars = isTraded ? this.data.bars : this.data.others?.[key];
    if (!bars) throw invalidField("strategy", `reads the series ${key}, which was not given`);
    return bars;
  }

  evaluate({ steps, roots }: Plan): Signals {
    const cells = steps.reduce((total, step) => total + weightOf(step) * this.barsOf(step.series).time.length, 0);
    if (cells > MAX_CELLS)
      throw invalidField("strategy", `needs ${cells} values (expressions × bars); at most ${MAX_CELLS} fit`);
    const signals: Signals = { lines: new Map(), states: [], liveFills: [] };
    const lastReader = new Int32Array(steps.length);
    for (const step of steps) for (const input of step.inputs) lastReader[input.step.index] = step.index;
    for (const { step } of roots.values()) lastReader[step.index] = steps.length;
    const ids: number[] = [];
    const results: Float64Array[][] = [];
    for (const step of steps) {
      const inputs = step.inputs.map((input) => results[input.step.index][input.output]);
      const compute = (): Float64Array[] => this.compute(step, inputs, signals);
      const key = `${seriesKey(step.series)} ${step.signature} ${step.inputs.map((to) => `${ids[to.step.index]}.${to.output}`)}`;
      const id = this.ids.get(key) ?? this.ids.size;
      this.ids.set(key, id);
      ids.push(id);
      results.push(step.isLive ? compute() : this.cached(id, compute));
      for (const input of step.inputs) if (lastReader[input.step.index] === step.index) results[input.step.index] = [];
    }
    for (const [expression, { step, output }] of roots) signals.lines.set(expression, results[step.index][output]);
    return signals;
  }

  private cached(id: number, compute: () => Float64Array[]): Float64Array[] {
    const lines = this.cache.get(id) ?? compute();
    if (!this.cache.delete(id)) this.cachedBytes += lines.length * lines[0].byteLength;
    for (const [oldId, old] of this.cache) {
      if (this.cachedBytes <= CACHE_BYTES) break;
      this.cache.delete(oldId);
      this.cachedBytes -= old.length * old[0].byteLength;
    }
    this.cache.set(id, lines);
    return lines;
  }

  private barMs(series: SeriesRef): number {
    return TIMEFRAME_MS[series.timeframe ?? this.data.timeframe];
  }

  private compute(step: Step, inputs: Float64Array[], signals: Signals): Float64Array[] {
    const { node, series } = step;
    const bars = this.barsOf(series);
    if (node.op === "field") return [readField(bars, node.field)];
    if (node.op === "on") return [this.align(inputs[0], step.inputs[0].step.series, series)];
    if (node.op === "indicator") {
      const replaced = Object.fromEntries(Object.keys(node.inputs ?? {}).map((column, i) => [column, inputs[i]]));
      return Object.values(computeIndicator(node.name, { ...bars, ...replaced }, node.params));
    }
    const out = new Float64Array(bars.time.length);
    if (node.op === "constant") out.fill(node.value);
    else if (node.op === "state") signals.states.push([node.field, out.fill(Number.NaN)]);
    else {
      const fill = operate(node, inputs, out, {
        ...bars,
        barMs: this.barMs(series),
        startMs: this.data.startMs ?? -Infinity,
      });
      if (step.isLive) signals.liveFills.push(fill);
      else fill(0, out.length);
    }
    return [out];
  }

  /** For each bar of `to`, the value on the latest bar of `from` that closes no later than it does. */
  private align(values: Float64Array, from: SeriesRef, to: SeriesRef): Float64Array {
    const [source, target] = [this.barsOf(from), this.barsOf(to)];
    const { timeframe } = this.data;
    let closed = 0;
    return target.time.map((_, index) => {
      const closeMs = closesMs(target, index, to.timeframe ?? timeframe);
      while (closesMs(source, closed, from.timeframe ?? timeframe) <= closeMs) closed++;
      return closed > 0 ? values[closed - 1] : Number.NaN;
    });
  }
}
