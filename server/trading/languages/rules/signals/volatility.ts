import type { Expression } from "../../../strategy/expression.ts";
import type { Param, Signal } from "../signal.ts";
import {
  apply,
  C,
  close,
  compare,
  float,
  HLC,
  int,
  type Line,
  length,
  line,
  param,
  rolling,
  type Section,
  seed,
  threshold,
} from "./lines.ts";

/** Chester Keltner's own bands are the mean typical price, plus or minus the mean range. */
function keltner(band: "upper" | "lower"): Line {
  const modern = line(
    "keltner_channel",
    { ema_length: "window", atr_length: "window_atr", multiplier: "multiplier" },
    { seed },
    band,
  );
  const edge: Expression = {
    op: band === "upper" ? "add" : "sub",
    left: "hlc3",
    right: { op: "sub", left: "high", right: "low" },
  };
  return (params): Expression =>
    params.original_version
      ? { op: "rolling", statistic: "mean", of: edge, window: Number(params.window) }
      : modern(params);
}

export function addVolatility(section: Section): void {
  const [onClose, ranged] = [section("volatility", C), section("volatility", HLC)];
  const bollinger = (output: string): Line =>
    line("bbands", { ...length, multiplier: "window_dev" }, { ddof: 0 }, output);
  const bands = { window: int(5, 100, 20), window_dev: float(1, 5, 2) };
  const channel = {
    window: int(10, 50, 20),
    window_atr: int(5, 30, 10),
    multiplier: float(0.5, 5, 2),
    original_version: { type: "bool", default: false },
  } as const;
  for (const [band, op, verb] of [
    ["upper", "cross_above", "rises"],
    ["lower", "cross_below", "falls"],
  ] as const) {
    const through = `The close ${verb} through the ${band}`;
    onClose.trigger(`bb_${band}_breakout`, `${through} Bollinger band.`, bands, compare(close, op, bollinger(band)));
    ranged.trigger(`kc_${band}_breakout`, `${through} Keltner band.`, channel, compare(close, op, keltner(band)));
    const donchian = compare(close, op, line("price_channel", length, {}, band));
    ranged.trigger(
      `dc_${band}_breakout`,
      `${through} Donchian band of the bars before.`,
      { window: int(5, 100, 20) },
      donchian,
    );
  }
  const squeeze = compare(bollinger("width"), "cross_below", (params) => Number(params.threshold) / 100);
  onClose.trigger(
    "bb_squeeze",
    "The Bollinger bands' width, in percent, falls through the threshold.",
    { ...bands, threshold: float(1, 20, 5) },
    squeeze,
  );
  const wild = compare(line("atr_pct", length, { seed }), "gt", param("threshold_pct"));
  ranged.filter(
    "atr_high_volatility",
    "ATR, in percent of the close, is above the threshold.",
    { window: int(5, 50, 14), threshold_pct: float(0.5, 10, 3) },
    wild,
  );
}

const ulcerIndex: Line = (p) => {
  const peak = { ...rolling("max", "close", p.window), minPeriods: 1 };
  const fall = apply(apply(apply("close", "div", peak), "sub", 1), "mul", 100);
  return { op: "sqrt", of: rolling("mean", apply(fall, "pow", 2), p.window) };
};

export function addRisk(section: Section): void {
  const { filter } = section("volatility", C);
  const ulcerAt = (level: Param): Signal["params"] => ({ window: int(5, 50, 14), threshold: level });
  filter(
    "ulcer_low_risk",
    "The ulcer index is below the threshold.",
    ulcerAt(float(1, 15, 5)),
    compare(ulcerIndex, "lt", threshold),
  );
  filter(
    "ulcer_high_risk",
    "The ulcer index is above the threshold.",
    ulcerAt(float(5, 30, 10)),
    compare(ulcerIndex, "gt", threshold),
  );
  section("volatility", HLC).trigger(
    "atr_trailing_stop_flip_up",
    "The close rises through its ATR trailing stop.",
    { window: int(2, 100, 14), multiplier: float(0.5, 10, 3) },
    compare(close, "cross_above", line("atr_trailing_stop", { ...length, multiplier: "multiplier" })),
  );
}
