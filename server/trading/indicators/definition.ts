import type { Bars } from "../bars.ts";

export const INDICATOR_INPUTS = ["open", "high", "low", "close", "volume"] as const;
export type IndicatorInput = (typeof INDICATOR_INPUTS)[number];

export type Parameters = Record<string, number | string>;

export interface NumberParameter {
  type: "integer" | "number";
  default: number;
  minimum: number;
  maximum: number;
}

export interface ChoiceParameter<Choice extends string = string> {
  type: "enum";
  default: Choice;
  values: readonly Choice[];
}

export type Parameter = NumberParameter | ChoiceParameter;

type Values<Specs> = { [Name in keyof Specs]: Specs[Name] extends ChoiceParameter<infer Choice> ? Choice : number };

interface Definition<Specs, Given> {
  title: string;
  /** Reads `close` alone, so any other series can take its place. */
  takesSource?: boolean;
  params: Specs;
  /** Default: one, named `value`. */
  outputs?: readonly string[];
  /** Bars before every output has a value. */
  lookback(params: Given): number;
  /** One array for each output, NaN while warming up. */
  compute(bars: Bars, params: Given): Float64Array[];
}

export type Indicator = Required<Definition<Record<string, Parameter>, Parameters>>;

/** Types an indicator's functions by its own parameters. The registry checks them before each call. */
export function defineIndicator<Specs extends Record<string, Parameter>>(
  definition: Definition<Specs, Values<Specs>>,
): Indicator {
  return {
    takesSource: false,
    outputs: ["value"],
    ...definition,
    lookback: (params) => definition.lookback(params as Values<Specs>),
    compute: (bars, params) => definition.compute(bars, params as Values<Specs>),
  };
}

export const MAX_LENGTH_BARS = 100_000;

export function length(bars: number, minimum = 1): NumberParameter {
  return { type: "integer", default: bars, minimum, maximum: MAX_LENGTH_BARS };
}

export function factor(value: number, maximum = 1_000): NumberParameter {
  return { type: "number", default: value, minimum: 0, maximum };
}

/** `sma` is TA-Lib's start. `first` starts from the first bar, as pandas-based libraries do. */
export type Seed = "sma" | "first";
export const seed: ChoiceParameter<Seed> = { type: "enum", default: "sma", values: ["sma", "first"] };
