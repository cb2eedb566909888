// `rolling`, `expanding` and `ewm`.
import type { Ewm, Rolling } from "../../strategy/expression.ts";
import { FORM_LIMITS } from "../../strategy/form.ts";
import { mapTwo, pick } from "./algebra.ts";
import { lower } from "./lower.ts";
import { type Definitions, Members } from "./signatures.ts";
import { refuse, refuseLookAhead, SCRIPT_LIMITS } from "./syntax.ts";
import {
  type Argument,
  is,
  lineOf,
  mismatch,
  type Namespace,
  numberOf,
  type Series,
  series,
  truthOf,
  type Value,
  WHOLE_BARS,
  wholeOf,
} from "./values.ts";
import { trailing } from "./vectors.ts";

type Window = Omit<Rolling, "statistic">;

function sorted(window: Window, statistic: Rolling["statistic"], quantile?: number): Series {
  const limit = FORM_LIMITS.sortedWindowBars;
  if ((window.window ?? Infinity) > limit)
    refuse(`${statistic} needs a window`, `Use rolling(n), with n up to ${limit}.`);
  return series({ ...window, statistic, quantile });
}

const windowDefinitions: Definitions<Window> = {
  "median()": (window): Value => sorted(window, "median"),
  "quantile(q)": (window, q): Value => {
    const quantile = numberOf(q, "q");
    return quantile >= 0 && quantile <= 1
      ? sorted(window, "quantile", quantile)
      : refuse(`q is ${quantile}`, "Give 0 to 1.");
  },
  "apply(func, raw)": (window, func, raw = false): Value => {
    const { window: length = Infinity, minPeriods = length } = window;
    if (length > SCRIPT_LIMITS.items || minPeriods !== length) {
      refuse("apply needs a full window", `Use rolling(n) with no min_periods, and n up to ${SCRIPT_LIMITS.items}.`);
    }
    if (!is(func, "function")) return mismatch(func, "a function");
    const bounds = { oldest: length - 1, newest: 0, isClipped: false };
    const values = trailing({ ...series(window.of), isArray: truthOf(raw) }, bounds, {
      ...WHOLE_BARS,
      firstBar: length,
    });
    const isFull = mapTwo("eq", series({ ...window, statistic: "count", minPeriods: 0 }), length);
    return series(lower(lineOf(pick(isFull, func.call([values], [], true), Number.NaN))));
  },
  "rank(pct)": (window, pct = false): Value => {
    const rank = sorted(window, "rank");
    return truthOf(pct) ? mapTwo("div", rank, series({ ...window, statistic: "count" })) : rank;
  },
};
for (const statistic of ["sum", "mean", "min", "max", "count"] as const) {
  windowDefinitions[`${statistic}()`] = (window): Series => series({ ...window, statistic });
}
for (const statistic of ["std", "var"] as const) {
  windowDefinitions[`${statistic}(ddof)`] = (window, ddof = 1): Series =>
    series({ ...window, statistic, ddof: wholeOf(ddof, "ddof", 0) });
}
const windowMethods = new Members(windowDefinitions);

const ewmMethods = new Members<Ewm>({
  "mean()": (node): Value => series(node),
  "std()": (node): Value => series({ ...node, statistic: "std" }),
  "var()": (node): Value => series({ ...node, statistic: "var" }),
});

export function rollingOf(of: Argument, length: Argument): Window {
  return { op: "rolling", of: lineOf(of), window: wholeOf(length, "window", 1) };
}

function namespaceOf(window: Window): Namespace {
  return {
    kind: "namespace",
    name: "window",
    member: (name): Value => windowMethods.of(window, name, "the window method"),
  };
}

export function rolling(
  of: Series,
  length: Argument,
  minPeriods: Argument = null,
  center: Argument = false,
): Namespace {
  if (truthOf(center)) refuseLookAhead("center=True", "Leave center out.");
  const window = rollingOf(of, length);
  if (minPeriods !== null) window.minPeriods = wholeOf(minPeriods, "min_periods", 0, window.window);
  return namespaceOf(window);
}

export function expanding(of: Series, minPeriods: Argument = 1): Namespace {
  return namespaceOf({ op: "rolling", of: lineOf(of), minPeriods: wholeOf(minPeriods, "min_periods", 0) });
}

/** In the order of pandas' arguments. */
const DECAYS: [name: string, range: string, toAlpha: (value: number) => number][] = [
  ["com", "0 or more", (com): number => 1 / (1 + com)],
  ["span", "1 or more", (span): number => 2 / (1 + span)],
  ["halflife", "above 0", (halflife): number => (halflife > 0 ? 1 - 0.5 ** (1 / halflife) : 0)],
  ["alpha", "above 0 and at most 1", (alpha): number => alpha],
];

export function alphaOf(...decays: Argument[]): number {
  const given = DECAYS.flatMap((decay, at) => ((decays[at] ?? null) === null ? [] : [{ decay, value: decays[at] }]));
  if (given.length !== 1) refuse("ewm needs one rate of decay", "Give one of com, span, halflife and alpha.");
  const [
    {
      decay: [name, range, toAlpha],
      value,
    },
  ] = given;
  const alpha = toAlpha(numberOf(value, name));
  return alpha > 0 && alpha <= 1 ? alpha : refuse(`${name} is ${value}`, `Give a number that is ${range}.`);
}

export function ewm(of: Series, ...given: Argument[]): Namespace {
  const [minPeriods = 0, adjust = true, ignoreNa = false] = given.slice(DECAYS.length);
  const node: Ewm = {
    op: "ewm",
    of: lineOf(of),
    alpha: alphaOf(...given),
    minPeriods: wholeOf(minPeriods, "min_periods", 0),
    adjust: truthOf(adjust),
    ignoreNa: truthOf(ignoreNa),
  };
  return { kind: "namespace", name: "ewm", member: (name): Value => ewmMethods.of(node, name, "the ewm method") };
}
