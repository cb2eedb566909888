// What the signals' definitions are written with. EMA, RSI and ATR start from the first bar, as the vendor's do.
import type { Parameters } from "../../../indicators/definition.ts";
import type { BinaryOp, Expression, Rolling } from "../../../strategy/expression.ts";
import type { Param, Params, Role, Signal } from "../signal.ts";

/** A value or a condition, for given parameters. */
export type Line = (params: Params) => Expression;
type Add = (name: string, description: string, params: Signal["params"], condition: Line) => void;
export type Section = (category: Signal["category"], requires: string[]) => Record<"trigger" | "filter", Add>;

export const C = ["Close"];
export const HL = ["High", "Low"];
export const HLC = ["High", "Low", "Close"];
export const CV = ["Close", "Volume"];
export const HLCV = ["High", "Low", "Close", "Volume"];
export const seed = "first";
export const length = { length: "window" };

export const int = (min: number, max: number, usual?: number): Param => ({ type: "int", min, max, default: usual });
export const float = (min: number, max: number, usual: number): Param => ({ type: "float", min, max, default: usual });
export const direction: Param = { type: "str", options: ["bullish", "bearish", "up", "down"], default: "bullish" };

export const param =
  (name: string): Line =>
  (params): number =>
    Number(params[name]);
export const threshold: Line = param("threshold");
export const close: Line = () => "close";
export const zero: Line = () => 0;

/** `from` maps each of the indicator's parameters to the signal's. */
export function line(name: string, from: Record<string, string>, fixed: Parameters = {}, output?: string): Line {
  return (given): Expression => {
    const params = Object.fromEntries(Object.entries(from).map(([own, theirs]) => [own, Number(given[theirs])]));
    return { op: "indicator", name, params: { ...params, ...fixed }, output };
  };
}

export function compare(left: Line, op: "gt" | "lt" | "cross_above" | "cross_below", right: Line): Line {
  return (params): Expression => ({ op, left: left(params), right: right(params) });
}

/** Upward or downward, as the `direction` parameter says. */
export function crossing(left: Line, right: Line): Line {
  return (params): Expression => {
    const isUp = params.direction === "bullish" || params.direction === "up";
    return compare(left, isUp ? "cross_above" : "cross_below", right)(params);
  };
}

export const apply = (left: Expression, op: BinaryOp, right: Expression): Expression => ({ op, left, right });
export const earlier = (of: Expression, bars = 1): Expression => ({ op: "shift", of, bars });

export function rolling(statistic: Rolling["statistic"], of: Expression, window: Params[string]): Rolling {
  return { op: "rolling", statistic, of, window: Number(window) };
}

export function ema(of: Expression, window: Params[string]): Expression {
  return { op: "indicator", name: "ema", params: { length: Number(window), seed }, inputs: { close: of } };
}

/** From 0 at the lowest value of its window to 100 at the highest. */
export function stochastic(of: Expression, window: Params[string]): Expression {
  const params = { k_length: Number(window), d_length: 1, smooth_k: 1 };
  return { op: "indicator", name: "stoch", params, inputs: { high: of, low: of, close: of } };
}

/** The two sides that most filters come in. */
export const SIDES = [
  ["bullish", "above", "gt"],
  ["bearish", "below", "lt"],
] as const;
export const CROSSES = [
  ["bullish", "rises", "cross_above"],
  ["bearish", "falls", "cross_below"],
] as const;

/** The signals that `groups` add, in order. */
export function collect(groups: ((section: Section) => void)[]): Signal[] {
  const all: Signal[] = [];
  const section: Section = (category, requires) => {
    const add =
      (role: Role): Add =>
      (name, description, params, condition): void => {
        all.push({ name, category, role, description, requires, params, condition });
      };
    return { trigger: add("TRIGGER"), filter: add("FILTER") };
  };
  for (const group of groups) group(section);
  return all;
}
