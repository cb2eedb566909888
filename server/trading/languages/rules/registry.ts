import type { Signal } from "./signal.ts";
import { addAverages, addOtherAverages } from "./signals/averages.ts";
import { addCycles } from "./signals/cycles.ts";
import { collect } from "./signals/lines.ts";
import { addMomentum, addOscillators, addRatesOfChange } from "./signals/momentum.ts";
import { addPatterns } from "./signals/patterns.ts";
import { addTrendDirection, addTrendStrength } from "./signals/trend.ts";
import { addRisk, addVolatility } from "./signals/volatility.ts";
import { addFlows, addReturns, addVolume } from "./signals/volume.ts";

/** The best known come first. */
const all: Signal[] = collect([
  ...[addMomentum, addAverages, addTrendStrength, addVolatility, addVolume],
  ...[addRatesOfChange, addOscillators, addOtherAverages, addTrendDirection, addCycles],
  ...[addRisk, addFlows, addReturns, addPatterns],
]);

/** The named signals. */
export const signals: ReadonlyMap<string, Signal> = new Map(all.map((signal) => [signal.name, signal]));
