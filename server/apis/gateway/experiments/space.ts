// The values that a search may try, and ways to pick among them.
import { createHash } from "node:crypto";
import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import type { CompiledScript } from "../../../trading/languages/script/compile.ts";
import { declaredParameters } from "../../../trading/languages/script/directives.ts";
import { checkSetting, type Overrides, type Setting } from "./overrides.ts";

export type Space = [path: string, values: Setting[]][];
export type Random = () => number;
type GivenSpace = NonNullable<Schemas["ExperimentRequest"]["parameterSpace"]>;

const MAX_VALUES = 10_000;
const MAX_AXES = 20;
const FACTORS = [0.5, 0.75, 1, 1.25, 1.5, 2];

/** Numbers in [0, 1), the same for the same seed. */
export function seededRandom(seed: number): Random {
  let draws = 0;
  return () => createHash("sha1").update(`${seed}:${draws++}`).digest().readUInt32BE() / 2 ** 32;
}

function valuesOf(path: string, given: GivenSpace[string]): Setting[] {
  if (Array.isArray(given)) return given;
  const length = Math.floor((given.max - given.min) / given.step + 1e-9) + 1;
  if (!(length >= 1 && length <= MAX_VALUES)) {
    throw invalidField(`parameterSpace.${path}`, `must give 1 to ${MAX_VALUES} values from min to max`);
  }
  return Array.from({ length }, (_, at) => Number((given.min + at * given.step).toPrecision(12)));
}

export function readSpace(given: GivenSpace): Space {
  return Object.entries(given).map(([path, values]) => [
    path,
    [...new Set(valuesOf(path, values))].map((value) => checkSetting(path, value)),
  ]);
}

/** Each parameter's declared range, or values around its own. A script without any gets stops and targets. */
export function impliedSpace(code: string, parameters: CompiledScript["parameters"]): Space {
  const declared = declaredParameters(code);
  const axes = Object.entries(parameters).flatMap(([name, value]): [string, GivenSpace[string]][] => {
    const path = `indicator_params.${name}`;
    if (typeof value !== "number") return typeof value === "boolean" ? [[path, [true, false]]] : [];
    const isWhole = declared.get(name)?.type !== "float" && Number.isInteger(value);
    const near = FACTORS.map((factor) =>
      isWhole ? Math.round(value * factor) : Number((value * factor).toPrecision(6)),
    );
    return [[path, declared.get(name)?.range ?? near]];
  });
  const risks = {
    "strategyConfig.risk.stopLossPct": [0, 0.02, 0.05, 0.1],
    "strategyConfig.risk.takeProfitPct": [0, 0.05, 0.1, 0.2],
  };
  return readSpace(axes.length > 0 ? Object.fromEntries(axes.slice(0, MAX_AXES)) : risks);
}

export function sizeOf(space: Space): number {
  return space.reduce((size, [, values]) => size * values.length, 1);
}

/** The last path changes fastest, so that neighbours share most of their series. */
function pointAt(space: Space, index: number): Overrides {
  let stride = sizeOf(space);
  return Object.fromEntries(
    space.map(([path, values]) => {
      stride /= values.length;
      return [path, values[Math.floor(index / stride) % values.length]];
    }),
  );
}

/** Every combination; of a grid that is too large, `count` spread evenly over it. */
export function gridOf(space: Space, count: number): Overrides[] {
  const size = sizeOf(space);
  const length = Math.min(size, count);
  // Steps of the golden ratio within each stretch keep the stride from falling in step with an axis.
  const indexOf = (at: number): number => {
    const [from, to] = [at, at + 1].map((edge) => Math.floor((edge * size) / length));
    return from + Math.floor(((at * 0.618033988749895) % 1) * (to - from));
  };
  return Array.from({ length }, (_, at) => pointAt(space, indexOf(at)));
}

export function fingerprintOf(overrides: Overrides): string {
  return JSON.stringify(Object.entries(overrides).sort());
}

/** Up to `count` combinations that are not in `tried`. With `around`, nearby ones first. */
export function sample(
  space: Space,
  count: number,
  random: Random,
  tried: Overrides[] = [],
  around?: Overrides,
): Overrides[] {
  const seen = new Set(tried.map(fingerprintOf));
  const isSmall = sizeOf(space) <= 2 * (count + tried.length);
  const centres = space.map(([path, values]) => (around ? values.indexOf(around[path]) : -1));
  const draw = (reach: number): Overrides =>
    Object.fromEntries(
      space.map(([path, values], axis) => {
        const span = Math.ceil(reach * values.length);
        const [from, to] =
          centres[axis] < 0
            ? [0, values.length]
            : [Math.max(0, centres[axis] - span), Math.min(values.length, centres[axis] + span + 1)];
        return [path, values[from + Math.floor(random() * (to - from))]];
      }),
    );
  const picked: Overrides[] = [];
  const offer = (point: Overrides): void => {
    if (picked.length < count && seen.size < seen.add(fingerprintOf(point)).size) picked.push(point);
  };
  const tries = 4 * count + 20;
  for (let attempt = 1; attempt <= tries && picked.length < count; attempt++) offer(draw(0.1 + attempt / tries));
  // Draws rarely find the last free points of a small space.
  if (isSmall) gridOf(space, Infinity).forEach(offer);
  return picked;
}
