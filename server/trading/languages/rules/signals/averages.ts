import type { Expression } from "../../../strategy/expression.ts";
import type {} from "../signal.ts";
import {
  apply,
  C,
  close,
  compare,
  crossing,
  direction,
  float,
  int,
  type Line,
  length,
  line,
  type Section,
  seed,
} from "./lines.ts";

export function addAverages(section: Section): void {
  const { trigger, filter } = section("trend", C);
  filter(
    "is_above_sma",
    "The close is above its simple moving average.",
    { window: int(1, 1000) },
    compare(close, "gt", line("sma", length)),
  );
  filter(
    "price_above_ema",
    "The close is above its exponential moving average.",
    { window: int(2, 200, 20) },
    compare(close, "gt", line("ema", length, { seed })),
  );
  const wide = { window_fast: int(1, 500), window_slow: int(1, 1000) };
  for (const [name, kind, params] of [
    ["sma", "simple", wide],
    ["ema", "exponential", { window_fast: int(2, 100, 9), window_slow: int(5, 200, 21) }],
    ["wma", "weighted", { window_fast: int(2, 50, 9), window_slow: int(10, 100, 21) }],
  ] as const) {
    const [fast, slow] = ["window_fast", "window_slow"].map((window) =>
      line(name, { length: window }, name === "ema" ? { seed } : {}),
    );
    const [up, down] = [compare(fast, "cross_above", slow), compare(fast, "cross_below", slow)];
    const subject = `The fast ${kind} moving average`;
    trigger(`${name}_cross_up`, `${subject} rises through the slow one.`, params, up);
    trigger(`${name}_cross_down`, `${subject} falls through the slow one.`, params, down);
    if (name === "wma") continue;
    trigger(
      `${name}_crossover`,
      `${subject} crosses the slow one in the given direction.`,
      { ...wide, direction },
      crossing(fast, slow),
    );
  }
}

export function addOtherAverages(section: Section): void {
  const { trigger, filter } = section("trend", C);
  const hull = compare(close, "gt", line("hma", length));
  filter("is_above_hma", "The close is above its Hull moving average.", { window: int(2, 200, 16) }, hull);
  const smoothed = (window: string): Line => line("smma", { length: window }, { seed });
  trigger(
    "smma_cross_down",
    "The fast smoothed moving average falls through the slow one.",
    { window_fast: int(2, 100, 14), window_slow: int(2, 200, 50) },
    compare(smoothed("window_fast"), "cross_below", smoothed("window_slow")),
  );
  // The end of a least-squares line is 3 × the weighted average − 2 × the simple one.
  const endPoint =
    (window: string): Line =>
    (p): Expression =>
      apply(
        apply(line("wma", { length: window })(p), "mul", 3),
        "sub",
        apply(line("sma", { length: window })(p), "mul", 2),
      );
  trigger(
    "epma_cross_up",
    "The fast end-point (linear regression) moving average rises through the slow one.",
    { window_fast: int(2, 100, 10), window_slow: int(2, 200, 30) },
    compare(endPoint("window_fast"), "cross_above", endPoint("window_slow")),
  );
  const mesa = (output: string): Line =>
    line("mama", { fast_limit: "fast_limit", slow_limit: "slow_limit" }, {}, output);
  trigger(
    "mama_cross_down",
    "The MESA adaptive moving average falls through its following average.",
    { fast_limit: float(0.01, 1, 0.5), slow_limit: float(0.01, 0.5, 0.05) },
    compare(mesa("mama"), "cross_below", mesa("fama")),
  );
}
