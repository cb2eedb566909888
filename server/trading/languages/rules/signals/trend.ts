import type { Expression } from "../../../strategy/expression.ts";
import type {} from "../signal.ts";
import {
  apply,
  C,
  close,
  compare,
  crossing,
  direction,
  earlier,
  float,
  HL,
  HLC,
  int,
  type Line,
  length,
  line,
  rolling,
  type Section,
  SIDES,
  seed,
  threshold,
  zero,
} from "./lines.ts";

export function addTrendStrength(section: Section): void {
  const { trigger, filter } = section("trend", C);
  const params = { window_fast: int(2, 50, 12), window_slow: int(10, 100, 26), window_sign: int(2, 50, 9) };
  const lengths = { fast_length: "window_fast", slow_length: "window_slow", signal_length: "window_sign" };
  const [macd, signal] = ["macd", "signal"].map((output) => line("macd", lengths, { seed }, output));
  trigger("macd_bullish_cross", "MACD rises through its signal line.", params, compare(macd, "cross_above", signal));
  trigger("macd_bearish_cross", "MACD falls through its signal line.", params, compare(macd, "cross_below", signal));
  filter("macd_positive", "The MACD histogram is above zero.", params, compare(macd, "gt", signal));

  const ranged = section("trend", HLC).filter;
  const window = int(5, 50, 14);
  const [adx, plus, minus] = ["adx", "plus_di", "minus_di"].map((output) => line("adx", length, {}, output));
  ranged(
    "adx_strong_trend",
    "ADX is above the threshold.",
    { window, threshold: float(15, 50, 25) },
    compare(adx, "gt", threshold),
  );
  ranged("adx_bullish_di", "+DI is above -DI.", { window }, compare(plus, "gt", minus));
}

export function addTrendDirection(section: Section): void {
  const [extremes, { trigger, filter }] = [section("trend", HL), section("trend", HLC)];
  const aroon = (output: string): Line => line("aroon", length, {}, output);
  const window = int(10, 50, 25);
  for (const way of ["up", "down"]) {
    const isStrong = compare(aroon(way), "gt", threshold);
    extremes.filter(
      `aroon_${way}_trend`,
      `Aroon ${way} is above the threshold.`,
      { window, threshold: float(50, 100, 70) },
      isStrong,
    );
  }
  extremes.trigger(
    "aroon_crossover",
    "Aroon up crosses Aroon down in the given direction.",
    { window, direction },
    crossing(aroon("up"), aroon("down")),
  );

  const sar = line("psar", { step: "step", max: "max_step" });
  const steps = { step: float(0.01, 0.1, 0.02), max_step: float(0.1, 0.5, 0.2) };
  const lengths = {
    conversion_length: "window_tenkan",
    base_length: "window_kijun",
    lagging_span_length: "window_senkou",
  };
  const ichimoku = (output: string): Line => line("ichimoku", lengths, { displacement: 0 }, output);
  const spans = { window_tenkan: int(5, 20, 9), window_kijun: int(15, 40, 26), window_senkou: int(30, 70, 52) };
  // Both vortex lines divide by the same true range, so their movements alone decide which is higher.
  const movement =
    (now: string, before: string): Line =>
    (p): Expression =>
      rolling("sum", { op: "abs", of: apply(now, "sub", earlier(before)) }, p.window);
  const [plus, minus, vortex] = [movement("high", "low"), movement("low", "high"), { window: int(5, 30, 14) }];
  for (const [mood, side, op] of SIDES) {
    filter(`psar_${mood}`, `The close is ${side} the parabolic SAR.`, steps, compare(close, op, sar));
    const edge: Line = (p) => apply(ichimoku("span_a")(p), op === "gt" ? "max" : "min", ichimoku("span_b")(p));
    filter(
      `ichimoku_${mood}`,
      `The close is ${side} the Ichimoku cloud, not shifted forward.`,
      spans,
      compare(close, op, edge),
    );
    filter(`vortex_${mood}`, `The vortex indicator's +VI is ${side} its -VI.`, vortex, compare(plus, op, minus));
  }
  trigger(
    "psar_reversal",
    "The close crosses the parabolic SAR in the given direction.",
    { ...steps, direction },
    crossing(close, sar),
  );
  extremes.trigger(
    "ichimoku_tk_cross",
    "Ichimoku's Tenkan line crosses its Kijun line in the given direction.",
    { ...spans, direction },
    crossing(ichimoku("conversion"), ichimoku("base")),
  );
  trigger(
    "vortex_crossover",
    "The vortex indicator's +VI crosses its -VI in the given direction.",
    { ...vortex, direction },
    crossing(plus, minus),
  );
  const supertrend = line("supertrend", { atr_length: "window", multiplier: "multiplier" }, {}, "trend_direction");
  filter(
    "supertrend_long",
    "The Supertrend points up.",
    { window: int(2, 100, 10), multiplier: float(0.5, 10, 3) },
    compare(supertrend, "gt", zero),
  );
}
