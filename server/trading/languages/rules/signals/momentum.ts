import type { Param, Signal } from "../signal.ts";
import {
  apply,
  C,
  CROSSES,
  close,
  compare,
  crossing,
  direction,
  ema,
  float,
  HL,
  HLC,
  int,
  type Line,
  length,
  line,
  type Section,
  SIDES,
  seed,
  stochastic,
  threshold,
  zero,
} from "./lines.ts";

export function addMomentum(section: Section): void {
  const { trigger, filter } = section("momentum", C);
  const rsi = line("rsi", length, { seed });
  const rsiAt = (level: Param): Signal["params"] => ({ window: int(2, 100, 14), threshold: level });
  filter("rsi_oversold", "RSI is below the threshold.", rsiAt(float(0, 50, 30)), compare(rsi, "lt", threshold));
  filter("rsi_overbought", "RSI is above the threshold.", rsiAt(float(50, 100, 70)), compare(rsi, "gt", threshold));
  trigger(
    "rsi_cross_up",
    "RSI rises through the threshold.",
    rsiAt(float(0, 100, 50)),
    compare(rsi, "cross_above", threshold),
  );
  trigger(
    "rsi_cross_down",
    "RSI falls through the threshold.",
    rsiAt(float(0, 100, 50)),
    compare(rsi, "cross_below", threshold),
  );

  const ranged = section("momentum", HLC).filter;
  const stoch = line("stoch", { k_length: "window" }, { d_length: 1, smooth_k: 1 }, "k");
  const stochAt = (level: Param): Signal["params"] => ({
    window: int(5, 50, 14),
    smooth_window: int(1, 10, 3),
    threshold: level,
  });
  ranged(
    "stoch_oversold",
    "The unsmoothed stochastic %K is below the threshold.",
    stochAt(float(0, 30, 20)),
    compare(stoch, "lt", threshold),
  );
  ranged(
    "stoch_overbought",
    "The unsmoothed stochastic %K is above the threshold.",
    stochAt(float(70, 100, 80)),
    compare(stoch, "gt", threshold),
  );
  const williams = line("williams_r", length);
  const williamsAt = (level: Param): Signal["params"] => ({ window: int(5, 50, 14), threshold: level });
  ranged(
    "williams_r_oversold",
    "Williams %R is below the threshold.",
    williamsAt(float(-100, -70, -80)),
    compare(williams, "lt", threshold),
  );
  ranged(
    "williams_r_overbought",
    "Williams %R is above the threshold.",
    williamsAt(float(-30, 0, -20)),
    compare(williams, "gt", threshold),
  );
}

export function addRatesOfChange(section: Section): void {
  const { trigger, filter } = section("momentum", C);
  const [roc, window] = [line("roc", length), int(1, 50, 12)];
  const level = { window, threshold: float(-10, 10, 0) };
  filter(
    "roc_positive",
    "The rate of change, in percent, is above the threshold.",
    level,
    compare(roc, "gt", threshold),
  );
  filter(
    "roc_negative",
    "The rate of change, in percent, is below the threshold.",
    level,
    compare(roc, "lt", threshold),
  );
  trigger(
    "roc_momentum_shift",
    "The rate of change crosses zero in the given direction.",
    { window, direction },
    crossing(roc, zero),
  );
  const [change, span] = [line("momentum", length), { window: int(1, 200, 10) }];
  trigger(
    "mom_cross_up",
    "The change in price over the window rises through zero.",
    span,
    compare(change, "cross_above", zero),
  );
  trigger(
    "mom_cross_down",
    "The change in price over the window falls through zero.",
    span,
    compare(change, "cross_below", zero),
  );
  trigger(
    "kama_cross_down",
    "The close falls through Kaufman's adaptive moving average.",
    { window: int(5, 30, 10), pow1: int(1, 10, 2), pow2: int(10, 50, 30) },
    compare(close, "cross_below", line("kama", { ...length, fast_length: "pow1", slow_length: "pow2" })),
  );

  const lengths = { window_slow: int(15, 50, 26), window_fast: int(5, 20, 12), window_sign: int(3, 15, 9) };
  for (const [name, field, what] of [
    ["ppo", "Close", "price"],
    ["pvo", "Volume", "volume"],
  ]) {
    const gap: Line = (p) =>
      apply(ema(field.toLowerCase(), p.window_fast), "div", ema(field.toLowerCase(), p.window_slow));
    const percent: Line = (p) => apply(apply(gap(p), "sub", 1), "mul", 100);
    for (const [mood, verb, op] of CROSSES) {
      const crosses = compare(percent, op, (p) => ema(percent(p), p.window_sign));
      const description = `The percentage ${what} oscillator ${verb} through its signal line.`;
      section("momentum", [field]).trigger(`${name}_${mood}_cross`, description, lengths, crosses);
    }
  }
}

export function addOscillators(section: Section): void {
  const { filter } = section("momentum", C);
  const tsi = line("tsi", { long_length: "window_slow", short_length: "window_fast" }, { seed });
  const awesome = line("awesome_osc", { fast_length: "window_fast", slow_length: "window_slow" });
  const averages = { window_fast: int(2, 15, 5), window_slow: int(20, 60, 34) };
  const midpoints = section("momentum", HL);
  for (const [mood, side, op] of SIDES) {
    const params = { window_slow: int(10, 50, 25), window_fast: int(5, 25, 13), threshold: float(-50, 50, 0) };
    filter(`tsi_${mood}`, `The true strength index is ${side} the threshold.`, params, compare(tsi, op, threshold));
    const level = { ...averages, threshold: float(0, 100, 0) };
    midpoints.filter(
      `ao_${mood}`,
      `The awesome oscillator is ${side} the threshold.`,
      level,
      compare(awesome, op, threshold),
    );
  }
  midpoints.trigger(
    "ao_zero_cross",
    "The awesome oscillator crosses zero in the given direction.",
    { ...averages, direction },
    crossing(awesome, zero),
  );

  const stochRsi: Line = (p) => apply(stochastic(line("rsi", length, { seed })(p), p.window), "div", 100);
  const ultimate = line("ultimate_osc", { fast: "window_short", medium: "window_medium", slow: "window_long" });
  for (const [state, side, op, stochLevel, ultimateLevel] of [
    ["oversold", "below", "lt", float(0, 0.4, 0.2), float(10, 40, 30)],
    ["overbought", "above", "gt", float(0.6, 1, 0.8), float(60, 90, 70)],
  ] as const) {
    filter(
      `stochrsi_${state}`,
      `The stochastic RSI, from 0 to 1, is ${side} the threshold. It is unsmoothed: smooth1 and smooth2 have no effect.`,
      { window: int(5, 30, 14), smooth1: int(1, 10, 3), smooth2: int(1, 10, 3), threshold: stochLevel },
      compare(stochRsi, op, threshold),
    );
    section("momentum", HLC).filter(
      `uo_${state}`,
      `The ultimate oscillator is ${side} the threshold.`,
      {
        window_short: int(3, 20, 7),
        window_medium: int(7, 30, 14),
        window_long: int(14, 50, 28),
        threshold: ultimateLevel,
      },
      compare(ultimate, op, threshold),
    );
  }
}
