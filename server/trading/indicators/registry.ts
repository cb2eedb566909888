import { closest } from "fastest-levenshtein";
import { Failure } from "../../runtime/failure.ts";
import type { Bars } from "../bars.ts";
import type { Indicator, Parameter, Parameters } from "./definition.ts";
import { momentumIndicators } from "./momentum.ts";
import { trendIndicators } from "./trend.ts";
import { volatilityIndicators } from "./volatility.ts";
import { volumeIndicators } from "./volume.ts";

const byCategory = {
  trend: trendIndicators,
  momentum: momentumIndicators,
  volatility: volatilityIndicators,
  volume: volumeIndicators,
};

export interface ListedIndicator extends Indicator {
  name: string;
  category: string;
}

/** Every indicator that runs. An API builds its capabilities from this. */
export const indicators: ReadonlyMap<string, ListedIndicator> = new Map(
  Object.entries(byCategory).flatMap(([category, group]) =>
    Object.entries(group).map(([name, indicator]) => [name, { ...indicator, name, category }] as const),
  ),
);

/** Completes a sentence about a name that is not among `known`. */
export function unknownName(what: string, name: string, known: Iterable<string>): string {
  const names = [...known];
  const shown = name.slice(0, 60);
  return `names no ${what}: "${shown}"${names.length > 0 ? `; the nearest is "${closest(shown, names)}"` : ""}`;
}

function problemWith(spec: Parameter, value: number | string): string | undefined {
  if (spec.type === "enum") {
    return spec.values.includes(String(value)) ? undefined : `must be one of ${spec.values.join(", ")}`;
  }
  const isInRange = typeof value === "number" && value >= spec.minimum && value <= spec.maximum;
  if (isInRange && (spec.type === "number" || Number.isInteger(value))) return undefined;
  return `must be ${spec.type === "integer" ? "an integer" : "a number"} from ${spec.minimum} to ${spec.maximum}`;
}

/** Each problem completes a sentence that starts with the parameter's name. */
export function checkParameters(indicator: Indicator, given: Parameters): { name: string; problem: string }[] {
  return Object.entries(given).flatMap(([name, value]) => {
    const problem = Object.hasOwn(indicator.params, name)
      ? problemWith(indicator.params[name], value)
      : unknownName("parameter", name, Object.keys(indicator.params));
    return problem ? [{ name, problem }] : [];
  });
}

/** Every parameter, in the registry's order. */
export function withDefaults(indicator: Indicator, given: Parameters = {}): Parameters {
  return Object.fromEntries(
    Object.entries(indicator.params).map(([name, spec]) => [name, given[name] ?? spec.default]),
  );
}

/** For use outside a strategy: `computeIndicator("rsi", bars, {length: 14}).value`. */
export function computeIndicator(name: string, bars: Bars, given: Parameters = {}): Record<string, Float64Array> {
  const indicator = indicators.get(name);
  if (!indicator) throw new Failure("invalid", `The request ${unknownName("indicator", name, indicators.keys())}.`);
  const [fault] = checkParameters(indicator, given);
  if (fault) throw new Failure("invalid", `${name}: ${fault.name} ${fault.problem}.`);
  const lines = indicator.compute(bars, withDefaults(indicator, given));
  return Object.fromEntries(indicator.outputs.map((output, index) => [output, lines[index]]));
}
